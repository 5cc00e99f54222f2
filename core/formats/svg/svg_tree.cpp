#include "formats/svg/svg_tree.h"

#include "document/text.h"
#include "formats/format.h"
#include "formats/svg/svg_styles.h"
#include "formats/svg/xml_entities.h"

#include <QCoreApplication>
#include <QXmlStreamReader>

namespace batten {
namespace {

struct Svg {
    Q_DECLARE_TR_FUNCTIONS(Svg)
};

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

void takeTracesOfRoot(const QXmlStreamReader& xml, QStringView tag, SvgTraces& traces)
{
    for (const QXmlStreamAttribute& attribute : xml.attributes()) {
        if (attribute.name() == u"version" && attribute.namespaceUri().contains(u"inkscape.org"))
            traces.inkscapeVersion = attribute.value().toString();
        else if (attribute.qualifiedName() == u"data-name") // Its "Export As" writes no comment, but this.
            traces.ofIllustrator = true;
    }
    traces.ofIllustrator = traces.ofIllustrator || tag.contains(u"ns.adobe.com/AdobeIllustrator");
    traces.isWrappedByTabs = tag.contains(u"\n\t");
}

void appendElement(SvgElement element, std::span<const std::size_t> open, std::vector<SvgElement>& elements)
{
    if (!open.empty()) {
        std::vector<std::size_t>& siblings = elements[open.back()].children;
        element.parent = open.back();
        element.elder = siblings.empty() ? std::nullopt : std::optional(siblings.back());
        siblings.push_back(elements.size());
    }
    elements.push_back(std::move(element));
}

/// Of the element that `xml` has just reached, inside `depth` others.
void requireRoomFor(const QXmlStreamReader& xml, std::size_t depth)
{
    if (depth == 0 && xml.name() != u"svg")
        fail(Svg::tr("This is XML, but not SVG: its root is <%1>.").arg(xml.name()));
    if (depth >= nestingLimit)
        fail(Svg::tr("Line %1 is nested deeper than the limit of 256.").arg(xml.lineNumber()));
}

} // namespace

SvgTree::SvgTree(const QByteArray& utf8, Skipped& skipped, const Progress& progress)
{
    // As a string, so that the declared encoding no longer applies; from the first tag, as XML allows nothing before.
    const QString text =
        withEntitiesExpanded(QString::fromUtf8(QByteArrayView(utf8).sliced(std::max<qsizetype>(utf8.indexOf('<'), 0))));
    QXmlStreamReader xml(text);
    xml.addExtraNamespaceDeclaration({"xlink", "http://www.w3.org/1999/xlink"});
    StyleSheet styles(skipped);
    std::vector<std::size_t> open;
    while (!xml.atEnd() && (elements.empty() || !open.empty())) {
        const qint64 offset = xml.characterOffset();
        const QXmlStreamReader::TokenType token = xml.readNext();
        if (token == QXmlStreamReader::EndElement)
            open.pop_back();
        if (token == QXmlStreamReader::Comment && xml.text().contains(u"Generator: Adobe Illustrator"))
            traces.ofIllustrator = true;
        if (token == QXmlStreamReader::ProcessingInstruction && xml.processingInstructionTarget() == u"xml-stylesheet")
            skipped.add(Svg::tr("style sheet outside the file"));
        if (token != QXmlStreamReader::StartElement)
            continue;
        requireRoomFor(xml, open.size());
        requireWithinPointLimit(elements.size());
        if (open.empty())
            takeTracesOfRoot(xml, QStringView(text).mid(offset, xml.characterOffset() - offset), traces);
        if (!xml.namespaceUri().isEmpty() && xml.namespaceUri() != u"http://www.w3.org/2000/svg") {
            xml.skipCurrentElement(); // An editor's own notes.
            continue;
        }
        appendElement(elementAt(xml), open, elements);
        if (xml.name() == u"style")
            styles.add(xml.readElementText(QXmlStreamReader::SkipChildElements),
                       elements.back().attributes.value("media"));
        else if (xml.name() == u"title")
            elements[open.back()].title = xml.readElementText(QXmlStreamReader::SkipChildElements);
        else
            open.push_back(elements.size() - 1);
        report(progress, static_cast<double>(xml.characterOffset()) / static_cast<double>(text.size()));
    }
    if (xml.hasError() || elements.empty())
        fail(Svg::tr("The SVG is damaged at line %1: %2").arg(xml.lineNumber()).arg(xml.errorString()));

    for (std::size_t i = elements.size(); i-- > 0;) { // Selectors look only back, at what is still as it was written.
        styles.applyTo(elements, i);
        if (elements[i].attributes.contains("id")) // Of two with the same id, the first counts.
            byId.insert(elements[i].attributes.value("id"), i);
    }
}

} // namespace batten
