#include "formats/files.h"
#include "tests/support/bytes.h"
#include "tests/support/packing.h"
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
        row("the same, from its end", "0 ELLIPSE 11 20 21 0 40 0.5 41 6.283185 42 0", {-20, -10, 40, 20}, 96.8844822);
        row("bulges", "0 LWPOLYLINE 70 129 10 0 20 0 42 1 10 4 20 0", {0, -2, 4, 2}, 4 + 2 * pi);
        row("old polyline",
            "0 POLYLINE 10 0 20 0 0 VERTEX 10 1 20 1 42 -1 0 VERTEX 10 9 20 9 70 16 0 VERTEX 10 3 20 1 0 SEQEND",
            {1, 1, 2, 1}, pi);
        row("a bulge before its vertex", "0 LWPOLYLINE 42 1 10 0 20 0 42 0 10 4 20 0 10 4 20 1", {0, -2, 4, 3},
            1 + 2 * pi);
        row("the same in a VERTEX", "0 POLYLINE 0 VERTEX 10 0 20 1 0 VERTEX 42 1 20 0 10 0 0 VERTEX 10 4 20 0 0 SEQEND",
            {0, -2, 4, 3}, 1 + 2 * pi);
        row("an arc of a whole turn", "0 ARC 40 2 50 30 51 390", {-2, -2, 4, 4}, 4 * pi);
        row("arcs of no sweep",
            "0 ARC 40 9 50 30 51 30 0 ARC 40 9 50 30 51 30.00000001 0 ARC 40 9 50 30.00000001 51 30 0 ARC 40 9 50 "
            "359.99999999 51 0 "
            "0 ELLIPSE 11 9 40 0.5 41 1 42 1 0 LINE 11 1",
            {0, 0, 1, 0}, 1);
        row("an ellipse of tiny sweep", "0 ELLIPSE 11 1000 40 1 41 0 42 0.00001", {1000, 0, 0, 0.01}, 0.01);
        row("invisible entities",
            "0 CIRCLE 60 1 40 9 0 POLYLINE 60 1 0 VERTEX 10 0 20 0 0 VERTEX 10 9 20 9 0 SEQEND 0 LINE 11 1",
            {0, 0, 1, 0}, 1);
        row("bad entities",
            "0 LINE 10 abc 0 SPLINE 71 99 10 0 20 0 0 LWPOLYLINE 10 1 0 POLYLINE 0 VERTEX 70 x 0 VERTEX 0 LINE 11 1",
            {0, 0, 1, 0}, 1);
        row("POINTs", "0 POINT 10 0 20 0 0 TEXT 0 POINT 8 Defpoints 10 9 20 9 0 POINT 10 3 20 4", {0, 0, 3, 4}, 5);
        row("POINTs beside a line", "0 POINT 10 0 20 0 0 POINT 10 3 20 4 0 LINE 11 1", {0, 0, 1, 0}, 1);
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

    void surveyFeetAndMeasurementCount()
    {
        const auto withHeader = [](const char* groups) {
            return readGroups("0 LINE 11 3937", QByteArray("0 SECTION 2 HEADER ") + groups + " 0 ENDSEC");
        };
        COMPARE_NEAR(withHeader("9 $INSUNITS 70 21").drawing.curves[0].spec.points[1].x, 1'200'000.0, 1e-9);
        QCOMPARE(withHeader("9 $MEASUREMENT 70 0 9 $INSUNITS 70 0").drawing.unit, Unit::Inch);
        QVERIFY(withHeader("9 $MEASUREMENT 70 0").notes.join(u' ').contains("taken as inches"));
        QCOMPARE(withHeader("9 $MEASUREMENT 70 1").drawing.unit, Unit::Millimetre);
        QCOMPARE(withHeader("9 $MEASUREMENT 70 0 9 $INSUNITS 70 4").drawing.unit, Unit::Millimetre);
    }

    void pointsOnSeveralLayersAreSeveralCurves()
    {
        const ReadResult result = readGroups("0 POINT 8 A 10 0 0 POINT 8 B 10 1 0 POINT 8 A 10 2 0 POINT 8 B 10 3");
        QCOMPARE(result.drawing.curves.size(), 2U);
        QCOMPARE(result.drawing.curves[1].spec.points, (std::vector<Vec2>{{1, 0}, {3, 0}}));
        QVERIFY(readGroups("0 POINT 0 POINT 0 LINE 11 1").notes.contains("Skipped 2 POINT."));
    }

    void binaryFilesOfEitherAgeAreRead()
    {
        for (const bool isR12 : {false, true}) {
            const auto code = [&](quint16 number) {
                return isR12 && number < 255 ? littleEndian(static_cast<quint8>(number))
                                             : QByteArray(isR12 ? "\xff" : "") + littleEndian(number);
            };
            const auto text = [&](quint16 number, const QByteArray& value) { return code(number) + value + '\0'; };
            const QByteArray dxf = QByteArray("AutoCAD Binary DXF\r\n\x1a\0", 22) + text(0, "SECTION") +
                                   text(2, "ENTITIES") + text(0, "LINE") + text(8, "Cut") + code(62) +
                                   littleEndian(qint16{1}) + code(310) + "\x02\n\n" + code(11) + littleEndian(0.1) +
                                   code(1071) + littleEndian(qint32{7}) + code(21) + littleEndian(-1e-9) +
                                   text(0, "ENDSEC") + text(0, "EOF");
            const DrawnCurve curve = readDrawing(dxf, {}).drawing.curves.at(0);
            QCOMPARE(curve.spec.points, (std::vector<Vec2>{{0, 0}, {0.1, -1e-9}}));
            QCOMPARE(curve.appearance.color, QColor(Qt::red));
            VERIFY_ERROR("middle of a value", readDrawing(dxf.chopped(18), {}));
        }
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
        QVERIFY(readGroups("0 LINE 10 abc 0 LINE 11 1").notes.join(u' ').contains("Skipped the LINE at line 6"));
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
