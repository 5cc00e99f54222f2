#include "document/selection.h"
#include "tests/support/testing.h"

#include <batten/editing.h>

#include <QSignalSpy>

#ifdef Q_OS_LINUX
#include <sys/resource.h>
#endif

namespace batten::test {

class DocumentTest : public QObject {
    Q_OBJECT

    static CurveId start(Document& document, CurveSpec spec)
    {
        document.reset(SolvedDrawing({.curves = {{{.name = "A"}, std::move(spec)}}}));
        return document.curveIds()[0];
    }

private slots:
    void twoGesturesWithOneTitleAreTwoSteps()
    {
        Document document;
        const CurveId id = start(document, {{{0, 0}, {1, 1}, {2, 0}}});
        for (const std::size_t point : {0U, 1U})
            document.preview(Gesture("Move"), [&](Edit& edit) {
                edit.movePoints(id, {point}, {{9.0 + double(point), 9}});
            });
        document.commitPreview();
        QCOMPARE(document.spec(id).points, (std::vector<Vec2>{{9, 9}, {10, 9}, {2, 0}}));
        QCOMPARE(document.undoStack().count(), 2);
    }

    void theOldestStepsGiveWayToALimitOfMemory()
    {
        Document document;
        const CurveId id = start(document, {Random(1).walk(1000)});
        History& history = document.undoStack();
        history.setMemoryLimit(200'000);
        const QSignalSpy forgot(&history, &History::forgotOldest);
        std::vector<CurveSpec> states;
        for (int step = 0; step < 40; ++step) {
            states.push_back(transformed(document.spec(id), Affine::rotation(5)));
            document.edit(QString::number(step), [&](Edit& edit) { edit.setSpec(id, states.back()); });
            if (step == 33)
                history.setClean();
        }
        const int count = history.count();
        QVERIFY(forgot.count() > 0 && count >= 9 && count <= 12);
        for (int index = count; index >= 0; --index) {
            history.setIndex(index);
            QCOMPARE(document.spec(id), states[static_cast<std::size_t>(39 - count + index)]);
            QCOMPARE(document.isModified(), 39 - count + index != 33);
        }
        history.setMemoryLimit(1);
        document.edit("Last", [&](Edit& edit) { edit.removeCurve(id); });
        QVERIFY(history.count() == 1 && history.undoText() == "Last" && document.isModified());
    }

    void whatCouldNotBeSavedIsRefused()
    {
        Document document;
        const CurveId id = start(document, {{{0, 0}, {1, 1}, {2, 0}}});
        const std::array<Document::Recipe, 5> recipes{
            [&](Edit& edit) {
                edit.setSettings(id, {.end = {EndCondition::derivative(3, {HUGE_VAL, 0})}});
            },
            [&](Edit& edit) {
                edit.setJoint(id, 1, Joint{.after = Vec2{NAN, 0}});
            },
            [&](Edit& edit) { edit.setBulge(id, 0, 1e7); },
            [&](Edit& edit) {
                edit.addCurve({{}, {{{0, 0}, {1, 1}}, {}, {0, HUGE_VAL}}});
            },
            [&](Edit& edit) {
                edit.setBackdrop(Backdrop{"a", {}, {}});
            }};
        for (const Document::Recipe& recipe : recipes)
            VERIFY_ERROR("limit", document.edit("Edit", recipe));
        QVERIFY(!document.isModified());
    }

    void aLackOfMemoryCostsOnlyTheEditOrTheSolve()
    {
        Document document;
        const CurveId id = start(document, {{{0, 0}, {1, 1}, {2, 0}}});
        VERIFY_ERROR("not enough memory", document.edit("Edit", [&](Edit& edit) {
            edit.removeCurve(id);
            throw std::bad_alloc();
        }));
        QVERIFY(document.contains(id));
#if defined(Q_OS_LINUX) && !defined(__SANITIZE_ADDRESS__) // The sanitizer needs all the address space.
        const CurveSpec large{ellipse(3'000'000, 2, 1), {.method = Method::BSpline, .degree = 9}};
        rlimit usual{};
        QCOMPARE(getrlimit(RLIMIT_AS, &usual), 0);
        rlimit tight = usual;
        tight.rlim_cur = contentsOf("/proc/self/statm").split(' ')[0].toULong() * 4096 + (100U << 20U);
        QCOMPARE(setrlimit(RLIMIT_AS, &tight), 0);
        const SolvedCurve solved(large);
        setrlimit(RLIMIT_AS, &usual);
        QVERIFY(!solved.curve() && solved.problem().contains("not enough memory"));
#endif
    }

    void previewsMakeOneStepAndCancellingMakesNone()
    {
        Document document;
        const CurveId id = start(document, {{{0, 0}, {1, 1}, {2, 0}}});
        const auto drag = [&] {
            const Gesture gesture("Move");
            for (const double y : {2.0, 3.0, 4.0})
                document.preview(gesture, [&](Edit& edit) { edit.movePoints(id, {1}, {{1, y}}); });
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
        document.preview(Gesture("Move"), [&](Edit& edit) { edit.movePoints(id, {700}, {{900, 900}}); });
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
