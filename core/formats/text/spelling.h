#pragma once

// How settings are spelled, on the command line and in project files alike.

#include "document/text.h"

#include <batten/settings.h>

#include <QStringList>

namespace batten {

/// Throws an Error which says that `word` is no `what`, and lists the right names.
[[noreturn]] void failUnknownName(const QString& word, const QString& what, const QStringList& names);

template <class Info>
QStringList namesOf(std::span<const Info> table)
{
    QStringList names;
    for (const Info& info : table)
        names.append(toQString(info.name));
    return names;
}

/// The row of a table such as methods() that is called `word`, in any letter case. Throws Error.
template <class Info>
const Info& lookUp(std::span<const Info> table, const QString& word, const QString& what)
{
    for (const Info& info : table) {
        if (word.trimmed().compare(toQString(info.name), Qt::CaseInsensitive) == 0)
            return info;
    }
    failUnknownName(word, what, namesOf(table));
}

/// Reads `natural`, `not-a-knot`, `angle=DEG`, `handle=X,Y` or `dK=X,Y`; for a graph, also `dK=VALUE`. Throws Error.
EndCondition readEndCondition(const QString& text, bool graph);
QString spellingOf(const EndCondition& condition);

} // namespace batten
