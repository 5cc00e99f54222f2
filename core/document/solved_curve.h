#pragma once

#include "document/converted_path.h"

#include <batten/measures.h>
#include <batten/span_tree.h>

#include <QStringList>

namespace batten {

/// The points `first` to `last` of a curve.
struct PointRange {
    std::size_t first = 0;
    std::size_t last = 0;
};

/// All that is derived from a CurveSpec to show it and to pick in it. A spec that cannot be solved, even for lack of
/// memory, has a problem() instead of a curve, and still has its points.
class SolvedCurve {
public:
    SolvedCurve() = default;
    explicit SolvedCurve(const CurveSpec& spec);

    /// Follows a change that Curve::update() accepts. Returns a box round all that moved, before and after; or
    /// nothing if the spec must be solved anew.
    std::optional<Box> update(const CurveSpec& spec, PointRange changed);

    /// Null if there is no curve.
    const Curve* curve() const { return m_curve ? &*m_curve : nullptr; }
    /// The curve as cubic Béziers and arcs, with the same t. Nothing if there is no curve.
    std::optional<PathView> path() const;
    /// The place on the curve itself that stands for one on the path.
    Place placeOnCurve(Place onPath) const;
    /// Why there is no curve. A lone point is no problem.
    const QString& problem() const { return m_problem; }
    /// The problem or the solver's notes, each after `name` if that is given.
    QStringList remarks(const QString& name = {}) const;

    /// From now on, keeps track of where the curve bends more tightly than this.
    void watchRadius(std::optional<double> radius);
    /// Those parts of the curve's spline, in order.
    const std::vector<SpanPart>& tightParts() const { return m_tightParts; }

    const SpanTree& spanTree() const { return m_spanTree; }
    const BoxTree& pointTree() const { return m_pointTree; }
    /// Holds the points, the curve and its Bézier control points.
    Box looseBounds() const;
    /// Holds the points and the curve, and no more.
    Box tightBounds() const;

private:
    void giveUp(const QString& problem);
    /// Follows the curve in these spans. Returns a box round them, before and after.
    Box followSpans(const Curve& curve, SpanRange spans);
    void findTightParts(std::size_t first, std::size_t end);

    std::optional<Curve> m_curve;
    std::optional<ConvertedPath> m_converted; ///< Unless the curve is a path itself.
    QString m_problem;
    SpanTree m_spanTree;
    BoxTree m_pointTree;
    std::optional<double> m_radius;
    std::vector<SpanPart> m_tightParts;
};

} // namespace batten
