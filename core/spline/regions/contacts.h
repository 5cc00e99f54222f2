#pragma once

#include "../chains/leg.h"

namespace batten {

/// The box of a leg on which neither x nor y turns back.
inline Box boxOfEnds(const Leg& leg)
{
    Box box{leg.from(), leg.from()};
    box.add(leg.to());
    return box;
}

/// Where two legs meet, on which neither x nor y turns back: each end of one that is within `reach` of the other, and
/// one point of every other stretch in which they cross or touch.
std::vector<Vec2> contactsOf(const Leg& a, const Leg& b, double reach);

} // namespace batten
