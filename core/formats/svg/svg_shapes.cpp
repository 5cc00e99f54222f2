#include "formats/svg/svg_shapes.h"

#include "document/text.h"
#include "formats/svg/svg_syntax.h"

#include <QCoreApplication>

#include <numbers>

namespace batten {
namespace {

Vec2 pairIn(const SvgElement& element, const char* x, const char* y, Vec2 viewport)
{
    return {lengthIn(element, x, viewport.x), lengthIn(element, y, viewport.y)};
}

/// One radius stands in for the other.
Vec2 radiiIn(const SvgElement& element, Vec2 viewport)
{
    const double y = lengthIn(element, "ry", viewport.y, lengthIn(element, "rx", viewport.x));
    return {lengthIn(element, "rx", viewport.x, y), y};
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

void addPolyline(PathBuilder& path, std::span<const double> numbers)
{
    if (numbers.size() % 2 == 1)
        fail(QCoreApplication::translate("Svg", "its points have an odd count of numbers."));
    for (std::size_t i = 0; i < numbers.size(); i += 2) {
        if (i == 0)
            path.moveTo({numbers[0], numbers[1]});
        else
            path.lineTo({numbers[i], numbers[i + 1]});
    }
}

} // namespace

double lengthIn(const SvgElement& element, const QString& attribute, double whole, double otherwise)
{
    const QString text = element.attributes.value(attribute).trimmed();
    return text.isEmpty() || text == "auto" ? otherwise : readLength(text, whole);
}

std::optional<std::vector<Subpath>> outlineOf(const SvgElement& element, Vec2 viewport)
{
    PathBuilder path;
    const QString& name = element.name;
    if (name == "path") {
        readPathData(element.attributes.value("d"), path);
    } else if (name == "rect") {
        addRectangle(path, pairIn(element, "x", "y", viewport), pairIn(element, "width", "height", viewport),
                     radiiIn(element, viewport));
    } else if (name == "circle") {
        addEllipse(path, pairIn(element, "cx", "cy", viewport),
                   Vec2{1, 1} * lengthIn(element, "r", norm(viewport) / std::numbers::sqrt2));
    } else if (name == "ellipse") {
        addEllipse(path, pairIn(element, "cx", "cy", viewport), radiiIn(element, viewport));
    } else if (name == "line") {
        path.moveTo(pairIn(element, "x1", "y1", viewport));
        path.lineTo(pairIn(element, "x2", "y2", viewport));
    } else if (name == "polyline" || name == "polygon") {
        addPolyline(path, readNumberList(element.attributes.value("points")));
        if (name == "polygon")
            path.close();
    } else {
        return std::nullopt;
    }
    return path.take();
}

} // namespace batten
