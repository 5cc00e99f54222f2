#pragma once

#include <batten/arc.h>

namespace batten {

class PathView;

/// A chain of cubic Béziers, lines and arcs: what is drawn and exported.
class Path final : public Spline<Vec2> {
public:
    /// Takes a bulge for each span, or none; else throws Error. One that is not 0 puts an arc in place of that cubic.
    explicit Path(CubicPath cubics, std::vector<double> bulges = {});

    std::optional<int> degree() const override { return m_bulges.empty() ? m_cubics.degree() : std::nullopt; }
    int continuity(std::size_t breakIndex) const override { return m_cubics.continuity(breakIndex); }
    double bulge(std::size_t span) const override { return m_bulges.empty() ? 0 : m_bulges[span]; }
    Vec2 derivative(Place place, int order) const override;

    /// Overwrites `count` spans from `first`, and the points at both their ends, with those of `source` from
    /// `sourceFirst`. Later values of t move by what the steps gain, unless both have their breaks from values. Throws
    /// Error if either has no such spans.
    void replace(std::size_t first, PathView source, std::size_t sourceFirst, std::size_t count);

private:
    friend class PathView;

    CubicPath m_cubics;
    std::vector<double> m_bulges;
};

/// Either a Path or a CubicPath, which must outlive the view.
class PathView {
public:
    PathView(const CubicPath& path) : m_spline(&path), m_cubics(&path) {}
    PathView(const Path& path) : m_spline(&path), m_cubics(&path.m_cubics), m_bulges(path.m_bulges) {}
    /// Nothing if `spline` is neither.
    static std::optional<PathView> of(const Spline<Vec2>& spline);

    const Spline<Vec2>& spline() const { return *m_spline; }
    /// All spans but the arcs, in whose places it has others of no meaning.
    const CubicPath& cubics() const { return *m_cubics; }
    const Breaks& breaks() const { return m_cubics->breaks(); }
    std::size_t spanCount() const { return m_cubics->spanCount(); }
    std::span<const Vec2> points() const { return m_cubics->points(); }
    bool isArc(std::size_t span) const { return !m_bulges.empty() && m_bulges[span] != 0; }

    /// Calls `visitor` with the span as an Arc, or else as a Bezier, and returns its result.
    template <class Visitor>
    auto visit(std::size_t span, Visitor visitor) const
    {
        if (isArc(span))
            return visitor(Arc{points()[span], points()[span + 1], m_bulges[span]});
        return visitor(Bezier::of(*m_cubics, span));
    }
    /// A box that holds the span.
    Box hull(std::size_t span) const
    {
        return visit(span, [](const auto& piece) { return piece.hull(); });
    }

private:
    const Spline<Vec2>* m_spline;
    const CubicPath* m_cubics;
    std::span<const double> m_bulges;
};

/// The span, if it is an arc, or a line of its own rather than a straight stretch of something smoother.
std::optional<Arc> lineOrArcOf(const Spline<Vec2>& spline, std::size_t span);

/// As toCubicPath(), but arcs stay arcs.
Path toPath(const Spline<Vec2>& spline, std::optional<double> tolerance = {});

/// As toPath(), but only the shape is within `tolerance`, not the place at each t. A `spiro` or an `elastica` then
/// needs about a third as many cubics.
Path toCompactPath(const Spline<Vec2>& spline, std::optional<double> tolerance = {});

} // namespace batten
