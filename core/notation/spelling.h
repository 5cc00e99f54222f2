#pragma once

// How settings are spelled: on the command line, in project files and in Python alike. All text is UTF-8.

#include <batten/settings.h>

#include <string>

namespace batten {

/// Throws an Error which says that `word` is no `what`, and lists the right names.
[[noreturn]] void failUnknownName(std::string_view word, std::string_view what, std::span<const std::string> names);

/// `word` as names are spelled: in small letters, with no spaces round it.
std::string asName(std::string_view word);

/// The row of a table such as methods() that is called `word`, in any letter case. Throws Error.
template <class Info>
const Info& rowNamed(std::span<const Info> table, std::string_view word, std::string_view what)
{
    const std::string name = asName(word);
    std::vector<std::string> names;
    for (const Info& info : table) {
        if (name == asName(info.name))
            return info;
        names.emplace_back(info.name);
    }
    failUnknownName(word, what, names);
}

/// Reads `natural`, `not-a-knot`, `angle=DEG`, `curvature=K`, `handle=X,Y` or `dK=X,Y`; for a graph, also `dK=VALUE`.
/// Throws Error.
EndCondition readEndCondition(std::string_view text, bool graph);
std::string spellingOf(const EndCondition& condition);

} // namespace batten
