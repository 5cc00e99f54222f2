#include "formats/table/layout.h"

#include "document/text.h"
#include "formats/table/columns.h"
#include "formats/table/dialect_detection.h"
#include "formats/table/transposition.h"

#include <QCoreApplication>

#include <map>

namespace batten {
namespace {

struct Layout {
    Q_DECLARE_TR_FUNCTIONS(Table)
};

/// The cell of `row` that was likeliest meant as a number and is none; or an empty one.
std::string_view unreadCellOf(const Row& row, const Dialect& dialect)
{
    std::string_view first;
    for (const std::string_view cell : row.cells) {
        if (cell.empty() || numberIn(cell, dialect))
            continue;
        if (cell.find_first_of("0123456789") != std::string_view::npos)
            return cell;
        first = first.empty() ? cell : first;
    }
    return first;
}

/// Quotes the first cell that is no number, among the rows that look most like data.
[[noreturn]] void refuseTable(const QString& reason, std::string_view sample, const TableLayout& layout)
{
    QString quote;
    int best = 0;
    RowReader reader(sample, layout.dialect);
    for (Row row; reader.next(row);) {
        const std::string_view cell = unreadCellOf(row, layout.dialect);
        const bool hasDigits = row.text.find_first_of("0123456789") != std::string_view::npos;
        const bool opensWithDigit = cell.find_first_of("0123456789") < 2 && cell[0] <= '9';
        const int likeness = 1 + (row.cells.size() > 1 ? 3 : 0) +
                             (numbersIn(row, layout.dialect) > 0 || opensWithDigit ? 2 : (hasDigits ? 1 : 0));
        if (row.isComment && hasDigits && best == 0)
            quote = Layout::tr("A line that starts with #, %, ! or // is a comment.");
        if (row.isComment || cell.empty() || likeness <= best)
            continue;
        best = likeness;
        quote = layout.quoteUnread(row, cell);
    }
    fail(quote.isEmpty() ? reason : reason + u' ' + quote);
}

/// Finds the numeric columns and the usual width. Returns the rows above the data.
std::vector<Row> surveyColumns(std::string_view sample, TableLayout& layout)
{
    std::vector<Row> above;
    std::vector<int> balance; // Numbers less words, by column.
    std::map<std::size_t, int> widths;
    int dataInARow = 0;
    RowReader reader(sample, layout.dialect);
    for (Row row; reader.next(row);) {
        if (numbersIn(row, layout.dialect) < 2) {
            if (dataInARow < 2 && !row.cells.empty()) { // One line of numbers may still be a title.
                above.push_back(row);
                dataInARow = 0;
            }
            continue;
        }
        if (widths.empty())
            layout.firstNumbersLine = row.line;
        ++dataInARow;
        ++widths[row.cells.size()];
        balance.resize(std::max(balance.size(), row.cells.size()));
        for (std::size_t column = 0; column < row.cells.size(); ++column) {
            if (!row.cells[column].empty() && !isMissingValue(row.cells[column]))
                balance[column] += numberIn(row.cells[column], layout.dialect) ? 2 : -1;
        }
    }
    if (widths.empty())
        refuseTable(Layout::tr("No line holds two numbers, so there are no points to read."), sample, layout);
    layout.width = std::ranges::max_element(widths, {}, [](const auto& item) { return item.second; })->first;
    for (std::size_t column = 0; column < balance.size(); ++column) {
        const bool loneExtra = column >= layout.width && balance[column] <= 2;
        layout.columns.push_back({balance[column] > 0 && !loneExtra});
    }
    while (layout.columns.size() > layout.width && !layout.columns.back().isNumeric)
        layout.columns.pop_back();
    if (std::ranges::count_if(layout.columns, &ColumnTraits::isNumeric) < 2)
        refuseTable(Layout::tr("No two columns hold numbers, so there are no points to read."), sample, layout);
    return above;
}

/// Follows the numbers down one column.
struct ColumnWatch {
    std::optional<double> last;
    double largestStep = 0;
    int steps = 0;
    int stepsOfOne = 0;
    bool isWhole = true;

    void take(const SpelledLength& number)
    {
        const double value = number.value * (number.millimetres > 0 ? number.millimetres : 1);
        isWhole = isWhole && number.millimetres == 0 && value == std::floor(value);
        if (last) {
            largestStep = std::max(largestStep, std::abs(value - *last));
            ++steps;
            stepsOfOne += value == *last + 1 ? 1 : 0;
        }
        last = value;
    }
};

void findTraits(std::string_view sample, TableLayout& layout)
{
    std::vector<ColumnWatch> watches(layout.columns.size());
    RowReader reader(sample, layout.dialect);
    for (Row row; reader.next(row);) {
        const bool isData = numbersIn(row, layout.dialect) > 1;
        for (std::size_t column = 0; column < watches.size() && !row.isBlank(); ++column) {
            if (!isData) // Under the next title, a section may lie in another plane.
                watches[column].last.reset();
            else if (const auto number = numberIn(row.cell(column), layout.dialect))
                watches[column].take(*number);
        }
    }
    const double largest = std::ranges::max(watches, {}, &ColumnWatch::largestStep).largestStep;
    for (std::size_t column = 0; column < watches.size(); ++column) {
        const ColumnWatch& watch = watches[column];
        ColumnTraits& traits = layout.columns[column];
        traits.varies = watch.largestStep > 1e-10 * largest; // CAD programs leave rounding in a plane's coordinate.
        traits.isWhole = traits.isNumeric && watch.isWhole;
        traits.counts = traits.isWhole && watch.steps > 1 && 3 * watch.stepsOfOne >= 2 * watch.steps;
    }
}

std::optional<Unit> unitOfSize(double millimetres)
{
    const auto unit = std::ranges::find(units(), millimetres, &UnitInfo::millimetres);
    return unit == units().end() ? std::nullopt : std::optional(unit->id);
}

void findUnits(std::string_view sample, TableLayout& layout)
{
    layout.likeliestUnit = unitOfSize(millimetresIn(unitInHeader(layout, layout.curves[0].x).toStdString()));
    RowReader reader(sample, layout.dialect);
    for (Row row; !layout.hasUnitsOnNumbers && reader.next(row);) {
        for (const std::size_t column : {layout.curves[0].x, layout.curves[0].y}) {
            const auto number = row.isComment ? std::nullopt : numberIn(row.cell(column), layout.dialect);
            layout.hasUnitsOnNumbers = layout.hasUnitsOnNumbers || (number && number->millimetres > 0);
            if (number && !layout.likeliestUnit)
                layout.likeliestUnit = unitOfSize(number->millimetres);
        }
    }
}

/// Side by side, curves have their names on the line above the header.
void nameCurves(std::string_view sample, TableLayout& layout)
{
    RowReader reader(sample, layout.dialect);
    for (Row row; reader.next(row) && row.line < layout.headerLine;) {
        for (ColumnSet& columns : layout.curves)
            columns.name = toQString(row.cell(std::min(columns.x, columns.y)));
    }
}

} // namespace

QString TableLayout::nameOfLine(std::size_t line) const
{
    return (alongRows ? Layout::tr("column %1") : isSheet ? Layout::tr("row %1") : Layout::tr("line %1")).arg(line);
}

QString TableLayout::nameOfColumn(std::size_t column) const
{
    if (dialect.rows == Dialect::Rows::Keys)
        return headers.value(static_cast<qsizetype>(column));
    return (alongRows ? Layout::tr("row %1") : Layout::tr("column %1")).arg(column + 1);
}

QString TableLayout::quoteUnread(const Row& row, std::string_view cell) const
{
    return Layout::tr("The first cell that could not be read is '%1', in %2.")
        .arg(excerptOf(cell), nameOfLine(row.line));
}

Table openTable(const QByteArray& utf8, const TableOptions& options)
{
    Table table{utf8, {}};
    TableLayout& layout = table.layout;
    layout.isSheet = options.isSheet;
    if (std::optional<Transposed> turned = transposedIfAlongRows(viewOf(utf8), options)) {
        table.text = std::move(turned->text);
        table.title = turned->title;
        layout.dialect = {'\t', turned->decimalMark};
        layout.notes = turned->notes;
        layout.alongRows = true;
    }
    const std::string sample = sampleOf(viewOf(table.text));
    if (!layout.alongRows)
        layout.dialect = detectDialect(sample, options, layout.notes);
    const std::vector<Row> above = surveyColumns(sample, layout);
    findTraits(sample, layout);
    chooseColumns(above, options, layout);
    if (layout.curves.size() > 1)
        nameCurves(sample, layout);
    findUnits(sample, layout);
    return table;
}

} // namespace batten
