#pragma once

#include <batten/functions.h>
#include <batten/path.h>

namespace batten {

/// The toPath() of a spline that is no path itself. It follows Curve::update() in place: a long one has spare pieces
/// all along it, so that spans which come to need more can take them from their neighbours.
class ConvertedPath {
public:
    explicit ConvertedPath(const Spline<Vec2>& spline, std::optional<double> tolerance = {});

    const Path& path() const { return m_path; }
    /// The spans of the path that stand for some of the spline.
    SpanRange piecesOf(SpanRange spans) const;
    Place placeOnSpline(Place onPath) const;
    /// Returns the pieces that it rewrote; or nothing if it had to make a path with another number of them.
    std::optional<SpanRange> update(const Spline<Vec2>& spline, SpanRange changed);

private:
    std::vector<std::size_t> m_firstPieces; ///< For each break of the spline.
    Path m_path;
    double m_tolerance;
};

} // namespace batten
