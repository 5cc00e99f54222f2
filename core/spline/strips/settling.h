#pragma once

#include "course.h"

namespace batten {

/// A span of a solved Course.
struct SettledSpan {
    Slants slants;
    std::optional<BowShape> shape{}; ///< Nothing if there is no solution here. It then has Hobby's slants.
};

/// Solves what can be solved. The spans between those that cannot are tangent to Hobby's curve there.
std::vector<SettledSpan> settle(const Course& course, Law law);

} // namespace batten
