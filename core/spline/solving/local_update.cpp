// A change to a cubic spline shrinks by at least half at each knot, and one to a fair curve much the same. So the
// solver is run on a window round the change, and the middle of the result, which the window's false ends cannot reach,
// replaces the old spans. If the old and the new differ by more than rounding where they meet, the window is widened.

#include "../strips/strip.h"
#include "near_repeats.h"
#include "remarks.h"

#include <batten/editing.h>
#include <batten/path.h>
#include <batten/renumbering.h>

namespace batten {
namespace {

using Index = std::ptrdiff_t;

constexpr Index firstReach = 64;

std::size_t wrapped(Index index, std::size_t count)
{
    const auto modulus = static_cast<Index>(count);
    return static_cast<std::size_t>((index % modulus + modulus) % modulus);
}

/// Sites `first` to `last`. On a loop they may lie before the first site or past the last.
struct Window {
    Index first = 0;
    Index last = 0;
};

/// Whether the points that were merged round `first` to `last` are sure to be merged in the same way now.
bool keepsMerging(const Merging& merging, std::size_t first, std::size_t last, std::size_t pointCount)
{
    const auto next = std::ranges::lower_bound(merging.dropped, first);
    const bool touchesDropped = next != merging.dropped.end() && *next <= last + 1;
    return merging.onlyExact && !touchesDropped && !(first == 0 && merging.firstRepeat < pointCount);
}

/// The part of `spec` in `window`, as an open curve.
CurveSpec cutOut(const CurveSpec& spec, const Merging& merging, Window window)
{
    std::vector<std::size_t> points;
    for (Index site = window.first; site <= window.last; ++site)
        points.push_back(merging.pointOf(wrapped(site, merging.siteCount)));
    CurveSpec part = withPointsInOrder(spec, points);
    part.settings.closed = false;
    if (spec.settings.closed || window.first > 0)
        part.settings.start.clear();
    if (spec.settings.closed || window.last + 1 < static_cast<Index>(merging.siteCount))
        part.settings.end.clear();
    return part;
}

/// Both are paths, or both are strips.
bool agree(const Spline<Vec2>& a, std::size_t aSpan, const Spline<Vec2>& b, std::size_t bSpan)
{
    const std::optional<PathView> aPath = PathView::of(a);
    const std::optional<PathView> bPath = PathView::of(b);
    if (!aPath || !bPath) {
        const auto gapAt = [&](double u) { return distance(a.derivative({aSpan, u}, 1), b.derivative({bSpan, u}, 1)); };
        return gapAt(0) + gapAt(1) <= 4e-14;
    }
    const Handles<Vec2> first = aPath->cubics().handles()[aSpan];
    const Handles<Vec2> second = bPath->cubics().handles()[bSpan];
    const double scale =
        distance(aPath->points()[aSpan], aPath->points()[aSpan + 1]) + norm(first.leaving) + norm(first.arriving);
    return distance(first.leaving, second.leaving) + distance(first.arriving, second.arriving) <= 4e-15 * scale;
}

/// Puts `found`, which count from the start of `solved`, in place of those of the sorted `spans` that are in `kept`.
void renewSpans(std::vector<std::size_t>& spans, std::span<const std::size_t> found, Window solved, Window kept,
                std::size_t spanCount)
{
    const auto isKept = [&](std::size_t span) {
        return static_cast<Index>(wrapped(static_cast<Index>(span) - kept.first, spanCount)) < kept.last - kept.first;
    };
    std::erase_if(spans, isKept);
    for (const std::size_t offset : found) {
        if (const std::size_t span = wrapped(solved.first + static_cast<Index>(offset), spanCount); isKept(span))
            spans.insert(std::ranges::upper_bound(spans, span), span);
    }
}

} // namespace

void Curve::detach()
{
    if (m_data->owners.load(std::memory_order_acquire) == 1)
        return;
    Curve own(new Data{static_cast<const Solution&>(*m_data)});
    if (cubic())
        own.m_data->spline = std::make_shared<CubicPath>(*cubic());
    else if (const auto* strip = dynamic_cast<const Strip*>(&spline()))
        own.m_data->spline = std::make_shared<Strip>(*strip);
    else
        own.m_data->spline = std::make_shared<Path>(toPath(spline()));
    *this = std::move(own);
}

void Curve::replace(std::size_t first, const Spline<Vec2>& part, std::size_t partFirst, std::size_t count)
{
    if (auto* strip = dynamic_cast<Strip*>(m_data->spline.get())) {
        strip->replace(first, dynamic_cast<const Strip&>(part), partFirst, count);
        return;
    }
    auto* path = dynamic_cast<Path*>(m_data->spline.get());
    CubicPath& cubics = path ? path->m_cubics : dynamic_cast<CubicPath&>(*m_data->spline);
    cubics.replace(first, PathView::of(part).value_or(cubics).cubics(), partFirst, count);
    if (!path)
        return;
    path->editableBreaks().replace(first, part.breaks(), partFirst, count);
    path->m_bulges.resize(path->spanCount());
    for (std::size_t i = 0; i < count; ++i)
        path->m_bulges[first + i] = part.bulge(partFirst + i);
}

std::optional<SpanRange> Curve::update(const CurveSpec& spec, std::size_t first, std::size_t last)
{
    const Merging& merging = m_data->merging;
    const bool hangsOnMerged = std::ranges::any_of(merging.dropped, [&](std::size_t point) {
        return spec.joints.contains(point) || spec.bulges.contains(point) || spec.bulges.contains(point - 1) ||
               spec.turns.contains(point);
    });
    if (m_data->sites || hangsOnMerged || !keepsMerging(merging, first, last, spec.points.size()))
        return std::nullopt;

    const std::size_t spanCount = spline().spanCount();
    const auto n = static_cast<Index>(spanCount);
    const Window changed{static_cast<Index>(siteOf(first)), static_cast<Index>(siteOf(last))};
    const bool closed = spec.settings.closed;
    const auto widened = [&](Index reach) {
        const Window window{changed.first - reach, changed.last + reach};
        return closed ? window : Window{std::max<Index>(window.first, 0), std::min(window.last, n)};
    };
    // Values of t that are given do not go on past the seam, and the step that closes a loop may depend on them all.
    const bool given = isGraph(spec.settings) || (spec.settings.parametrization == Parametrization::Given &&
                                                  infoOf(spec.settings.method).takesParametrization);
    if (closed && given && isLoop() && !spec.settings.closingStep)
        return std::nullopt;

    for (Index reach = firstReach; changed.last - changed.first + 4 * reach < n / 2; reach *= 2) {
        const Window solved = widened(2 * reach);
        const Window kept = widened(reach);
        if (closed && given && (solved.first < 0 || solved.last >= n))
            return std::nullopt;

        Merging next = merging;
        Fitted result;
        std::vector<std::size_t> nearRepeats;
        try {
            const CurveSpec part = cutOut(spec, merging, solved);
            Notes notes;
            Sites sites = chooseSites(part, notes);
            next.bounds.add(sites.merging.bounds);
            next.shortestChord = std::min(next.shortestChord, sites.merging.shortestChord);
            if (!sites.merging.dropped.empty() || next.shortestChord <= next.threshold())
                return std::nullopt;
            nearRepeats = nearRepeatsAmong(sites, part.settings);
            result = fitCurve(sites, part.settings, m_data->metric, notes);
        } catch (const Error&) {
            return std::nullopt; // The full solve will name the right point.
        }

        if (cubic() && !result.spline->degree()) // Its first arc needs another form.
            return std::nullopt;
        const Spline<Vec2>& part = *result.spline;
        const auto meets = [&](Index span) {
            return agree(spline(), wrapped(span, spanCount), part, static_cast<std::size_t>(span - solved.first));
        };
        if ((kept.first > solved.first && !meets(kept.first)) || (kept.last < solved.last && !meets(kept.last - 1)))
            continue;

        detach();
        m_data->merging = std::move(next);
        renewSpans(m_data->nearRepeats, nearRepeats, solved, kept, spanCount);
        renewSpans(m_data->unsolved, result.unsolved, solved, kept, spanCount);
        const SpanRange range{wrapped(kept.first, spanCount), static_cast<std::size_t>(kept.last - kept.first)};

        const auto partFirst = static_cast<std::size_t>(kept.first - solved.first);
        const std::size_t beforeSeam = std::min(range.count, spanCount - range.first);
        replace(range.first, part, partFirst, beforeSeam);
        if (beforeSeam < range.count)
            replace(0, part, partFirst + beforeSeam, range.count - beforeSeam);
        renewRemarks(*m_data, spec);
        return range;
    }
    return std::nullopt;
}

} // namespace batten
