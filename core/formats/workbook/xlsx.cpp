// Office Open XML (ECMA-376, part 1): the workbook lists its sheets, each a part of its own that a relationship names.
// A cell holds its value, or the index of a shared string.

#include "formats/workbook/sheet.h"

#include "formats/text/numbers.h"

#include <QDateTime>
#include <QDir>
#include <QRegularExpression>

namespace batten {
namespace {

struct Relationship {
    QString id;
    QString type; ///< The last word of its address.
    QString part;
};

std::vector<Relationship> relationshipsOf(ZipArchive& archive, const QString& part)
{
    const QString folder = part.left(part.lastIndexOf(u'/') + 1);
    const QString name = folder + "_rels/" + part.mid(folder.size()) + ".rels";
    std::vector<Relationship> found;
    if (!archive.contains(name))
        return found;
    for (XmlPart in(archive, name); in.next();) {
        const QString target = in.starts(u"Relationship") ? in.attribute(u"Target") : QString();
        if (!target.isEmpty())
            found.push_back({in.attribute(u"Id"), in.attribute(u"Type").section(u'/', -1),
                             QDir::cleanPath(target.startsWith(u'/') ? target.mid(1) : folder + target)});
    }
    return found;
}

QString partWith(std::span<const Relationship> all, QString Relationship::*key, const QString& value)
{
    const auto found = std::ranges::find(all, value, key);
    return found == all.end() ? QString() : found->part;
}

/// The runs of text up to the end of `element`, without their phonetic readings.
QString richTextUpTo(XmlPart& in, QStringView element)
{
    QString text;
    while (in.next() && !in.ends(element)) {
        if (in.starts(u"rPh"))
            in.xml().skipCurrentElement();
        else if (in.starts(u"t"))
            text += in.xml().readElementText(QXmlStreamReader::SkipChildElements);
    }
    return text;
}

/// What all sheets refer to.
struct Shared {
    QStringList strings;
    std::vector<bool> showsDate; ///< For each style of cell.
    QDate dayZero{1899, 12, 30};
};

bool isDateFormat(int id, const QHash<int, QString>& codes)
{
    static const QRegularExpression literal(R"("[^"]*"|\[[^\]]*\]|[\\_*].)");
    static const QRegularExpression field("[ydh]|mm", QRegularExpression::CaseInsensitiveOption);
    if (codes.contains(id)) {
        const QString code = codes.value(id).remove(literal);
        return code.contains(field) && !code.contains(u'#') && !code.startsWith(u'0');
    }
    return (id >= 14 && id <= 22) || (id >= 27 && id <= 36) || (id >= 45 && id <= 47) || (id >= 50 && id <= 58);
}

std::vector<bool> dateStylesIn(XmlPart in)
{
    QHash<int, QString> codes;
    std::vector<bool> styles;
    for (bool inCellStyles = false; in.next() && !in.ends(u"cellXfs");) {
        inCellStyles = inCellStyles || in.starts(u"cellXfs");
        if (in.starts(u"numFmt"))
            codes[in.attribute(u"numFmtId").toInt()] = in.attribute(u"formatCode");
        else if (inCellStyles && in.starts(u"xf"))
            styles.push_back(isDateFormat(in.attribute(u"numFmtId").toInt(), codes));
    }
    return styles;
}

QStringList sharedStringsIn(XmlPart in)
{
    QStringList strings;
    while (in.next()) {
        if (in.starts(u"si"))
            strings.append(richTextUpTo(in, u"si"));
    }
    return strings;
}

/// Of a reference such as AB12, from 0.
std::size_t columnOfReference(QStringView reference)
{
    std::size_t number = 0;
    for (const QChar letter : reference.left(4)) {
        if (letter >= u'A' && letter <= u'Z')
            number = 26 * number + static_cast<std::size_t>(letter.unicode() - u'A' + 1);
    }
    return std::max<std::size_t>(number, 1) - 1;
}

/// A date is stored as a count of days. It is written out, as it would be in a CSV, so as not to pass for a length.
QString dateText(double days, const Shared& shared)
{
    const QDateTime time = shared.dayZero.startOfDay(Qt::UTC).addSecs(qRound64(std::clamp(days, -1e6, 1e7) * 86400));
    return time.toString(days < 1 ? "hh:mm:ss" : days == std::floor(days) ? "yyyy-MM-dd" : "yyyy-MM-dd hh:mm:ss");
}

void readXlsxCell(XmlPart& in, std::size_t column, const Shared& shared, SheetText& sheet)
{
    const QString type = in.attribute(u"t");
    const std::size_t style = in.attribute(u"s").toUInt();
    QString value;
    QString formula;
    while (in.next() && !in.ends(u"c")) {
        if (in.starts(u"v"))
            value = in.xml().readElementText();
        else if (in.starts(u"f"))
            formula = u'=' + in.xml().readElementText();
        else if (in.starts(u"is"))
            value = richTextUpTo(in, u"is");
    }
    const std::optional<double> number = type.isEmpty() || type == "n" ? readNumber(value) : std::nullopt;
    if (number && style < shared.showsDate.size() && shared.showsDate[style])
        sheet.addText(column, dateText(*number, shared));
    else if (number)
        sheet.addNumber(column, *number);
    else if (value.isEmpty()) // A formula that no spreadsheet has worked out yet has no value.
        sheet.addText(column, type == "str" ? QString() : formula);
    else if (type == "s")
        sheet.addText(column, shared.strings.value(value.toInt(), "#REF!"));
    else if (type == "b")
        sheet.addText(column, value == "0" ? "FALSE" : "TRUE");
    else
        sheet.addText(column, value);
}

SheetText readXlsxSheet(XmlPart in, const Shared& shared, SheetText sheet)
{
    std::size_t row = 0;
    std::size_t column = 0;
    while (in.next()) {
        if (in.starts(u"row")) {
            const std::size_t number = in.attribute(u"r").toUInt();
            row = number > 0 ? number - 1 : row;
            column = 0;
        } else if (in.ends(u"row")) {
            sheet.endRow(row++);
        } else if (in.starts(u"c")) {
            const QString reference = in.attribute(u"r");
            column = reference.isEmpty() ? column : columnOfReference(reference);
            readXlsxCell(in, column++, shared, sheet);
        }
    }
    return sheet;
}

} // namespace

std::vector<Sheet> sheetsOfXlsx(ZipArchive& archive, std::optional<char> decimalMark, const Progress& progress)
{
    QString book = partWith(relationshipsOf(archive, {}), &Relationship::type, "officeDocument");
    book = book.isEmpty() ? "xl/workbook.xml" : book;
    if (!book.endsWith(".xml") || !archive.contains(book))
        return {};
    const std::vector<Relationship> parts = relationshipsOf(archive, book);
    const auto shared = std::make_shared<Shared>();
    if (const QString part = partWith(parts, &Relationship::type, "sharedStrings"); archive.contains(part))
        shared->strings = sharedStringsIn({archive, part});
    if (const QString part = partWith(parts, &Relationship::type, "styles"); archive.contains(part))
        shared->showsDate = dateStylesIn({archive, part});

    std::vector<Sheet> sheets;
    for (XmlPart in(archive, book); in.next();) {
        if (in.starts(u"workbookPr") && QStringList{"1", "true"}.contains(in.attribute(u"date1904")))
            shared->dayZero = {1904, 1, 1};
        if (!in.starts(u"sheet"))
            continue;
        const QString part = partWith(parts, &Relationship::id, in.attribute(u"id"));
        sheets.push_back({in.attribute(u"name"), in.attribute(u"state").endsWith("idden"), [=, &archive] {
                              return readXlsxSheet({archive, part, progress}, *shared, SheetText(decimalMark));
                          }});
    }
    return sheets;
}

} // namespace batten
