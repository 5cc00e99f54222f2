#include "ui/panels/shape_section.h"

#include "ui/widgets/forms.h"

#include <batten/editing.h>
#include <batten/measures.h>

namespace batten {
namespace {

/// The distance across a polygon's flats, in diameters: twice that from its centre to a side.
double flatsShare(const RegularPolygon& polygon)
{
    return directionAt(180 / static_cast<double>(polygon.sides)).x;
}

} // namespace

ShapeSection::ShapeSection(Workspace& workspace, QWidget* parent)
    : Section(workspace, tr("Shape"), parent), m_fields{makeLengthField(tr("Shape x"), "x"),
                                                        makeLengthField(tr("Shape y"), "y"),
                                                        makeLengthField(tr("Shape width"), "↔"),
                                                        makeLengthField(tr("Shape height"), "↕"),
                                                        makeLengthField(tr("Diameter"), "Ø"),
                                                        makeLengthField(tr("Across flats")),
                                                        makeLengthField(tr("Corner radius"), "R"),
                                                        new NumberField(tr("Sides")),
                                                        makeAngleField(tr("Shape angle"))}
{
    std::ranges::copy(m_fields, m_rows.begin());
    m_rows[X] = m_rows[Y] = makeRow({m_fields[X], m_fields[Y]});
    m_rows[Width] = m_rows[Height] = makeRow({m_fields[Width], m_fields[Height]});
    m_rows[Width]->setToolTip(tr("The width and the height, over all and before the shape is turned."));
    m_fields[Diameter]->setToolTip(tr("Of a polygon, that of the circle through its corners."));
    m_fields[AcrossFlats]->setToolTip(tr("The diameter of the circle that touches the sides: the size of a nut."));
    m_fields[Angle]->setToolTip(tr("How far the shape is turned, in degrees anticlockwise."));
    addRow(tr("Centre"), m_rows[X]);
    addRow(tr("Size"), m_rows[Width]);
    addRow(tr("Diameter"), m_rows[Diameter]);
    addRow(tr("Flats"), m_rows[AcrossFlats]);
    addRow(tr("Rounding"), m_rows[Radius]);
    addRow(tr("Sides"), m_rows[Sides]);
    addRow(tr("Angle"), m_rows[Angle]);

    for (const Field size : {Width, Height, Diameter, AcrossFlats})
        m_fields[size]->setAccepted(isPositive);
    m_fields[Radius]->setAccepted(isNotNegative);
    m_fields[Sides]->takeWholeNumbers(3, mostPolygonSides);
    for (std::size_t field = 0; field < FieldCount; ++field)
        bind(m_fields[field], tr("Change Shape"),
             [this, field](Edit& edit) { apply(edit, static_cast<Field>(field)); });
}

void ShapeSection::apply(Edit& edit, Field field) const
{
    for (auto& [curve, shape] : shapesAlike()) {
        if (curve != id() && (field == X || field == Y))
            continue;
        std::visit([&](auto& particular) { change(particular, field, m_fields[field]->number()); }, shape);
        const CurveSpec made = curveOfShape(shape);
        const bool runsClockwise = areaOf(Curve(edit.document().spec(curve)).spline()) < 0;
        edit.setSpec(curve, runsClockwise ? reversed(made) : made); // A cutter goes the same way round.
    }
}

std::vector<std::pair<CurveId, Shape>> ShapeSection::shapesAlike() const
{
    std::vector<std::pair<CurveId, Shape>> shapes;
    const std::optional<Shape> current = shapeOf(spec());
    for (const CurveId curve : current ? workspace().selection().editableCurves() : std::vector<CurveId>()) {
        if (const auto shape = shapeOf(workspace().document().spec(curve)); shape && shape->index() == current->index())
            shapes.emplace_back(curve, *shape);
    }
    return shapes;
}

void ShapeSection::change(Circle& circle, Field field, double value)
{
    if (field == Diameter)
        circle.radius = value / 2;
    else
        (field == X ? circle.center.x : circle.center.y) = value;
}

void ShapeSection::change(Rectangle& rectangle, Field field, double value)
{
    // A rectangle is placed by its corner. A slot is placed by its centre, and stays round when it is resized.
    const bool wasSlot = rectangle.isSlot();
    Vec2 place = wasSlot ? rectangle.center() : rectangle.corner;
    if (field == X || field == Y)
        (field == X ? place.x : place.y) = value;
    else if (field == Width || field == Height)
        (field == Width ? rectangle.size.x : rectangle.size.y) = value;
    else
        (field == Radius ? rectangle.radius : rectangle.degrees) = value;
    const double most = std::min(rectangle.size.x, rectangle.size.y) / 2;
    if (wasSlot && field != Radius)
        rectangle.radius = most;
    if (rectangle.radius > most * (1 + 1e-9))
        fail(tr("The rounding can be at most half the shorter side."));
    rectangle.corner = wasSlot ? rectangle.corner + (place - rectangle.center()) : place;
}

void ShapeSection::change(Ellipse& ellipse, Field field, double value)
{
    if (field == X || field == Y)
        (field == X ? ellipse.center.x : ellipse.center.y) = value;
    else if (field == Angle)
        ellipse.degrees = value;
    else
        (field == Width ? ellipse.radii.x : ellipse.radii.y) = value / 2;
}

void ShapeSection::change(RegularPolygon& polygon, Field field, double value)
{
    if (field == X || field == Y)
        (field == X ? polygon.center.x : polygon.center.y) = value;
    else if (field == Angle)
        polygon.degrees = value;
    else if (field == Sides)
        polygon.sides = static_cast<std::size_t>(value);
    else
        polygon.radius = value / 2 / (field == Diameter ? 1 : flatsShare(polygon));
}

void ShapeSection::showValues(const QString& title, const QString& place,
                              std::initializer_list<std::pair<Field, double>> values)
{
    const std::size_t count = workspace().selection().curves().size() > 1 ? shapesAlike().size() : 1;
    setTitle(count > 1 ? tr("%1: the sizes are set for all %2").arg(title).arg(count) : title);
    setRowLabel(m_rows[X], place);
    const Box bounds = workspace().document().solved(id()).looseBounds();
    const double rounding =
        1e-14 * (norm(bounds.min) + norm(bounds.max)); // Worked out from the points, 0 may be 1e-15.
    for (const auto& [field, value] : values)
        m_fields[field]->setValue(field != Sides && field != Angle && std::abs(value) < rounding ? 0 : value);
    for (std::size_t field = 0; field < FieldCount; ++field)
        showRow(m_rows[field], std::ranges::count(values, field, &std::pair<Field, double>::first) > 0);
}

void ShapeSection::show(const Circle& circle)
{
    showValues(tr("Circle"), tr("Centre"), {{X, circle.center.x}, {Y, circle.center.y}, {Diameter, 2 * circle.radius}});
}

void ShapeSection::show(const Rectangle& rectangle)
{
    const bool isSlot = rectangle.isSlot();
    const Vec2 place = isSlot ? rectangle.center() : rectangle.corner;
    showValues(isSlot ? tr("Slot") : tr("Rectangle"), isSlot ? tr("Centre") : tr("Corner"),
               {{X, place.x},
                {Y, place.y},
                {Width, rectangle.size.x},
                {Height, rectangle.size.y},
                {Radius, rectangle.radius},
                {Angle, rectangle.degrees}});
}

void ShapeSection::show(const Ellipse& ellipse)
{
    showValues(tr("Ellipse"), tr("Centre"),
               {{X, ellipse.center.x},
                {Y, ellipse.center.y},
                {Width, 2 * ellipse.radii.x},
                {Height, 2 * ellipse.radii.y},
                {Angle, ellipse.degrees}});
}

void ShapeSection::show(const RegularPolygon& polygon)
{
    showValues(tr("Polygon"), tr("Centre"),
               {{X, polygon.center.x},
                {Y, polygon.center.y},
                {Diameter, 2 * polygon.radius},
                {AcrossFlats, 2 * polygon.radius * flatsShare(polygon)},
                {Sides, static_cast<double>(polygon.sides)},
                {Angle, polygon.degrees}});
}

bool ShapeSection::refresh()
{
    // A value that is passed on the way may make another kind of shape, whose rows must not take the field away.
    if (std::ranges::any_of(m_fields, &NumberField::isEditing))
        return true;
    const std::size_t selected = workspace().selection().pointsOf(id()).size();
    // A click on a small circle can hardly miss its two points.
    const bool isWhole = selected == 0 || selected == spec().points.size() || spec().points.size() == 2;
    const std::optional<Shape> shape = isWhole ? shapeOf(spec()) : std::nullopt;
    if (shape)
        std::visit([this](const auto& particular) { show(particular); }, *shape);
    return shape.has_value();
}

} // namespace batten
