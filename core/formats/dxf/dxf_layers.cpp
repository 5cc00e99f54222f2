#include "formats/dxf/dxf_layers.h"

#include "formats/dxf/dxf_colors.h"
#include "formats/dxf/dxf_groups.h"

#include <QHash>
#include <QSet>

namespace batten {
namespace {

/// Which names a version of DXF, and the programs that read it, can take.
struct NameRule {
    qsizetype longest = 0;
    bool (*allows)(QChar) = nullptr;
    bool isUpperCase = false;
};

bool isPlainInName(QChar c)
{
    return c.unicode() < 0x80 && (c.isLetterOrNumber() || c == u'-');
}

constexpr NameRule r12Names{31, [](QChar c) { return isPlainInName(c) || c == u'$'; }, true};
constexpr NameRule layerNames{
    255, [](QChar c) { return c.isSurrogate() || (c.isPrint() && !QStringView(u"<>/\\\":;?*|,=`^").contains(c)); }};
/// Nobody chose the name of a curve with a cutter in mind, so it is made safe for any.
constexpr NameRule curveNames{31, [](QChar c) { return isPlainInName(c) || QStringView(u" .()+").contains(c); }};

/// In the file's code page where that has the character, as AutoCAD writes it.
std::string bytesOfName(const QString& name)
{
    std::string bytes;
    for (const QChar c : name) {
        const bool isLatin = c.unicode() < 0x7f || (c.unicode() > 0xa0 && c.unicode() <= 0xff);
        bytes += isLatin ? std::string(1, c.toLatin1()) : escapedForDxf(c).toStdString();
    }
    return bytes;
}

/// Names that differ mostly do so at their end, so a long one loses its middle.
QString shortenedName(const QString& name, qsizetype longest)
{
    QString result =
        name.size() <= longest ? name : name.left(longest / 2 - 1) + "--" + name.right(longest - longest / 2 - 1);
    for (qsizetype kept = result.size(); std::ssize(bytesOfName(result)) > longest; --kept)
        result = name.left(kept / 2) + "--" + name.right(kept / 2);
    return result;
}

class Namer {
public:
    QString nameFor(QString wanted, const NameRule& rule)
    {
        wanted = rule.isUpperCase ? wanted.simplified().toUpper() : wanted.simplified();
        std::ranges::replace_if(wanted, std::not_fn(rule.allows), QChar(u'_'));
        QString name = shortenedName(wanted, rule.longest);
        for (int& copies = m_copies[wanted.toUpper()]; name.isEmpty() || m_taken.contains(name.toUpper());)
            name = shortenedName(wanted + u'_' + QString::number(++copies + 1), rule.longest);
        m_taken.insert(name.toUpper());
        return name;
    }

private:
    QSet<QString> m_taken;
    QHash<QString, int> m_copies;
};

} // namespace

DxfLayers::DxfLayers(const Figure& figure, bool forR12)
{
    Namer namer;
    std::unordered_map<LayerId, std::size_t> positions;
    for (const Layer& layer : figure.layers.all()) {
        const QString name = namer.nameFor(layer.name, forR12 ? r12Names : layerNames);
        positions[layer.id] = m_layers.size();
        m_layers.push_back({bytesOfName(name), layer, name != layer.name});
    }
    if (namer.nameFor("0", r12Names) == "0")
        m_layers.push_back({"0", {.color = colorOfIndex(7)}});
    for (const Figure::Stroke& stroke : figure.strokes) {
        const Appearance& own = stroke.appearance;
        const auto found = positions.find(own.layer);
        m_ofStroke.push_back(found == positions.end() ? m_layers.size() : found->second);
        if (found == positions.end()) // Cutters take their settings by layer.
            m_layers.push_back({bytesOfName(namer.nameFor(own.name, forR12 ? r12Names : curveNames)),
                                {.color = stroke.color, .colorIndex = own.colorIndex}});
    }
}

} // namespace batten
