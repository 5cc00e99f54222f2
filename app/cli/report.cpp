#include "app/cli/report.h"

#include "formats/text/numbers.h"
#include "formats/text/text_sink.h"

#include <cmath>

namespace batten::cli {

void Record::add(const char* key, const QString& text)
{
    m_fields.push_back({key, jsonString(text), text});
}

void Record::add(const char* key, std::optional<double> number)
{
    const QString text = number && std::isfinite(*number) ? numberText(*number) : QString();
    m_fields.push_back({key, text.isEmpty() ? "null" : text, text});
}

void Record::addFlag(const char* key, bool flag)
{
    m_fields.push_back({key, flag ? "true" : "false", flag ? "yes" : "no"});
}

void Record::addList(const char* key, const std::vector<double>& numbers)
{
    QStringList words;
    for (const double number : numbers)
        words.append(numberText(number));
    m_fields.push_back({key, u'[' + words.join(", ") + u']', words.join(", ")});
}

QString Record::json(int indent) const
{
    const QString margin(indent, u' ');
    QStringList lines;
    for (const Field& field : m_fields)
        lines.append(margin + "  \"" + field.key + "\": " + field.json);
    return margin + "{\n" + lines.join(",\n") + u'\n' + margin + u'}';
}

QString Record::text() const
{
    QString result;
    for (const Field& field : m_fields) {
        if (!field.text.isEmpty())
            result += "  " + QString(field.key).replace(u'_', u' ').leftJustified(20) + field.text + u'\n';
    }
    return result;
}

QString jsonList(const std::vector<Record>& records)
{
    QStringList objects;
    for (const Record& record : records)
        objects.append(record.json(4));
    return objects.isEmpty() ? "[]" : "[\n" + objects.join(",\n") + "\n  ]";
}

} // namespace batten::cli
