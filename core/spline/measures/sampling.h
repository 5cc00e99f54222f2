#pragma once

#include "../strips/strip.h"

#include <batten/path.h>
#include <batten/progress.h>
#include <batten/spline.h>

namespace batten {

inline double fractionOf(std::size_t part, std::size_t whole)
{
    return static_cast<double>(part) / static_cast<double>(whole);
}

/// The degree of the spans that are no arcs, as far as it is known.
inline std::optional<int> degreeBesideArcs(const Spline<Vec2>& spline)
{
    return spline.degree() || !PathView::of(spline) ? spline.degree() : 3;
}

/// Enough even steps that no wiggle of a span falls between two of them.
inline std::size_t samplesPerSpan(const Spline<Vec2>& spline)
{
    if (!spline.degree() && dynamic_cast<const Strip*>(&spline))
        return 24;
    const auto degree = static_cast<std::size_t>(degreeBesideArcs(spline).value_or(12));
    if (degree <= 3)
        return 16;
    // A lone polynomial has all its wiggles in one span, crowded toward the ends.
    return spline.spanCount() == 1 ? 4 * degree * degree : 8 * std::min<std::size_t>(degree, 12);
}

/// Calls `visit` with each index below `count`, and reports the progress.
template <class Visit>
void forEachIndex(std::size_t count, const Progress& progress, Visit visit)
{
    for (std::size_t i = 0; i < count; ++i) {
        if (i % 256 == 0)
            report(progress, fractionOf(i, count));
        visit(i);
    }
}

} // namespace batten
