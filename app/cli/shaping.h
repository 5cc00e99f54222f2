#pragma once

#include "app/cli/request.h"

namespace batten::cli {

/// Whether the options work on the curves together, so that all are needed even if one is printed.
bool needsAllCurves(const Shaping& shaping);

bool usesKerf(const Drawing& drawing, const Shaping& shaping);

/// Does all that the options ask, in their fixed order.
void reshape(Drawing& drawing, const Shaping& shaping, QStringList& notes);

} // namespace batten::cli
