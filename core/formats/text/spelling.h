#pragma once

// The spelling of settings, for Qt's strings.

#include "document/text.h"
#include "notation/spelling.h"

#include <QStringList>

namespace batten {

[[noreturn]] inline void failUnknownName(const QString& word, const QString& what, const QStringList& names)
{
    const std::array all{names.join(", ").toStdString()};
    failUnknownName(word.toStdString(), what.toStdString(), all);
}

template <class Info>
QStringList namesOf(std::span<const Info> table)
{
    QStringList names;
    for (const Info& info : table)
        names.append(toQString(info.name));
    return names;
}

template <class Info>
const Info& lookUp(std::span<const Info> table, const QString& word, const QString& what)
{
    return rowNamed(table, word.toStdString(), what.toStdString());
}

} // namespace batten
