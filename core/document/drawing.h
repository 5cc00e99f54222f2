#pragma once

#include "document/appearance.h"
#include "document/axes.h"
#include "document/relations.h"
#include "document/units.h"

#include <batten/affine.h>
#include <batten/curve_spec.h>
#include <batten/error.h>

#include <QByteArray>

namespace batten {

inline constexpr std::size_t pointLimit = 5'000'000;

struct DrawnCurve {
    Appearance appearance{};
    CurveSpec spec{};
    CurveId id{};
    Relations relations{};

    friend bool operator==(const DrawnCurve&, const DrawnCurve&) = default;
};

/// A picture under the drawing, to trace. It is never exported.
struct Backdrop {
    QByteArray file{}; ///< As it was read, in any format that Qt decodes.
    Vec2 origin{};     ///< Where its lower left corner is, once it is upright.
    Vec2 pixel{1, 0};  ///< The step from one of its pixels to the next on the right.
    double opacity = 0.6;
    bool locked = false;
    std::optional<Vec2> pixelUp{}; ///< The step to the next above, unless its pixels are square.

    /// From a place that is so many pixels right and up from its origin, to the drawing.
    Affine placement() const { return {pixel, pixelUp.value_or(leftOf(pixel)), origin}; }

    friend bool operator==(const Backdrop&, const Backdrop&) = default;
};

/// What a user has set, and so what a project file holds: a plain value, without anything solved.
struct Drawing {
    Unit unit = Unit::Millimetre;
    std::vector<DrawnCurve> curves{};
    std::optional<Backdrop> backdrop{};
    Layers layers{};
    std::optional<Box> page{};        ///< That of the SVG which the drawing came from.
    std::optional<double> lastKerf{}; ///< That of the last export, in millimetres, to be offered again.
    Axes axes{};                      ///< Only without units are they anything but plain.

    friend bool operator==(const Drawing&, const Drawing&) = default;
};

Backdrop transformed(Backdrop backdrop, const Affine& map);

/// The curve with its relations, as they are to hold if its sources are mapped too. `map` keeps shapes.
DrawnCurve transformed(DrawnCurve curve, const Affine& map);

/// Has the curves follow none that is not among them.
void dropLooseRelations(std::span<DrawnCurve> curves);

/// Multiplies all coordinates.
Drawing scaledBy(Drawing drawing, double factor);

/// The ids of the curves, with new ones for those that have none or share one.
std::vector<CurveId> lastingIds(const Drawing& drawing);

/// Drops the layers that no curve is on.
void dropEmptyLayers(Drawing& drawing);

/// The same drawing at the same real size, in other units; or with the same values, on other axes.
Drawing convertedTo(Drawing drawing, Unit unit, const Axes& axes = {});

/// Unlike other Errors in reading, this one is the fault of no single element that could be skipped.
class PointLimitError : public Error {
public:
    using Error::Error;
};

/// Throws PointLimitError if `count` points are more than a document may hold.
void requireWithinPointLimit(std::size_t count);

} // namespace batten
