#pragma once

// Where the library's standard strings and errors meet Qt's.

#include <batten/error.h>

#include <QCoreApplication>
#include <QString>

#include <string_view>

namespace batten {

inline QString toQString(std::string_view utf8)
{
    return QString::fromUtf8(utf8.data(), std::ssize(utf8));
}

inline QString lackOfMemory()
{
    return QCoreApplication::translate("Document", "There is not enough memory.");
}

inline QString messageOf(const std::exception& error)
{
    return dynamic_cast<const std::bad_alloc*>(&error) ? lackOfMemory() : QString::fromUtf8(error.what());
}

[[noreturn]] inline void fail(const QString& message)
{
    throw Error(message.toStdString());
}

} // namespace batten
