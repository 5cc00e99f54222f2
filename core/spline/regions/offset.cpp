#include <batten/fitting.h>

#include "growth.h"

#include "../editing/internal.h"
#include "../fitting/stretches.h"

#include <batten/measures.h>

namespace batten {
namespace {

/// The parts of a circuit round an open chain that are on its right, and not round its ends or on the way back.
void addOwnParts(const Circuit& circuit, const Growth& growth, std::vector<std::pair<Place, Chain>>& parts)
{
    const Chain& raw = growth.rawLoops().front();
    const std::size_t own = growth.ownLinksOf(0);
    std::vector<std::pair<Place, Chain>> found(1);
    const auto add = [&](Place from, Place to) {
        const bool leaves = to.span >= own;
        if (from.span < own && from != (leaves ? Place{own - 1, 1} : to)) {
            found.back().first = found.back().second.links.empty() ? from : found.back().first;
            append(found.back().second, partOf(raw, from, leaves ? Place{own - 1, 1} : to), growth.reach());
        }
        if (leaves)
            found.emplace_back();
    };
    for (const auto& [chain, from, to, isReversed] : circuit.portions) {
        const bool wraps = circuit.isWhole || std::pair(to.span, to.u) < std::pair(from.span, from.u);
        if (wraps)
            add(circuit.isWhole ? Place{} : from, raw.lastPlace());
        if (!circuit.isWhole)
            add(wraps ? Place{} : from, to);
    }
    if (found.size() == 1 && !found[0].second.links.empty())
        closeUp(found[0].second, growth.reach());
    else if (found.size() > 1)
        append(found.back().second, std::exchange(found.front().second, {}), growth.reach());
    std::ranges::move(found, std::back_inserter(parts));
}

std::vector<Chain> offsetsOfOpen(const Chain& chain, bool toLeft, const OffsetStyle& style, const Progress& progress)
{
    Growth growth(std::array{toLeft ? reversed(chain) : chain}, std::array{style}, progress);
    std::vector<std::pair<Place, Chain>> parts;
    for (const Growth::Loop& loop : growth.loops())
        addOwnParts(loop.circuit, growth, parts);
    std::ranges::stable_sort(parts, {}, [](const auto& part) { return std::pair(part.first.span, part.first.u); });
    std::vector<Chain> offsets;
    for (auto& [start, part] : parts) {
        if (part.length() > style.tolerance)
            offsets.push_back(toLeft ? reversed(std::move(part)) : std::move(part));
    }
    if (toLeft)
        std::ranges::reverse(offsets);
    return offsets;
}

/// Where a loop crosses itself, its outside changes hands. So both sides are grown, and the wanted loops chosen.
std::vector<Chain> offsetsOfLoop(const Chain& chain, bool outside, const OffsetStyle& style, const Progress& progress)
{
    const std::array sides{chain, reversed(chain)};
    Growth growth(sides, std::array{style, style}, progress);
    const Edges edges({&chain, 1}, {});
    const bool turnsRound = outside != (chain.area() > 0);
    std::vector<Chain> offsets;
    for (Growth::Loop& loop : growth.loops()) {
        if (edges.enclose(loop.chain.endAt(Side::Start)) != outside)
            offsets.push_back(turnsRound ? reversed(std::move(loop.chain)) : std::move(loop.chain));
    }
    std::ranges::stable_sort(offsets, std::greater(), [](const Chain& loop) { return std::abs(loop.area()); });
    return offsets;
}

} // namespace

std::vector<CurveSpec> offsetWithArcs(const CurveSpec& spec, double distance, const OffsetOptions& options,
                                      const Progress& progress)
{
    requirePositive(std::abs(distance), "size of the offset");
    const Curve curve(spec);
    const Box bounds = boundsOf(curve.spline()).grown(std::abs(distance));
    const double within = std::min(options.tolerance.value_or(1e-5 * bounds.size()), std::abs(distance) / 20);
    requirePositive(within, "tolerance");
    if (within < std::max(1e-9 * bounds.size(), 1e-12 * norm(bounds.center())))
        throw Error("That offset or its tolerance is below the limit of what the curve's size and digits allow.");

    const Chain chain = chainOf(spec, curve, std::min(within / 10, 1e-6 * bounds.size()));
    const OffsetStyle style{std::abs(distance), within, std::min(within / 20, 1e-4 * std::abs(distance)),
                            options.mitres};
    std::vector<CurveSpec> curves;
    for (const Chain& made : (chain.closed ? offsetsOfLoop : offsetsOfOpen)(chain, distance > 0, style, progress))
        curves.push_back(withLinesSpelledOut(specOf(made)));
    if (curves.empty())
        throw Error("Nothing is left at that distance: the curve is too narrow. Choose a smaller offset.");
    return curves;
}

std::vector<CurveSpec> offset(const CurveSpec& spec, double distance, std::optional<double> tolerance,
                              const Progress& progress)
{
    std::vector<CurveSpec> curves = offsetWithArcs(spec, distance, {tolerance}, progress);
    std::ranges::transform(curves, curves.begin(), withArcsAsCubics);
    return curves;
}

} // namespace batten
