#include "document/selection.h"
#include "tests/support/testing.h"

#include <batten/editing.h>

namespace batten::test {

class DocumentTest : public QObject {
    Q_OBJECT

    static CurveId start(Document& document, CurveSpec spec)
    {
        document.reset(SolvedDrawing({.curves = {{{.name = "A"}, std::move(spec)}}}));
        return document.curveIds()[0];
    }

private slots:
    void previewsMakeOneStepAndCancellingMakesNone()
    {
        Document document;
        const CurveId id = start(document, {{{0, 0}, {1, 1}, {2, 0}}});
        const auto drag = [&] {
            for (const double y : {2.0, 3.0, 4.0})
                document.preview("Move", [&](Edit& edit) { edit.movePoints(id, {1}, {{1, y}}); });
        };
        drag();
        QVERIFY(document.isModified());
        document.commitPreview();
        QCOMPARE(document.undoStack().count(), 1);
        document.undoStack().undo();
        QCOMPARE(document.spec(id).points[1], (Vec2{1, 1}));

        drag();
        document.cancelPreview();
        QVERIFY(!document.isModified());
        QCOMPARE(document.solved(id).path()->points()[1], (Vec2{1, 1}));
        document.undoStack().redo();
        QCOMPARE(document.solved(id).path()->points()[1], (Vec2{1, 4}));
    }

    void anEditThatFailsOrChangesNothingLeavesNoTrace()
    {
        Document document;
        const CurveId id = start(document, {{{0, 0}, {1, 1}}});
        const Drawing before = document.drawing();
        VERIFY_ERROR("limit", document.edit("Bad", [&](Edit& edit) {
            edit.setUnit(Unit::Inch);
            edit.removeCurve(id);
            edit.addCurve({{}, {{{1e200, 0}}}});
        }));
        document.edit("Idle", [&](Edit& edit) { edit.setSpec(id, before.curves[0].spec); });
        QCOMPARE(document.drawing(), before);
        QVERIFY(document.solved(id).curve());
        QCOMPARE(document.undoStack().count(), 0);
    }

    void signalsSayWhatChanged()
    {
        Document document;
        const CurveId id = start(document, {ellipse(5000, 100, 100)});
        CurveEvent last;
        int listChanges = 0;
        connect(&document, &Document::curveChanged, this, [&](CurveId, const CurveEvent& event) { last = event; });
        connect(&document, &Document::curveListChanged, this, [&] { ++listChanges; });

        document.edit("Move", [&](Edit& edit) { edit.movePoints(id, {1250}, {{0, 101}}); });
        QVERIFY(last.shape && !last.appearance && !last.renumbered);
        const Box region = last.region.value_or(Box{});
        QVERIFY(region.contains({0, 101}) && region.size() < 30);
        document.edit("Rename", [&](Edit& edit) { edit.setAppearance(id, {.name = "B"}); });
        QVERIFY(last.appearance && !last.shape);
        QCOMPARE(listChanges, 0);
        document.edit("Remove", [&](Edit& edit) { edit.removeCurve(id); });
        QCOMPARE(listChanges, 1);
    }

    void aSpliceHoldsOnlyWhatChanged()
    {
        CurveSpec spec{Random(1).walk(1000), {}, {}, {{3, {}}, {900, {}}}};
        const CurveSpec original = spec;
        const CurveSpec longer = withPointInserted(spec, 500, {});
        PointSplice splice = spliceBetween({}, spec, longer).value_or(PointSplice{});
        QCOMPARE(splice.points.points.size() + splice.replaced + splice.points.joints.size(), 1U);
        applySplice(splice, spec);
        QCOMPARE(spec, longer);
        QVERIFY(spec.joints.contains(901));
        applySplice(splice, spec);
        QCOMPARE(spec, original);
    }

    void foleyNielsonIsSolvedInFullWhenTheDragEnds()
    {
        Document document;
        const CurveId id = start(document, {Random(2).walk(2000), {.parametrization = Parametrization::FoleyNielson}});
        document.preview("Move", [&](Edit& edit) { edit.movePoints(id, {700}, {{900, 900}}); });
        QVERIFY(gapBetween(document.solved(id).path()->spline(), Curve(document.spec(id)).spline()) > 0);
        document.commitPreview();
        QCOMPARE(gapBetween(document.solved(id).path()->spline(), Curve(document.spec(id)).spline()), 0.0);
    }

    void aCurveThatCannotBeSolvedKeepsItsPointsAndSaysWhy()
    {
        Document document;
        const CurveId id = start(document, {{{0, 0}, {2, 1}, {1, 3}}, {.parametrization = Parametrization::X}});
        QVERIFY(!document.solved(id).curve());
        QVERIFY(document.solved(id).problem().contains("point 3"));
        QCOMPARE(document.solved(id).tightBounds(), (Box{{0, 0}, {2, 3}}));
        document.edit("Move", [&](Edit& edit) { edit.movePoints(id, {2}, {{3, 3}}); });
        QVERIFY(document.solved(id).curve());
    }

    void theSelectionDropsWhatLeavesTheDocument()
    {
        Document document;
        Selection selection(document);
        const CurveId id = start(document, {{{0, 0}, {2, 1}, {1, 3}}});
        selection.selectPoint(id, 2);
        document.edit("Delete",
                      [&](Edit& edit) { edit.setSpec(id, withoutPoints(document.spec(id), selection.pointsOf(id))); });
        QVERIFY(selection.points().empty() && selection.current() == id);
        document.edit("Remove", [&](Edit& edit) { edit.removeCurve(id); });
        QVERIFY(!selection.current());
    }
};

BATTEN_TEST(DocumentTest)

} // namespace batten::test

#include "document_test.moc"
