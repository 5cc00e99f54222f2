#include "app/cli/console.h"

#include "document/text.h"

#include <QFile>

#include <cstdio>

namespace batten::cli {

void writeOutput(const std::function<void(QIODevice&)>& write)
{
    QFile output;
    if (!output.open(fileno(stdout), QIODevice::WriteOnly | QIODevice::Unbuffered))
        fail("Cannot write the output: " + output.errorString() + u'.');
    try {
        write(output);
    } catch (const Error& error) {
        if (output.error() == QFile::NoError)
            throw;
        fail("Cannot write the output: " + messageOf(error) + u'.');
    }
}

void printNotes(const QStringList& notes)
{
    for (const QString& note : notes)
        printError("note: " + note);
}

void printError(const QString& message)
{
    QString line = "batten-cli: " + message;
    for (QChar& c : line) { // Text from a file must not steer the terminal.
        if (c.category() == QChar::Other_Control)
            c = u' ';
    }
    std::fprintf(stderr, "%s\n", line.toUtf8().constData());
}

} // namespace batten::cli
