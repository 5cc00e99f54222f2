#pragma once

#include "document/drawing.h"

#include <batten/editing.h>

namespace batten {

/// A connected run of lines and cubics, as drawing formats describe shapes.
struct Subpath {
    struct Segment {
        Vec2 first; ///< The inner control points, which a line does not use.
        Vec2 second;
        Vec2 to;
        bool isLine = false;
    };

    Vec2 start;
    std::vector<Segment> segments{};
    bool closed = false;
};

/// The editable curve that has exactly the shape of `subpath` under `map`: its nodes become points with given
/// handles. Nothing if it has no length. One that ends where it starts is closed only if it says so.
std::optional<CurveSpec> curveOf(const Subpath& subpath, const Affine& map);

/// Collects subpaths from pen movements. Throws Error past the limit of points.
class PathBuilder {
public:
    Vec2 current() const { return m_current; }

    void moveTo(Vec2 to);
    void lineTo(Vec2 to) { add({{}, {}, to, true}); }
    void cubicTo(Vec2 first, Vec2 second, Vec2 to) { add({first, second, to, false}); }
    /// Along the unit circle under `ellipse`, from the angle `from` by `sweep` degrees, to within 4e-7 of its radius.
    /// The pen must be at the start already. It ends exactly at `end`, if that is given.
    void arc(const Affine& ellipse, double from, double sweep, std::optional<Vec2> end = {});
    /// A new subpath: the same arc, closed if it goes all the way round.
    void addArc(const Affine& ellipse, double from, double sweep);
    void close();

    std::vector<Subpath> take();

private:
    void add(const Subpath::Segment& segment);

    std::vector<Subpath> m_subpaths;
    Vec2 m_current;
    bool m_drawing = false;
    std::size_t m_count = 0;
};

} // namespace batten
