#include <batten/regions.h>

#include "growth.h"
#include "meetings.h"
#include "nesting.h"

namespace batten {
namespace {

std::vector<Flaw> flawsOfCurves(const Arrangement& arrangement, std::span<const Chain> chains)
{
    std::vector<Flaw> flaws;
    for (std::size_t curve = 0; curve < chains.size(); ++curve) {
        if (!chains[curve].closed && !chains[curve].links.empty())
            flaws.push_back({Flaw::Kind::Open, curve, chains[curve].endAt(Side::End)});
    }
    for (const Meeting& meeting : meetingsIn(arrangement, chains)) {
        if (meeting.kind != Meeting::Kind::Touch)
            flaws.push_back({meeting.kind == Meeting::Kind::Shared ? Flaw::Kind::Doubled : Flaw::Kind::Crossing,
                             meeting.second.curve, meeting.position});
    }
    return flaws;
}

/// Whether a circuit, in going from one portion to the next, leaves out more than the tip of an ordinary corner.
bool skipsMuch(const Portion& before, const Portion& after, const Chain& raw, double distance)
{
    const Vec2 cut = raw.at(before.to);
    for (std::size_t link = before.to.span; link != after.from.span; link = (link + 1) % raw.links.size()) {
        if (norm(raw.links[link].leg.to() - cut) > 4 * distance)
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

    CuttingPlan plan;
    std::vector<Chain> chains = chainsOf(curves, stageOf(progress, 0, 0.05));
    std::vector<Rim> rims = rimsOf(
        chains, chains.size(), [](bool isMaterial, bool /*isInSecond*/) { return isMaterial; },
        [&](const Arrangement& arrangement) { plan.flaws = flawsOfCurves(arrangement, chains); },
        stageOf(progress, 0.05, 0.35));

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
