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
    Hobby,
    Spiro,
    Elastica,
    Control,
    Smoothing,
};

/// How the step in t from one point to the next is chosen.
enum class Parametrization { Uniform, Chordal, Centripetal, Foley, FoleyNielson, Given, X };

/// What holds at one end of an open curve. Derivatives are with respect to t.
struct EndCondition {
    enum class Kind { Natural, NotAKnot, Derivative, Angle, Handle, Curvature };

    Kind kind = Kind::Natural;
    int order = 0; ///< Of a Derivative, from 1.
    /// Of a Derivative, or of a Handle. Parametrization::X takes the slope of a first derivative, and the y of any
    /// other.
    Vec2 value;
    double degrees = 0; ///< Of an Angle: the direction of travel, anticlockwise from +x.
    double bend = 0;    ///< Of a Curvature: 1 / radius, positive to the left.

    static EndCondition natural() { return {}; }
    static EndCondition notAKnot() { return {Kind::NotAKnot, 0, {}, 0}; }
    static EndCondition derivative(int order, Vec2 value) { return {Kind::Derivative, order, value, 0}; }
    /// A derivative of a function y(x).
    static EndCondition derivative(int order, double value)
    {
        return derivative(order, {order == 1 ? 1.0 : 0.0, value});
    }
    static EndCondition angle(double degrees) { return {Kind::Angle, 0, {}, degrees}; }
    static EndCondition curvature(double bend) { return {Kind::Curvature, 0, {}, 0, bend}; }

    /// The Bézier handle of the end's point, relative to it. It belongs to that point, where the others belong to the
    /// curve: when an edit gives the curve another end, it stays behind as a Joint.
    static EndCondition handle(Vec2 offset) { return {Kind::Handle, 0, offset, 0}; }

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
    /// The λ of `smoothing`, in units of t³. Without it, generalised cross-validation chooses one.
    std::optional<double> smoothing{};

    friend bool operator==(const Settings&, const Settings&) = default;
};

/// A number among the Settings that only some methods take.
struct MethodOption {
    std::string_view name;   ///< As spelled on the command line and in files.
    std::string_view symbol; ///< What stands for its value in a line of help.
    std::string_view title;
    std::string_view summary;
    double lowest = 0;
    double highest = 0;
    bool isWhole = false;
    double (*get)(const Settings&) = nullptr;
    void (*set)(Settings&, double) = nullptr; ///< A whole option must be given a value that an int holds.
    /// What the method does without a value, if it can do without. NaN then stands for none.
    std::string_view unset{};

    bool accepts(double value) const
    {
        if (std::isnan(value))
            return !unset.empty();
        return value >= lowest && value <= highest && (!isWhole || value == std::floor(value));
    }
};

/// Which end conditions a method takes.
enum class EndRule {
    None,
    OneEach, ///< One at each end, up to the third derivative. Without one, an end is natural.
    Shared,  ///< Up to degree − 1 in all, split between the ends in any way. Without one, an end is not-a-knot.
    /// One at each end: natural, a curvature if the method takes that, or a direction, however it is given. Without
    /// one, the method has an end of its own.
    Geometric,
};

struct MethodInfo {
    Method id;
    std::string_view name; ///< As spelled on the command line and in files.
    std::string_view title;
    std::string_view summary;
    bool takesParametrization = true;
    bool takesEnds = false;   ///< Follows from `ends`.
    bool takesJoints = false; ///< Its points can be corners and tangent points.
    bool takesSigma = false;  ///< Follows from `options`, as do takesRidge and the limits of the degree.
    bool takesRidge = false;
    bool interpolates = true;
    int lowestDegree = 0;
    int highestDegree = 0; ///< 0 if the method takes no degree.
    std::span<const MethodOption> options{};
    EndRule ends = EndRule::None;
    bool takesHandles = false;          ///< Each span is a cubic Bézier whose handles can be given.
    bool isStraight = false;            ///< Each span is a line.
    bool hasKnotsBetweenPoints = false; ///< Its knots are evenly spaced, and its inner points lie midway between them.
    bool leavesGap = false;             ///< Told to close, it only comes back near its start.
    bool takesCurvature = false;        ///< An end can be given one.
    bool takesTurns = false;            ///< It heeds CurveSpec::turns.
    bool isSteered = false;             ///< Its points are control points, not places that it is meant to be near.
    bool fitsFunctions = true;          ///< It can give a function y(x), and not only a plane curve.
    std::string_view ownEnd{};          ///< Under EndRule::Geometric, what an end without a condition does.

    /// Null if the method does not take the option of that name.
    constexpr const MethodOption* option(std::string_view optionName) const
    {
        const auto found = std::ranges::find(options, optionName, &MethodOption::name);
        return found == options.end() ? nullptr : &*found;
    }
};

struct ParametrizationInfo {
    Parametrization id;
    std::string_view name; ///< As spelled on the command line and in files.
    std::string_view title;
    std::string_view summary;
};

std::span<const MethodInfo> methods();
/// Each option that some method takes, with the widest limits that any gives it.
std::span<const MethodOption> methodOptions();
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

/// Whether the handles of a Joint, and EndCondition::handle(), have any effect, if only by their direction.
inline bool heedsHandles(const MethodInfo& method)
{
    return method.takesHandles || method.ends == EndRule::Geometric;
}

/// Whether the end conditions have any effect.
inline bool usesEnds(const Settings& settings)
{
    return !settings.closed && infoOf(settings.method).takesEnds;
}

} // namespace batten
