#include "formats/files.h"
#include "tests/core/document/random_edits.h"
#include "tests/support/bytes.h"

#include <batten/fitting.h>

namespace batten::test {

/// Judges the relations by the curves' own derivatives, and so without the code that meets them.
class RandomRelationsTest : public QObject {
    Q_OBJECT

    struct Tally {
        std::array<int, 3> matches{}; ///< By Continuity.
        int symmetries = 0;
        int offsets = 0;
        int unmet = 0;
    };

    static Anchor randomAnchor(const Document& document, Random& random)
    {
        const CurveId id = document.curveIds()[random.below(document.curveIds().size())];
        if (!isLoop(document.spec(id).settings) && random.flip())
            return {id, random.flip() ? Side::Start : Side::End};
        return {id, {}, random.below(document.spec(id).points.size()), random.between(0, 1), random.flip()};
    }

    static void relate(Edit& edit, Random& random)
    {
        const Document& document = edit.document();
        const CurveId id = randomAnchor(document, random).curve;
        const CurveSpec spec = document.spec(id);
        const auto continuity = static_cast<Continuity>(random.below(3));
        const bool hasRoom = document.curveIds().size() < 8;
        const std::array<std::function<void()>, 5> edits{
            [&] {
                const Vec2 through = spec.points[random.flip() ? 0 : random.below(spec.points.size())];
                const Vec2 direction = random.flip() ? Vec2{0, 1} : directionAt(random.between(0, 360));
                const SymmetricCurve whole = madeSymmetric(spec, {through, direction}, 0.5);
                if (whole.spec.points.size() < 30)
                    edit.setSpec(id, whole.spec, {whole.symmetry});
            },
            [&] {
                const Side side = random.flip() ? Side::Start : Side::End;
                edit.setSpec(id, random.below(4) == 0 ? spec : withRoomToMatch(spec, side, continuity));
                Relations relations = document.relations(id);
                relations.matchAt(side) = {randomAnchor(document, random), continuity, random.between(0.5, 2)};
                edit.setRelations(id, relations);
            },
            [&] {
                const Pose anywhere{random.vector(50), {1, 0}};
                if (hasRoom)
                    edit.addCurve({{},
                                   blendBetween(anywhere, {{}, {0, 1}}, continuity),
                                   {},
                                   {.ends = {EndMatch{randomAnchor(document, random), continuity},
                                             EndMatch{randomAnchor(document, random), continuity}}}});
            },
            [&] {
                const LiveOffset rule{id, random.between(0.2, 1) * (random.flip() ? 1 : -1), random.flip(), 0.1};
                if (!hasRoom || !document.hasOwnPoints(id) || spec.points.size() > 12)
                    return;
                if (const auto pieces = offsetWithArcs(spec, rule.distance, {0.1, rule.mitres}); pieces.size() == 1)
                    edit.addCurve({{}, pieces[0], {}, {.offset = rule}});
            },
            [&] { edit.setRelations(id, random.below(3) == 0 ? Relations() : document.relations(id)); }};
        edits[random.below(edits.size())]();
    }

    static Pose poseFromDerivatives(const Spline<Vec2>& spline, Place place, bool backward)
    {
        const Vec2 first = spline.derivative(place, 1) * (backward ? -1.0 : 1.0);
        return {spline.value(place), normalized(first),
                cross(first, spline.derivative(place, 2)) / std::pow(norm(first), 3)};
    }

    /// As a share of the size, at the most.
    static double missOf(const Document& document, CurveId id, Side side, const EndMatch& match)
    {
        const Curve& own = *document.solved(id).curve();
        const Curve& source = *document.solved(match.anchor.curve).curve();
        const Pose got = poseFromDerivatives(own.spline(), placeOfEnd(own.spline(), side), side == Side::End);
        const Pose wanted = match.anchor.end
                                ? poseFromDerivatives(source.spline(), placeOfEnd(source.spline(), *match.anchor.end),
                                                      match.anchor.end == Side::Start)
                                : match.anchor.poseOn(document.spec(match.anchor.curve), source);
        const double size = Box::around(document.spec(id).points).size();
        double miss = distance(got.position, wanted.position) / size;
        if (match.continuity >= Continuity::Tangent && std::isfinite(wanted.curvature))
            miss = worseOf(miss, distance(got.direction, wanted.direction));
        if (match.continuity == Continuity::Curvature && std::isfinite(wanted.curvature))
            miss = worseOf(miss, std::abs(got.curvature - wanted.curvature) / (1 / size + std::abs(wanted.curvature)));
        return miss;
    }

    static double asymmetryOf(const Document& document, CurveId id, const Symmetry& symmetry)
    {
        const CurveSpec& spec = document.spec(id);
        const double size = std::max(document.solved(id).looseBounds().size(), 1.0);
        double miss = 0;
        for (std::size_t i = 0; i < spec.points.size(); ++i)
            miss =
                worseOf(miss, distance(symmetry.axis.imageOf(spec.points[i]), spec.points[symmetry.twinOf(spec, i)]));
        const Curve* curve = document.solved(id).curve();
        if (!curve || !document.relations(id).symmetryProblem.isEmpty())
            return miss / size;
        const Breaks& t = curve->sites();
        const double sum = t.front() + (isLoop(spec.settings) ? curve->parameterOf(symmetry.twinOfFirst) : t.back());
        for (std::size_t span = 0; span < t.spanCount(); ++span) {
            const double own = t.parameterAt({span, 0.37});
            const double twin = sum - own + (sum - own < t.front() ? t.back() - t.front() : 0);
            miss = worseOf(miss, distance(symmetry.axis.imageOf((*curve)(own)), (*curve)(twin)));
        }
        return miss / size;
    }

    /// The first relation that neither holds nor is marked.
    static QString faultOf(const Document& document, Tally& tally)
    {
        for (const CurveId id : document.relatedIds()) {
            const auto& [symmetry, symmetryProblem, ends, offset] = document.relations(id);
            tally.unmet += document.relations(id).problem().isEmpty() ? 0 : 1;
            tally.symmetries += symmetry && symmetryProblem.isEmpty() ? 1 : 0;
            if (const double miss = symmetry ? asymmetryOf(document, id, *symmetry) : 0; miss > 1e-9)
                return QString("asymmetric by %1").arg(miss);
            for (const Side side : bothSides) {
                const std::optional<EndMatch>& match = document.relations(id).matchAt(side);
                if (!match || !match->problem.isEmpty())
                    continue;
                ++tally.matches[static_cast<std::size_t>(match->continuity)];
                if (const double miss = missOf(document, id, side, *match); miss > 1e-9)
                    return QString("an end misses by %1").arg(miss);
            }
            if (!offset || !offset->problem.isEmpty())
                continue;
            ++tally.offsets;
            if (offsetWithArcs(document.spec(offset->source), offset->distance, {offset->tolerance, offset->mitres}) !=
                std::vector{document.spec(id)})
                return "a stale offset";
        }
        return {};
    }

private slots:
    void editsUndoAndReopeningKeepEveryRelation()
    {
        Tally tally;
        for (int seed = 0; seed < 40; ++seed) {
            Random random(static_cast<unsigned>(seed));
            Document document;
            document.reset(SolvedDrawing({.curves = {{{}, {random.walk(5, 50)}},
                                                     {{}, randomMixture(random, 5, false)},
                                                     {{}, {ellipse(6, 30, 20), {.closed = true}}}}}));
            const QByteArray first = bytesOf(document.drawing());
            for (int round = 0; round < 100; ++round) {
                if (round < 8 || random.below(4) == 0)
                    errorFrom([&] { document.edit("Relate", [&](Edit& edit) { relate(edit, random); }); });
                else
                    randomStep(document, random);
                QString fault = faultOf(document, tally);
                for (const CurveId id : document.curveIds())
                    fault += showsAFreshSolve(document, id) ? "" : " a stale curve";
                if (round % 5 == 4 && readDrawing(bytesOf(document.drawing()), {}).drawing != document.drawing())
                    fault += " it reopens otherwise";
                QVERIFY2(fault.isEmpty(), qPrintable(QString("seed %1, round %2: %3").arg(seed).arg(round).arg(fault)));
            }
            document.undoStack().setIndex(0);
            QCOMPARE(bytesOf(document.drawing()), first);
        }
        // Or the edits have not tried that kind, or have marked too many to prove anything.
        QVERIFY(std::min({std::ranges::min(tally.matches), tally.symmetries, tally.offsets}) > 200);
        QVERIFY(tally.unmet < (tally.matches[1] + tally.matches[2] + tally.symmetries + tally.offsets) / 2);
    }
};

BATTEN_TEST(RandomRelationsTest)

} // namespace batten::test

#include "random_relations_test.moc"
