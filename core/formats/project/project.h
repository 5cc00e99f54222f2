#pragma once

#include "formats/format.h"

namespace batten {

/// Raise it whenever an older Batten would lose or misread something, and keep a sample of each under tests/.
inline constexpr int projectVersion = 2;

bool isProject(QByteArrayView head);
ReadResult readProject(const QByteArray& utf8, const ReadOptions& options);
QStringList writeProject(const Drawing& drawing, const WriteOptions& options, QIODevice& device);

} // namespace batten
