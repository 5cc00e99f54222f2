// A change to a cubic spline shrinks by at least half at each knot, and one to most other curves much the same. So the
// solver is run on a window round the change, and the middle of the result, which the window's false ends cannot reach,
// replaces the old spans. If the old and the new differ by more than rounding where they meet, the window is widened.

#include "../methods/methods.h"
#include "../strips/strip.h"
#include "near_repeats.h"
#include "patched_spline.h"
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

/// It starts at a multiple of 3, as the groups of `four-point` do.
Window widened(Window window, Index reach, Index spanCount, bool closed)
{
    const Index first = window.first - reach - static_cast<Index>(wrapped(window.first - reach, 3));
    const Index last = window.last + reach;
    return closed ? Window{first, last} : Window{std::max<Index>(first, 0), std::min(last, spanCount)};
}

/// Whether the points that were merged are sure to be merged in the same way, now that `first` to `last` have changed.
bool keepsMerging(const Merging& merging, const CurveSpec& spec, std::size_t first, std::size_t last)
{
    const std::size_t row = infoOf(spec.settings.method).isSteered ? 10 : 1; // How many of its repeats are kept.
    const auto next = std::ranges::lower_bound(merging.dropped, first + 1 - std::min(first + 1, row));
    const auto carriesSomething = [&](std::size_t point) {
        return spec.joints.contains(point) || spec.bulges.contains(point) || spec.bulges.contains(point - 1) ||
               spec.turns.contains(point);
    };
    if ((next != merging.dropped.end() && *next <= last + row) ||
        (first == 0 && merging.firstRepeat < spec.points.size()) ||
        std::ranges::any_of(merging.dropped, carriesSomething))
        return false;
    // What counts as one point depends on the size of the curve, which is at least that of a sample.
    Merging least;
    for (std::size_t i = 0; i < spec.points.size() && merging.widestGap != Vec2{}; i += spec.points.size() / 256 + 1)
        least.bounds.add(spec.points[i]);
    return norm(merging.widestGap) <= least.threshold() &&
           (!isGraph(spec.settings) || merging.widestGap.x <= 1e-12 * least.bounds.extent().x);
}

bool hasGivenT(const Settings& settings)
{
    return isGraph(settings) ||
           (settings.parametrization == Parametrization::Given && infoOf(settings.method).takesParametrization);
}

/// Whether a window can be solved as the whole would be.
bool solvesInWindows(const CurveSpec& spec, bool isLoop)
{
    const Settings& settings = spec.settings;
    // Which runs of a B-spline can be tangent to their lines depends on what their other ends have used up.
    const bool sharesConditions = infoOf(settings.method).ends == EndRule::Shared && !spec.bulges.empty() &&
                                  (settings.degree % 2 == 0 || !settings.start.empty() || !settings.end.empty());
    const bool closesByAllSteps = settings.closed && hasGivenT(settings) && isLoop && !settings.closingStep;
    return influenceOf(settings.method) != Influence::Global && !sharesConditions && !closesByAllSteps;
}

/// The part of `spec` in `window`, as an open curve.
CurveSpec cutOut(const CurveSpec& spec, const Merging& merging, Window window)
{
    std::vector<std::size_t> points;
    for (Index site = window.first; site <= window.last; ++site)
        points.push_back(merging.pointOf(wrapped(site, merging.siteCount)));
    CurveSpec part = withPointsInOrder(spec, points);
    part.settings.closed = false;
    const bool keepsBoth = infoOf(spec.settings.method).ends == EndRule::Shared; // Its knots depend on both.
    if (spec.settings.closed || (window.first > 0 && !keepsBoth))
        part.settings.start.clear();
    if (spec.settings.closed || (window.last + 1 < static_cast<Index>(merging.siteCount) && !keepsBoth))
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

/// For a method whose own rounding grows with t, or with the size of the curve.
bool agreeLoosely(const Spline<Vec2>& old, std::size_t span, const PatchedSpline::Patch& patch, double size)
{
    const double t = std::abs(old.breaks()[span + 1]);
    return std::ranges::all_of(std::array{0.0, 0.4, 1.0}, [&](double u) {
        const Vec2 place = old.value({span, u});
        const double noise = 2e-14 * (size + norm(place) + t * norm(old.derivative({span, u}, 1)));
        return distance(place, patch.derivative(u, 0)) <= noise;
    });
}

/// A window of a curve, solved on its own.
struct SolvedWindow {
    Window solved;
    Window kept; ///< What its false ends are not to reach.
    std::shared_ptr<const Spline<Vec2>> spline{};
    std::optional<Breaks> sites{};
    std::vector<std::size_t> unsolved{};
    std::vector<std::size_t> nearRepeats{};
    Merging merging{}; ///< Of the whole.

    SpanRange keptRange(std::size_t spanCount) const
    {
        return {wrapped(kept.first, spanCount), static_cast<std::size_t>(kept.last - kept.first)};
    }
    std::size_t offsetOf(Index site) const { return static_cast<std::size_t>(site - solved.first); }
    const Breaks& t() const { return sites ? *sites : spline->breaks(); }

    /// Returns false if it takes a full solve, to merge other points or to name the right one in an error.
    bool solve(const CurveSpec& spec, const Solution& whole)
    {
        try {
            CurveSpec part = cutOut(spec, whole.merging, solved);
            part.settings.smoothing = whole.smoothing;
            Notes notes;
            Sites own = chooseSites(part, notes);
            merging = whole.merging;
            merging.bounds.add(own.merging.bounds);
            merging.shortestChord = std::min(merging.shortestChord, own.merging.shortestChord);
            if (!own.merging.dropped.empty() || merging.shortestChord <= merging.threshold())
                return false;
            nearRepeats = nearRepeatsAmong(own, part.settings);
            Fitted fitted = fitCurve(own, part.settings, whole.metric, notes);
            spline = std::move(fitted.spline);
            sites = std::move(fitted.sites);
            unsolved = std::move(fitted.unsolved);
            // Its first arc, or its first free span, needs another form.
            const std::optional<int> degree = whole.spline->degree();
            return !degree ||
                   (whole.sites ? spline->degree() <= degree && spline->degree() : spline->degree().has_value());
        } catch (const Error&) {
            return false;
        }
    }

    /// Whether it joins a curve whose breaks are its sites.
    bool meets(const Solution& whole) const
    {
        const auto meetsAt = [&](Index site) {
            const std::size_t span = wrapped(site, whole.spline->spanCount());
            return whole.smoothing ? agreeLoosely(*whole.spline, span, {spline, offsetOf(site)}, merging.bounds.size())
                                   : agree(*whole.spline, span, *spline, offsetOf(site));
        };
        return (kept.first == solved.first || meetsAt(kept.first)) &&
               (kept.last == solved.last || meetsAt(kept.last - 1));
    }

    /// For any other curve. Nothing unless they join it.
    std::optional<Patches> patchesFor(const Solution& whole, const Breaks& wholeSites) const
    {
        const std::size_t n = wholeSites.spanCount();
        std::optional<Patches> patches =
            patchesFrom({whole.spline, wholeSites}, {spline, t()}, wrapped(solved.first, n), keptRange(n));
        if (!patches)
            return std::nullopt;
        const std::size_t last = (patches->first + patches->spans.size() - 1) % whole.spline->spanCount();
        const double size = merging.bounds.size();
        const bool joins =
            (kept.first == solved.first || agreeLoosely(*whole.spline, patches->first, patches->spans.front(), size)) &&
            (kept.last == solved.last || agreeLoosely(*whole.spline, last, patches->spans.back(), size));
        return joins ? patches : std::nullopt;
    }

    void patch(Solution& whole, const Patches& patches, bool hasGivenT) const
    {
        if (!dynamic_cast<PatchedSpline*>(whole.spline.get()))
            whole.spline = std::make_shared<PatchedSpline>(whole.spline, hasGivenT);
        dynamic_cast<PatchedSpline&>(*whole.spline).replace(patches.first, patches.spans);
        if (!whole.sites)
            return;
        const SpanRange range = keptRange(whole.sites->spanCount());
        PatchedSpline::replaceSites(*whole.sites, range, hasGivenT ? t() : asSteps(t()), offsetOf(kept.first));
    }
};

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
    if (const auto* patched = dynamic_cast<const PatchedSpline*>(&spline()))
        own.m_data->spline = std::make_shared<PatchedSpline>(*patched);
    else if (const auto* strip = dynamic_cast<const Strip*>(&spline()))
        own.m_data->spline = std::make_shared<Strip>(*strip);
    else if (!m_data->sites && cubic())
        own.m_data->spline = std::make_shared<CubicPath>(*cubic());
    else if (!m_data->sites) // Any other is patched, and never changes itself.
        own.m_data->spline = std::make_shared<Path>(toPath(spline()));
    *this = std::move(own);
}

void Curve::replace(std::size_t first, const Spline<Vec2>& part, std::size_t partFirst, std::size_t count)
{
    const std::size_t beforeSeam = std::min(count, spline().spanCount() - first);
    const std::optional<PathView> source = PathView::of(part);
    if (auto* strip = dynamic_cast<Strip*>(m_data->spline.get()))
        strip->replace(first, dynamic_cast<const Strip&>(part), partFirst, beforeSeam);
    else if (auto* path = dynamic_cast<Path*>(m_data->spline.get()); path && source)
        path->replace(first, *source, partFirst, beforeSeam);
    else if (source)
        dynamic_cast<CubicPath&>(*m_data->spline).replace(first, source->cubics(), partFirst, beforeSeam);
    if (beforeSeam < count)
        replace(0, part, partFirst + beforeSeam, count - beforeSeam);
}

std::optional<SpanRange> Curve::update(const CurveSpec& spec, std::size_t first, std::size_t last)
{
    if (first > last || last >= spec.points.size() || spec.points.size() != m_data->merging.pointCount())
        throw Error("The curve has no such points.");
    if (!m_data->hasSpec || !solvesInWindows(spec, isLoop()) || !keepsMerging(m_data->merging, spec, first, last))
        return std::nullopt;
    const std::size_t spanCount = sites().spanCount();
    const auto n = static_cast<Index>(spanCount);
    const Window changed{static_cast<Index>(siteOf(first)), static_cast<Index>(siteOf(last))};
    const bool closed = spec.settings.closed;
    const bool given = hasGivenT(spec.settings);
    const bool isPatched = m_data->sites.has_value();
    if (isPatched && spec.joints.size() + spec.bulges.size() != m_data->jointsAndBulges)
        return std::nullopt;                                // Its breaks and its notes depend on them.
    const Index farthest = isPatched ? 16 * firstReach : n; // A B-spline that is still moved there never settles.
    for (Index reach = firstReach; reach <= farthest && changed.last - changed.first + 4 * reach < n / 2; reach *= 2) {
        SolvedWindow window{widened(changed, 2 * reach, n, closed), widened(changed, reach, n, closed)};
        const bool passesSeam = closed && (window.solved.first < 0 || window.solved.last >= n);
        if ((given && passesSeam) || !window.solve(spec, *m_data)) // Values of t that are given do not go on there.
            return std::nullopt;
        const std::optional<Patches> patches = isPatched ? window.patchesFor(*m_data, sites()) : std::nullopt;
        if (isPatched ? !patches : !window.meets(*m_data))
            continue;

        detach();
        Data& data = *m_data;
        const SpanRange range = window.keptRange(spanCount);
        data.merging = std::move(window.merging);
        renewSpans(data.nearRepeats, window.nearRepeats, window.solved, window.kept, spanCount);
        renewSpans(data.unsolved, window.unsolved, window.solved, window.kept, spanCount);
        if (patches)
            window.patch(data, *patches, given);
        else
            replace(range.first, *window.spline, window.offsetOf(window.kept.first), range.count);
        renewRemarks(data, spec);
        return patches ? SpanRange{patches->first, patches->spans.size()} : range;
    }
    return std::nullopt;
}

} // namespace batten
