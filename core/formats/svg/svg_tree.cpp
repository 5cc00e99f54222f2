#include "formats/svg/svg_tree.h"

#include "document/text.h"
#include "formats/format.h"

#include <QCoreApplication>
#include <QRegularExpression>
#include <QXmlStreamReader>

namespace batten {
namespace {

struct Svg {
    Q_DECLARE_TR_FUNCTIONS(Svg)
};

using Properties = QHash<QString, QString>;

/// Takes only the properties that bear on what is read.
void declare(Properties& properties, QStringView declarations)
{
    static const QStringList wanted{"display", "visibility", "stroke",           "stroke-width",
                                    "fill",    "transform",  "transform-origin", "transform-box"};
    static const QRegularExpression absolute(R"(^[\d.]+(mm|cm|in|pt|pc|px)$)");
    for (const QStringView declaration : declarations.tokenize(u';')) {
        const qsizetype colon = declaration.indexOf(u':');
        const QString name = declaration.left(colon).trimmed().toString().toLower();
        const QString value = declaration.mid(colon + 1).toString().remove("!important").trimmed();
        const bool isSize = (name == "width" || name == "height") && value.contains(absolute);
        if (colon > 0 && (isSize || wanted.contains(name)))
            properties[name] = value;
    }
}

/// By selector. Only those of one type, class or id can match, which is what drawing programs write.
QHash<QString, Properties> rulesIn(const QString& css)
{
    QString plain;
    for (qsizetype at = 0; at < css.size();) {
        const qsizetype opening = css.indexOf("/*", at);
        const qsizetype closing = opening < 0 ? -1 : css.indexOf("*/", opening + 2);
        plain += QStringView(css).mid(at, opening < 0 ? -1 : opening - at);
        at = closing < 0 ? css.size() : closing + 2;
    }
    QHash<QString, Properties> rules;
    for (const QStringView rule : QStringView(plain).tokenize(u'}')) {
        const qsizetype brace = rule.indexOf(u'{');
        if (brace < 0 || rule.lastIndexOf(u'{') != brace)
            continue;
        Properties properties;
        declare(properties, rule.mid(brace + 1));
        for (const QStringView selector : rule.left(brace).tokenize(u','))
            rules[selector.trimmed().toString()].insert(properties);
    }
    return rules;
}

void applyStyles(SvgElement& element, const QHash<QString, Properties>& rules)
{
    Properties& attributes = element.attributes;
    if (!rules.isEmpty()) {
        QStringList selectors{element.name};
        for (const QString& name : attributes.value("class").simplified().split(u' ', Qt::SkipEmptyParts))
            selectors << u'.' + name << element.name + u'.' + name;
        for (const QString& selector : selectors << u'#' + attributes.value("id"))
            attributes.insert(rules.value(selector));
    }
    declare(attributes, attributes.take("style"));
}

SvgElement elementAt(const QXmlStreamReader& xml)
{
    SvgElement element{xml.name().toString(), xml.lineNumber()};
    for (const QXmlStreamAttribute& attribute : xml.attributes()) {
        const QString name = attribute.qualifiedName().toString().section(u':', -1);
        if (name == attribute.qualifiedName() || name == "href" || name == "label" || name == "groupmode" ||
            name == "insensitive")
            element.attributes.insert(name, attribute.value().toString());
    }
    return element;
}

} // namespace

SvgTree::SvgTree(const QByteArray& utf8, const Progress& progress)
{
    // As a string, so that the declared encoding no longer applies; from the first tag, as XML allows nothing before.
    const QString text = QString::fromUtf8(QByteArrayView(utf8).sliced(std::max<qsizetype>(utf8.indexOf('<'), 0)));
    QXmlStreamReader xml(text);
    xml.addExtraNamespaceDeclaration({"xlink", "http://www.w3.org/1999/xlink"});
    QString css;
    std::vector<std::size_t> open;
    while (!xml.atEnd() && (elements.empty() || !open.empty())) {
        const QXmlStreamReader::TokenType token = xml.readNext();
        if (token == QXmlStreamReader::EndElement)
            open.pop_back();
        if (token != QXmlStreamReader::StartElement)
            continue;
        if (open.empty() && xml.name() != u"svg")
            fail(Svg::tr("This is XML, but not SVG: its root is <%1>.").arg(xml.name()));
        if (open.size() >= nestingLimit)
            fail(Svg::tr("Line %1 is nested deeper than the limit of 256.").arg(xml.lineNumber()));
        requireWithinPointLimit(elements.size());
        if (!xml.namespaceUri().isEmpty() && xml.namespaceUri() != u"http://www.w3.org/2000/svg") {
            xml.skipCurrentElement(); // An editor's own notes.
        } else if (xml.name() == u"style") {
            css += xml.readElementText(QXmlStreamReader::SkipChildElements);
        } else if (xml.name() == u"title") {
            elements[open.back()].title = xml.readElementText(QXmlStreamReader::SkipChildElements);
        } else {
            if (!open.empty())
                elements[open.back()].children.push_back(elements.size());
            open.push_back(elements.size());
            elements.push_back(elementAt(xml));
            report(progress, static_cast<double>(xml.characterOffset()) / static_cast<double>(text.size()));
        }
    }
    if (xml.hasError() || elements.empty())
        fail(Svg::tr("The SVG is damaged at line %1: %2").arg(xml.lineNumber()).arg(xml.errorString()));

    const QHash<QString, Properties> rules = rulesIn(css);
    for (std::size_t i = elements.size(); i-- > 0;) { // Of two with the same id, the first counts.
        applyStyles(elements[i], rules);
        if (elements[i].attributes.contains("id"))
            byId.insert(elements[i].attributes.value("id"), i);
    }
}

} // namespace batten
