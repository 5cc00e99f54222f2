#include "document/document.h"
#include "formats/files.h"
#include "tests/support/bytes.h"
#include "tests/support/shapes.h"

#include <batten/cutting.h>
#include <batten/fitting.h>

#include <QSignalSpy>

namespace batten::test {

class RelationsTest : public QObject {
    Q_OBJECT

    static constexpr CurveId keel{1};
    static constexpr CurveId stem{2};
    static constexpr CurveId third{3};

    /// The start of Stem is matched to the end of Keel.
    static Drawing boat(Continuity continuity = Continuity::Tangent, Anchor anchor = {keel, Side::End})
    {
        return {
            .curves = {{{"Keel"}, {{{0, 0}, {30, -4}, {60, -2}, {90, 5}}}, keel},
                       {{"Stem"}, {{{91, 5}, {110, 20}, {118, 45}}}, stem, {.ends = {EndMatch{anchor, continuity}}}}}};
    }

    static Drawing walled(std::size_t points, double distance)
    {
        const CurveSpec outline{ellipse(points, 40, 25), {.closed = true}};
        return {.curves = {{{"Outline"}, outline, keel},
                           {{"Wall"}, {{{0, 0}, {1, 1}}}, stem, {.offset = LiveOffset{keel, distance}}}}};
    }

    static void open(Document& document, const Drawing& drawing)
    {
        document.reset(SolvedDrawing(readDrawing(bytesOf(drawing), {}).drawing));
    }
    static void move(Document& document, CurveId id, std::size_t point, Vec2 to)
    {
        document.edit("Move", [&](Edit& edit) { edit.movePoints(id, {point}, {to}); });
    }
    static Pose into(const Document& document, CurveId id, Side side)
    {
        return poseInto(*document.solved(id).curve(), side);
    }
    static std::optional<Continuity> joinOf(const Document& document, Side ofKeel = Side::End)
    {
        return Mismatch::between(into(document, keel, ofKeel).reversed(), into(document, stem, Side::Start))
            .continuity(100, 1e-11);
    }
    static Anchor anchorOf(const Document& document)
    {
        return document.relations(stem).matchAt(Side::Start).value_or(EndMatch()).anchor;
    }
    static bool isCurrent(const Document& document, double distance)
    {
        return offsetWithArcs(document.spec(keel), distance, {}) == std::vector{document.spec(stem)};
    }

private slots:
    void aMatchIsMetInTheStepOfItsCauseAndBeforeAnySignal()
    {
        Document document;
        open(document, boat());
        const Drawing before = document.drawing();
        int signalsThatSawItMet = 0;
        connect(&document, &Document::curveChanged, this,
                [&] { signalsThatSawItMet += joinOf(document) == Continuity::Tangent ? 1 : -100; });
        move(document, keel, 2, {60, -15});
        QCOMPARE(signalsThatSawItMet, 2);
        QCOMPARE(document.undoStack().index(), 1);
        document.undoStack().undo();
        QCOMPARE(document.drawing(), before);
    }

    void aMatchedEndTakesTheOtherEndAlongOrSlides()
    {
        Document document;
        open(document, boat());
        move(document, stem, 0, {95, 0});
        QCOMPARE(document.spec(keel).points.back(), (Vec2{95, 0}));
        QVERIFY(joinOf(document) == Continuity::Tangent);

        open(document, boat(Continuity::Tangent, {keel, {}, 2, 0.5}));
        move(document, stem, 0, {45, 10});
        QCOMPARE(document.spec(keel).points.back(), (Vec2{90, 5}));
        QCOMPARE(anchorOf(document).span, 1U);
        COMPARE_NEAR(dot(into(document, stem, Side::Start).direction, Vec2{45, 10} - document.spec(stem).points[0]),
                     0.0, 1e-3);
    }

    void anAnchorKeepsItsPlaceWhenItsSourceIsReversedCutOrGetsAPoint()
    {
        Document document;
        open(document, boat());
        document.edit("Reverse", [&](Edit& edit) { edit.setSpec(keel, reversed(document.spec(keel))); });
        QVERIFY(anchorOf(document).end == Side::Start && joinOf(document, Side::Start) == Continuity::Tangent);

        open(document, boat(Continuity::Tangent, {keel, {}, 2, 0.5}));
        const Vec2 place = document.spec(stem).points[0];
        document.edit("Add", [&](Edit& edit) {
            edit.setSpec(keel, withPointInserted(document.spec(keel), 0, {-30, 6}));
        });
        QCOMPARE(anchorOf(document).span, 3U);
        COMPARE_NEAR(document.spec(stem).points[0], place, 0.05);
        document.edit("Split", [&](Edit& edit) {
            const std::vector<CurveSpec> pieces = splitAt(document.spec(keel), std::array{2UL});
            edit.replaceSpec(keel, pieces[0]);
            edit.addCurve({{"Forefoot"}, pieces[1]});
        });
        QCOMPARE(anchorOf(document).curve, third);
        COMPARE_NEAR(document.spec(stem).points[0], place, 0.05);
    }

    void aCycleIsRefusedByNameAndLeavesNoTrace()
    {
        Drawing drawing = boat();
        drawing.curves.push_back(
            {{"Sheer"}, {{{118, 45}, {0, 40}}}, third, {.ends = {EndMatch{{stem, Side::End}, Continuity::Position}}}});
        Document document;
        open(document, drawing);
        const Drawing before = document.drawing();
        drawing.curves[0].relations.ends[0] = {{third, Side::End}};
        const QString cycle = "Keel would follow Sheer, which follows Stem, which follows Keel.";
        VERIFY_ERROR(cycle,
                     document.edit("Match", [&](Edit& edit) { edit.setRelations(keel, drawing.curves[0].relations); }));
        QCOMPARE(document.drawing(), before);
        VERIFY_ERROR(cycle, readDrawing(bytesOf(drawing), {}));
    }

    void withoutItsSourceACurveIsOrdinaryAndKeepsItsShape()
    {
        for (const Drawing& drawing : {boat(), walled(8, -3)}) {
            Document document;
            open(document, drawing);
            const Drawing before = document.drawing();
            document.edit("Delete", [](Edit& edit) { edit.removeCurve(keel); });
            QVERIFY(document.relatedIds().empty() && document.spec(stem) == before.curves[1].spec);
            document.undoStack().undo();
            QCOMPARE(document.drawing(), before);
        }
    }

    void copiesFollowEachOtherOnlyIfBothAreCopied()
    {
        Document document;
        open(document, boat());
        std::vector<CurveId> both;
        std::vector<CurveId> alone;
        document.edit("Paste", [&](Edit& edit) {
            both = edit.addDrawing(document.drawing(std::array{stem, keel}));
            alone = edit.addDrawing(document.drawing(std::array{stem}));
        });
        QCOMPARE(document.relations(both[0]).sources(), std::vector{both[1]});
        QVERIFY(document.relations(alone[0]).isEmpty());
    }

    void aMethodThatCannotMeetAMatchIsMarkedUntilItCan()
    {
        Drawing drawing = boat(Continuity::Curvature, {keel, {}, 1, 0.5});
        QVERIFY(
            readDrawing(bytesOf(drawing), {}).notes.join(' ').contains("Stem: With these settings, the method cubic"));
        Document document;
        open(document, drawing);
        QVERIFY(document.relations(stem).problem().contains("cannot match the curvature"));
        document.edit("Method", [&](Edit& edit) {
            edit.setSpec(stem, withRoomToMatch(document.spec(stem), Side::Start, Continuity::Curvature));
        });
        QCOMPARE(document.relations(stem).problem(), "");
    }

    void anOffsetThatVanishesKeepsItsLastShapeAndComesBack()
    {
        Document document;
        open(document, walled(8, -10));
        QVERIFY(isCurrent(document, -10));
        const Drawing before = document.drawing();
        const auto scale = [&](double factor) {
            document.edit("Scale", [&](Edit& edit) {
                edit.setSpec(keel, transformed(document.spec(keel), Affine::scaling(factor, factor)));
            });
        };
        scale(0.25);
        QVERIFY(document.relations(stem).problem().contains("last shape") &&
                document.spec(stem) == before.curves[1].spec);
        scale(3);
        QVERIFY(document.relations(stem).problem().isEmpty() && isCurrent(document, -10));
    }

    void anOffsetStaysOnItsSideOfASourceThatIsReversed()
    {
        Drawing drawing = boat();
        drawing.curves[1].relations = {.offset = LiveOffset{keel, 4}};
        Document document;
        open(document, drawing);
        const CurveSpec before = document.spec(stem);
        document.edit("Reverse", [&](Edit& edit) { edit.setSpec(keel, reversed(document.spec(keel))); });
        QVERIFY(isCurrent(document, -4) && shapeGap(document.spec(stem), before) < 0.02);
    }

    void anOffsetThatIsEditedIsReleasedWithANote()
    {
        Document document;
        open(document, walled(8, -3));
        const QSignalSpy notes(&document, &Document::noted);
        move(document, stem, 0, {0, 0});
        QVERIFY(isCurrent(document, -3) && notes.last()[0].toStringList()[0].contains("cannot be moved alone"));
        document.edit("Cut", [&](Edit& edit) { edit.setSpec(stem, splitAt(document.spec(stem), std::array{1UL})[0]); });
        QVERIFY(document.relatedIds().empty() && notes.last()[0].toStringList()[0].contains("no longer a live offset"));
    }

    void aSlowOffsetLagsBehindADragCatchesUpAndIsInItsStep()
    {
        Document document;
        open(document, walled(300, -3));
        const Drawing before = document.drawing();
        const Gesture drag("Drag");
        document.preview(drag, [](Edit& edit) { edit.movePoints(keel, {0}, {{40.1, 0}}); });
        QVERIFY(document.spec(stem) == before.curves[1].spec);
        QTRY_VERIFY_WITH_TIMEOUT(document.spec(stem) != before.curves[1].spec, 100'000);
        QVERIFY(document.isPreviewing() && isCurrent(document, -3));
        document.preview(drag, [](Edit& edit) { edit.movePoints(keel, {0}, {{40.2, 0}}); });
        document.commitPreview();
        QVERIFY(isCurrent(document, -3) && document.undoStack().index() == 1);
        document.undoStack().undo();
        QCOMPARE(document.drawing(), before);
    }

    void aTransformTakesTheLineAndTheDistanceAlongEvenIfAPointStays()
    {
        Drawing drawing = walled(8, -3);
        drawing.curves[0].relations.symmetry = Symmetry{{{}, {1, 0}}, 0};
        for (const Affine& map : {Affine::rotation(90).about({40, 0}), Affine::scaling(2, 2).about({0, 25})}) {
            Document document;
            open(document, drawing);
            const CurveSpec wanted = transformed(document.spec(keel), map);
            document.edit("Transform", [&](Edit& edit) { edit.transform(std::array{stem, keel}, map); });
            QVERIFY(document.spec(keel) == wanted && document.relations(keel).symmetry);
            QVERIFY(document.relations(keel).problem().isEmpty() && isCurrent(document, -3 * norm(map.xAxis)));
            document.undoStack().undo();
            document.edit("Transform", [&](Edit& edit) { edit.setSpec(keel, wanted); });
            QVERIFY(document.spec(keel) == wanted && document.relations(keel).symmetry);
            document.edit("Shear", [&](Edit& edit) { edit.transform(std::array{keel}, {{1, 0.3}, {0.2, 1}}); });
            QVERIFY(!document.relations(keel).symmetry);
        }
    }

    void aMatchGoesWithThePieceThatHasItsEnd()
    {
        Document document;
        Drawing drawing = boat();
        drawing.curves[1].spec = reversed(drawing.curves[1].spec);
        std::swap(drawing.curves[1].relations.ends[0], drawing.curves[1].relations.ends[1]);
        open(document, drawing);
        const std::vector<CurveSpec> pieces = splitAt(document.spec(stem), std::array{1UL});
        document.edit("Split", [&](Edit& edit) {
            edit.replaceSpec(stem, pieces[0]);
            edit.addCurve({{"Forefoot"}, pieces[1]});
        });
        QVERIFY(document.spec(stem) == pieces[0] && document.relatedIds() == std::set{third});
        document.undoStack().undo();
        const QSignalSpy notes(&document, &Document::noted);
        document.edit("Delete",
                      [&](Edit& edit) { edit.setSpec(stem, withoutPoints(document.spec(stem), std::array{2UL})); });
        QVERIFY(document.spec(stem).points.back() == (Vec2{110, 20}) && notes.size() == 1);
    }

    void anEndStaysWhereItsSourceIsTrimmedToIt()
    {
        for (const bool isBackward : {false, true}) {
            Document document;
            open(document, boat(Continuity::Tangent, {keel, {}, 2, 0.5, isBackward}));
            const Pose before = into(document, stem, Side::Start);
            const Curve curve(document.spec(keel));
            CurveSpec cut = withFrozenParameters(document.spec(keel));
            cut.points.back() = curve(cut.parameters.back() = curve.sites().parameterAt({2, 0.5}));
            cut.settings.end = {EndCondition::derivative(1, curve(cut.parameters.back(), 1))};
            document.edit("Trim", [&](Edit& edit) { edit.replaceSpec(keel, cut); });
            QVERIFY(Mismatch::between(before, into(document, stem, Side::Start)).continuity(100, 1e-9) >=
                    Continuity::Tangent);
        }
    }

    void aMatchedEndThatIsOverwrittenTakesTheOtherAlong()
    {
        Document document;
        open(document, boat());
        document.edit("Type", [&](Edit& edit) {
            edit.setSpec(stem, withPointsOverwritten(document.spec(stem), 0, std::array{Vec2{90, 9}}));
        });
        QVERIFY(document.spec(keel).points.back() == (Vec2{90, 9}) && joinOf(document) == Continuity::Tangent);
    }

    void anEndOnASlowOffsetMovesRigidlyWithAll()
    {
        Drawing drawing = walled(300, -3);
        drawing.curves.push_back({{"Rib"}, {{{0, 22}, {-9, 5}}}, third});
        Document document;
        open(document, drawing);
        document.edit("Match", [](Edit& edit) { edit.setRelations(third, {.ends = {EndMatch{{stem, {}, 1, 0.5}}}}); });
        const Vec2 end = document.spec(third).points[0];
        document.edit("Move", [&](Edit& edit) { edit.transform(document.curveIds(), Affine::translation({-40, 0})); });
        COMPARE_NEAR(document.spec(third).points[0], end - (Vec2{40, 0}), 2e-3);
    }

    void aFileMayLeaveOutTheTwinAndHaveAnyIds()
    {
        const QByteArray saved = contentsOf(BATTEN_SOURCE_DIR "/tests/data/version-2-relations.batten");
        QCOMPARE(bytesOf(readDrawing(QByteArray(saved).replace(", \"twin_of_first\": 2", ""), {}).drawing), saved);
        const Drawing drawing = readDrawing(QByteArray(saved).replace("\": 3,", "\": 600000000,"), {}).drawing;
        QCOMPARE(drawing.curves[3].relations.sources(), (std::vector{keel, drawing.curves[2].id}));
        VERIFY_ERROR("Curve 4: The curve that it is matched to has no span 99",
                     readDrawing(QByteArray(saved).replace("\"span\": 2", "\"span\": 99"), {}));
    }

    void aMendedSymmetryIsSavedAsItOpensAgain()
    {
        QByteArray lopsided = contentsOf(BATTEN_SOURCE_DIR "/tests/data/version-2-relations.batten");
        lopsided.replace("[20, 30]", "[10, 30]").replace("\"closed\": true", "\"closed\": false");
        const QByteArray mended = bytesOf(readDrawing(lopsided, {}).drawing);
        QCOMPARE(bytesOf(readDrawing(mended, {}).drawing), mended);
    }

    void otherUnitsTakeTheRelationsAlong()
    {
        const Drawing inCentimetres = convertedTo(readDrawing(bytesOf(walled(8, -3)), {}).drawing, Unit::Centimetre);
        COMPARE_NEAR(inCentimetres.curves[1].relations.offset.value_or(LiveOffset()).distance, -0.3, 1e-15);
    }

    void aDamagedRelationIsRefusedWithItsPlace()
    {
        const auto reading = [](const char* from, const char* to) {
            return errorFrom([&] { readDrawing(bytesOf(boat()).replace(from, to), {}); });
        };
        QVERIFY(reading("\"tangent\"", "\"smooth\"").startsWith("Curve 2: \"start_match\": "));
        QVERIFY(reading("\"fullness\": 1", "\"fullness\": 0").contains("fullness must be"));
        QVERIFY(reading("{\"curve\": 1", "{\"curve\": 2").contains("Stem would follow Stem"));
        QVERIFY(reading("{\"curve\": 1", "{\"curve\": 7").startsWith("Curve 2: The \"curve\" that it follows"));
    }
};

BATTEN_TEST(RelationsTest)

} // namespace batten::test

#include "relations_test.moc"
