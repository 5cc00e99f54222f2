#pragma once

#include "bow.h"

#include <batten/cubic_spline.h>

#include <variant>

namespace batten {

/// A `spiro` or an `elastica`. Each step in t is the length of its span.
class Strip final : public Spline<Vec2> {
public:
    struct Span {
        /// A bulge for a line or an arc, or Hobby's handles where there is no solution.
        std::variant<double, BowShape, Handles<Vec2>> shape;
        std::uint8_t continuity = 0; ///< At its start.
    };

    /// There is one point more than there are spans.
    Strip(Law law, std::vector<Vec2> points, std::vector<Span> spans);

    std::optional<int> degree() const override { return std::nullopt; }
    int continuity(std::size_t breakIndex) const override { return m_spans[breakIndex % m_spans.size()].continuity; }
    double bulge(std::size_t span) const override;
    Vec2 derivative(Place place, int order) const override;

    /// Whether the span is a spiral or an elastica.
    bool isBent(std::size_t span) const { return std::holds_alternative<BowShape>(m_spans[span].shape); }
    /// A place on such a span, from its start. Unlike value(), it keeps its digits far from the origin.
    Vec2 offset(Place place) const;
    /// Overwrites `count` spans from `first`, and the points at both their ends.
    void replace(std::size_t first, const Strip& source, std::size_t sourceFirst, std::size_t count);

private:
    Law m_law;
    std::vector<Vec2> m_points;
    std::vector<Span> m_spans;
};

} // namespace batten
