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

/// Most names and values have come up shortly before, and then share that copy.
class SharedTexts {
public:
    QString operator()(QStringView text)
    {
        QString& slot = m_slots[qHash(text) % m_slots.size()];
        return slot == text ? slot : slot = text.toString();
    }

private:
    std::vector<QString> m_slots = std::vector<QString>(1024);
};

SvgElement elementAt(const QXmlStreamReader& xml, SharedTexts& shared)
{
    SvgElement element{shared(xml.name()), xml.lineNumber()};
    const QXmlStreamAttributes attributes = xml.attributes();
    element.attributes.reserve(static_cast<std::size_t>(attributes.size()));
    for (const QXmlStreamAttribute& attribute : attributes) {
        const QStringView whole = attribute.qualifiedName();
        const QStringView name = whole.sliced(whole.lastIndexOf(u':') + 1);
        if (name.size() == whole.size() || name == u"href" || name == u"label" || name == u"groupmode" ||
            name == u"insensitive")
            element.attributes.insert(name, shared(attribute.value()));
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

void SvgAttributes::insert(QStringView name, const QString& value)
{
    std::string key = name.toUtf8().toStdString();
    if (const auto found = std::ranges::find(m_entries, key, &Entry::first); found != m_entries.end())
        found->second = value;
    else if (m_entries.size() < 1000)
        m_entries.emplace_back(std::move(key), value);
    else
        fail(Svg::tr("An element is past the limit of 1,000 attributes and properties."));
}

QString SvgAttributes::take(std::string_view name)
{
    QString taken = value(name);
    std::erase_if(m_entries, [name](const Entry& entry) { return entry.first == name; });
    return taken;
}

SvgTree::SvgTree(const QByteArray& utf8, Skipped& skipped, const Progress& progress)
{
    // As a string, so that the declared encoding no longer applies; from the first tag, as XML allows nothing before.
    const QString text =
        withEntitiesExpanded(QString::fromUtf8(QByteArrayView(utf8).sliced(std::max<qsizetype>(utf8.indexOf('<'), 0))));
    QXmlStreamReader xml(text);
    xml.addExtraNamespaceDeclaration({"xlink", "http://www.w3.org/1999/xlink"});
    StyleSheet styles(skipped);
    SharedTexts shared;
    std::vector<std::size_t> open;
    elements.reserve(std::min<std::size_t>(static_cast<std::size_t>(utf8.count('<')), pointLimit));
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
        appendElement(elementAt(xml, shared), open, elements);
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
