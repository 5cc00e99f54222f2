#pragma once

#include "document/document.h"

#include <batten/turns.h>

namespace batten {

/// Keeps a curve from flipping to another solution in one move of a drag. Where a turn passes 180°, the short way
/// changes sides; this has the curve go on turning the way that it did.
class TurnKeeper {
public:
    /// Looks at the curve as it is shown now. `moving` is sorted.
    TurnKeeper(const Document& document, CurveId curve, std::span<const std::size_t> moving);

    /// Lets the curve take the short way again where, as it is shown now, the long way has no solution. Returns whether
    /// there was such a place.
    bool forgetUnsolved(const Document& document);
    /// After the points, or their handles, have been moved.
    void keep(Edit& edit) const;

private:
    struct Held {
        std::size_t point = 0;
        std::optional<Turn> turn;
    };

    CurveId m_curve;
    std::vector<Held> m_held;
};

} // namespace batten
