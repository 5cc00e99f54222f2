#include "formats/text/text_sink.h"

#include "document/text.h"
#include "formats/text/numbers.h"

#include <QCoreApplication>
#include <QIODevice>
#include <QJsonArray>
#include <QJsonDocument>

#include <cmath>

namespace batten {

TextSink& TextSink::operator<<(std::string_view text)
{
    m_buffer += text;
    if (m_buffer.size() >= 1U << 16U)
        flush();
    return *this;
}

TextSink& TextSink::operator<<(double number)
{
    if (!std::isfinite(number))
        fail(QCoreApplication::translate("TextSink", "A result is past the limit of numbers."));
    appendNumber(m_buffer, number);
    return *this;
}

void TextSink::flush()
{
    if (m_device.write(m_buffer.data(), std::ssize(m_buffer)) != std::ssize(m_buffer))
        fail(m_device.errorString());
    m_buffer.clear();
}

QString jsonString(const QString& text)
{
    // Through UTF-8 first, which leaves no half of a surrogate pair.
    const QByteArray array = QJsonDocument(QJsonArray{QString::fromUtf8(text.toUtf8())}).toJson(QJsonDocument::Compact);
    return QString::fromUtf8(array.sliced(1, array.size() - 2));
}

} // namespace batten
