#include "tests/ui/editor_driver.h"

#include <batten/shapes.h>

namespace batten::test {

class LargeDrawingsTest : public QObject {
    Q_OBJECT

    static QImage canvasOf(EditorDriver& editor)
    {
        QCoreApplication::processEvents();
        return editor.window().canvas().viewport()->grab().toImage();
    }
    static bool isInked(EditorDriver& editor, const QImage& canvas, Vec2 place)
    {
        const QPointF pixel = editor.camera().toScreen(place) - QPointF(0.5, 0.5);
        return canvas.pixelColor(pixel.toPoint()).hsvSaturation() > 90;
    }

private slots:
    void aCrowdIsDrawnInPlaceAndFollowsEditsAndTheSelection()
    {
        Drawing drawing;
        const auto centerOf = [](int i) {
            const int row = i / 32;
            return Vec2{10.0 * (i % 32), 10.0 * row};
        };
        for (int i = 0; i < 640; ++i)
            drawing.curves.push_back({{}, curveOfShape(Circle{centerOf(i), 4})});
        EditorDriver editor;
        editor.window().file().adopt(SolvedDrawing(drawing), {});
        editor.selection().selectCurves({});
        QImage canvas = canvasOf(editor);
        for (int i = 0; i < 640; ++i)
            QVERIFY(isInked(editor, canvas, centerOf(i) + directionAt(37 * i) * 4) &&
                    !isInked(editor, canvas, centerOf(i)));

        editor.document().edit("Change", [&](Edit& edit) {
            edit.setSpec(editor.id(100), {{centerOf(100) - Vec2{4, 0}, centerOf(100) + Vec2{4, 0}}});
            edit.setAppearance(editor.id(101), {.visible = false});
        });
        canvas = canvasOf(editor);
        QVERIFY(isInked(editor, canvas, centerOf(100)) && !isInked(editor, canvas, centerOf(100) + Vec2{0, 4}));
        QVERIFY(!isInked(editor, canvas, centerOf(101) + Vec2{0, 4}));
        editor.click(centerOf(200) + directionAt(100) * 4);
        QVERIFY(editor.selection().current() == editor.id(200) && canvasOf(editor) != canvas);

        const std::vector<Vec2> unseen = editor.spec(300).points; // They are not drawn, so the whole circle moves.
        editor.drag(unseen[0], unseen[0] + Vec2{23, 23});
        QVERIFY(editor.spec(300).points != unseen);
        COMPARE_NEAR(distance(editor.spec(300).points[0], editor.spec(300).points[1]), distance(unseen[0], unseen[1]),
                     1e-12);
    }

    void twoPartsThatArePaintedAtOnceLookAsTheWholeDoes()
    {
        EditorDriver editor({CurveSpec{{{0, 0}, {50, 40}, {100, 0}}}});
        const QImage whole = canvasOf(editor);
        const auto around = [&](Vec2 place) {
            return QRect(editor.camera().toScreen(place).toPoint() - QPoint(20, 20), QSize(40, 40));
        };
        QImage parts = whole;
        const QRegion region = QRegion(around({0, 0})) + around({50, 40});
        editor.window().canvas().viewport()->render(&parts, region.boundingRect().topLeft(), region);
        QCOMPARE(parts, whole);
    }

    void thePathOfALongCurveFollowsDragsAndUndoInPlace()
    {
        Random random(1);
        for (const Method method : {Method::BSpline, Method::Control, Method::Spiro}) {
            for (const bool closed : {false, true}) {
                Document document;
                const CurveSpec spec{ellipse(1500, 300, 200),
                                     {.method = method, .closed = closed, .degree = closed ? 4 : 5}};
                document.reset(SolvedDrawing({.curves = {{{}, spec}}}));
                const CurveId id = document.curveIds()[0];
                int local = 0;
                connect(&document, &Document::curveChanged,
                        [&](CurveId /*id*/, const CurveEvent& event) { local += event.region ? 1 : 0; });
                for (const std::size_t point : {3U, 700U, 1497U, 720U}) {
                    const Vec2 to = spec.points[point] + random.vector(method == Method::Spiro ? 0.3 : 40);
                    document.edit("Move", [&](Edit& edit) { edit.movePoints(id, {point}, {to}); });
                }
                document.undoStack().undo();
                QCOMPARE(local, 5);
                const SolvedCurve& solved = document.solved(id);
                const Curve full(document.spec(id));
                const Path ofFull = toPath(full.spline());
                QVERIFY(solved.path());
                const PathView path = solved.path().value_or(ofFull);
                for (std::size_t piece = 0; piece < path.spanCount(); ++piece) {
                    const Vec2 shown = path.spline().value({piece, 0.4});
                    COMPARE_NEAR(shown, full.spline().value(solved.placeOnCurve({piece, 0.4})), 1e-3);
                    QVERIFY(solved.spanTree().boundsOf({piece, 1}).contains(shown));
                }
            }
        }
    }
};

BATTEN_TEST(LargeDrawingsTest)

} // namespace batten::test

#include "large_drawings_test.moc"
