#include "formats/format.h"

#include "formats/dxf/dxf.h"
#include "formats/figure/figure_painting.h"
#include "formats/picture/picture.h"
#include "formats/project/project.h"
#include "formats/python/python_writer.h"
#include "formats/svg/svg_reader.h"
#include "formats/svg/svg_writer.h"
#include "formats/table/table_reader.h"
#include "formats/table/table_writer.h"
#include "formats/text/spelling.h"

#include <QCoreApplication>
#include <QFileInfo>

#include <array>

namespace batten {
namespace {

/// Tables come last, as they take any text.
constexpr std::array formatTable{
    Format{"batten", QT_TRANSLATE_NOOP("Format", "Batten project"), isProject, readProject, writeProject},
    Format{"svg", QT_TRANSLATE_NOOP("Format", "SVG drawing"), isSvg, readSvg, writeSvg, svgOptions, "svgz"},
    Format{"dxf", QT_TRANSLATE_NOOP("Format", "DXF drawing"), isDxf, readDxf, writeDxf, dxfOptions},
    Format{"pdf", QT_TRANSLATE_NOOP("Format", "PDF at 1:1"), nullptr, nullptr, writePdf, pdfOptions},
    Format{"png", QT_TRANSLATE_NOOP("Format", "PNG picture"), nullptr, nullptr, writePng, pngOptions},
    Format{"py", QT_TRANSLATE_NOOP("Format", "Python module"), nullptr, nullptr, writePython, pythonOptions},
    Format{"csv", QT_TRANSLATE_NOOP("Format", "CSV table"), [](QByteArrayView) { return true; }, readTable, writeTable,
           tableOptions, "tsv txt dat xlsx xlsm ods"},
};

} // namespace

std::span<const Format> formats()
{
    return formatTable;
}

const Format& projectFormat()
{
    return formatTable.front();
}

const Format& tableFormat()
{
    return formatTable.back();
}

const Format& pictureFormat()
{
    static constexpr Format format{"png", QT_TRANSLATE_NOOP("Format", "Picture"), nullptr, readPicture, nullptr};
    return format;
}

const Format& formatToRead(QByteArrayView text, const QString& path)
{
    const QByteArrayView head = text.first(std::min<qsizetype>(text.size(), 1 << 16));
    const QString extension = QFileInfo(path).suffix().toLower();
    // A file that is named as a project, say, gets that format's error rather than being misread as a table.
    const Format* named = &tableFormat();
    for (const Format& format : formats()) {
        if (!format.read || &format == &tableFormat())
            continue;
        if (format.recognises(head))
            return format;
        if (extension == toQString(format.name))
            named = &format;
    }
    return *named;
}

const Format& formatToWrite(const QString& path)
{
    const QString extension = u'.' + QFileInfo(path).suffix().toLower();
    QStringList known;
    for (const Format& format : formatTable) {
        if (!format.write)
            continue;
        known.append(u'.' + toQString(format.name));
        if (known.last() == extension)
            return format;
    }
    failUnknownName(extension, QCoreApplication::translate("Format", "output format"), known);
}

} // namespace batten
