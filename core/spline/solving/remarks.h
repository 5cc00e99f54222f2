#pragma once

// The notes that may come and go as points move.

#include "solve.h"

namespace batten {

/// Notes each end condition that the method has no use for.
void noteIdleConditions(const Settings& settings, Notes& notes);

/// Writes anew all that follow the lasting notes of `solution`, which is that of `spec`.
void renewRemarks(Solution& solution, const CurveSpec& spec);

} // namespace batten
