#include "formats/project/migration.h"

#include <batten/editing.h>

namespace batten {
namespace {

/// Version 1 had no EndCondition::handle(), so the end handles of an imported path were first derivatives. Such a path
/// is known by its default settings and by having no smooth point.
void restateEndHandles(CurveSpec& spec)
{
    Settings defaults = spec.settings;
    defaults.start = defaults.end = {};
    const std::size_t last = spec.points.size() - 1;
    const bool isPath = spec.points.size() > 2 && defaults == Settings() &&
                        spec.joints.size() - spec.joints.count(0) - spec.joints.count(last) == last - 1;
    const std::optional<Breaks> t = isPath ? siteParameters(spec) : std::nullopt;
    if (!t)
        return;
    for (const Side side : {Side::Start, Side::End}) {
        std::vector<EndCondition>& conditions = conditionsAt(spec.settings, side);
        const bool isStart = side == Side::Start;
        const Joint& inner = spec.joints.at(isStart ? 1 : last - 1);
        if (conditions.size() != 1 || conditions[0].order != 1 || !(isStart ? inner.before : inner.after))
            continue;
        const Vec2 handle = conditions[0].value * (isStart ? t->steps().front() : -t->steps().back()) / 3;
        if (!isWithinLimit(handle))
            continue;
        conditions[0] = EndCondition::handle(handle);
        if (const auto copy = spec.joints.find(isStart ? 0 : last);
            copy != spec.joints.end()) { // From when it was closed.
            (isStart ? copy->second.after : copy->second.before).reset();
            copy->second.kind = Joint::Kind::Corner;
        }
    }
}

} // namespace

void migrate(Drawing& drawing, int version)
{
    for (DrawnCurve& curve : drawing.curves) {
        if (version < 2)
            restateEndHandles(curve.spec);
    }
}

} // namespace batten
