#pragma once

#include "sites.h"

namespace batten {

/// The free spans that are so much shorter than one beside them that they may kink the curve, in order. Such a span
/// is mostly a point that was entered twice, with other rounding.
std::vector<std::size_t> nearRepeatsAmong(const Sites& sites, const Settings& settings);

/// Adds one note, unless there are none.
void noteNearRepeats(std::span<const std::size_t> spans, const Merging& merging, std::vector<std::string>& notes);

} // namespace batten
