#include "formats/project/json_fields.h"

#include "document/text.h"
#include "formats/text/decoding.h"
#include "formats/text/numbers.h"

#include <QJsonDocument>

namespace batten {

QJsonObject parseJsonObject(const QByteArray& utf8)
{
    QJsonParseError error;
    const QJsonDocument document = QJsonDocument::fromJson(utf8, &error);
    if (error.error != QJsonParseError::NoError) {
        const bool cutShort =
            error.offset >= QByteArrayView(utf8).trimmed().size() - 1 && !QByteArrayView(utf8).trimmed().endsWith('}');
        fail(JsonFields::tr("The project is damaged at line %1: %2.")
                 .arg(lineAt(utf8, error.offset - 1))
                 .arg(cutShort ? JsonFields::tr("it ends too soon")
                               : JsonFields::tr("invalid JSON (%1)").arg(error.errorString())));
    }
    return document.object();
}

std::optional<double> numberFrom(const QJsonValue& value)
{
    if (value.isDouble())
        return value.toDouble();
    return value.isString() ? readNumber(value.toString()) : std::nullopt;
}

JsonFields::JsonFields(const QJsonValue& value)
{
    if (!value.isObject())
        fail(tr("It must be an object in braces."));
    const QJsonObject object = value.toObject();
    for (auto member = object.begin(); member != object.end(); ++member) {
        const QString key = member.key().trimmed().toLower();
        if (has(key))
            fail(tr("\"%1\" is there twice.").arg(key));
        m_members.insert(key, member.value());
    }
}

std::optional<QString> JsonFields::text(const QString& key)
{
    const QJsonValue value = take(key);
    if (!value.isUndefined() && !value.isString())
        fail(tr("\"%1\" must be text in quotes.").arg(key));
    return value.isString() ? std::optional(value.toString()) : std::nullopt;
}

std::optional<double> JsonFields::number(const QString& key)
{
    const QJsonValue value = take(key);
    const std::optional<double> number = numberFrom(value);
    if (!value.isUndefined() && !number)
        fail(tr("\"%1\" must be a number.").arg(key));
    return number;
}

std::optional<int> JsonFields::wholeNumber(const QString& key)
{
    const std::optional<double> value = number(key);
    if (value && (*value != std::floor(*value) || std::abs(*value) > 1e9))
        fail(tr("\"%1\" must be a whole number.").arg(key));
    return value ? std::optional(static_cast<int>(*value)) : std::nullopt;
}

std::optional<bool> JsonFields::flag(const QString& key)
{
    const QJsonValue value = take(key);
    if (value.isUndefined())
        return std::nullopt;
    const QString word = value.toString().trimmed().toLower();
    if (!value.isBool() && word != "true" && word != "false")
        fail(tr("\"%1\" must be true or false.").arg(key));
    return value.toBool(word == "true");
}

std::optional<Vec2> JsonFields::pair(const QString& key)
{
    if (!has(key))
        return std::nullopt;
    const QJsonArray numbers = list(key);
    const std::optional<double> x = numberFrom(numbers.at(0));
    const std::optional<double> y = numberFrom(numbers.at(1));
    if (numbers.size() != 2 || !x || !y)
        fail(tr("\"%1\" must be [x, y].").arg(key));
    return Vec2{*x, *y};
}

QJsonArray JsonFields::list(const QString& key)
{
    const QJsonValue value = take(key);
    if (!value.isArray())
        fail(value.isUndefined() ? tr("\"%1\" is missing.").arg(key)
                                 : tr("\"%1\" must be a list in brackets.").arg(key));
    return value.toArray();
}

} // namespace batten
