#pragma once

#include "formats/format.h"

namespace batten {

/// A file as the text that its format reads: unpacked, decoded, and of a workbook one sheet. A picture stays as it is.
struct Source {
    const Format* format = nullptr;
    QByteArray utf8{};
    QString encoding{};   ///< Empty for a workbook.
    TableOptions table{}; ///< With what the file itself settles.
    QStringList sheets{};
    qsizetype sheet = 0; ///< The one that `utf8` holds, if there are any.
    QStringList notes{};
};

/// The format goes by the content, and failing that by the extension of `path`. Throws Error.
Source openSource(QByteArray bytes, const QString& path, const ReadOptions& options);

} // namespace batten
