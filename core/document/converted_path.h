#pragma once

#include <batten/curve.h>
#include <batten/path.h>

namespace batten {

/// What toPath() must keep to for y to be right on its own scale, however small that is against x.
double toleranceForY(const Spline<Vec2>& spline);

/// The toPath() of a spline that is no path itself. It follows Curve::update() by converting only what changed.
class ConvertedPath {
public:
    explicit ConvertedPath(const Spline<Vec2>& spline, std::optional<double> tolerance = {});

    const Path& path() const { return m_path; }
    /// The spans of the path that stand for some of the spline.
    SpanRange piecesOf(SpanRange spans) const;
    void update(const Spline<Vec2>& spline, SpanRange changed);

private:
    /// `changed` does not run past the seam.
    void replace(const Spline<Vec2>& spline, SpanRange changed);

    Path m_path;
    double m_tolerance;
    std::vector<std::size_t> m_firstPieces; ///< For each break of the spline.
};

} // namespace batten
