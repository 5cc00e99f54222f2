#pragma once

#include "formats/format.h"

#include <QBuffer>

namespace batten::test {

/// What a file with that extension would hold.
inline QByteArray bytesOf(const Drawing& drawing, const QString& extension = ".batten",
                          const WriteOptions& options = {})
{
    QBuffer buffer;
    buffer.open(QIODevice::WriteOnly);
    formatToWrite(extension).write(drawing, options, buffer);
    return buffer.data();
}

} // namespace batten::test
