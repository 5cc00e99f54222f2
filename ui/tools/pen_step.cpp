#include "ui/tools/pen_step.h"

#include <batten/editing.h>
#include <batten/spans.h>

namespace batten {
namespace {

/// A free span that is to be a quarter circle has a chord at 45°, and should still be tangent.
constexpr double sharpestSmoothTurn = 50;

void settleCorner(CurveSpec& spec, std::size_t point, std::optional<bool> wanted)
{
    const std::size_t count = spec.points.size();
    const SpansAround around(spec, point);
    const bool isEnd = !spec.settings.closed && (point == 0 || point + 1 == count);
    if (!wanted && !isEnd && around.before.has_value() != around.after.has_value()) {
        const Vec2 arriving =
            around.before ? around.before->direction(1) : spec.points[point] - spec.points[(point + count - 1) % count];
        const Vec2 leaving =
            around.after ? around.after->direction(0) : spec.points[(point + 1) % count] - spec.points[point];
        if (std::abs(degreesOf({dot(arriving, leaving), cross(arriving, leaving)})) > sharpestSmoothTurn)
            wanted = true;
    }
    const auto joint = spec.joints.find(point);
    if (wanted == true && !(around.before && around.after))
        spec.joints[point].kind = Joint::Kind::Corner;
    else if (wanted == false && joint != spec.joints.end() && joint->second == Joint{})
        spec.joints.erase(joint);
}

} // namespace

CurveSpec withStep(CurveSpec spec, Side side, const PenStep& step)
{
    const std::size_t count = spec.points.size();
    const bool backward = side == Side::Start;
    if (count == 0)
        return withPointInserted(std::move(spec), 0, step.position);

    const std::size_t from = !backward ? count - 1 : step.closes ? 0 : 1;
    const std::size_t span = backward && !step.closes ? 0 : count - 1;
    if (step.closes) {
        const std::array hadJoint{spec.joints.contains(0), spec.joints.contains(count - 1)};
        spec = withClosed(std::move(spec), true);
        for (const std::size_t end : {0U, 1U}) { // The corners are settled below.
            if (!hadJoint[end])
                settleCorner(spec, end * (count - 1), false);
        }
    } else {
        spec = withPointInserted(std::move(spec), backward ? 0 : count, step.position);
    }
    if (step.bulge)
        spec.bulges[span] = backward ? 0 - *step.bulge : *step.bulge;
    else
        spec.bulges.erase(span);
    settleCorner(spec, from, step.startsAtCorner);
    if (step.closes)
        settleCorner(spec, count - 1 - from, {});
    return spec;
}

} // namespace batten
