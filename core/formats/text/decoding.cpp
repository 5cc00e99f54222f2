#include "formats/text/decoding.h"

#include "document/text.h"

#include <QCoreApplication>
#include <QRegularExpression>
#include <QStringDecoder>

#include <algorithm>
#include <array>
#include <numeric>

namespace batten {
namespace {

struct Decoding {
    Q_DECLARE_TR_FUNCTIONS(Decoding)
};

constexpr qsizetype sampleSize = 1 << 16;

bool isHigh(char byte)
{
    return static_cast<unsigned char>(byte) >= 0x80;
}

QString decodeAs(QByteArrayView bytes, const QString& encoding)
{
    QStringDecoder decoder(encoding.toLatin1().constData());
    if (!decoder.isValid())
        fail(
            Decoding::tr("There is no encoding '%1'. Common ones are %2.").arg(encoding, commonEncodings().join(", ")));
    return decoder(bytes);
}

/// UTF-16 by its byte-order mark, or by the zero that is in every other byte of digits. Else nothing.
QString wideEncodingOf(QByteArrayView head)
{
    if (const auto marked = QStringConverter::encodingForData(head))
        return QStringConverter::nameForEncoding(*marked);
    std::array<qsizetype, 2> zeros{};
    for (qsizetype i = 0; i < head.size(); ++i)
        zeros[static_cast<std::size_t>(i % 2)] += head[i] == 0 ? 1 : 0;
    const auto [fewer, more] = std::minmax(zeros[0], zeros[1]);
    if (more * 3 > head.size() && fewer * 10 < more)
        return zeros[1] > zeros[0] ? "UTF-16LE" : "UTF-16BE";
    return {};
}

/// The encoding that an XML declaration or a DXF header names, if Qt knows it.
QString declaredEncodingOf(QByteArrayView head)
{
    static const QRegularExpression declaration(R"(\A<\?xml[^>]*encoding=["']([\w-]+)|\$DWGCODEPAGE\s+3\s+ANSI_(\d+))",
                                                QRegularExpression::CaseInsensitiveOption);
    const QRegularExpressionMatch match = declaration.match(QString::fromLatin1(head));
    QString name = match.hasCaptured(2) ? "windows-" + match.captured(2) : match.captured(1);
    return !name.isEmpty() && !name.startsWith("utf", Qt::CaseInsensitive) && QStringDecoder(qPrintable(name)).isValid()
               ? name
               : QString();
}

void requireText(QByteArrayView head)
{
    if (head.startsWith("\xd0\xcf\x11\xe0"))
        fail(Decoding::tr("This is an old .xls workbook, or one with a password. Save it as .xlsx without one, or copy "
                          "its cells."));
    if (head.startsWith("AC10"))
        fail(Decoding::tr("This is a DWG, which Batten does not read. Save it as a DXF."));
    // Instruments pad their headers with zeros, so those prove nothing.
    const auto controls = std::ranges::count_if(head, [](char c) { return (c > 0 && c < 9) || (c > 13 && c < 26); });
    if (head.startsWith("%PDF") || head.startsWith("\x89PNG") || (controls > 8 && controls * 25 > head.size()))
        fail(Decoding::tr("This is not a text file."));
}

qsizetype countBetween(const QString& text, char16_t low, char16_t high)
{
    return std::ranges::count_if(text, [=](QChar c) { return c >= low && c <= high; });
}

/// The code page that makes most sense of the lines that are not ASCII. Only names depend on it, never numbers.
QString likeliestCodePage(const QByteArray& bytes)
{
    const qsizetype from = std::ranges::find_if(bytes, isHigh) - bytes.begin();
    const QByteArray sample = bytes.mid(from, sampleSize);
    const qsizetype high = std::ranges::count_if(sample, isHigh);
    const QString asUtf8 = QString::fromUtf8(sample);
    if (countBetween(asUtf8, 0x80, 0xfffc) > asUtf8.count(QChar::ReplacementCharacter))
        return "UTF-8"; // With a stray byte.

    qsizetype paired = 0;
    for (qsizetype i = 1; i < sample.size(); ++i)
        paired += isHigh(sample[i]) && isHigh(sample[i - 1]) ? 1 : 0;
    const auto cleanly = [&](const char* name) {
        QStringDecoder decoder(name);
        const QString text = decoder.isValid() ? QString(decoder(sample)) : QString();
        return decoder.hasError() || text.contains(QChar::ReplacementCharacter) ? QString() : text;
    };
    if (countBetween(cleanly("Shift_JIS"), 0x3041, 0x30ff) * 8 > high)
        return "Shift_JIS";
    if (paired * 2 < high) // Western text has its accents one at a time.
        return "windows-1252";
    // Cyrillic letters fill the top quarter of their code page; the Chinese characters in common use reach lower.
    if (countBetween(cleanly("windows-1251"), 0x410, 0x44f) * 20 >= high * 19)
        return "windows-1251";
    return cleanly("GB18030").isEmpty() ? "windows-1252" : "GB18030";
}

} // namespace

DecodedText decodeText(QByteArray bytes, const QString& encoding)
{
    const QByteArrayView head = QByteArrayView(bytes).first(std::min<qsizetype>(bytes.size(), 4096));
    DecodedText text{{}, encoding.isEmpty() ? wideEncodingOf(head) : encoding, false};
    if (text.encoding.isEmpty())
        requireText(head);
    if (text.encoding.isEmpty() || text.encoding == "UTF-8") {
        if ((std::reduce(bytes.cbegin(), bytes.cend(), 0, std::bit_or<>()) & 0x80) == 0 || bytes.isValidUtf8())
            return {bytes.startsWith("\xef\xbb\xbf") ? std::move(bytes.remove(0, 3)) : std::move(bytes), "UTF-8",
                    false};
    }
    if (text.encoding.isEmpty())
        text.encoding = declaredEncodingOf(head);
    if (text.encoding.isEmpty()) {
        text.encoding = likeliestCodePage(bytes);
        text.guessed = true;
    }
    text.utf8 = decodeAs(bytes, text.encoding).toUtf8();
    return text;
}

QStringList commonEncodings()
{
    return {"UTF-8",        "UTF-16LE", "UTF-16BE", "windows-1250", "windows-1251",
            "windows-1252", "GB18030",  "Big5",     "Shift_JIS",    "EUC-KR"};
}

qsizetype lineAt(QByteArrayView text, qsizetype offset)
{
    qsizetype line = 1;
    for (qsizetype i = 0; i < std::min(offset, text.size()); ++i) {
        if (text[i] == '\r' || (text[i] == '\n' && (i == 0 || text[i - 1] != '\r')))
            ++line;
    }
    return line;
}

} // namespace batten
