#include "document/graphs.h"
#include "formats/files.h"
#include "formats/picture/picture.h"
#include "formats/table/number_list.h"
#include "tests/support/bytes.h"
#include "tests/support/pictures.h"
#include "tests/support/testing.h"

#include <batten/measures.h>

namespace batten::test {

class GraphsTest : public QObject {
    Q_OBJECT

    /// y = 3 x² from 1 to 100, on two logarithmic axes.
    static Drawing powerLaw()
    {
        const CurveSpec line{{{0, std::log10(3)}, {2, std::log10(3e4)}}, {.parametrization = Parametrization::X}};
        return {
            .unit = Unit::None, .curves = {{{"Law"}, line, CurveId{1}}}, .axes = {{"f <Hz>", true}, {"Gain", true}}};
    }

private slots:
    void aTableWithoutUnitsNamesItsAxesAndIsSaved()
    {
        Drawing drawing =
            readDrawing("Time (s);Strain\n0;0\n500;0,01\n1000;0,004\n", "a.csv", {.unit = Unit::None}).drawing;
        QVERIFY(drawing.axes == (Axes{{"Time (s)"}, {"Strain"}}));
        drawing = powerLaw();
        drawing.curves[0].spec.settings.smoothing = 2.5;
        drawing.backdrop = Backdrop{.file = "png", .pixel = {0.01, 0}, .pixelUp = Vec2{0, 0.3}};
        QCOMPARE(readDrawing(bytesOf(drawing), {}).drawing, drawing);
    }

    void logarithmicAxesGiveTrueValues()
    {
        const Drawing drawing = powerLaw();
        const Curve curve(drawing.curves[0].spec);
        const GraphValue value = valueOfGraph(curve, false, drawing.axes, 20);
        COMPARE_NEAR((Vec2{value.y, value.slope}), (Vec2{1200, 120}), 1e-9);
        COMPARE_NEAR(value.second, 6.0, 1e-10);
        QVERIFY(!value.isBeyond && valueOfGraph(curve, false, drawing.axes, 101).isBeyond);
        VERIFY_ERROR("above 0", valueOfGraph(curve, false, drawing.axes, 0));
        COMPARE_NEAR(measureGraph(curve, drawing.axes, {}, {}).integral, 999'999.0, 1e-5);
        QCOMPARE(bytesOf(drawing, ".csv", {.sampling = {.at = {10, 2}}}), "t,x,y\n10,10,300\n2,2,12\n");
        QCOMPARE(convertedTo(drawing, Unit::Inch).curves[0].spec.points.back(), (Vec2{100, 3e4}));
    }

    void aNarrowPeakCountsInALogarithmicIntegral()
    {
        CurveSpec spec{.settings = {.method = Method::Linear, .parametrization = Parametrization::X}};
        spec.points = {{0, 0}, {500, 0}, {500.01, 4}, {500.02, 0}, {1000, 0}};
        COMPARE_NEAR(measureGraph(Curve(spec), {{}, {"", true}}, {}, {}).integral, 999.98 + 0.02 * 9999 / std::log(1e4),
                     1e-6);
        VERIFY_ERROR("logarithmic", scaledBy(powerLaw(), 2));
    }

    void aSimplifiedGraphIsAFunctionWithinTheToleranceOfY()
    {
        CurveSpec spec{.settings = {.parametrization = Parametrization::X, .closed = true}};
        for (int x = 0; x <= 1000; ++x)
            spec.points.push_back({x * 1.0, 0.01 * directionAt(0.72 * x).x});
        const CurveSpec few = simplifiedIn(Unit::None, spec, 1e-6);
        const Curve curve(few);
        QVERIFY(isGraph(few.settings) && few.points.size() < 70);
        for (const Vec2 point : spec.points)
            COMPARE_NEAR(curve(point.x).y, point.y, 1e-6);
        QCOMPARE(measureGraph(Curve(spec), {}, {}, {}).maxima.size(), 2U); // One is at the seam.
        VERIFY_ERROR("tolerance",
                     bytesOf({.unit = Unit::None, .curves = {{{}, few}}}, ".dxf", {.dxfEntities = DxfEntities::Arcs}));
    }

    void aGraphIsExportedAsAFigureButStaysTrueInDxf()
    {
        const Drawing flat{.unit = Unit::None,
                           .curves = {{{"Run 1"},
                                       {{{0, 0}, {500, 0.01}, {1000, 0}},
                                        {.method = Method::Lagrange, .parametrization = Parametrization::X}}}},
                           .axes = {{"Time <s>"}, {"Strain"}}};
        const QByteArray svg = bytesOf(flat, ".svg");
        for (const char* text : {">Time &lt;s&gt;<", ">Strain<", "Run 1</text>", ">0.010<", ">1000<"})
            QVERIFY2(svg.contains(text), text);
        const Drawing shown = readDrawing(svg, {}).drawing;
        QCOMPARE(shown.curves.size(), 1U);
        COMPARE_NEAR(boundsOf(Curve(shown.curves[0].spec).spline()).extent(), (Vec2{130, 85}) / 1.08, 0.01);
        QVERIFY(bytesOf(powerLaw(), ".svg").contains(">10000<"));
        const QImage png = QImage::fromData(bytesOf(flat, ".png"));
        QVERIFY(png.width() == 2000 && png.height() > 1200);
        COMPARE_NEAR(Curve(readDrawing(bytesOf(flat, ".dxf"), {}).drawing.curves[0].spec).spline().value({0, 0.5}),
                     (Vec2{250, 0.0075}), 1e-12);
    }

    void listsOfNumbersAreReadAsTypedOrSaved()
    {
        QCOMPARE(readTypedList("1, 2.5;-4 0:0.1:0.3"), (std::vector<double>{1, 2.5, -4, 0, 0.1, 0.2, 0.3}));
        QCOMPARE(readTypedList("1,5 3:-1:2", ','), (std::vector{1.5, 3.0, 2.0}));
        VERIFY_ERROR("'2x' is not", readTypedList("1 2x"));
        VERIFY_ERROR("no run", readTypedList("0:-1:5"));
        VERIFY_ERROR("limit", readTypedList("0:0:5"));
        for (const char* file :
             {"\xef\xbb\xbfx\r\n1.5\r\n\r\n2\r\n", "x,y\n1.5,7\n# later\n2,8", "1,5;7\n2;8", "1.5, 2", "\"1,5\"\n2"})
            QCOMPARE(readListFile(file, {}), (std::vector{1.5, 2.0}));
        VERIFY_ERROR("one number or two", readListFile("1,5\n2,5\n", {}));
        QCOMPARE(readListFile("1,5\n2,5\n", ','), (std::vector{1.5, 2.5}));
        VERIFY_ERROR("one number or two", readListFile("1,5 2,5\n2,5 3,5", {}));
        VERIFY_ERROR("thousands", readListFile("1,000\t2\n2,000\t3", {}));
        QCOMPARE(readListFile("1,000\t2.5\n2,000\t3.5", {}), (std::vector{1000.0, 2000.0}));
        VERIFY_ERROR("Line 1: ''", readListFile(",5\n1.5,6", {}));
        VERIFY_ERROR("Line 1: '10s'", readListFile("10s\n20\n30", {}));
        VERIFY_ERROR("Line 2: 'n/a'", readListFile("1\nn/a\n2", {}));
    }

    void aPictureIsTracedOnRequestAndRefusedIfDamaged()
    {
        QImage picture =
            pictureOf({200, 100}, Qt::white, [](QPainter& painter) { painter.fillRect(20, 10, 100, 60, Qt::black); });
        picture.setDotsPerMeterX(10'000);
        picture.setDotsPerMeterY(10'000);
        for (const char* format : {"PNG", "JPEG", "BMP"}) {
            QBuffer file;
            QVERIFY(picture.save(&file, format, 95));
            const ReadOptions options{.picture = PictureOptions()};
            const Box bounds = Box::around(readDrawing(file.data(), {}, options).drawing.curves.at(0).spec.points);
            COMPARE_NEAR(bounds.max, (Vec2{12, 7}), 0.01);
            VERIFY_ERROR("It is a picture", readDrawing(file.data(), {}));
            VERIFY_ERROR("damaged", readDrawing(file.data().chopped(60), {}, options));
            VERIFY_ERROR("damaged", readDrawing("0,0\n1,1\n", {}, options));
        }
    }

    void aPictureThatStatesNoDensityHas96PixelsToTheInch()
    {
        QCOMPARE(decodePicture("P5 2 2 255 abcd").dotsPerMeterX(), 3780);
    }

    void aClickSnapsToTheCornerOfAFrameBesideGridLines()
    {
        const QImage plot = pictureOf({100, 100}, Qt::white, [](QPainter& painter) {
            painter.fillRect(20, 72, 80, 1, QColor(200, 200, 200));
            painter.fillRect(20, 79, 80, 1, Qt::black);
            painter.fillRect(20, 0, 1, 80, Qt::black);
        });
        COMPARE_NEAR(middleOfLinesNear(plot, {22, 78}, 8), (Vec2{20.5, 79.5}), 0.1);
    }
};

BATTEN_TEST(GraphsTest)

} // namespace batten::test

#include "graphs_test.moc"
