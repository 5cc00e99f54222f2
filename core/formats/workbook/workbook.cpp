#include "formats/workbook/workbook.h"

#include "formats/table/dialect_detection.h"
#include "formats/table/table_reader.h"
#include "formats/text/spelling.h"
#include "formats/workbook/sheet.h"

#include <QCoreApplication>

#include <numeric>

namespace batten {
namespace {

struct Workbook {
    Q_DECLARE_TR_FUNCTIONS(Workbook)
};

/// A name wins over a number, as a sheet may be called "2".
qsizetype sheetCalled(const QString& word, const QStringList& names)
{
    for (const Qt::CaseSensitivity sensitivity : {Qt::CaseSensitive, Qt::CaseInsensitive}) {
        const auto found = std::ranges::find_if(
            names, [&](const QString& name) { return name.trimmed().compare(word.trimmed(), sensitivity) == 0; });
        if (found != names.end())
            return found - names.begin();
    }
    if (const int number = word.toInt(); number >= 1 && number <= names.size())
        return number - 1;
    failUnknownName(word, Workbook::tr("sheet"), names.mid(0, 40));
}

bool hasPoints(const Source& source)
{
    try {
        const QByteArray sample = source.utf8.count('\n') > 64
                                      ? QByteArray::fromStdString(sampleOf(viewOf(source.utf8)))
                                      : source.utf8; // Its points may run along rows too long to sample.
        return std::ranges::any_of(readTable(sample, {.table = source.table}).drawing.curves,
                                   [](const DrawnCurve& curve) { return curve.spec.points.size() > 1; });
    } catch (const Error&) {
        return false;
    }
}

} // namespace

Source openWorkbook(QByteArray bytes, const ReadOptions& options)
{
    ZipArchive archive(std::move(bytes));
    std::vector<Sheet> sheets = sheetsOfXlsx(archive, options.table.decimalMark, options.progress);
    if (sheets.empty())
        sheets = sheetsOfOds(archive, options.table.decimalMark, options.progress);
    if (sheets.empty())
        fail(Workbook::tr("This is a zip archive, but no .xlsx or .ods workbook. Unpack it, or save it as one."));

    Source blank{.format = &tableFormat(), .table = options.table};
    blank.table.separator = '\t';
    blank.table.decimalMark = '.';
    blank.table.isSheet = true;
    std::ranges::transform(sheets, std::back_inserter(blank.sheets), &Sheet::name);
    const auto open = [&](qsizetype index) {
        const SheetText text = sheets[static_cast<std::size_t>(index)].read();
        Source source = blank;
        source.utf8 = text.text();
        source.notes = text.notes();
        source.sheet = index;
        return source;
    };
    if (!options.sheet.isEmpty() || sheets.size() == 1)
        return open(options.sheet.isEmpty() ? 0 : sheetCalled(options.sheet, blank.sheets));

    std::vector<qsizetype> order(sheets.size());
    std::iota(order.begin(), order.end(), 0);
    std::stable_partition(order.begin(), order.end(),
                          [&](qsizetype i) { return !sheets[static_cast<std::size_t>(i)].isHidden; });
    std::optional<Source> chosen;
    for (const qsizetype index : order) {
        Source source = open(index);
        const bool isGood = hasPoints(source);
        if (isGood || !chosen || chosen->utf8.isEmpty()) // If none is good, the first with any cell shows why.
            chosen = std::move(source);
        if (isGood)
            break;
    }
    Source source = chosen.value_or(blank);
    source.notes.prepend(Workbook::tr("Read the sheet '%2', of %1. Set the sheet to read another.")
                             .arg(sheets.size())
                             .arg(source.sheets[source.sheet]));
    return source;
}

} // namespace batten
