#include "document/limits.h"

#include "document/text.h"

#include <batten/arc.h>

namespace batten {
namespace {

struct Limits {
    Q_DECLARE_TR_FUNCTIONS(Document)
};

} // namespace

void requireWithinLimit(std::span<const Vec2> points)
{
    if (!std::ranges::all_of(points, isWithinLimit))
        fail(Limits::tr("That would put a point past the limit of 1e100."));
}

void requireSavable(const CurveSpec& spec)
{
    requireWithinLimit(spec.points);
    const auto isNumber = [](double value) { return std::isfinite(value); };
    const auto isSound = [&](const EndCondition& condition) {
        return isFinite(condition.value) && isNumber(condition.degrees) && isNumber(condition.bend);
    };
    const Settings& settings = spec.settings;
    if (!std::ranges::all_of(settings.start, isSound) || !std::ranges::all_of(settings.end, isSound))
        fail(Limits::tr("That would put an end condition past the limit of numbers."));
    if (!isNumber(settings.smoothing.value_or(0)))
        fail(Limits::tr("That would put λ past the limit of numbers."));
    if (!std::ranges::all_of(spec.parameters, isNumber) || !isNumber(settings.closingStep.value_or(0)))
        fail(Limits::tr("That would put a value of t past the limit of numbers."));
    for (const auto& [point, joint] : spec.joints) {
        if (!isFinite(joint.before.value_or(Vec2{})) || !isFinite(joint.after.value_or(Vec2{})))
            fail(Limits::tr("That would put a handle past the limit of numbers."));
    }
    for (const auto& [span, bulge] : spec.bulges) {
        if (!(std::abs(bulge) <= largestBulge))
            fail(Limits::tr("That would put the bulge of an arc past the limit of 1e6."));
    }
    for (const auto& [point, turn] : spec.turns) {
        if (!(std::abs(turn) <= largestTurn))
            fail(Limits::tr("That would put a turn past the limit of 3,600 degrees."));
    }
}

void requireSavable(const Appearance& appearance)
{
    for (const double length : {appearance.width.value_or(1), appearance.smallestRadius.value_or(1)}) {
        if (!(length > 0 && length <= largestCoordinate))
            fail(Limits::tr("A width or a smallest radius must be more than 0, and within the limit of 1e100."));
    }
}

void requireSavable(const Backdrop& backdrop)
{
    const auto [right, up, origin] = backdrop.placement();
    if (!(cross(right, up) != 0 && norm(right) + norm(up) + norm(origin) <= largestCoordinate))
        fail(Limits::tr("The picture's pixels must have a size, and its place must be within the limit of 1e100."));
}

void requireSavable(const Drawing& drawing)
{
    std::size_t count = 0;
    for (const DrawnCurve& curve : drawing.curves) {
        const std::vector<Vec2>& points = curve.spec.points;
        requireWithinPointLimit(count += points.size());
        if (const auto beyond = std::ranges::find_if_not(points, isWithinLimit); beyond != points.end())
            fail(Limits::tr("Point %1 of '%2' is past the limit of 1e100.")
                     .arg(beyond - points.begin() + 1)
                     .arg(curve.appearance.name));
        try {
            requireSavable(curve.spec);
            requireSavable(curve.appearance);
            requireSound(curve.relations, curve.spec);
        } catch (const Error& error) {
            fail(curve.appearance.name + ": " + messageOf(error));
        }
    }
    if (drawing.backdrop)
        requireSavable(*drawing.backdrop);
    if (drawing.page && !(isWithinLimit(drawing.page->min) && isWithinLimit(drawing.page->max)))
        fail(Limits::tr("The page is past the limit of 1e100."));
}

} // namespace batten
