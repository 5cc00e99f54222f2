#pragma once

#include <batten/vec2.h>

#include <QCoreApplication>
#include <QJsonArray>
#include <QJsonObject>
#include <QMap>

#include <optional>

namespace batten {

/// Parses a JSON object. The Error names the line.
QJsonObject parseJsonObject(const QByteArray& utf8);

/// A finite number, which may be stored as text.
std::optional<double> numberFrom(const QJsonValue& value);

/// The members of a JSON object, taken one by one by keys in any letter case. One of the wrong type is an Error that
/// names it; those never taken can be listed, so that nothing is dropped in silence.
class JsonFields {
    Q_DECLARE_TR_FUNCTIONS(JsonFields)

public:
    /// Throws Error unless `value` is an object.
    explicit JsonFields(const QJsonValue& value);

    bool has(const QString& key) const { return m_members.contains(key); }
    QJsonValue take(const QString& key) { return has(key) ? m_members.take(key) : QJsonValue::Undefined; }
    std::optional<QString> text(const QString& key);
    std::optional<double> number(const QString& key);
    std::optional<int> wholeNumber(const QString& key);
    std::optional<bool> flag(const QString& key);
    /// [x, y]
    std::optional<Vec2> pair(const QString& key);
    /// Throws Error if it is missing.
    QJsonArray list(const QString& key);
    QStringList untaken() const { return m_members.keys(); }

private:
    QMap<QString, QJsonValue> m_members;
};

} // namespace batten
