#pragma once

#include "formats/dxf/dxf_groups.h"
#include "formats/format.h"

namespace batten {

/// What a DXF's header says of its units.
struct DxfUnits {
    int code = 0;                   ///< $INSUNITS; 0 if there are none.
    std::optional<bool> isMetric{}; ///< $MEASUREMENT, which only hints at them.

    /// Takes what the start of a section says.
    void read(const DxfRecord& section);
    /// Sets the unit of `result`, with a note on any guess. Returns the factor from the file's numbers to that unit.
    double settle(const ReadOptions& options, ReadResult& result) const;
};

} // namespace batten
