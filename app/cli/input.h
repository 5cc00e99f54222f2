#pragma once

#include "app/cli/request.h"

namespace batten::cli {

enum class Wanted { AllCurves, OneCurve };

/// Reads the input and applies the options to it, printing the notes.
Drawing load(const Input& input, Wanted wanted);

/// Applies all but the corners. Adds a note for each option that has no effect on the result.
void applyOverrides(const Overrides& overrides, Settings& settings, QStringList& notes);

} // namespace batten::cli
