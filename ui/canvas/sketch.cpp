#include "ui/canvas/sketch.h"

namespace batten {
namespace {

constexpr double sketchTolerance = 0.2; ///< In pixels. The rest of a quarter goes to flattening.
constexpr std::size_t mostSketched = 2000;

} // namespace

Sketch::Sketch(const SolvedCurve& solved) : m_bounds(solved.spanTree().boxes().bounds())
{
    const std::optional<PathView> path = solved.path();
    if (!path || path->spanCount() > 50 * mostSketched)
        return;
    m_bounds.add(m_bounds.min + Vec2{1e-9, 1e-9} * m_bounds.size()); // A level line has no height.
    const Vec2 extent = m_bounds.extent();
    if (!(extent.x > 0 && extent.y > 0))
        return;
    const auto add = [&](Vec2 point) {
        m_vertices.push_back({static_cast<float>((point.x - m_bounds.min.x) / extent.x),
                              static_cast<float>((point.y - m_bounds.min.y) / extent.y), 1e9F});
    };
    add(path->points()[0]);
    solved.spanTree().flatten(
        *path, m_bounds, extent.x * (0.25 - sketchTolerance) / largest, [&](Vec2 /*from*/, Vec2 to) { add(to); },
        std::clamp(extent.x / extent.y, 1e-6, 1e6));
    if (m_vertices.size() > mostSketched)
        m_vertices.clear();
    else
        weigh(0, m_vertices.size() - 1, 1e9F);
    std::erase_if(m_vertices, [](const Vertex& vertex) { return vertex.weight < sketchTolerance / largest; });
    m_vertices.shrink_to_fit();
}

void Sketch::weigh(std::size_t first, std::size_t last, float most)
{
    const auto placeOf = [this](std::size_t i) { return Vec2{m_vertices[i].x, m_vertices[i].y}; };
    std::size_t farthest = first + 1;
    for (std::size_t i = first + 1; i < last; ++i) {
        m_vertices[i].weight = static_cast<float>(distanceToSegment(placeOf(i), placeOf(first), placeOf(last)));
        farthest = m_vertices[i].weight > m_vertices[farthest].weight ? i : farthest;
    }
    if (farthest >= last || m_vertices[farthest].weight < sketchTolerance / largest)
        return;
    const float weight = m_vertices[farthest].weight = std::min(m_vertices[farthest].weight, most);
    weigh(first, farthest, weight);
    weigh(farthest, last, weight);
}

void Sketch::draw(Stroke& stroke, const Camera& camera) const
{
    const QPointF origin = camera.toScreen(m_bounds.min);
    const Vec2 size = camera.inPixels(m_bounds.extent());
    const auto least = static_cast<float>(std::min(sketchTolerance / std::max(size.x, size.y), 0.3));
    std::array<Vertex, mostSketched> kept; // Chosen without a branch, as none could be foreseen.
    std::size_t count = 0;
    for (const Vertex& vertex : m_vertices) {
        kept[count] = vertex;
        count += vertex.weight >= least ? 1U : 0U;
    }
    const auto pixelOf = [&](const Vertex& vertex) { return origin + QPointF(vertex.x * size.x, -vertex.y * size.y); };
    for (std::size_t i = 1; i < count; ++i)
        stroke.addSegment(pixelOf(kept[i - 1]), pixelOf(kept[i]));
}

} // namespace batten
