#pragma once

#include <batten/vec2.h>

#include <stdexcept>
#include <string>

namespace batten {

/// The one way that Batten reports failure. what() is a sentence for the user, in UTF-8, that names the cause and
/// the place. Points in it count from 1.
class Error : public std::runtime_error {
public:
    using std::runtime_error::runtime_error;
};

/// An Error about a place in the plane, which it adds to the sentence.
class ErrorAt : public Error {
public:
    ErrorAt(const std::string& sentence, Vec2 position);

    Vec2 position() const { return m_position; }

private:
    Vec2 m_position;
};

} // namespace batten
