#pragma once

#include <stdexcept>

namespace batten {

/// The one way that Batten reports failure. what() is a sentence for the user, in UTF-8, that names the cause and
/// the place. Points in it count from 1.
class Error : public std::runtime_error {
public:
    using std::runtime_error::runtime_error;
};

} // namespace batten
