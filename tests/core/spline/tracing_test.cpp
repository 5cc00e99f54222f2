#include "formats/picture/picture.h"
#include "tests/support/pictures.h"
#include "tests/support/shapes.h"

#include <batten/shapes.h>

namespace batten::test {

class TracingTest : public QObject {
    Q_OBJECT

    static std::vector<CurveSpec> plate()
    {
        return {curveOfShape(Rectangle{{70, 30}, {440, 270}, 36, 7}),
                curveOfShape(Rectangle::slot({230, 180}, {380, 200}, 50)), curveOfShape(Circle{{130.3, 110.6}, 14})};
    }

    static QImage partOf(const std::vector<CurveSpec>& loops, const QColor& part = QColor(30, 30, 30),
                         const QColor& paper = QColor(235, 235, 235))
    {
        return pictureOf({600, 400}, paper, [&](QPainter& painter) { fillRegion(painter, loops, part); });
    }

    static QImage strokesOf(const std::vector<std::pair<CurveSpec, QPen>>& strokes)
    {
        return pictureOf({600, 400}, Qt::white, [&](QPainter& painter) {
            for (const auto& [spec, pen] : strokes)
                painter.strokePath(painterPathOf(spec), pen);
        });
    }

    static CurveSpec wave() { return {{{40, 200}, {150, 310}, {320, 90}, {450, 280}, {560, 220}}}; }
    static QPen penOf(const QColor& color, double width)
    {
        return {color, width, Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin};
    }

private slots:
    void edgesRoundsAndHolesComeOutAsSuchAlsoInAPoorPhoto()
    {
        for (const QImage& picture :
             {partOf(plate()), partOf(plate(), Qt::white, QColor(20, 20, 20)), photographed(partOf(plate()), 6)}) {
            const Traced traced = trace(shadesOf(picture));
            QCOMPARE(traced.curves.size(), 3U);
            for (std::size_t i = 0; i < 3; ++i) {
                QVERIFY2(!kindsOf(traced.curves[i]).contains(u'f'), qPrintable(kindsOf(traced.curves[i])));
                QCOMPARE(traced.curves[i].points.size(), plate()[i].points.size());
                COMPARE_NEAR(shapeGap(traced.curves[i], plate()[i]), 0.0, 0.4);
            }
        }
    }

    void cornersAreSharpAndFreeEdgesHaveFewPoints()
    {
        const CurveSpec fin{.points = {{60, 40}, {140, 200}, {300, 340}, {500, 368}, {448, 240}, {432, 128}, {540, 40}},
                            .settings = {.closed = true},
                            .joints = {{0, {}}, {3, {}}, {6, {}}},
                            .bulges = {{6, 0}}};
        const CurveSpec traced = trace(shadesOf(partOf({fin}))).curves.at(0);
        QVERIFY(cornerCount(traced) == 3 && kindsOf(traced).count(u'l') == 1 && traced.points.size() <= 8);
        COMPARE_NEAR(shapeGap(traced, fin), 0.0, 0.7);
    }

    void anyPolygonComesBackAsOne()
    {
        Random random(3);
        for (std::size_t sides = 3; sides <= 14; ++sides) {
            const CurveSpec polygon =
                curveOfShape(RegularPolygon{Vec2{300, 200} + random.vector(5), 180, sides, random.between(0, 90)});
            const CurveSpec traced = trace(shadesOf(partOf({polygon}))).curves.at(0);
            QCOMPARE(kindsOf(traced), kindsOf(polygon));
            COMPARE_NEAR(shapeGap(traced, polygon), 0.0, 0.4);
        }
    }

    void aSmoothOutlineGetsNoCornerAndNoEdge()
    {
        const CurveSpec blob{
            {{80, 200}, {160, 340}, {300, 272}, {440, 320}, {540, 200}, {440, 80}, {300, 128}, {160, 60}},
            {.closed = true}};
        const CurveSpec traced = trace(shadesOf(photographed(partOf({blob}), 6))).curves.at(0);
        QVERIFY2(traced.bulges.empty() && cornerCount(traced) == 0 && traced.points.size() <= 12,
                 qPrintable(kindsOf(traced)));
        COMPARE_NEAR(shapeGap(traced, blob), 0.0, 0.7);
    }

    void specksAreDroppedAndTheThresholdMovesTheEdge()
    {
        const std::vector loops{curveOfShape(Circle{{300, 200}, 100}), curveOfShape(Circle{{50, 50}, 1.5})};
        const Shades shades = shadesOf(partOf(loops));
        QVERIFY(trace(shades).curves.size() == 1 &&
                trace(shades).notes == std::vector<std::string>{"Dropped a speck."});
        QCOMPARE(trace(shades, {.speck = 2}).curves.size(), 2U);
        const auto areaAt = [&](double threshold) {
            return std::abs(areaOf(Curve(trace(shades, {.threshold = threshold}).curves[0]).spline()));
        };
        QVERIFY(areaAt(0.3) + 200 < areaAt(0.8));
    }

    void theMiddleOfAStrokeIsFollowedThroughACrossingAndRoundCorners()
    {
        const CurveSpec zigzag{{{60, 30}, {200, 370}, {330, 250}, {420, 380}}, {.method = Method::Linear}};
        for (const double width : {1.5, 4.0, 9.0}) {
            const Traced traced =
                trace(shadesOf(strokesOf({{wave(), penOf(Qt::black, width)}, {zigzag, penOf(Qt::black, width)}})),
                      {TraceKind::Line});
            QCOMPARE(traced.curves.size(), 2U);
            COMPARE_NEAR(shapeGap(traced.curves[0], wave()), 0.0, 1.2);
            COMPARE_NEAR(shapeGap(traced.curves[1], zigzag), 0.0, 1.2);
        }
    }

    void onePickedColourIsFollowedUnderOthers()
    {
        const CurveSpec other{{{30, 100}, {300, 330}, {570, 120}}};
        const QImage plot = strokesOf({{wave(), penOf(0x1f77b4, 3)},
                                       {other, penOf(0xd62728, 3)},
                                       {{{{100, 10}, {100, 390}}}, penOf(Qt::black, 2)}});
        const QColor color = markColorNear(plot, {151, 311}, 4);
        QCOMPARE(color, QColor(0x1f77b4));
        const Traced traced = trace(shadesOf(plot, color), {TraceKind::Line});
        QCOMPARE(traced.curves.size(), 1U);
        COMPARE_NEAR(shapeGap(traced.curves[0], wave()), 0.0, 0.8);
    }

    void whatCannotBeTracedSaysWhy()
    {
        VERIFY_ERROR("blank", trace(shadesOf(partOf({}))));
        VERIFY_ERROR("blank", trace(shadesOf(photographed(partOf({}), 6)), {TraceKind::Line}));
        VERIFY_ERROR("3 by 3", trace({2, 9, std::vector<std::uint8_t>(18)}));
        VERIFY_ERROR("between 0 and 1", trace(shadesOf(partOf(plate())), {.threshold = 128}));
        VERIFY_ERROR("but specks", trace(shadesOf(partOf(plate())), {.speck = 1000}));
    }

    void anyScribbleGivesCurvesThatSolve()
    {
        Random random(9);
        for (int round = 0; round < 30; ++round) {
            const QImage picture = pictureOf({90, 70}, Qt::white, [&](QPainter& painter) {
                painter.translate(45, 35);
                for (int i = 0; i < 3; ++i)
                    painter.strokePath(painterPathOf({random.walk(6, 150)}), penOf(Qt::black, random.between(0.8, 7)));
            });
            for (const TraceKind kind : {TraceKind::Outline, TraceKind::Line}) {
                for (const CurveSpec& spec : trace(shadesOf(picture), {kind}).curves)
                    QVERIFY(boundsOf(Curve(spec).spline()).size() < 130);
            }
        }
    }

    void smallLetteringGivesCurvesThatSolve()
    {
        Random random(3);
        for (int round = 0; round < 12; ++round) {
            const QImage picture = pictureOf({300, 60}, Qt::white, [&](QPainter& painter) {
                for (int i = 0; i < 100; ++i) {
                    painter.translate(i % 25 == 0 ? QPointF(i == 0 ? 6 : -288, 12) : QPointF(12, 0));
                    const CurveSpec glyph{{random.vector(4), random.vector(4), random.vector(4), random.vector(4)}};
                    painter.strokePath(painterPathOf(glyph), penOf(Qt::black, random.between(0.8, 2)));
                }
            });
            for (const CurveSpec& spec : trace(shadesOf(picture), {.speck = 0}).curves)
                QVERIFY(boundsOf(Curve(spec).spline()).size() < 100);
        }
    }

    void aPartThatIsPaleOrFillsThePictureIsFound()
    {
        const std::vector cropped{curveOfShape(Rectangle{{5, 5}, {590, 390}}), curveOfShape(Circle{{200, 200}, 40})};
        const std::vector large{curveOfShape(Rectangle{{100, 70}, {400, 260}}), cropped[1]};
        for (const auto& [picture, part] : {std::pair{partOf(cropped), cropped},
                                            {partOf(large, QColor(228, 228, 228), Qt::white), large},
                                            {photographed(partOf(large, QColor(180, 180, 180)), 2), large}}) {
            const std::vector<CurveSpec> found = trace(shadesOf(picture), {}).curves;
            QCOMPARE(found.size(), 2U);
            COMPARE_NEAR(shapeGap(found[0], part[0]), 0.0, 1);
        }
    }

    void theCornersOfASheetAreFoundFromRoughClicks()
    {
        const std::array<Vec2, 4> corners{{{60.3, 40.6}, {550.2, 70.1}, {500.7, 360.4}, {110.5, 330.9}}};
        const CurveSpec sheet{{corners.begin(), corners.end()}, {.method = Method::Linear, .closed = true}};
        std::array<Vec2, 4> clicks = corners;
        Random random(1);
        for (Vec2& click : clicks)
            click += random.vector(4);
        clicks[0] += {17, 15};
        const auto found =
            cornersOfSheet(shadesOf(photographed(partOf({sheet}, Qt::white, QColor(90, 90, 90)), 6)), clicks);
        for (std::size_t i = 0; i < 4; ++i)
            COMPARE_NEAR(found.value_or(clicks)[i], corners[i], 0.2);
        QVERIFY(!cornersOfSheet(shadesOf(photographed(partOf({}), 6)), clicks));
    }
};

BATTEN_TEST(TracingTest)

} // namespace batten::test

#include "tracing_test.moc"
