#pragma once

#include "course.h"

namespace batten {

/// θ at each site of Hobby's curve. A given curvature is met only to first order in the angles.
std::vector<double> hobbyAngles(const Course& course);

Handles<Vec2> hobbyHandles(Vec2 chord, Slants slants);

} // namespace batten
