#include "formats/svg/svg_shapes.h"

#include "document/text.h"
#include "notation/path_data.h"

#include <QCoreApplication>

#include <numbers>

namespace batten {
namespace {

double lengthIn(const SvgElement& element, const char* attribute, double whole, const Viewport& viewport,
                double otherwise = 0)
{
    const QString text = element.attributes.value(attribute).trimmed();
    return text.isEmpty() || text == "auto" ? otherwise : readLength(text, whole, viewport);
}

/// One radius stands in for the other.
Vec2 radiiIn(const SvgElement& element, const Viewport& viewport)
{
    const Vec2 given = pairIn(element, "rx", "ry", viewport);
    return pairIn(element, "rx", "ry", viewport, {given.y, given.x});
}

void addEllipse(PathBuilder& path, Vec2 center, Vec2 radii)
{
    if (radii.x > 0 && radii.y > 0)
        path.addArc(Affine::translation(center) * Affine::scaling(radii.x, radii.y), 0, 360);
}

void addRectangle(PathBuilder& path, Vec2 corner, Vec2 size, Vec2 radii)
{
    if (size.x <= 0 || size.y <= 0)
        return;
    radii = radii.x > 0 && radii.y > 0 ? Vec2{std::min(radii.x, size.x / 2), std::min(radii.y, size.y / 2)} : Vec2{};
    const Vec2 low = corner + radii;
    const Vec2 high = corner + size - radii;
    path.moveTo({low.x, corner.y});
    double angle = -90;
    for (const Vec2 center : {Vec2{high.x, low.y}, high, Vec2{low.x, high.y}, low}) {
        const Affine ellipse = Affine::translation(center) * Affine::scaling(radii.x, radii.y);
        path.lineTo(ellipse(directionAt(angle)));
        if (radii != Vec2{})
            path.arc(ellipse, angle, 90);
        angle += 90;
    }
    path.close();
}

} // namespace

Vec2 pairIn(const SvgElement& element, const char* x, const char* y, const Viewport& viewport, Vec2 otherwise)
{
    return {lengthIn(element, x, viewport.size.x, viewport, otherwise.x),
            lengthIn(element, y, viewport.size.y, viewport, otherwise.y)};
}

std::optional<Box> viewBoxOf(const SvgElement& element)
{
    const std::vector<double> v = readNumberList(element.attributes.value("viewBox"));
    if (v.empty())
        return std::nullopt;
    if (v.size() != 4 || !(v[0] + v[2] > v[0] && v[1] + v[3] > v[1]))
        fail(QCoreApplication::translate("Svg", "its viewBox needs four numbers, the last two more than 0."));
    return Box{{v[0], v[1]}, {v[0] + v[2], v[1] + v[3]}};
}

void addOutline(const SvgElement& element, const Viewport& viewport, PathBuilder& path)
{
    const QString& name = element.name;
    if (name == "path") {
        readPathData(element.attributes.value("d").toLatin1().toStdString(), path);
    } else if (name == "rect") {
        addRectangle(path, pairIn(element, "x", "y", viewport), pairIn(element, "width", "height", viewport),
                     radiiIn(element, viewport));
    } else if (name == "circle") {
        addEllipse(path, pairIn(element, "cx", "cy", viewport),
                   Vec2{1, 1} * lengthIn(element, "r", norm(viewport.size) / std::numbers::sqrt2, viewport));
    } else if (name == "ellipse") {
        addEllipse(path, pairIn(element, "cx", "cy", viewport), radiiIn(element, viewport));
    } else if (name == "line") {
        path.moveTo(pairIn(element, "x1", "y1", viewport));
        path.lineTo(pairIn(element, "x2", "y2", viewport));
    } else if (name == "polyline" || name == "polygon") {
        readPointList(element.attributes.value("points"), path);
        if (name == "polygon")
            path.close();
    }
}

} // namespace batten
