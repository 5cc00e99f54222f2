#include "formats/svg/xml_entities.h"

#include "document/text.h"

#include <QCoreApplication>
#include <QHash>
#include <QRegularExpression>

namespace batten {
namespace {

class Entities {
    Q_DECLARE_TR_FUNCTIONS(Svg)

public:
    void declare(const QString& name, QString value)
    {
        static const QRegularExpression lessThan("&#(0*60|x0*3[cC]);");
        static const QRegularExpression lineEnd("[\r\n]");
        value.replace(lessThan, "<").replace(lineEnd, " ");
        if (!value.contains(u'<')) // It may stand in an attribute, between either kind of quote.
            value.replace(u'"', "&quot;").replace(u'\'', "&apos;");
        if (!m_values.contains(name) && !QStringList{"lt", "gt", "amp", "quot", "apos"}.contains(name))
            m_values.insert(name, {value, false});
    }

    QString expand(QStringView text, int depth = 0)
    {
        if (depth > 40)
            fail(tr("Its entities refer to each other in a cycle, or more than the limit of 40 deep."));
        QString result;
        for (qsizetype at = 0; at < text.size();) {
            const QStringView rest = text.sliced(at);
            const qsizetype semicolon = rest.startsWith(u'&') ? rest.left(200).indexOf(u';') : -1;
            const auto entity =
                semicolon < 0 ? m_values.end() : m_values.find(rest.sliced(1, semicolon - 1).toString());
            if (entity == m_values.end()) {
                const qsizetype length = lengthOfPlain(rest);
                result += rest.first(length);
                at += length;
                continue;
            }
            if (!entity->isExpanded)
                *entity = {expand(entity->text, depth + 1), true};
            if ((m_added += entity->text.size()) > 64'000'000)
                fail(tr("Its entities expand past the limit of 64 million characters."));
            result += entity->text;
            at += semicolon + 1;
        }
        return result;
    }

private:
    struct Value {
        QString text;
        bool isExpanded = false;
    };

    /// Up to where a reference might start.
    static qsizetype lengthOfPlain(QStringView text)
    {
        for (const auto& [opening, closing] :
             {std::pair<QStringView, QStringView>{u"<![CDATA[", u"]]>"}, {u"<!--", u"-->"}}) {
            if (text.startsWith(opening))
                return text.contains(closing) ? text.indexOf(closing) : text.size();
        }
        return std::find_if(text.begin() + 1, text.end(), [](QChar c) { return c == u'&' || c == u'<'; }) -
               text.begin();
    }

    QHash<QString, Value> m_values;
    qsizetype m_added = 0;
};

} // namespace

QString withEntitiesExpanded(const QString& xml)
{
    // Up to the root's tag, these are all that matter.
    static const QRegularExpression item(
        R"re(<!--.*?(?:-->|\z)|<!ENTITY\s+([^\s%"']+)\s+(?:"([^"]*+)"|'([^']*+)')\s*>|"[^"]*+"|(<)(?![!?]))re",
        QRegularExpression::DotMatchesEverythingOption);
    Entities entities;
    QString prologue;
    qsizetype copied = 0;
    for (const QRegularExpressionMatch& match : item.globalMatch(xml)) {
        if (match.hasCaptured(4))
            break;
        if (!match.hasCaptured(1))
            continue;
        entities.declare(match.captured(1), match.captured(match.lastCapturedIndex()));
        prologue += QStringView(xml).sliced(copied, match.capturedStart() - copied);
        prologue += QString(match.capturedView().count(u'\n'), u'\n');
        copied = match.capturedEnd();
    }
    return copied == 0 ? xml : prologue + entities.expand(QStringView(xml).sliced(copied));
}

} // namespace batten
