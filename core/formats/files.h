#pragma once

#include "formats/source.h"

#include <functional>

namespace batten {

/// All the bytes of a file or a pipe. Throws Error past the size limit.
QByteArray readBytes(QIODevice& device);
/// The same by name. The Error names the file.
QByteArray readBytes(const QString& path);

/// Reads any format, chosen by the content. `path` names unnamed curves and the place of an Error, and may be empty.
ReadResult readDrawing(QByteArray bytes, const QString& path, const ReadOptions& options = {});

/// The second half of that. Its Error does not name the file.
ReadResult readSource(const Source& source, const QString& path, ReadOptions options);

inline ReadResult readFile(const QString& path, const ReadOptions& options = {})
{
    return readDrawing(readBytes(path), path, options);
}

/// Joins the loose pieces of anything but a project, as joinImported() does.
void joinWhatMeets(ReadResult& result, const Progress& progress = {});

/// Puts what `write` produces in place of the file, all at once or not at all. The Error names the file.
void writeAtomically(const QString& path, const std::function<void(QIODevice&)>& write);

/// Writes atomically, and returns notes.
QStringList writeFile(const QString& path, const Format& format, const Drawing& drawing,
                      const WriteOptions& options = {});

} // namespace batten
