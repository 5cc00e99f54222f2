#pragma once

#include "document/units.h"

#include <batten/affine.h>
#include <batten/curve_spec.h>

#include <QColor>
#include <QString>

namespace batten {

inline constexpr std::size_t pointLimit = 5'000'000;

/// The colour of a document's curve number `index`, from a palette that reads on light and dark backgrounds.
QColor defaultColor(std::size_t index);

/// All about a curve that does not affect its shape.
struct Appearance {
    QString name{};
    QColor color = defaultColor(0);
    /// The stroke's width in millimetres. Without one, the stroke looks the same at any zoom and in any size of file.
    std::optional<double> width{};
    bool visible = true;
    bool locked = false;

    friend bool operator==(const Appearance&, const Appearance&) = default;
};

struct DrawnCurve {
    Appearance appearance{};
    CurveSpec spec{};

    friend bool operator==(const DrawnCurve&, const DrawnCurve&) = default;
};

/// A picture under the drawing, to trace. It is never exported.
struct Backdrop {
    QByteArray file{}; ///< As it was read, in any format that Qt decodes.
    Vec2 origin{};     ///< Where its lower left corner is, once it is upright.
    Vec2 pixel{1, 0};  ///< The step from one of its pixels to the next on the right.
    double opacity = 0.6;
    bool locked = false;

    /// Of a place that is so many pixels right and up from the origin.
    Vec2 positionOf(Vec2 pixels) const { return origin + pixel * pixels.x + leftOf(pixel) * pixels.y; }

    friend bool operator==(const Backdrop&, const Backdrop&) = default;
};

/// What a user has set, and so what a project file holds: a plain value, without anything solved.
struct Drawing {
    Unit unit = Unit::Millimetre;
    std::vector<DrawnCurve> curves{};
    std::optional<Backdrop> backdrop{};

    friend bool operator==(const Drawing&, const Drawing&) = default;
};

/// `map` may move, turn and scale evenly.
Backdrop transformed(Backdrop backdrop, const Affine& map);

/// The same drawing at the same real size, in other units.
Drawing convertedTo(Drawing drawing, Unit unit);

/// Throws Error if `count` points are more than a document may hold.
void requireWithinPointLimit(std::size_t count);

} // namespace batten
