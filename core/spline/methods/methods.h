#pragma once

#include "problem.h"

namespace batten {

/// Runs `method` on `problem`. Throws Error if there is no sound solution.
template <Value V>
SplinePointer<V> fit(Method method, Problem<V> problem);

// Each method is one of these in a file of its own, and one row of the table in methods.cpp.
template <Value V>
SplinePointer<V> fitCubic(Problem<V> problem);

} // namespace batten
