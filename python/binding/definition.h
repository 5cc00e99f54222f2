#pragma once

// A CurveSpec as the plain values of `Definition` in _core.pyi. Pickles hold those too.

#include "python/binding/arrays.h"

#include <batten/curve_spec.h>

namespace batten::python {

/// Throws Error for a name or an end condition that is misspelled, and for an option past its limits.
CurveSpec specFrom(const py::dict& definition);
py::dict definitionOf(const CurveSpec& spec);

} // namespace batten::python
