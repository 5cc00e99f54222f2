#include "formats/format.h"

#include "formats/project/project.h"
#include "formats/svg/svg_writer.h"
#include "formats/table/table_reader.h"
#include "formats/text/spelling.h"

#include <QCoreApplication>
#include <QFileInfo>

#include <array>

namespace batten {
namespace {

/// Tables come last, as they take any text.
constexpr std::array formatTable{
    Format{"batten", QT_TRANSLATE_NOOP("Format", "Batten project"), isProject, readProject, writeProject},
    Format{"svg", QT_TRANSLATE_NOOP("Format", "SVG drawing"), nullptr, nullptr, writeSvg},
    Format{"csv", QT_TRANSLATE_NOOP("Format", "CSV table"), [](QByteArrayView) { return true; }, readTable, nullptr},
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
