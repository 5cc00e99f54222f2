#pragma once

#include "tests/support/testing.h"

#include <batten/editing.h>
#include <batten/forms.h>
#include <batten/span_tree.h>

namespace batten::test {

/// The largest distance from a point of `from` to `to`, whatever their parameters.
inline double strayOf(const Curve& from, const Curve& to)
{
    const CubicPath path = toCubicPath(to.spline(), 1e-9);
    const SpanTree tree(path);
    double largest = 0;
    for (std::size_t span = 0; span < from.spline().spanCount(); ++span) {
        for (std::size_t i = 0; i < 24; ++i) {
            const Vec2 point = from.spline().value({span, evenlySpaced(0, 1, i, 24)});
            largest = std::max(largest,
                               tree.nearest(path, point, HUGE_VAL).value_or(NearestPoint{{}, {}, HUGE_VAL}).distance);
        }
    }
    return largest;
}

inline double shapeGap(const Curve& a, const Curve& b)
{
    return std::max(strayOf(a, b), strayOf(b, a));
}

} // namespace batten::test
