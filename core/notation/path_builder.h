#pragma once

#include <batten/affine.h>
#include <batten/curve_spec.h>

#include <functional>

namespace batten {

/// A connected run of lines, cubics and arcs of ellipses, as drawing formats describe shapes.
struct Subpath {
    struct Step {
        enum class Kind { Line, Cubic, Arc };

        Kind kind = Kind::Line;
        Vec2 to;
        /// Of a cubic, its inner control points. Of an arc, the axes of the map that takes a circular one to it.
        Vec2 first{};
        Vec2 second{};
        Vec2 chord{};     ///< Of that circular arc,
        double bulge = 0; ///< as is this.
    };

    Vec2 start;
    std::vector<Step> steps{};
    bool closed = false;
};

/// The editable curve that has the shape of `subpath` under `map`: exactly, but for arcs that are not circular there,
/// which become cubics within 4e-7 of their radius. Nothing if it has no length. One that ends where it starts is
/// closed only if it says so.
std::optional<CurveSpec> curveOf(const Subpath& subpath, const Affine& map);

/// Collects subpaths from pen movements.
class PathBuilder {
public:
    /// `requireRoomFor` is told the count of steps before each is added, and may throw.
    explicit PathBuilder(std::function<void(std::size_t)> requireRoomFor) : m_requireRoomFor(std::move(requireRoomFor))
    {
    }

    Vec2 current() const { return m_current; }
    bool isEmpty() const { return m_subpaths.empty(); }

    void moveTo(Vec2 to);
    void lineTo(Vec2 to) { add({Subpath::Step::Kind::Line, to}); }
    void cubicTo(Vec2 first, Vec2 second, Vec2 to) { add({Subpath::Step::Kind::Cubic, to, first, second}); }
    /// Along a circle.
    void bulgeTo(double bulge, Vec2 to);
    /// Along the unit circle under `ellipse`, from the angle `from` by `sweep` degrees, at most 360.
    /// The pen must be at the start already. It ends exactly at `end`, if that is given.
    void arc(const Affine& ellipse, double from, double sweep, std::optional<Vec2> end = {});
    /// A new subpath: the same arc, closed if it goes all the way round.
    void addArc(const Affine& ellipse, double from, double sweep);
    void close();

    std::vector<Subpath> take();

private:
    void add(const Subpath::Step& step);

    std::function<void(std::size_t)> m_requireRoomFor;
    std::vector<Subpath> m_subpaths;
    Vec2 m_current;
    bool m_drawing = false;
    std::size_t m_count = 0;
};

} // namespace batten
