#pragma once

#include "tests/support/testing.h"

#include <batten/editing.h>
#include <batten/forms.h>
#include <batten/measures.h>
#include <batten/span_tree.h>
#include <batten/spans.h>

#include <numbers>

namespace batten::test {

/// The largest distance from a point of `from` to `to`, whatever their parameters.
inline double strayOf(const Curve& from, const Curve& to)
{
    const Path path = toPath(to.spline(), 1e-9);
    const SpanTree tree(path);
    double largest = 0;
    for (std::size_t span = 0; span < from.spline().spanCount(); ++span) {
        for (std::size_t i = 0; i < 24; ++i) {
            const Vec2 point = from.spline().value({span, evenlySpaced(0, 1, i, 24)});
            const std::optional<NearestPoint> nearest =
                isFinite(point) ? tree.nearest(path, point, HUGE_VAL) : std::nullopt;
            largest = worseOf(largest, nearest ? nearest->distance : HUGE_VAL);
        }
    }
    return largest;
}

inline double shapeGap(const CurveSpec& a, const CurveSpec& b)
{
    return std::max(strayOf(Curve(a), Curve(b)), strayOf(Curve(b), Curve(a)));
}

/// A letter for each span: f, l or a.
inline QString kindsOf(const CurveSpec& spec)
{
    QString kinds;
    for (std::size_t span = 0; span < spanCountOf(spec); ++span)
        kinds += "fla"[static_cast<int>(kindOfSpan(spec, span))];
    return kinds;
}

inline std::size_t cornerCount(const CurveSpec& spec)
{
    const Curve curve(spec);
    std::size_t count = 0;
    for (std::size_t span = curve.isLoop() ? 0 : 1; span < curve.spline().spanCount(); ++span)
        count += hasCorner(curve.spline(), span) ? 1U : 0U;
    return count;
}

/// A plate of 60 × 40 with corners of radius 5, whose top edge is free and has a point in its middle.
inline CurveSpec plateWithFairEdge()
{
    constexpr double quarter = std::numbers::sqrt2 - 1;
    return {.points = {{5, 0}, {55, 0}, {60, 5}, {60, 35}, {55, 40}, {30, 46}, {5, 40}, {0, 35}, {0, 5}},
            .settings = {.closed = true},
            .bulges = {{0, 0}, {1, quarter}, {2, 0}, {3, quarter}, {6, quarter}, {7, 0}, {8, quarter}}};
}

/// Points that wander, with a line or an arc for about half of the spans and a corner at some points.
inline CurveSpec randomMixture(Random& random, std::size_t count, bool closed)
{
    CurveSpec spec{random.walk(count, 60), {.closed = closed}};
    for (std::size_t span = 0; span < spanCountOf(spec); ++span) {
        if (random.flip())
            spec.bulges[span] = random.flip() ? 0 : random.between(-0.7, 0.7);
        if (random.below(4) == 0 && span > 0)
            spec.joints[span] = {};
    }
    return spec;
}

inline double shapeGap(const Curve& a, const Curve& b)
{
    return std::max(strayOf(a, b), strayOf(b, a));
}

} // namespace batten::test
