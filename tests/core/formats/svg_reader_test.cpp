#include "formats/files.h"
#include "tests/support/bytes.h"
#include "tests/support/shapes.h"

#include <batten/measures.h>

#include <QStringEncoder>

#include <numbers>

namespace batten::test {

class SvgReaderTest : public QObject {
    Q_OBJECT

    /// On a page where a user unit is a millimetre, and the model's y is 100 − y.
    static ReadResult readBody(const QByteArray& body)
    {
        return readDrawing(
            R"(<svg xmlns="http://www.w3.org/2000/svg" width="10cm" height="100mm" viewBox="0 0 100 100">)" + body +
                "</svg>",
            {});
    }

private slots:
    void shapesHaveTheirSizeAndPlace_data()
    {
        constexpr double pi = std::numbers::pi;
        QTest::addColumn<QByteArray>("body");
        QTest::addColumn<QRectF>("bounds"); // On the page.
        QTest::addColumn<double>("length");
        const auto row = [](const char* name, const QByteArray& body, QRectF bounds, double length) {
            QTest::newRow(name) << body << bounds << length;
        };
        row("lines", "<path d='M10,10h30v40L10 50z'/>", {10, 10, 30, 40}, 140);
        row("a pivot", "<path transform='scale(2)' transform-origin='10 10' d='M10 10l3 4'/>", {10, 10, 6, 8}, 10);
        row("a named pivot", "<path transform='scale(2)' style='transform-origin:top' d='M50 10l3 4'/>", {50, 20, 6, 8},
            10);
        row("a size in a style", "<rect style='width:30px;height:40px'/>", {0, 0, 30, 40}, 140);
        row("pairs after a move", "<path d='m10 10 3 4-3 4'/>", {10, 10, 3, 8}, 10);
        row("packed numbers", "<path d='M.5.5l3e0-.4e1'/>", {0.5, -3.5, 3, 4}, 5);
        row("cubics", "<path d='M0 0C0 40 40 40 40 0s40-40 40 0'/>", {0, -30, 80, 60}, 160);
        row("quadratics", "<path d='M0 0Q10 20 20 0t20 0'/>", {0, -10, 40, 20},
            20 * std::sqrt(5.0) + 10 * std::asinh(2.0));
        row("a small arc", "<path d='M10 0A10 10 0 0 1 0 10'/>", {0, 0, 10, 10}, 5 * pi);
        row("a large arc, packed flags", "<path d='M10 0a10 10 0 11-10 10'/>", {0, 0, 20, 20}, 15 * pi);
        row("the other sweep", "<path d='M10 0a10 10 0 10-10 10'/>", {-10, -10, 20, 20}, 15 * pi);
        row("radii that grow", "<path d='M0 0A1 1 0 0 0 20 0'/>", {0, 0, 20, 10}, 10 * pi);
        row("a turned arc", "<path d='M0 0A20 10 90 0 1 0 40'/>", {0, 0, 10, 40}, 48.4422411);
        row("a teardrop", "<path d='M0 0C40 0 0 0 0 0'/>", {0, 0, 160.0 / 9, 0}, 320.0 / 9);
        row("rect", "<rect x='5' y='6' width='30%' height='20' rx='4'/>", {5, 6, 30, 20}, 68 + 8 * pi);
        row("circle", "<circle cx='20' cy='30' r='0.125in'/>", {8, 18, 24, 24}, 24 * pi);
        row("ellipse", "<ellipse rx='10' ry='20'/>", {-10, -20, 20, 40}, 96.8844822);
        row("line", "<line x1='1' y1='2' x2='4' y2='6'/>", {1, 2, 3, 4}, 5);
        row("polygon", "<polygon points='0,0 3,0 3,4'/>", {0, 0, 3, 4}, 12);
        row("nested transforms", "<g transform='translate(50)scale(2,3)'><line x2='5' transform='rotate(90 0 1)'/></g>",
            {52, 3, 0, 15}, 15);
        row("matrix and skew", "<line y2='4' transform='matrix(1 0 0 1 7 8), skewX(45)'/>", {7, 8, 4, 4},
            std::sqrt(32.0));
        row("use", "<use xlink:href='#a' x='5' transform='scale(2)'/><defs><line id='a' x2='3'/></defs>", {10, 0, 6, 0},
            6);
        row("symbol",
            "<symbol id='s' viewBox='0 0 1 1'><line x2='1'/></symbol><use href='#s' y='2' width='30' height='10'/>",
            {10, 2, 10, 0}, 10);
        row("inner svg",
            "<svg x='1' width='8' height='4' viewBox='2 0 2 2' preserveAspectRatio='none'><line x1='2' x2='4'/></svg>",
            {1, 0, 8, 0}, 8);
        row("what is not drawn",
            "<style>/* a */ .st0, .x {display:none}</style><clipPath><circle r='9'/></clipPath><circle r='9' class='a "
            "st0'/>"
            "<g style='visibility:hidden'><circle r='9'/><line x2='2' visibility='visible'/></g>",
            {0, 0, 2, 0}, 2);
    }

    void shapesHaveTheirSizeAndPlace()
    {
        QFETCH(QByteArray, body);
        QFETCH(QRectF, bounds);
        QFETCH(double, length);
        const Drawing drawing = readBody(body).drawing;
        QCOMPARE(drawing.curves.size(), 1U);
        const Curve curve(drawing.curves[0].spec);
        COMPARE_NEAR(boundsOf(curve.spline()).min, (Vec2{bounds.left(), 100 - bounds.bottom()}), 2e-5);
        COMPARE_NEAR(boundsOf(curve.spline()).max, (Vec2{bounds.right(), 100 - bounds.top()}), 2e-5);
        COMPARE_NEAR(lengthOf(curve.spline()), length, 3e-5);
    }

    void aPageWithoutUnitsHas96PixelsToTheInch()
    {
        for (const char* size :
             {"viewBox='0 0 96 96'", "width='96' height='72pt'", "width='100%' viewBox='0 0 96 96'"}) {
            const Drawing drawing = readDrawing(QByteArray("<svg ") + size + "><line x2='96'/></svg>", {}).drawing;
            COMPARE_NEAR(drawing.curves[0].spec.points[1], (Vec2{25.4, 25.4}), 1e-13);
        }
    }

    void namesColoursAndWhatWasSkippedComeAlong()
    {
        const ReadResult result =
            readBody("<g stroke='rgb(255, 0, 0)' style='stroke-width:2'><path id='p' d='M0 0h9M0 "
                     "5h9'><title>Rib</title></path></g>"
                     "<text>a</text><text>b</text><image href='http://localhost/a.png'/><use href='other.svg#a'/>");
        QCOMPARE(result.drawing.curves.size(), 2U);
        QCOMPARE(result.drawing.curves[1].appearance.name, "Rib");
        QCOMPARE(result.drawing.curves[1].appearance.color, QColor(Qt::red));
        COMPARE_NEAR(result.drawing.curves[1].appearance.width.value_or(0), 2.0, 1e-14);
        QCOMPARE(result.notes, QStringList("Skipped 1 <image>, 2 <text>, 1 <use> of something outside the file."));
    }

    void declaredEncodingsAndOwnEntitiesAreReadButNothingIsLoaded()
    {
        const QString text =
            "<?xml version='1.0' encoding='ISO-8859-2'?><!DOCTYPE svg [<!ENTITY far '9'><!ENTITY secret SYSTEM "
            "'" BATTEN_SOURCE_DIR "/CMakeLists.txt'>]><svg><line x2='&far;'><title>Łuk&secret;</title></line></svg>";
        const ReadResult result = readDrawing(QStringEncoder("ISO-8859-2")(text), {});
        QCOMPARE(result.drawing.curves[0].appearance.name, "Łuk");
    }

    void anExportComesBackInPlace()
    {
        for (const Unit unit : {Unit::Millimetre, Unit::Inch, Unit::Metre, Unit::Pixel}) {
            for (const bool closed : {false, true}) {
                const CurveSpec spec{Random(1).walk(8), {.closed = closed}, {}, {{3, {}}}};
                const QByteArray svg = bytesOf({unit, {{{}, spec}}}, ".svg", {.showsPoints = true, .showsComb = true});
                const Drawing back = convertedTo(readDrawing(svg, {}).drawing, unit);
                QCOMPARE(back.curves.size(), 1U);
                QCOMPARE(back.curves[0].spec.settings.closed, closed);
                COMPARE_NEAR(shapeGap(Curve(back.curves[0].spec), Curve(spec)), 0.0, 1e-10);
            }
        }
    }

    void damageAndExcessAreRefusedWithTheirPlace()
    {
        VERIFY_ERROR("<path> at line 2: expected a number at character 9", readBody("\n<path d='M0 0L1 ,x'/>"));
        VERIFY_ERROR("line 1", readBody("<g>"));
        VERIFY_ERROR("not a length", readBody("<circle r='3 furlongs'/>"));
        VERIFY_ERROR("no visible shape", readBody("<text>a</text>"));
        VERIFY_ERROR("cycle", readBody("<g id='a'><line x2='1'/><use href='#a'/></g>"));
        VERIFY_ERROR("limit of 256", readBody(QByteArray("<g>").repeated(300)));
        QByteArray doubling = "<defs><line id='n0' x2='1'/>";
        for (int i = 1; i < 60; ++i)
            doubling += QString("<g id='n%1'><use href='#n%2'/><use href='#n%2'/></g>").arg(i).arg(i - 1).toUtf8();
        VERIFY_ERROR("limit of 5 million", readBody(doubling + "</defs><use href='#n59'/>"));
    }
};

BATTEN_TEST(SvgReaderTest)

} // namespace batten::test

#include "svg_reader_test.moc"
