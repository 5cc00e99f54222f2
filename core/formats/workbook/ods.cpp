// OpenDocument 1.3, part 3: all sheets are in content.xml. A cell has its value in an attribute, and in its paragraphs
// only what was displayed. Equal cells and rows are written once, with a count.

#include "formats/workbook/sheet.h"

#include "formats/text/numbers.h"

#include <QSet>

namespace batten {
namespace {

std::size_t repeatsIn(const XmlPart& in, QStringView attribute)
{
    return std::max(in.attribute(attribute).toUInt(), 1U);
}

/// The paragraphs of the cell that starts here, without its comments and drawings.
QString paragraphsOfCell(QXmlStreamReader& xml)
{
    QString text;
    while (xml.readNextStartElement()) {
        if (xml.name() != u"p") {
            xml.skipCurrentElement();
            continue;
        }
        for (int depth = 1; depth > 0 && !xml.atEnd();) {
            xml.readNext();
            depth += xml.isStartElement() ? 1 : xml.isEndElement() ? -1 : 0;
            if (xml.isCharacters())
                text += xml.text();
            else if (depth == 0 || (xml.isStartElement() && xml.name() != u"span" && xml.name() != u"a"))
                text += u' '; // As spaces, tabs and line breaks are elements.
        }
    }
    return text;
}

/// Returns how many columns it fills.
std::size_t readOdsCell(XmlPart& in, std::size_t column, SheetText& sheet)
{
    const std::size_t count = repeatsIn(in, u"number-columns-repeated");
    // LibreOffice marks an error by a second type, and gives it the value 0.
    const bool isError = std::ranges::any_of(in.xml().attributes(), [](const QXmlStreamAttribute& attribute) {
        return attribute.name() == u"value-type" && attribute.value() == u"error";
    });
    const QString type = in.attribute(u"value-type");
    const bool isNumeric = !isError && (type == "float" || type == "percentage" || type == "currency");
    const std::optional<double> number = isNumeric ? readNumber(in.attribute(u"value")) : std::nullopt;
    const QString date = in.attribute(u"date-value");
    const QString formula = in.attribute(u"formula");
    const QString text = paragraphsOfCell(in.xml());
    if (number)
        sheet.addNumber(column, *number, count);
    else if (!date.isEmpty())
        sheet.addText(column, date, count);
    else
        sheet.addText(column, text.isEmpty() && type.isEmpty() ? formula : text, count);
    return count;
}

SheetText readOdsSheet(XmlPart& in, SheetText sheet)
{
    std::size_t row = 0;
    std::size_t rows = 1;
    std::size_t column = 0;
    while (in.next() && !in.ends(u"table")) {
        if (in.starts(u"shapes")) {
            in.xml().skipCurrentElement();
        } else if (in.starts(u"table-row")) {
            rows = repeatsIn(in, u"number-rows-repeated");
            column = 0;
        } else if (in.ends(u"table-row")) {
            sheet.endRow(row, rows);
            row += rows;
        } else if (in.starts(u"table-cell") || in.starts(u"covered-table-cell")) {
            column += readOdsCell(in, column, sheet);
        }
    }
    return sheet;
}

} // namespace

std::vector<Sheet> sheetsOfOds(ZipArchive& archive, std::optional<char> decimalMark, const Progress& progress)
{
    std::vector<Sheet> sheets;
    if (!archive.contains("content.xml"))
        return sheets;
    QString style;
    QSet<QString> hidingStyles;
    bool inSpreadsheet = false;
    double size = 0;
    for (XmlPart in(archive, "content.xml", progress); in.next();) {
        inSpreadsheet = inSpreadsheet || in.starts(u"spreadsheet");
        if (in.starts(u"style")) {
            style = in.attribute(u"name");
        } else if (in.starts(u"table-properties") && in.attribute(u"display") == "false") {
            hidingStyles.insert(style);
        } else if (inSpreadsheet && in.starts(u"table")) {
            Sheet sheet{in.attribute(u"name"), hidingStyles.contains(in.attribute(u"style-name"))};
            SheetText text = readOdsSheet(in, SheetText(decimalMark));
            requireWithinUnpackedLimit(size += static_cast<double>(text.text().size()));
            sheet.read = [text = std::move(text)] { return SheetText(text); };
            sheets.push_back(std::move(sheet));
        }
    }
    return sheets;
}

} // namespace batten
