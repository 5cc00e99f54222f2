#include "meetings.h"

#include <numbers>

namespace batten {
namespace {

std::vector<std::vector<double>> cutsOfChains(std::span<const Chain> chains, std::size_t count,
                                              const Progress& progress)
{
    const Edges edges(chains, stageOf(progress, 0, 0.1));
    const double reach = reachWithin(edges.bounds());
    std::vector<std::vector<double>> cuts(count);
    for (const Meeting& meeting : meetingsIn(Arrangement(edges, {reach, count}, stageOf(progress, 0.1, 1)), chains)) {
        for (const Meeting::OnCurve& on : {meeting.first, meeting.second}) {
            if (on.curve < count)
                cuts[on.curve].insert(cuts[on.curve].end(), {on.t, on.lastT});
        }
    }
    for (std::size_t curve = 0; curve < count; ++curve) {
        if (cuts[curve].empty())
            continue;
        const Chain& chain = chains[curve];
        const ChainParameters t(chain);
        const auto areSame = [&](double a, double b) {
            const auto isNear = [&](double other) {
                return distance(chain.at(t.placeOf(a)), chain.at(t.placeOf(other))) <= 16 * reach;
            };
            return isNear(b) && isNear(std::lerp(a, b, 0.382));
        };
        std::vector<double>& own = cuts[curve];
        std::ranges::replace_if(
            own, [&](double cut) { return areSame(cut, t.at(chain.lastPlace())); }, chain.start);
        std::ranges::sort(own);
        own.erase(std::unique(own.begin(), own.end(), areSame), own.end());
        if (!chain.closed && areSame(own.front(), chain.start))
            own.erase(own.begin());
    }
    return cuts;
}

CurveSpec specBetween(const Chain& chain, const ChainParameters& t, double from, double to)
{
    const Chain part = partOf(chain, t.placeOf(from), t.placeOf(to));
    if (part.links.empty())
        throw Error("That part of the curve has no length.");
    return specOf(part);
}

/// How a chain would go on past its end: round the rest of a circle, or else straight on for `length`.
Chain wayOn(const Chain& chain, double length)
{
    const Leg& last = chain.links.back().leg;
    const Vec2 end = last.to();
    if (!last.arc() || last.arc()->radius() > 1000 * length)
        return {{{Arc{end, end + last.direction(1) * length}}}};
    const Arc rest{end, last.from(), 1 / last.arc()->bulge};
    const Vec2 opposite = 2 * last.arc()->center() - last.arc()->middle();
    const double bulge = std::tan(rest.sweep() / 8);
    return {{{Arc{end, opposite, bulge}}, {Arc{opposite, last.from(), bulge}}}};
}

} // namespace

std::vector<std::vector<double>> cutsAmong(std::span<const CurveSpec> curves, std::size_t count,
                                           const Progress& progress)
{
    return cutsOfChains(chainsOf(curves, stageOf(progress, 0, 0.2)), std::min(count, curves.size()),
                        stageOf(progress, 0.2, 1));
}

CurveSpec partBetween(const CurveSpec& spec, double from, double to)
{
    const Chain chain = chainOf(spec);
    return specBetween(chain, ChainParameters(chain), from, to);
}

std::vector<CurveSpec> cutAt(const CurveSpec& spec, std::span<const double> cuts)
{
    if (cuts.empty())
        return {spec};
    const Chain chain = chainOf(spec);
    const ChainParameters t(chain);
    std::vector<double> ends(cuts.begin(), cuts.end());
    ends.push_back(chain.closed ? cuts.front() : t.at(chain.lastPlace()));
    if (!chain.closed)
        ends.insert(ends.begin(), chain.start);
    std::vector<CurveSpec> pieces;
    for (std::size_t i = 1; i < ends.size(); ++i)
        pieces.push_back(specBetween(chain, t, ends[i - 1], ends[i]));
    return pieces;
}

Trimmed trimmed(const CurveSpec& spec, std::span<const double> cuts, double t)
{
    const Chain chain = chainOf(spec);
    if (cuts.size() < (chain.closed ? 2U : 1U))
        return {{}, spec};
    const ChainParameters parameters(chain);
    const auto part = [&](double from, double to) { return specBetween(chain, parameters, from, to); };
    const auto next = std::ranges::upper_bound(cuts, t);
    const double end = parameters.at(chain.lastPlace());
    const double before = next != cuts.begin() ? next[-1] : chain.closed ? cuts.back() : chain.start;
    const double after = next != cuts.end() ? *next : chain.closed ? cuts.front() : end;
    Trimmed result{{}, part(before, after)};
    if (chain.closed || next != cuts.begin())
        result.kept.push_back(part(chain.closed ? after : chain.start, before));
    if (!chain.closed && next != cuts.end())
        result.kept.push_back(part(after, end));
    return result;
}

std::optional<CurveSpec> extended(const CurveSpec& spec, Side side, std::span<const CurveSpec> others)
{
    Chain own = side == Side::End ? chainOf(spec) : reversed(chainOf(spec));
    if (own.closed)
        return std::nullopt;
    std::vector<Chain> chains = chainsOf(others, {});
    chains.push_back(own);
    Box bounds;
    for (const Chain& chain : chains)
        bounds.add(chain.hull());
    chains.insert(chains.begin(), wayOn(own, 1.1 * bounds.size()));
    const std::vector<double> cuts = cutsOfChains(chains, 1, {}).front();
    if (cuts.empty())
        return std::nullopt;
    append(own, partOf(chains[0], {}, ChainParameters(chains[0]).placeOf(cuts.front())), reachWithin(bounds));
    return specOf(side == Side::End ? own : reversed(std::move(own)));
}

} // namespace batten
