#pragma once

#include "ui/panels/section.h"

#include <batten/shapes.h>

namespace batten {

/// The place and sizes of a curve that is a circle, a rectangle, a slot, an ellipse or a regular polygon.
class ShapeSection final : public Section {
    Q_OBJECT

public:
    explicit ShapeSection(Workspace& workspace, QWidget* parent = nullptr);

private:
    enum Field { X, Y, Width, Height, Diameter, AcrossFlats, Radius, Sides, Angle, FieldCount };

    bool refresh() override;
    void show(const Circle& circle);
    void show(const Rectangle& rectangle);
    void show(const Ellipse& ellipse);
    void show(const RegularPolygon& polygon);
    void showValues(const QString& title, const QString& place, std::initializer_list<std::pair<Field, double>> values);

    // Each gives the shape the `value` that was typed in `field`.
    static void change(Circle& circle, Field field, double value);
    static void change(Rectangle& rectangle, Field field, double value);
    static void change(Ellipse& ellipse, Field field, double value);
    static void change(RegularPolygon& polygon, Field field, double value);
    void apply(Edit& edit, Field field) const;
    /// The selected curves that are the same kind of shape as the current one.
    std::vector<std::pair<CurveId, Shape>> shapesAlike() const;

    std::array<NumberField*, FieldCount> m_fields{};
    std::array<QWidget*, FieldCount> m_rows{};
};

} // namespace batten
