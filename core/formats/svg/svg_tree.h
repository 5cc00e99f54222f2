#pragma once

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
};

/// The SVG elements of a file. Element 0 is the root.
struct SvgTree {
    /// Throws an Error that names the line. Nothing outside the text is ever loaded.
    SvgTree(const QByteArray& utf8, const Progress& progress);

    std::vector<SvgElement> elements;
    QHash<QString, std::size_t> byId;
};

} // namespace batten
