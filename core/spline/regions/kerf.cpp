#include <batten/regions.h>

#include "growth.h"
#include "meetings.h"
#include "nesting.h"

namespace batten {
namespace {

/// Takes the open chains out, which stay as they are.
std::vector<Flaw> dropOpenChains(std::vector<Chain>& chains)
{
    std::vector<Flaw> flaws;
    for (std::size_t curve = 0; curve < chains.size(); ++curve) {
        if (!chains[curve].closed && !chains[curve].links.empty())
            flaws.push_back({Flaw::Kind::Open, curve, std::exchange(chains[curve], {}).endAt(Side::End)});
    }
    return flaws;
}

/// A second copy of an outline that is a hair smaller would count as a hole, and turn the part inside out.
void addNearDoubles(std::span<const Chain> loops, std::span<const double> widths, std::vector<Flaw>& flaws)
{
    std::vector<Box> boxes(loops.size());
    std::ranges::transform(loops, boxes.begin(), &Chain::bounds);
    const BoxIndex corners(loops.size(), [&](std::size_t i) {
        return boxes[i].isEmpty() ? Box{{}, {}} : Box{boxes[i].min, boxes[i].min};
    });
    for (std::size_t i = 0; i < loops.size(); ++i) {
        const double hair = std::min(widths[i] / 2, 2e-3 * boxes[i].size());
        bool isDouble = false;
        corners.forEachNear(boxes[i].min, 2 * hair, [&](std::size_t other) {
            if (other == i || isDouble || boxes[other].isEmpty() || distance(boxes[other].max, boxes[i].max) > 2 * hair)
                return;
            const double wall = (std::abs(loops[other].area()) - std::abs(loops[i].area())) / loops[i].length();
            isDouble = wall > reachWithin(boxes[i]) && wall < hair;
        });
        if (isDouble)
            flaws.push_back({Flaw::Kind::NearlyDoubled, i, loops[i].endAt(Side::Start)});
    }
}

/// Whether a circuit, in going from one portion to the next, leaves out more than the tip of an ordinary corner. Where
/// it is rounding the lips of a notch as it turns away, a little is enough.
bool skipsMuch(const Portion& before, const Portion& after, const Chain& raw, double distance)
{
    const auto roundsLip = [&](Place place) { return raw.links[place.span].leg.curvature(place.u) * distance > 0.4; };
    const double most = distance * (roundsLip(before.to) && roundsLip(after.from)   ? 1.2
                                    : roundsLip(before.to) || roundsLip(after.from) ? 1.6
                                                                                    : 3);
    const Vec2 cut = raw.at(before.to);
    for (std::size_t link = before.to.span; link != after.from.span; link = (link + 1) % raw.links.size()) {
        if (norm(raw.links[link].leg.to() - cut) > most)
            return true;
    }
    return false;
}

void addNarrowPlaces(const Circuit& circuit, const Growth& growth, std::span<const Rim> rims,
                     std::span<const OffsetStyle> styles, std::vector<Flaw>& flaws)
{
    const Portion* before = &circuit.portions.back();
    for (const Portion& after : circuit.portions) {
        const Chain& raw = growth.rawLoops()[after.chain];
        const std::size_t source = rims[after.chain].source;
        if (before->chain == after.chain
                ? !circuit.isWhole && skipsMuch(*before, after, raw, styles[after.chain].distance)
                : rims[before->chain].source != source)
            flaws.push_back({Flaw::Kind::Narrow, source, raw.at(after.from)});
        before = &after;
    }
}

} // namespace

CuttingPlan planCut(std::span<const CurveSpec> curves, std::span<const double> widths, const Progress& progress)
{
    if (widths.size() != curves.size())
        throw Error("There must be a kerf for each curve.");
    if (!std::ranges::all_of(widths, [](double width) { return width >= 0 && width <= largestCoordinate; }))
        throw Error("A kerf must not be negative, and must be within the limit of 1e100.");

    std::vector<Chain> chains = chainsOf(curves, stageOf(progress, 0, 0.05));
    CuttingPlan plan{{}, dropOpenChains(chains)};
    addNearDoubles(chains, widths, plan.flaws);
    std::vector<Meeting> meetings;
    std::vector<Rim> rims = rimsOf(
        chains, chains.size(), [](bool isMaterial, bool /*isInSecond*/) { return isMaterial; },
        [&](const Arrangement& arrangement) { meetings = meetingsIn(arrangement, chains); },
        stageOf(progress, 0.05, 0.35));

    for (const Meeting& meeting : meetings) {
        if (meeting.kind != Meeting::Kind::Touch)
            plan.flaws.push_back({meeting.kind == Meeting::Kind::Shared ? Flaw::Kind::Doubled : Flaw::Kind::Crossing,
                                  meeting.second.curve, meeting.position});
    }

    chains.clear();
    std::vector<OffsetStyle> styles;
    for (Rim& rim : rims) {
        const double distance = widths[rim.source] / 2;
        const Box bounds = chains.emplace_back(std::move(rim.chain)).hull().grown(distance);
        if (distance > 0 && distance < std::max(1e-7 * bounds.size(), 1e-10 * norm(bounds.center())))
            throw Error("That kerf is below the limit of what the drawing's size and digits allow.");
        // A machine would stutter on the tiny arc at a slight corner.
        styles.push_back({distance,
                          distance > 0 ? std::min(distance / 100, 1e-4 * bounds.size()) : 1e-6 * bounds.size(),
                          distance / 30});
    }
    Growth growth(chains, styles, stageOf(progress, 0.35, 1));

    std::vector<bool> isFollowed(rims.size());
    std::vector<std::pair<std::size_t, Outline>> byDepth;
    for (Growth::Loop& loop : growth.loops()) {
        for (const Portion& portion : loop.circuit.portions)
            isFollowed[portion.chain] = true;
        addNarrowPlaces(loop.circuit, growth, rims, styles, plan.flaws);
        const Rim& rim = rims[std::ranges::min(loop.circuit.portions, {}, &Portion::chain).chain];
        const bool isHole = loop.chain.area() < 0;
        byDepth.emplace_back(
            rim.depth + (isHole == rim.isHole ? 0 : 1),
            Outline{specOf(rim.isReversed ? reversed(std::move(loop.chain)) : loop.chain), rim.source, isHole});
    }
    std::ranges::stable_sort(byDepth, [](const auto& a, const auto& b) {
        return std::pair(b.first, a.second.source) < std::pair(a.first, b.second.source);
    });
    for (auto& [depth, outline] : byDepth)
        plan.outlines.push_back(std::move(outline));
    for (std::size_t i = 0; i < rims.size(); ++i) {
        if (!isFollowed[i])
            plan.flaws.push_back({rims[i].isHole ? Flaw::Kind::Vanishes : Flaw::Kind::Narrow, rims[i].source,
                                  chains[i].hull().center()});
    }
    std::ranges::stable_sort(plan.flaws, {}, &Flaw::kind);
    return plan;
}

} // namespace batten
