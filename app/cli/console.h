#pragma once

#include <QStringList>

#include <functional>

class QIODevice;

namespace batten::cli {

/// Hands `write` the standard output. A failed write is an Error.
void writeOutput(const std::function<void(QIODevice&)>& write);
void printNotes(const QStringList& notes);
void printError(const QString& message);

} // namespace batten::cli
