#include "patched_spline.h"

#include <batten/forms.h>

namespace batten {
namespace {

constexpr double slack = 1e-5; ///< Of a span: more than the rounding of t, and less than any true difference.

/// The index of the first break at or after `t`; or with `before`, of the last at or before it.
std::size_t breakBeside(const Breaks& breaks, double t, bool before)
{
    const auto [span, u] = breaks.locate(t);
    return u > (before ? 1 - slack : slack) ? span + 1 : span;
}

} // namespace

Breaks asSteps(const Breaks& breaks)
{
    return Breaks::fromStepsAfter(breaks.front(), {breaks.steps().begin(), breaks.steps().end()});
}

PatchedSpline::PatchedSpline(std::shared_ptr<const Spline<Vec2>> base, bool hasGivenT)
    : Spline(hasGivenT ? Breaks::fromValues(base->breaks().values()) : asSteps(base->breaks())),
      m_base(std::move(base)), m_hasGivenT(hasGivenT)
{
}

const PatchedSpline::Patch* PatchedSpline::patchOf(std::size_t span) const
{
    const auto found = m_patches.find(span);
    return found == m_patches.end() ? nullptr : &found->second;
}

int PatchedSpline::continuity(std::size_t breakIndex) const
{
    const Patch* patch = patchOf(breakIndex % spanCount());
    if (!patch)
        return m_base->continuity(breakIndex);
    return patch->from == 0 ? patch->spline->continuity(patch->span) : degree().value_or(highestFormDegree);
}

double PatchedSpline::bulge(std::size_t span) const
{
    const Patch* patch = patchOf(span);
    return patch ? patch->spline->bulge(patch->span) : m_base->bulge(span);
}

Vec2 PatchedSpline::derivative(Place place, int order) const
{
    const Patch* patch = patchOf(place.span);
    return patch ? patch->derivative(place.u, order) : m_base->derivative(place, order);
}

void PatchedSpline::replace(std::size_t first, std::span<const Patch> patches)
{
    std::vector<double> t{patches.front().parameterAt(0)};
    for (const Patch& patch : patches) {
        m_patches.insert_or_assign((first + t.size() - 1) % spanCount(), patch);
        t.push_back(patch.parameterAt(1));
    }
    const Breaks values = Breaks::fromValues(std::move(t));
    editableBreaks().replaceRound(first, m_hasGivenT ? values : asSteps(values), 0, patches.size());
}

std::optional<Patches> patchesFrom(const SplineOnSites& whole, const SplineOnSites& part, std::size_t partFirst,
                                   SpanRange kept)
{
    const Breaks& breaks = whole.spline->breaks();
    const Breaks& own = part.spline->breaks();
    const std::size_t sites = whole.sites.spanCount();
    const std::size_t spans = breaks.spanCount();
    const std::size_t last = kept.first + kept.count;
    const std::size_t first = breakBeside(breaks, whole.sites[kept.first], false);
    const std::size_t end = last > sites ? spans + breakBeside(breaks, whole.sites[last - sites], true)
                                         : breakBeside(breaks, whole.sites[last], true);
    const auto inPart = [&](std::size_t breakIndex) {
        const auto [site, u] = whole.sites.locate(breaks[breakIndex > spans ? breakIndex - spans : breakIndex]);
        const std::size_t offset = (site + sites - partFirst) % sites;
        return offset < part.sites.spanCount()    ? part.sites.parameterAt({offset, u})
               : offset == part.sites.spanCount() ? part.sites.back()
                                                  : part.sites.front();
    };
    const auto snapped = [](double u) { return std::abs(u - std::round(u)) < slack ? std::abs(std::round(u)) : u; };

    Patches patches{first % spans, {}};
    for (std::size_t i = first; i < end; ++i) {
        const double from = inPart(i);
        const double to = inPart(i + 1);
        const std::size_t span = own.locate((from + to) / 2).span;
        const auto shareAt = [&](double t) { return (t - own[span]) / own.step(span); };
        const double low = shareAt(from);
        const double high = shareAt(to);
        if (!(low > -slack && high < 1 + slack && snapped(high) - snapped(low) > slack) ||
            (part.spline->bulge(span) != 0 && snapped(high) - snapped(low) < 1))
            return std::nullopt;
        patches.spans.push_back({part.spline, span, snapped(low), snapped(high)});
    }
    return patches.spans.empty() ? std::nullopt : std::optional(std::move(patches));
}

} // namespace batten
