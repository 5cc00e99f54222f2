#pragma once

// Where the library's standard strings and errors meet Qt's.

#include <batten/error.h>

#include <QString>

#include <string_view>

namespace batten {

inline QString toQString(std::string_view utf8)
{
    return QString::fromUtf8(utf8.data(), std::ssize(utf8));
}

inline QString messageOf(const std::exception& error)
{
    return QString::fromUtf8(error.what());
}

[[noreturn]] inline void fail(const QString& message)
{
    throw Error(message.toStdString());
}

} // namespace batten
