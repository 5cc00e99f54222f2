#pragma once

#include <batten/error.h>
#include <batten/settings.h>
#include <batten/spline.h>

#include <memory>
#include <string>

namespace batten {

using Notes = std::vector<std::string>;

inline std::string noteOnLoweredDegree(std::size_t pointCount, int degree)
{
    return "With only " + std::to_string(pointCount) + " points the degree is lowered to " + std::to_string(degree) +
           ".";
}

template <Value V>
struct GivenDerivative {
    int order = 0;
    V value{};
};

/// The conditions at one end. With neither, the end is not-a-knot.
template <Value V>
struct End {
    bool natural = false;
    std::vector<GivenDerivative<V>> derivatives;
};

/// A site where a `cubic` is cut into independent runs. A side without a handle is natural.
template <Value V>
struct Cut {
    std::size_t site = 0;
    std::optional<V> before;
    std::optional<V> after;
};

/// What a method has to fit, checked and freed of all that is particular to curves or to functions.
template <Value V>
struct Problem {
    Breaks sites;
    std::vector<V> values; ///< One for each site. In a periodic problem the last repeats the first.
    bool periodic = false;
    End<V> start;
    End<V> end;
    std::vector<Cut<V>>
        cuts;       ///< In order. One at an open end has only the inner handle; a loop has none at its last site.
    int degree = 3; ///< That of the settings, until a method lowers it.
    const Settings* settings = nullptr;
    Notes* notes = nullptr;
    std::optional<double>* smoothing = nullptr; ///< For the λ that was used, if anyone asks.

    std::size_t spanCount() const { return sites.spanCount(); }
    V chord(std::size_t span) const { return values[span + 1] - values[span]; }
    V slope(std::size_t span) const { return chord(span) / sites.step(span); }

    /// For the methods whose work grows with the square or the cube of the points.
    void requireDenseLimit(const std::string& method) const
    {
        if (values.size() > 1000)
            throw Error("The method " + method + " has a limit of 1,000 points. Use fewer, or a spline such as cubic.");
    }

    void noteLoweredDegree(int lowered) const
    {
        notes->push_back(noteOnLoweredDegree(values.size() - (periodic ? 1 : 0), lowered));
    }
};

template <Value V>
using SplinePointer = std::unique_ptr<Spline<V>>;

/// A whole plane curve.
struct Fitted {
    SplinePointer<Vec2> spline{};
    std::optional<Breaks> sites{};       ///< Unless they are the spline's breaks.
    std::vector<std::size_t> unsolved{}; ///< As Curve::unsolvedSpans().
    std::optional<double> smoothing{};
};

} // namespace batten
