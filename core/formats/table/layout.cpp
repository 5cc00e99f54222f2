#include "formats/table/layout.h"

#include "document/text.h"
#include "formats/table/dialect_detection.h"
#include "formats/text/spelling.h"

#include <QCoreApplication>
#include <QRegularExpression>

#include <map>

namespace batten {
namespace {

struct Table {
    Q_DECLARE_TR_FUNCTIONS(Table)
};

std::size_t numbersIn(const Row& row, const Dialect& dialect)
{
    const auto isNumber = [&](std::string_view cell) { return numberIn(cell, dialect).has_value(); };
    return row.isComment ? 0 : static_cast<std::size_t>(std::ranges::count_if(row.cells, isNumber));
}

/// Finds the numeric columns and the usual width. Returns the rows above the data.
std::vector<Row> survey(std::string_view sample, TableLayout& layout)
{
    std::vector<Row> above;
    std::vector<int> balance; // Numbers less words, by column.
    std::map<std::size_t, int> widths;
    int dataInARow = 0;
    int rows = 0;
    double lastNumber = 0;
    RowReader reader(sample, layout.dialect);
    for (Row row; reader.next(row);) {
        if (numbersIn(row, layout.dialect) < 2) {
            if (dataInARow < 2 && !row.cells.empty()) { // One line of numbers may still be a title.
                above.push_back(row);
                dataInARow = 0;
            }
            continue;
        }
        const double number = numberIn(row.cells[0], layout.dialect).value_or(-1);
        if (widths.empty()) {
            layout.firstNumbersLine = row.line;
            layout.numbered = number == 0 || number == 1;
        } else if (++rows < 8 && number != lastNumber + 1) { // Further on, the sample may skip lines.
            layout.numbered = false;
        }
        lastNumber = number;
        ++dataInARow;
        ++widths[row.cells.size()];
        balance.resize(std::max(balance.size(), row.cells.size()));
        for (std::size_t column = 0; column < row.cells.size(); ++column) {
            if (!row.cells[column].empty() && !isMissingValue(row.cells[column]))
                balance[column] += numberIn(row.cells[column], layout.dialect) ? 2 : -1;
        }
    }
    if (widths.empty())
        fail(Table::tr("No line holds two numbers, so there are no points to read."));
    layout.width = std::ranges::max_element(widths, {}, [](const auto& item) { return item.second; })->first;
    for (std::size_t column = 0; column < balance.size(); ++column) {
        const bool loneExtra = column >= layout.width && balance[column] <= 2;
        layout.numeric.push_back(balance[column] > 0 && !loneExtra);
    }
    while (!layout.numeric.empty() && layout.numeric.size() > layout.width && !layout.numeric.back())
        layout.numeric.pop_back();
    return above;
}

/// The cells of `row` as the names of columns, or none if they do not line up with the data.
QStringList namesIn(const Row& row, const TableLayout& layout)
{
    QStringList names;
    const bool bySpace = layout.dialect.separator == ' ';
    for (const std::string_view cell : row.cells) {
        const bool isUnit = cell.starts_with('(') || cell.starts_with('[') ||
                            (row.cells.size() > layout.width && std::ranges::count(units(), cell, &UnitInfo::name) > 0);
        if (bySpace && !names.isEmpty() && isUnit)
            names.last() += u' ' + toQString(cell);
        else
            names.append(toQString(cell).normalized(QString::NormalizationForm_KC).trimmed());
    }
    if (bySpace && layout.numbered && layout.width > 2 && std::size(names) == std::ssize(layout.numeric) + 1)
        names.removeAt(1); // As in "Point No  X  Y".
    const auto count = static_cast<std::size_t>(names.size());
    // R and pandas give the labels no header. Between bare commas, the extra cell may be a decimal part instead.
    const bool labelled = !layout.numeric[0] || (layout.numbered && (bySpace || row.text.starts_with('"')));
    if (count + 1 == layout.width && labelled)
        names.prepend({});
    else if (count < 2 || (bySpace && count != layout.width))
        return {};
    return names;
}

/// How surely a header names `axis`: 3 for `x` or `X (mm)`, 2 for `x_m` or `x1`, 1 for `pos_x`, else 0.
int sureness(const QString& header, QChar axis)
{
    static const QRegularExpression unit(R"(\s*[(\[].*$)");
    static const QRegularExpression word("coordinate|coord|position|pos|value|val|axis");
    static const QRegularExpression spread("err|std|sigma|dev");
    const QString name = header.toLower().remove(unit).replace(word, "_");
    if (name.size() < 2)
        return name == axis ? 3 : 0;
    if (name.front() == axis && !name[1].isLetter())
        return name.contains(spread) ? 1 : 2;
    return name.back() == axis && !name[name.size() - 2].isLetter() ? 1 : 0;
}

std::vector<std::size_t> columnsOfAxis(const QStringList& names, QChar axis, const TableLayout& layout)
{
    static const QRegularExpression digits(R"([._ ]?\d+)");
    std::vector<std::size_t> columns;
    int best = 1;
    QString bestStem;
    for (std::size_t column = 0; column < std::min<std::size_t>(layout.numeric.size(), std::size(names)); ++column) {
        const QString stem = names[static_cast<qsizetype>(column)].toLower().remove(digits);
        const int found = layout.numeric[column] ? sureness(stem, axis) : 0;
        if (found > best || (found == best && columns.empty())) {
            columns.clear();
            best = found;
            bestStem = stem;
        }
        if (found == best && stem == bestStem)
            columns.push_back(column);
    }
    return columns;
}

std::optional<Unit> unitIn(const QString& header)
{
    static const QRegularExpression pattern(R"([(\[_/ ]\s*(mm|cm|m|in|px)(?:ch|ches)?\s*[)\]]?$)");
    const QRegularExpressionMatch match = pattern.match(header.toLower());
    return match.hasMatch() ? std::optional(lookUp(units(), match.captured(1), {}).id) : std::nullopt;
}

void takeHeader(const Row& row, TableLayout& layout)
{
    layout.headers = namesIn(row, layout);
    layout.headerLine = row.line;
}

std::size_t columnCalled(const QString& word, std::span<const Row> above, TableLayout& layout)
{
    bool isNumber = false;
    const std::size_t number = word.toUInt(&isNumber);
    if (isNumber && number >= 1 && number <= layout.numeric.size())
        return number - 1;
    const QString wanted = word.normalized(QString::NormalizationForm_KC).trimmed();
    for (const bool exactly : {true, false}) {
        for (std::size_t i = above.size(); i-- > 0;) {
            const QStringList names = namesIn(above[i], layout);
            const auto found = std::ranges::find_if(names, [&](const QString& name) {
                const QString stem = name.section(u'(', 0, 0).section(u'[', 0, 0).trimmed();
                return exactly ? name == wanted
                               : wanted.compare(name, Qt::CaseInsensitive) == 0 ||
                                     wanted.compare(stem, Qt::CaseInsensitive) == 0;
            });
            if (found != names.end()) {
                takeHeader(above[i], layout);
                return static_cast<std::size_t>(found - names.begin());
            }
        }
    }
    failUnknownName(word, Table::tr("column"),
                    QStringList(Table::tr("1 to %1").arg(layout.numeric.size())) + layout.headers);
}

QString describe(std::size_t column, const TableLayout& layout)
{
    const QString header = layout.headers.value(static_cast<qsizetype>(column));
    return header.isEmpty() ? QString::number(column + 1) : QString("%1 (%2)").arg(column + 1).arg(header);
}

std::optional<std::size_t> nextNumeric(const TableLayout& layout, std::initializer_list<std::size_t> taken)
{
    for (std::size_t column = 0; column < layout.numeric.size(); ++column) {
        if (layout.numeric[column] && std::ranges::count(taken, column) == 0)
            return column;
    }
    return std::nullopt;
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

void chooseParameterColumn(TableLayout& layout)
{
    const std::vector<std::size_t> named = columnsOfAxis(layout.headers, u't', layout);
    for (ColumnSet& columns : layout.curves) {
        if (!columns.t)
            columns.t = named.empty() ? nextNumeric(layout, {columns.x, columns.y}) : named[0];
        if (!columns.t)
            fail(Table::tr("The parametrization 'given' needs a third column, with t for each point."));
    }
}

} // namespace

std::vector<ColumnSet> columnsNamedIn(const Row& row, const TableLayout& layout)
{
    const QStringList names = namesIn(row, layout);
    const std::vector<std::size_t> xs = columnsOfAxis(names, u'x', layout);
    const std::vector<std::size_t> ys = columnsOfAxis(names, u'y', layout);
    std::vector<ColumnSet> sets;
    for (std::size_t i = 0; i < std::min(xs.size(), ys.size()); ++i)
        sets.push_back({xs[i], ys[i]});
    return sets;
}

TableLayout detectLayout(std::string_view text, const TableOptions& options)
{
    const std::string sample = sampleOf(text);
    TableLayout layout;
    layout.dialect = detectDialect(sample, options, layout.notes);
    const std::vector<Row> above = survey(sample, layout);

    for (const Row& row : above) {
        if (std::vector<ColumnSet> named = columnsNamedIn(row, layout); !named.empty()) {
            layout.curves = std::move(named);
            takeHeader(row, layout);
        } else if (layout.headers.isEmpty() && layout.dialect.separator != ' ' && row.line < layout.firstNumbersLine &&
                   numbersIn(row, layout.dialect) == 0 && !isMissingValue(row.cells[0]) &&
                   row.cells.size() >= layout.width) {
            takeHeader(row, layout);
        }
    }

    if (!options.columns.isEmpty()) {
        ColumnSet chosen{columnCalled(options.columns.value(0), above, layout),
                         columnCalled(options.columns.value(1), above, layout)};
        if (options.columns.size() > 2)
            chosen.t = columnCalled(options.columns[2], above, layout);
        layout.curves = {chosen};
    } else if (layout.curves.empty()) {
        const std::optional<std::size_t> x = nextNumeric(layout, {});
        const std::optional<std::size_t> y = x ? nextNumeric(layout, {*x}) : std::nullopt;
        if (!x || !y)
            fail(Table::tr("No two columns hold numbers, so there are no points to read."));
        layout.curves = {{*x, *y}};
    }
    if (options.needsParameters)
        chooseParameterColumn(layout);

    const ColumnSet& first = layout.curves[0];
    if (layout.curves.size() > 1)
        nameCurves(sample, layout);
    else if (options.columns.isEmpty() && nextNumeric(layout, {first.x, first.y, first.t.value_or(first.x)}))
        layout.notes.append(Table::tr("Took x from column %1 and y from column %2; there are more columns of numbers.")
                                .arg(describe(first.x, layout), describe(first.y, layout)));
    layout.headerUnit = unitIn(layout.headers.value(static_cast<qsizetype>(first.x)));
    return layout;
}

} // namespace batten
