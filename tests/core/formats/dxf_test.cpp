#include "formats/files.h"
#include "tests/support/bytes.h"
#include "tests/support/shapes.h"

#include <batten/measures.h>

#include <numbers>

namespace batten::test {

class DxfTest : public QObject {
    Q_OBJECT

    /// Codes and values are written here with spaces between them.
    static ReadResult readGroups(const QByteArray& entities, const QByteArray& before = {})
    {
        return readDrawing(QByteArray(before + " 0 SECTION 2 ENTITIES " + entities + " 0 ENDSEC 0 EOF")
                               .simplified()
                               .replace(' ', "\r\n"),
                           {});
    }

    static QByteArray blocks(const QByteArray& content) { return "0 SECTION 2 BLOCKS " + content + " 0 ENDSEC"; }

private slots:
    void entitiesHaveTheirSizeAndPlace_data()
    {
        constexpr double pi = std::numbers::pi;
        QTest::addColumn<QByteArray>("entity");
        QTest::addColumn<QRectF>("bounds");
        QTest::addColumn<double>("length");
        const auto row = [](const char* name, const QByteArray& entity, QRectF bounds, double length) {
            QTest::newRow(name) << entity << bounds << length;
        };
        row("line, decimal commas", "0 LINE 10 0,5 20 2 11 3,5 21 6", {0.5, 2, 3, 4}, 5);
        row("circle", "0 CIRCLE 10 5 20 5 40 2", {3, 3, 4, 4}, 4 * pi);
        row("arc through zero", "0 ARC 10 0 20 0 40 2 50 270 51 90", {0, -2, 2, 4}, 2 * pi);
        row("arc seen from below", "0 ARC 10 5 20 0 40 2 50 0 51 90 230 -1", {-7, 0, 2, 2}, pi);
        row("ellipse", "0 ELLIPSE 10 0 20 0 11 0 21 20 40 0.5 41 0 42 3.141592653589793", {-10, -20, 10, 40},
            48.4422411);
        row("whole ellipse", "0 ELLIPSE 11 20 21 0 40 0.5 41 0 42 6.283186", {-20, -10, 40, 20}, 96.8844822);
        row("bulges", "0 LWPOLYLINE 70 129 10 0 20 0 42 1 10 4 20 0", {0, -2, 4, 2}, 4 + 2 * pi);
        row("old polyline",
            "0 POLYLINE 10 0 20 0 0 VERTEX 10 1 20 1 42 -1 0 VERTEX 10 9 20 9 70 16 0 VERTEX 10 3 20 1 0 SEQEND",
            {1, 1, 2, 1}, pi);
        row("negative knots, flags 1064",
            "0 SPLINE 70 1064 71 3 40 -2 40 -2 40 -2 40 -2 40 -1 40 -1 40 -1 40 -1 10 0 20 0 10 0 20 40 10 40 20 40 10 "
            "40 20 0 11 7 21 7 11 8 21 8",
            {0, 0, 40, 30}, 80);
        row("rational, extrusion 0",
            "0 SPLINE 230 0 71 2 40 0 40 0 40 0 40 1 40 1 40 1 41 1 41 0.7071067811865476 41 1 10 2 20 0 10 2 20 2 10 "
            "0 20 2",
            {0, 0, 2, 2}, pi);
        row("degree 4, no knots", "0 SPLINE 71 4 10 0 20 0 10 3 20 4 10 3 20 4 10 3 20 4 10 6 20 8", {0, 0, 6, 8}, 10);
    }

    void entitiesHaveTheirSizeAndPlace()
    {
        QFETCH(QByteArray, entity);
        QFETCH(QRectF, bounds);
        QFETCH(double, length);
        const Drawing drawing = readGroups(entity).drawing;
        QCOMPARE(drawing.curves.size(), 1U);
        const Curve curve(drawing.curves[0].spec);
        COMPARE_NEAR(boundsOf(curve.spline()).min, (Vec2{bounds.left(), bounds.top()}), 2e-5);
        COMPARE_NEAR(boundsOf(curve.spline()).max, (Vec2{bounds.right(), bounds.bottom()}), 2e-5);
        COMPARE_NEAR(lengthOf(curve.spline()), length, 3e-5);
    }

    void fitPointsAloneAreAChordalCubic()
    {
        const QByteArray points = " 11 0 21 0 11 3 21 4 11 9 21 1";
        CurveSpec expected{
            {{0, 0}, {3, 4}, {9, 1}},
            {.parametrization = Parametrization::Chordal, .start = {EndCondition::derivative(1, {0, 1})}}};
        QCOMPARE(readGroups("0 SPLINE 70 1064 12 0 22 5" + points).drawing.curves[0].spec, expected);
        expected.settings = {.parametrization = Parametrization::Chordal, .closed = true};
        QCOMPARE(readGroups("0 SPLINE 70 3115" + points + " 11 0 21 0").drawing.curves[0].spec, expected);
    }

    void insertsAreNestedTurnedAndRepeated()
    {
        const QByteArray defined = blocks("0 BLOCK 2 Tick 10 1 20 0 0 LINE 10 1 20 0 11 2 21 0 0 ENDBLK 0 BLOCK 2 PAIR "
                                          "0 INSERT 2 TICK 41 3 70 2 44 10 0 ENDBLK");
        const ReadResult result =
            readGroups("0 INSERT 8 Cut 2 pair 10 100 20 0 50 90 0 TEXT 0 HATCH 0 HATCH 0 LINE 67 1", defined);
        QCOMPARE(result.drawing.curves.size(), 2U);
        QCOMPARE(result.drawing.curves[1].spec.points, (std::vector<Vec2>{{100, 10}, {100, 13}}));
        QCOMPARE(result.drawing.curves[1].appearance.name, "Cut");
        QVERIFY(result.notes.contains("Skipped 2 HATCH, 1 TEXT, 1 in paper space."));
    }

    void theFilesOwnUnitsCount()
    {
        const auto withUnits = [](const char* code) {
            return readGroups("0 LINE 11 1", QByteArray("0 SECTION 2 HEADER 9 $INSUNITS 70 ") + code + " 0 ENDSEC");
        };
        QCOMPARE(withUnits("1").drawing.unit, Unit::Inch);
        QCOMPARE(withUnits("2").drawing.curves[0].spec.points[1], (Vec2{304.8, 0}));
        QVERIFY(withUnits("0").notes.join(u' ').contains("does not state its units"));
    }

    void splinesComeBackExactlyAndSplitAtCorners()
    {
        const QString name = " 翼 \\U+0041 ^J\n\"" + QString(300, u'é');
        const CurveSpec spec{
            Random(1).walk(9), {}, {}, {{3, {}}, {6, {Joint::Kind::Tangent, Vec2{-1, -1}, Vec2{5, 5}}}}};
        const QByteArray dxf = bytesOf({Unit::Centimetre, {{{.name = name}, spec}}}, ".dxf");
        QVERIFY(dxf.contains("AC1015") && std::ranges::all_of(dxf, [](char c) { return c > 0; }));
        const Drawing back = readDrawing(dxf, {}).drawing;
        QCOMPARE(back.unit, Unit::Centimetre);
        QCOMPARE(back.curves.size(), 2U);
        QCOMPARE(back.curves[0].spec.points.back(), spec.points[3]);
        for (const DrawnCurve& part : back.curves) {
            QCOMPARE(part.appearance.name, name);
            COMPARE_NEAR(strayOf(Curve(part.spec), Curve(spec)), 0.0, 1e-11);
        }
    }

    void polylinesKeepTheirTolerance()
    {
        const CurveSpec spec{Random(2).walk(9), {.method = Method::BSpline, .closed = true, .degree = 5}};
        for (const double tolerance : {0.5, 0.003}) {
            const QByteArray dxf = bytesOf({.curves = {{{}, spec}}}, ".dxf",
                                           {.tolerance = tolerance, .dxfEntities = DxfEntities::Polylines});
            QVERIFY(dxf.contains("AC1009") && !dxf.contains("SPLINE"));
            const Curve polyline(readDrawing(dxf, {}).drawing.curves[0].spec);
            const double gap = shapeGap(polyline, Curve(spec));
            QVERIFY(polyline.isLoop() && gap <= tolerance && gap > tolerance / 4);
        }
        VERIFY_ERROR("limit", bytesOf({.curves = {{{}, spec}}}, ".dxf",
                                      {.tolerance = 1e-14, .dxfEntities = DxfEntities::Polylines}));
    }

    void damageAndExcessAreRefusedWithTheirPlace()
    {
        VERIFY_ERROR("Line 8: 'abc'", readGroups("0 LINE 10 abc"));
        VERIFY_ERROR("line 7", readGroups("0 LINE x 1"));
        VERIFY_ERROR("SPLINE at line 6", readGroups("0 SPLINE 71 1 40 1 40 0 10 0 20 0 10 1 20 1"));
        VERIFY_ERROR("middle of a section", readDrawing("0\nSECTION\n2\nENTITIES\n0\nLINE\n11\n1\n", {}));
        VERIFY_ERROR("cycle", readGroups("0 INSERT 2 A", blocks("0 BLOCK 2 A 0 INSERT 2 A 0 ENDBLK")));
        VERIFY_ERROR("limit", readGroups("0 INSERT 2 A 70 30000 71 30000", blocks("0 BLOCK 2 A 0 LINE 11 1 0 ENDBLK")));
        QByteArray chain;
        for (int i = 0; i < 300; ++i)
            chain += QString("0 BLOCK 2 B%1 0 INSERT 2 B%2 0 ENDBLK ").arg(i).arg(i + 1).toUtf8();
        VERIFY_ERROR("limit of 256", readGroups("0 INSERT 2 B0", blocks(chain)));
    }
};

BATTEN_TEST(DxfTest)

} // namespace batten::test

#include "dxf_test.moc"
