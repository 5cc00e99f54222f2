#pragma once

#include <QStringList>

#include <optional>
#include <vector>

namespace batten::cli {

/// Named values, in order, for printing as JSON or as text.
class Record {
public:
    void add(const char* key, const QString& text);
    /// Without a finite number, it is null in JSON and left out of text.
    void add(const char* key, std::optional<double> number);
    void addCount(const char* key, std::size_t count) { add(key, static_cast<double>(count)); }
    void addFlag(const char* key, bool flag);
    void addList(const char* key, const std::vector<double>& numbers);

    /// A JSON object with one member a line, each line indented by `indent` spaces.
    QString json(int indent) const;
    /// Lines of a key and a value, lined up.
    QString text() const;

private:
    struct Field {
        QString key;
        QString json;
        QString text;
    };

    std::vector<Field> m_fields;
};

/// A JSON list of records, as the member of a top-level object.
QString jsonList(const std::vector<Record>& records);

} // namespace batten::cli
