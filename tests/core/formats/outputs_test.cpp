#include "formats/figure/tiling.h"
#include "formats/files.h"
#include "formats/picture/picture.h"
#include "tests/support/bytes.h"
#include "tests/support/testing.h"

#include <QImage>
#include <QPdfWriter>
#include <QRegularExpression>
#include <QTemporaryDir>

namespace batten::test {

class OutputsTest : public QObject {
    Q_OBJECT

    static Drawing line(Vec2 to, Unit unit = Unit::Millimetre)
    {
        return {unit, {{{.name = "Line", .color = Qt::black}, {{{0, 0}, to}}}}};
    }

private slots:
    void aPdfPageFitsTheDrawingAtFullSize()
    {
        const QString pdf = QString::fromLatin1(bytesOf(line({10, 2}, Unit::Inch), ".pdf"));
        const QRegularExpressionMatch box = QRegularExpression(R"(/MediaBox \[0 0 ([\d.]+) ([\d.]+))").match(pdf);
        COMPARE_NEAR((Vec2{box.captured(1).toDouble(), box.captured(2).toDouble()}), (Vec2{720 + 35, 144 + 35}), 5);
        VERIFY_ERROR("limit", bytesOf(line({6, 1}, Unit::Metre), ".pdf"));
    }

    void aPngIsTheRightWayUpAndKnowsItsSize()
    {
        const QImage image = QImage::fromData(bytesOf(line({2, 2}, Unit::Inch), ".png", {.dotsPerInch = 254}));
        QCOMPARE(image.dotsPerMeterX(), 10'000);
        QVERIFY(image.width() > 508 && image.width() < 530);
        const auto darkestIn = [&](int column, int row) { return qGray(image.pixel(column, row)); };
        QVERIFY(std::min({darkestIn(100, image.height() - 100), darkestIn(100, image.height() - 101),
                          darkestIn(100, image.height() - 102)}) < 100);
        QCOMPARE(darkestIn(100, 100), 255);
        VERIFY_ERROR("limit", bytesOf(line({2, 2}, Unit::Metre), ".png", {.dotsPerInch = 600}));
    }

    void samplesOfSeveralCurvesReadBackWithTheirNames()
    {
        Drawing drawing = line({3, 4});
        drawing.curves.push_back({{.name = "=1+2,\"3\",4"}, {{{1, 1}, {1, 3}}}});
        const QByteArray csv = bytesOf(drawing, ".csv", {.sampling = {.spacing = 2}});
        QVERIFY(!csv.contains("\n=") && !csv.contains("\"="));
        const Drawing back = readDrawing(csv, {}).drawing;
        QCOMPARE(back.curves[0].spec.points.size(), 4U);
        COMPARE_NEAR(back.curves[0].spec.points[2], (Vec2{2.4, 3.2}), 1e-14);
        QCOMPARE(back.curves[1].spec.points.size(), 2U);
        QCOMPARE(back.curves[1].appearance.name, drawing.curves[1].appearance.name);
        VERIFY_ERROR("limit", bytesOf(drawing, ".csv", {.sampling = {.spacing = 1e-9}}));
    }

    void pythonHasTheHighestPowerFirstAndAnEscapedName()
    {
        const DrawnCurve parabola{
            {.name = "a\"\"\"\n\\"},
            {{{1, 1}, {2, 4}, {4, 16}},
             {.method = Method::LeastSquares, .parametrization = Parametrization::X, .degree = 1}}};
        const QString python = QString::fromUtf8(bytesOf({.curves = {parabola}}, ".py")).remove(u' ').remove(u'\n');
        QVERIFY(python.contains("\"name\":\"a\\\"\\\"\\\"\\n\\\\\","));
        QVERIFY2(python.contains("\"breaks\":[1,4,],\"coefficients\":[[(1,5.142857142857"), qPrintable(python));
    }

    void tilesOverlapAndCoverTheDrawing()
    {
        QStringList notes;
        const Figure figure = makeFigure(line({50, 30}, Unit::Centimetre), {}, notes);
        const Tiling tiling(figure, {190, 260});
        QCOMPARE(std::pair(tiling.rows, tiling.columns), std::pair(2, 3));
        COMPARE_NEAR(tiling.tile(0, 0).max.x - tiling.tile(0, 1).min.x, 1.2, 1e-12);
        QVERIFY(tiling.tile(0, 0).contains({0, 30}) && tiling.tile(1, 2).contains({50, 0}));
        VERIFY_ERROR("limit", Tiling(makeFigure(line({50, 30}, Unit::Metre), {}, notes), {190, 260}));

        QBuffer buffer;
        buffer.open(QIODevice::WriteOnly);
        QPdfWriter writer(&buffer);
        printTiled(writer, figure, "Line");
        QCOMPARE(buffer.data().count("/Type /Page\n"), 6);

        QBuffer some;
        some.open(QIODevice::WriteOnly);
        QPdfWriter second(&some);
        VERIFY_ERROR("no sheet 7", printTiled(second, figure, "Line", QPageRanges::fromString("7")));
        printTiled(second, figure, "Line", QPageRanges::fromString("3,5"));
        QCOMPARE(some.data().count("/Type /Page\n"), 2);
    }

    void aPictureMayBeAsLargeAsTheLimitSays()
    {
        const QByteArray white = "P6 6000 6000 255\n" + QByteArray(108'000'000, '\xff');
        QCOMPARE(decodePicture(white).pixelColor(5999, 5999), QColor(Qt::white));
        VERIFY_ERROR("limit of 64 million", decodePicture("P6 8001 8000 255\n"));
    }

    void whatCouldNotBeOpenedIsNotSaved()
    {
        Drawing drawing = line({1, 1}, Unit::Millimetre);
        drawing.curves[0].spec.settings.end = {EndCondition::derivative(3, {HUGE_VAL, 0})};
        VERIFY_ERROR("end condition", bytesOf(drawing));
        VERIFY_ERROR("limit of 1e100", bytesOf(line({1, 1e101}, Unit::Millimetre)));
        const ReadResult old =
            readDrawing("{\"format\": \"batten\", \"version\": 1, \"curves\": [{\"end\": [\"d3=inf,-nan\"], "
                        "\"points\": [[0, 0], [1, 1]]}]}",
                        {});
        QVERIFY(old.drawing.curves.at(0).spec.settings.end.empty() && old.notes.value(0).contains("d3=inf"));
    }

    void sizesPastALimitAreRefused()
    {
        const QTemporaryDir folder;
        QFile sparse(folder.filePath("huge.csv"));
        QVERIFY(sparse.open(QIODevice::WriteOnly) && sparse.resize(fileSizeLimit + 1));
        VERIFY_ERROR("limit of 1 GiB", readFile(sparse.fileName()));
    }

    void everyReaderAndWriterCanBeCancelled()
    {
        struct Stop {};
        const Progress stop = [](double) { throw Stop(); };
        const Drawing drawing{.curves = {{{}, {Random(1).walk(20)}}}};
        for (const Format& format : formats()) {
            const QString extension = u'.' + toQString(format.name);
            QVERIFY_THROWS_EXCEPTION(Stop, bytesOf(drawing, extension, {.progress = stop}));
            if (format.read)
                QVERIFY_THROWS_EXCEPTION(Stop, readDrawing(bytesOf(drawing, extension), {}, {.progress = stop}));
        }
    }
};

BATTEN_TEST(OutputsTest)

} // namespace batten::test

#include "outputs_test.moc"
