#pragma once

#include <batten/vec2.h>

#include <optional>
#include <span>
#include <string_view>
#include <vector>

namespace batten {

enum class Method {
    Cubic,
    Linear,
    BSpline,
    QuadraticCardinal,
    Lagrange,
    FourPoint,
    Gaussian,
    LeastSquares,
    CatmullRom,
    Pchip,
    Akima,
};

/// How the step in t from one point to the next is chosen.
enum class Parametrization { Uniform, Chordal, Centripetal, Foley, FoleyNielson, Given, X };

/// What holds at one end of an open curve. Derivatives are with respect to t.
struct EndCondition {
    enum class Kind { Natural, NotAKnot, Derivative, Angle };

    Kind kind = Kind::Natural;
    int order = 0;      ///< Of a Derivative, from 1.
    Vec2 value;         ///< Of a Derivative. Under Parametrization::X it is (1, y') for order 1, else (0, y⁽ᵏ⁾).
    double degrees = 0; ///< Of an Angle: the direction of travel, anticlockwise from +x.

    static EndCondition natural() { return {}; }
    static EndCondition notAKnot() { return {Kind::NotAKnot, 0, {}, 0}; }
    static EndCondition derivative(int order, Vec2 value) { return {Kind::Derivative, order, value, 0}; }
    /// A derivative of a function y(x).
    static EndCondition derivative(int order, double value)
    {
        return derivative(order, {order == 1 ? 1.0 : 0.0, value});
    }
    static EndCondition angle(double degrees) { return {Kind::Angle, 0, {}, degrees}; }

    friend bool operator==(const EndCondition&, const EndCondition&) = default;
};

/// How points become a curve. A method ignores the settings that it has no use for; see MethodInfo.
struct Settings {
    Method method = Method::Cubic;
    Parametrization parametrization = Parametrization::Centripetal;
    bool closed = false;
    /// Without conditions, `cubic` is natural and `bspline` is not-a-knot.
    std::vector<EndCondition> start{};
    std::vector<EndCondition> end{};
    int degree = 3;
    double sigma = 1; ///< The width of a Gaussian, in mean steps.
    double ridge = 0; ///< The least-squares penalty on large coefficients.
    /// The step of the span that closes a loop with Parametrization::Given. Without it, a repeated first point gives
    /// the step, or else the span is travelled at the curve's mean speed.
    std::optional<double> closingStep{};

    friend bool operator==(const Settings&, const Settings&) = default;
};

struct MethodInfo {
    Method id;
    std::string_view name; ///< As spelled on the command line and in files.
    std::string_view title;
    std::string_view summary;
    bool takesParametrization = true;
    bool takesEnds = false;
    bool takesJoints = false;
    bool takesSigma = false;
    bool takesRidge = false;
    bool interpolates = true;
    int lowestDegree = 0;
    int highestDegree = 0; ///< 0 if the method takes no degree.
};

struct ParametrizationInfo {
    Parametrization id;
    std::string_view name; ///< As spelled on the command line and in files.
    std::string_view title;
    std::string_view summary;
};

std::span<const MethodInfo> methods();
std::span<const ParametrizationInfo> parametrizations();
const MethodInfo& infoOf(Method method);
const ParametrizationInfo& infoOf(Parametrization parametrization);

/// Whether the curve is the graph of a function y(x).
bool isGraph(const Settings& settings);

/// Whether the curve returns to its first point. A closed graph is periodic instead.
inline bool isLoop(const Settings& settings)
{
    return settings.closed && !isGraph(settings);
}

/// Whether the end conditions have any effect.
inline bool usesEnds(const Settings& settings)
{
    return !settings.closed && infoOf(settings.method).takesEnds;
}

} // namespace batten
