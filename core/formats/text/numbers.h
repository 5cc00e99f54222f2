#pragma once

// The notation of numbers, for Qt's strings.

#include "notation/numbers.h"

#include <QString>

namespace batten {

inline QString numberText(double value)
{
    std::string text;
    appendNumber(text, value);
    return QString::fromStdString(text);
}

inline std::optional<double> readNumber(const QString& text)
{
    return readBareNumber(text.toStdString());
}

} // namespace batten
