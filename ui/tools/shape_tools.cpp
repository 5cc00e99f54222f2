#include "ui/tools/shape_tools.h"

#include "ui/tools/shape_tool.h"
#include "ui/widgets/number_text.h"

#include <QKeyEvent>

namespace batten {
namespace {

struct ShapeTools {
    Q_DECLARE_TR_FUNCTIONS(ShapeTools)
};

QString shownDiameter(double radius, Unit unit)
{
    return "Ø " + shownLength(2 * radius, unit, 5);
}

QString shownSize(Vec2 size, Unit unit)
{
    return shownNumber(size.x, 5) + " × " + shownLength(size.y, unit, 5);
}

/// A negative size reaches the other way from `corner`.
Rectangle rectangleFrom(Vec2 corner, Vec2 size, double radius)
{
    return {corner + Vec2{std::min(size.x, 0.0), std::min(size.y, 0.0)}, {std::abs(size.x), std::abs(size.y)}, radius};
}

Shape ellipseOrCircle(Vec2 center, Vec2 radii)
{
    return radii.x == radii.y ? Shape(Circle{center, radii.x}) : Shape(Ellipse{center, radii});
}

class CircleTool final : public ShapeTool {
public:
    using ShapeTool::ShapeTool;

private:
    QString noun() const override { return ShapeTools::tr("Circle"); }

    QStringList prompts() const override
    {
        return {ShapeTools::tr("Click the centre, or type x,y and press Enter"),
                ShapeTools::tr("Click a place on the circle, or type its diameter")};
    }

    Shape shapeThrough(std::span<const Vec2> anchors, Vec2 position) const override
    {
        return Circle{anchors[0], distance(anchors[0], position)};
    }

    std::optional<Shape> shapeOfSizes(std::span<const Vec2> anchors, std::span<const double> sizes) const override
    {
        return sizes.size() == 1 ? std::optional<Shape>(Circle{anchors[0], sizes[0] / 2}) : std::nullopt;
    }

    QString sizeOf(const Shape& shape) const override
    {
        return shownDiameter(std::get<Circle>(shape).radius, document().unit());
    }
};

class RectangleTool final : public ShapeTool {
public:
    using ShapeTool::ShapeTool;

private:
    QString noun() const override { return ShapeTools::tr("Rectangle"); }

    QStringList prompts() const override
    {
        return {ShapeTools::tr("Click a corner, or type x,y and press Enter"),
                ShapeTools::tr("Click the opposite corner, or type width,height or width,height,radius")};
    }

    Shape shapeThrough(std::span<const Vec2> anchors, Vec2 position) const override
    {
        return rectangleFrom(anchors[0], position - anchors[0], 0);
    }

    std::optional<Shape> shapeOfSizes(std::span<const Vec2> anchors, std::span<const double> sizes) const override
    {
        if (sizes.size() != 2 && sizes.size() != 3)
            return std::nullopt;
        const Rectangle rectangle = rectangleFrom(anchors[0], {sizes[0], sizes[1]}, sizes.size() == 3 ? sizes[2] : 0);
        const bool fits = rectangle.radius >= 0 && 2 * rectangle.radius <= std::min(rectangle.size.x, rectangle.size.y);
        return fits ? std::optional<Shape>(rectangle) : std::nullopt;
    }

    QString sizeOf(const Shape& shape) const override
    {
        return shownSize(std::get<Rectangle>(shape).size, document().unit());
    }
};

class SlotTool final : public ShapeTool {
public:
    using ShapeTool::ShapeTool;

private:
    QString noun() const override { return ShapeTools::tr("Slot"); }

    QStringList prompts() const override
    {
        return {ShapeTools::tr("Click the centre of one end, or type x,y and press Enter"),
                ShapeTools::tr("Click or type the centre of the other end, or type the distance to it"),
                ShapeTools::tr("Click a place on the side, or type the width")};
    }

    Shape shapeThrough(std::span<const Vec2> anchors, Vec2 position) const override
    {
        return Rectangle::slot(anchors[0], anchors[1], 2 * distanceToSegment(position, anchors[0], anchors[1]));
    }

    std::optional<Shape> shapeOfSizes(std::span<const Vec2> anchors, std::span<const double> sizes) const override
    {
        return sizes.size() == 1 ? std::optional<Shape>(Rectangle::slot(anchors[0], anchors[1], sizes[0]))
                                 : std::nullopt;
    }

    QString sizeOf(const Shape& shape) const override
    {
        return shownSize(std::get<Rectangle>(shape).size, document().unit());
    }
};

class EllipseTool final : public ShapeTool {
public:
    using ShapeTool::ShapeTool;

private:
    QString noun() const override { return ShapeTools::tr("Ellipse"); }

    QStringList prompts() const override
    {
        return {ShapeTools::tr("Click the centre, or type x,y and press Enter"),
                ShapeTools::tr("Click a corner of its box, or type width,height")};
    }

    Shape shapeThrough(std::span<const Vec2> anchors, Vec2 position) const override
    {
        return ellipseOrCircle(anchors[0], rectangleFrom({}, position - anchors[0], 0).size);
    }

    std::optional<Shape> shapeOfSizes(std::span<const Vec2> anchors, std::span<const double> sizes) const override
    {
        return sizes.size() == 2 ? std::optional(ellipseOrCircle(anchors[0], Vec2{sizes[0], sizes[1]} / 2))
                                 : std::nullopt;
    }

    QString sizeOf(const Shape& shape) const override
    {
        const auto* ellipse = std::get_if<Ellipse>(&shape);
        return ellipse ? shownSize(2 * ellipse->radii, document().unit())
                       : shownDiameter(std::get<Circle>(shape).radius, document().unit());
    }
};

class PolygonTool final : public ShapeTool {
public:
    using ShapeTool::ShapeTool;

    bool wantsKey(const QKeyEvent& event) const override { return changesSides(event) || ShapeTool::wantsKey(event); }

    void key(const QKeyEvent& event) override
    {
        if (!changesSides(event)) {
            ShapeTool::key(event);
            return;
        }
        m_sides = std::clamp<std::size_t>(event.key() == Qt::Key_Up ? m_sides + 1 : m_sides - 1, 3, mostPolygonSides);
        refresh();
    }

private:
    static bool changesSides(const QKeyEvent& event)
    {
        return event.key() == Qt::Key_Up || event.key() == Qt::Key_Down;
    }

    QString noun() const override { return ShapeTools::tr("Polygon"); }

    QStringList prompts() const override
    {
        return {ShapeTools::tr("Click the centre, or type x,y and press Enter"),
                ShapeTools::tr("Click a corner, or type diameter or diameter,sides · Up and Down change the sides")};
    }

    Shape shapeThrough(std::span<const Vec2> anchors, Vec2 position) const override
    {
        return RegularPolygon{anchors[0], distance(anchors[0], position), m_sides, degreesOf(position - anchors[0])};
    }

    std::optional<Shape> shapeOfSizes(std::span<const Vec2> anchors, std::span<const double> sizes) const override
    {
        const double sides = sizes.size() == 2 ? sizes[1] : static_cast<double>(m_sides);
        if (sizes.empty() || sizes.size() > 2 || sides != std::floor(sides) || sides < 3 || sides > mostPolygonSides)
            return std::nullopt;
        return RegularPolygon{anchors[0], sizes[0] / 2, static_cast<std::size_t>(sides),
                              180 / sides - 90}; // It stands on a side.
    }

    QString sizeOf(const Shape& shape) const override
    {
        const auto& polygon = std::get<RegularPolygon>(shape);
        return ShapeTools::tr("%1 sides, %2").arg(polygon.sides).arg(shownDiameter(polygon.radius, document().unit()));
    }

    std::size_t m_sides = 6;
};

} // namespace

Tool* makeCircleTool(CanvasView& view)
{
    return new CircleTool(view);
}

Tool* makeRectangleTool(CanvasView& view)
{
    return new RectangleTool(view);
}

Tool* makeSlotTool(CanvasView& view)
{
    return new SlotTool(view);
}

Tool* makeEllipseTool(CanvasView& view)
{
    return new EllipseTool(view);
}

Tool* makePolygonTool(CanvasView& view)
{
    return new PolygonTool(view);
}

} // namespace batten
