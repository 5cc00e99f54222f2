#pragma once

#include "formats/skipped.h"

#include <batten/progress.h>

#include <QHash>
#include <QString>

#include <algorithm>
#include <span>
#include <vector>

namespace batten {

/// An element has only a few, and a hash table for each would take many times the size of the file.
class SvgAttributes {
public:
    using Entry = std::pair<std::string, QString>;

    bool contains(std::string_view name) const { return find(name) != m_entries.end(); }
    QString value(std::string_view name, const QString& otherwise = {}) const
    {
        const auto found = find(name);
        return found == m_entries.end() ? otherwise : found->second;
    }
    std::span<const Entry> entries() const { return m_entries; }

    void reserve(std::size_t count) { m_entries.reserve(count); }
    /// Throws Error past the limit.
    void insert(QStringView name, const QString& value);
    QString take(std::string_view name);

private:
    std::vector<Entry>::const_iterator find(std::string_view name) const
    {
        return std::ranges::find(m_entries, name, &Entry::first);
    }

    std::vector<Entry> m_entries;
};

struct SvgElement {
    QString name;
    qint64 line = 0;
    /// With the style sheets and the style attribute applied. Names have lost their prefixes.
    SvgAttributes attributes{};
    QString title{};
    std::vector<std::size_t> children{};
    std::optional<std::size_t> parent{};
    std::optional<std::size_t> elder{}; ///< The child of its parent that comes just before it.
};

/// The traces that drawing programs leave in a file.
struct SvgTraces {
    bool ofIllustrator = false;
    std::optional<QString> inkscapeVersion{};
    bool isWrappedByTabs = false; ///< The root's tag, as Illustrator writes it and Inkscape never does.
};

/// The SVG elements of a file. Element 0 is the root.
struct SvgTree {
    /// Throws an Error that names the line. Nothing outside the text is ever loaded.
    SvgTree(const QByteArray& utf8, Skipped& skipped, const Progress& progress);

    std::vector<SvgElement> elements;
    QHash<QString, std::size_t> byId;
    SvgTraces traces;
};

} // namespace batten
