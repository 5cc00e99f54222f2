#pragma once

#include <batten/vec2.h>

#include <QRegularExpression>
#include <QXmlStreamReader>

namespace batten::test {

/// What an exported SVG holds, read without Batten's own reader.
struct SvgContents {
    QXmlStreamAttributes root;
    QStringList titles;
    QStringList paths;

    explicit SvgContents(const QByteArray& bytes)
    {
        QXmlStreamReader xml(bytes);
        while (!xml.atEnd()) {
            if (xml.readNext() != QXmlStreamReader::StartElement)
                continue;
            if (xml.name() == u"svg")
                root = xml.attributes();
            else if (xml.name() == u"path")
                paths.append(xml.attributes().value("d").toString());
            else if (xml.name() == u"title")
                titles.append(xml.readElementText());
        }
        if (xml.hasError())
            paths.clear();
    }

    /// Every coordinate pair of a path, back in model coordinates.
    std::vector<Vec2> controlPoints(qsizetype path) const
    {
        const QStringList origin = root.value("data-batten-origin").toString().split(u' ');
        std::vector<Vec2> points;
        for (const QRegularExpressionMatch& pair : QRegularExpression(R"((\S+),(\S+))").globalMatch(paths.value(path)))
            points.push_back({origin[0].toDouble() + pair.captured(1).toDouble(),
                              origin[1].toDouble() - pair.captured(2).toDouble()});
        return points;
    }
};

} // namespace batten::test
