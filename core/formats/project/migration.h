#pragma once

#include "document/drawing.h"

namespace batten {

/// Restates what a project of an older `version` held, as the present version would hold it. No shape changes.
void migrate(Drawing& drawing, int version);

} // namespace batten
