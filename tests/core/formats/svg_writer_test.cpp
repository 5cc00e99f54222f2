#include "tests/support/bytes.h"
#include "tests/support/svg_geometry.h"
#include "tests/support/testing.h"

#include <batten/measures.h>

namespace batten::test {

class SvgWriterTest : public QObject {
    Q_OBJECT

private slots:
    void aCubicIsWrittenExactly()
    {
        const CurveSpec spec{Random(1).walk(6)};
        const std::vector<Vec2> control = SvgContents(bytesOf({.curves = {{{}, spec}}}, ".svg")).controlPoints(0);
        const Curve curve(spec);
        QCOMPARE(control.size(), 16U);
        for (std::size_t i = 0; i < 15; ++i)
            COMPARE_NEAR(control[i], curve.cubic()->controlPoints(i / 3)[i % 3], 1e-13);
    }

    void thePageHasTheRealSizeAndHoldsTheStroke()
    {
        const DrawnCurve line{{.width = 25.4}, {{{10, 5}, {14, 8}}}};
        const SvgContents inches(bytesOf({Unit::Inch, {line}}, ".svg"));
        const QStringList viewBox = inches.root.value("viewBox").toString().split(u' ');
        QCOMPARE(viewBox.mid(0, 2), QStringList({"0", "0"}));
        QCOMPARE(inches.root.value("width"), viewBox[2] + "in");
        QVERIFY(viewBox[2].toDouble() >= 5 && viewBox[2].toDouble() < 5.1);
        const QString metres = SvgContents(bytesOf({Unit::Metre, {line}}, ".svg")).root.value("height").toString();
        QVERIFY(metres.endsWith("mm") && std::abs(metres.chopped(2).toDouble() - 3050) < 50);
    }

    void loopsAreClosedAndNamesStayText()
    {
        const QString name = "</svg> & \"翼\"\r\n";
        const Drawing drawing{.curves = {{{.name = name + QChar(7)}, {ellipse(5, 3, 2), {.closed = true}}},
                                         {{.visible = false}, {ellipse(4, 1, 1)}}}};
        const SvgContents svg(bytesOf(drawing, ".svg"));
        QCOMPARE(svg.paths.size(), 1);
        QVERIFY(svg.paths[0].endsWith(u'Z'));
        QCOMPARE(svg.controlPoints(0).front(), svg.controlPoints(0).back());
        QCOMPARE(svg.titles, QStringList(name + QChar::ReplacementCharacter));
    }

    void aCurveWithoutASolutionStopsTheExport()
    {
        VERIFY_ERROR(
            "Rib: x must",
            bytesOf({.curves = {{{.name = "Rib"}, {ellipse(4, 1, 1), {.parametrization = Parametrization::X}}}}},
                    ".svg"));
        VERIFY_ERROR("no visible curve", bytesOf({}, ".svg"));
    }
};

BATTEN_TEST(SvgWriterTest)

} // namespace batten::test

#include "svg_writer_test.moc"
