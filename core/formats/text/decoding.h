#pragma once

#include <QByteArray>
#include <QStringList>

namespace batten {

struct DecodedText {
    QByteArray utf8; ///< Without a byte-order mark.
    QString encoding;
    bool guessed = false; ///< Nothing marked the encoding, and it is not UTF-8.
};

/// Turns the bytes of a text file into UTF-8, by `encoding` if that is given, else by the byte-order mark, else by
/// what the bytes look like. Throws Error for what is not text.
DecodedText decodeText(QByteArray bytes, const QString& encoding = {});

/// The encodings to offer. decodeText() takes any other that Qt knows as well.
QStringList commonEncodings();

/// The number, from 1, of the line that holds the byte at `offset`, with any kind of line end.
qsizetype lineAt(QByteArrayView text, qsizetype offset);

} // namespace batten
