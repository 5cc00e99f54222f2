#pragma once

#include "document/solved_curve.h"
#include "ui/canvas/camera.h"
#include "ui/canvas/surface.h"

namespace batten {

/// A curve as a polyline that serves at any size up to `largest` pixels. It is a few hundred bytes in a row, where
/// flattening the curve itself would visit some kilobytes all over memory.
class Sketch {
public:
    static constexpr double largest = 64;
    /// With more curves than this in view, the small ones are sketched, without their points.
    static constexpr std::size_t smallestCrowd = 500;

    Sketch() = default;
    /// It is empty if there is no curve, or one with too much detail.
    explicit Sketch(const SolvedCurve& solved);

    bool isEmpty() const { return m_vertices.empty(); }
    /// Within a quarter of a pixel.
    void draw(Stroke& stroke, const Camera& camera) const;

private:
    /// In shares of the bounds.
    struct Vertex {
        float x;
        float y;
        float weight; ///< How far the line would stray without it.
    };

    /// By Douglas and Peucker's rule. No vertex outweighs the one that divided the line before it.
    void weigh(std::size_t first, std::size_t last, float most);

    Box m_bounds;
    std::vector<Vertex> m_vertices;
};

} // namespace batten
