#pragma once

#include "arrangement.h"

#include <batten/cutting.h>

namespace batten {

/// The meetings of the `chains` that `arrangement` was made of.
std::vector<Meeting> meetingsIn(const Arrangement& arrangement, std::span<const Chain> chains);

/// Converts between t and the places on a chain.
class ChainParameters {
public:
    explicit ChainParameters(const Chain& chain);

    double at(Place place) const { return m_start + m_breaks.parameterAt(place); }
    /// Beyond either end, that end.
    Place placeOf(double t) const;

private:
    double m_start;
    Breaks m_breaks;
};

} // namespace batten
