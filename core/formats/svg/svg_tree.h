#pragma once

#include "formats/paths/skipped.h"

#include <batten/progress.h>

#include <QHash>
#include <QString>

#include <vector>

namespace batten {

struct SvgElement {
    QString name;
    qint64 line = 0;
    /// With the style sheets and the style attribute applied. Names have lost their prefixes.
    QHash<QString, QString> attributes{};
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
