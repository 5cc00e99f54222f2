#pragma once

#include <batten/vec2.h>

#include <QString>

#include <vector>

namespace batten {

/// One axis of a drawing without units. On a logarithmic one, the drawing's coordinates are the logarithms of the
/// *values* that people read and type; so its curves are solved as they look.
struct GraphAxis {
    QString name{};
    bool isLogarithmic = false;

    double valueAt(double coordinate) const;
    /// Throws Error for a value that a logarithmic axis has no place for.
    double coordinateOf(double value) const;

    friend bool operator==(const GraphAxis&, const GraphAxis&) = default;
};

struct Axes {
    GraphAxis x{};
    GraphAxis y{};

    bool areLinear() const { return !x.isLogarithmic && !y.isLogarithmic; }
    Vec2 valuesAt(Vec2 place) const { return {x.valueAt(place.x), y.valueAt(place.y)}; }
    Vec2 placeOf(Vec2 values) const { return {x.coordinateOf(values.x), y.coordinateOf(values.y)}; }
    QString nameOfX() const { return x.name.isEmpty() ? "x" : x.name; }
    QString nameOfY() const { return y.name.isEmpty() ? "y" : y.name; }

    friend bool operator==(const Axes&, const Axes&) = default;
};

/// The least of 1, 2, 5, 10, 20, … times a power of ten that is at least `value`.
double roundNumberAbove(double value);

/// Coordinates of round values from `from` to `to`: at most about `most`, but two at least.
std::vector<double> ticksWithin(double from, double to, int most, bool isLogarithmic);

} // namespace batten
