#include "formats/table/columns.h"

#include "document/text.h"
#include "formats/text/spelling.h"

#include <QCoreApplication>
#include <QRegularExpression>

namespace batten {
namespace {

struct Columns {
    Q_DECLARE_TR_FUNCTIONS(Table)
};

QString headerOf(const TableLayout& layout, std::size_t column)
{
    return layout.headers.value(static_cast<qsizetype>(column));
}

/// The cells of `row` as the names of columns, or none if they do not line up with the data.
QStringList namesIn(const Row& row, const TableLayout& layout)
{
    QStringList names;
    const bool bySpace = layout.dialect.separator == ' ';
    const bool numbered = layout.columns[0].counts;
    for (const std::string_view cell : row.cells) {
        const bool isUnit = cell.starts_with('(') || cell.starts_with('[') ||
                            (row.cells.size() > layout.width && std::ranges::count(units(), cell, &UnitInfo::name) > 0);
        if (bySpace && !names.isEmpty() && isUnit)
            names.last() += u' ' + toQString(cell);
        else
            names.append(toQString(cell).normalized(QString::NormalizationForm_KC).trimmed());
    }
    if (bySpace && numbered && layout.width > 2 && std::size(names) == std::ssize(layout.columns) + 1)
        names.removeAt(1); // As in "Point No  X  Y".
    const auto count = static_cast<std::size_t>(names.size());
    // R and pandas give the labels no header. Between bare commas, the extra cell may be a decimal part instead.
    const bool labelled = !layout.isNumeric(0) || (numbered && (bySpace || row.text.starts_with('"')));
    if (count + 1 == layout.width && labelled)
        names.prepend({});
    else if (count < 2 || (bySpace && count != layout.width))
        return {};
    return names;
}

std::vector<std::size_t> columnsOfAxis(const QStringList& names, QChar axis, const TableLayout& layout)
{
    static const QRegularExpression digits(R"([._ ]?\d+)");
    std::vector<std::size_t> columns;
    int best = 1;
    QString bestStem;
    for (std::size_t column = 0; column < std::min<std::size_t>(layout.columns.size(), std::size(names)); ++column) {
        const QString stem = names[static_cast<qsizetype>(column)].toLower().remove(digits);
        const int found = layout.isNumeric(column) ? surenessOfAxis(stem, axis) : 0;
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

/// A surveyor's bare E and N, which name axes only together.
std::vector<ColumnSet> compassColumns(const QStringList& names, const TableLayout& layout)
{
    const std::vector<std::size_t> east = columnsOfAxis(names, u'e', layout);
    const std::vector<std::size_t> north = columnsOfAxis(names, u'n', layout);
    if (east.size() != 1 || north.size() != 1 || layout.columns[north[0]].counts)
        return {};
    return {{east[0], north[0]}};
}

/// Of three coordinates, the two that span the plane which the points lie in; if there is none, the first two.
ColumnSet planeAmong(std::size_t x, std::size_t y, std::size_t z, const TableLayout& layout)
{
    const auto varies = [&](std::size_t column) { return layout.columns[column].varies; };
    if (varies(z) && varies(x) != varies(y))
        return {varies(x) ? x : y, z};
    return {x, y};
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
    if (isNumber && number >= 1 && number <= layout.columns.size())
        return number - 1;
    const QString wanted = word.normalized(QString::NormalizationForm_KC).trimmed();
    for (qsizetype key = 0; layout.dialect.rows == Dialect::Rows::Keys && key < layout.headers.size(); ++key) {
        if (wanted.compare(layout.headers[key], Qt::CaseInsensitive) == 0)
            return static_cast<std::size_t>(key);
    }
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
    failUnknownName(word, Columns::tr("column"),
                    QStringList(Columns::tr("1 to %1").arg(layout.columns.size())) + layout.headers);
}

std::vector<std::size_t> numericColumnsBut(const TableLayout& layout, std::initializer_list<std::size_t> taken = {})
{
    std::vector<std::size_t> columns;
    for (std::size_t column = 0; column < layout.columns.size(); ++column) {
        if (layout.isNumeric(column) && std::ranges::count(taken, column) == 0)
            columns.push_back(column);
    }
    return columns;
}

/// By its header; or if it has none, by its counting.
bool numbersThePoints(const TableLayout& layout, std::size_t column)
{
    static const QRegularExpression pattern(
        R"(^(#|(point|punkt|pnt|pt|node|vertex|p)?[ ._-]*(#|no|nr|num|number|id|idx|index|name|i|n)?\.?|unnamed: 0)$)",
        QRegularExpression::CaseInsensitiveOption);
    const QString header = headerOf(layout, column);
    const ColumnTraits& traits = layout.columns[column];
    const bool isPlain = header.size() > 1 || header == "#"; // A letter alone may as well be a quantity.
    return pattern.match(header).hasMatch() && (isPlain ? traits.isWhole : traits.counts);
}

/// Without headers that name the axes: the first two columns that are neither the points' numbers nor constant.
ColumnSet columnsByTheirNumbers(const TableLayout& layout, bool needsParameters)
{
    std::vector<std::size_t> columns = numericColumnsBut(layout);
    while (columns.size() > 2 && columns.back() >= layout.width) // Only a few rows have it.
        columns.pop_back();
    const std::ptrdiff_t needed = needsParameters ? 3 : 2;
    const auto varies = [&](std::size_t column) { return layout.columns[column].varies; };
    if (numbersThePoints(layout, columns[0]) && std::count_if(columns.begin() + 1, columns.end(), varies) >= needed)
        columns.erase(columns.begin());
    if (std::ssize(columns) > needed)
        return planeAmong(columns[0], columns[1], columns[2], layout);
    return {columns[0], columns[1]};
}

void chooseParameterColumn(TableLayout& layout)
{
    const std::vector<std::size_t> named = columnsOfAxis(layout.headers, u't', layout);
    for (ColumnSet& columns : layout.curves) {
        if (columns.t)
            continue;
        std::vector<std::size_t> others = named.empty() ? numericColumnsBut(layout, {columns.x, columns.y}) : named;
        if (others.empty())
            fail(Columns::tr("The parametrization 'given' needs a third column, with t for each point."));
        std::stable_partition(others.begin(), others.end(),
                              [&](std::size_t column) { return layout.columns[column].varies; });
        if (others.size() > 1 && layout.columns[others[1]].varies && numbersThePoints(layout, others[0]))
            others.erase(others.begin());
        columns.t = others[0];
    }
}

void noteChoice(TableLayout& layout)
{
    const ColumnSet& chosen = layout.curves[0];
    const auto describe = [&](std::size_t column) {
        const QString name = layout.nameOfColumn(column);
        const QString header = headerOf(layout, column);
        return header.isEmpty() || header == name ? name : QString("%1 (%2)").arg(name, header);
    };
    QStringList reasons;
    bool hasMore = false;
    for (const std::size_t column : numericColumnsBut(layout, {chosen.x, chosen.y, chosen.t.value_or(chosen.x)})) {
        if (!layout.columns[column].varies && reasons.size() < 2)
            reasons.append(Columns::tr("%1 is constant").arg(describe(column)));
        else if (column < std::min(chosen.x, chosen.y) && reasons.isEmpty() && numbersThePoints(layout, column))
            reasons.append(Columns::tr("%1 numbers the points").arg(describe(column)));
        else
            hasMore = true;
    }
    if (hasMore)
        reasons.append(layout.alongRows ? Columns::tr("there are more rows of numbers")
                                        : Columns::tr("there are more columns of numbers"));
    if (!reasons.isEmpty())
        layout.notes.append(Columns::tr("Took x from %1 and y from %2; %3.")
                                .arg(describe(chosen.x), describe(chosen.y), reasons.join(Columns::tr(", and "))));
}

void findHeader(std::span<const Row> above, TableLayout& layout)
{
    if (layout.dialect.rows == Dialect::Rows::Keys) {
        layout.headers = QStringList{"X", "Y", "Z", "T"}.mid(0, std::ssize(layout.columns));
        layout.curves = {layout.isNumeric(2) ? planeAmong(0, 1, 2, layout) : ColumnSet{}};
        return;
    }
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
}

} // namespace

int surenessOfAxis(const QString& header, QChar axis)
{
    static const QRegularExpression unit(R"(\s*[(\[].*$)");
    static const QRegularExpression word("coordinate|coord|position|pos|value|val|axis");
    static const QRegularExpression spread("err|std|sigma|dev");
    static const QRegularExpression east("(?<![a-z])(east(ings?)?|rechts(wert)?|ost(wert)?|lon(gitude)?|lng)(?![a-z])");
    static const QRegularExpression north("(?<![a-z])(north(ings?)?|hoch(wert)?|nord(wert)?|lat(itude)?)(?![a-z])");
    const QString name = header.toLower().remove(unit).replace(word, "_");
    if (name.size() < 2)
        return name == axis ? 3 : 0;
    if (name.front() == axis && !name[1].isLetter())
        return name.contains(spread) ? 1 : 2;
    if ((axis == u'x' && name.contains(east)) || (axis == u'y' && name.contains(north)))
        return name.contains(spread) || name.startsWith(u'l') ? 1 : 2; // Lengths are better than degrees.
    return name.back() == axis && !name[name.size() - 2].isLetter() ? 1 : 0;
}

QString unitInHeader(const TableLayout& layout, std::size_t column)
{
    static const QRegularExpression pattern(R"([(\[_/ ]\s*([a-z]+)\.?\s*[)\]]?$)");
    const QString word = pattern.match(headerOf(layout, column).toLower()).captured(1);
    return word != "pt" && millimetresIn(word.toStdString()) > 0 ? word : QString();
}

std::vector<ColumnSet> columnsNamedIn(const Row& row, const TableLayout& layout)
{
    const QStringList names = namesIn(row, layout);
    const std::vector<std::size_t> xs = columnsOfAxis(names, u'x', layout);
    const std::vector<std::size_t> ys = columnsOfAxis(names, u'y', layout);
    std::vector<std::size_t> zs = columnsOfAxis(names, u'z', layout);
    std::erase_if(zs, [&](std::size_t column) { // Such as sigma_z.
        const QString& name = names[static_cast<qsizetype>(column)];
        return surenessOfAxis(name, u'z') < 2 && (xs.empty() || ys.empty());
    });
    if (xs.empty() && ys.empty() && !compassColumns(names, layout).empty())
        return compassColumns(names, layout);
    std::vector<ColumnSet> sets;
    for (std::size_t i = 0; i < std::min(xs.size(), ys.size()); ++i)
        sets.push_back(i < zs.size() ? planeAmong(xs[i], ys[i], zs[i], layout) : ColumnSet{xs[i], ys[i]});
    const std::vector<std::size_t>& others = xs.empty() ? ys : xs;
    if (sets.empty() && others.size() == 1 && zs.size() == 1)
        sets.push_back({others[0], zs[0]});
    return sets;
}

void chooseColumns(std::span<const Row> above, const TableOptions& options, TableLayout& layout)
{
    findHeader(above, layout);
    if (!options.columns.isEmpty()) {
        ColumnSet chosen{columnCalled(options.columns.value(0), above, layout),
                         columnCalled(options.columns.value(1), above, layout)};
        if (options.columns.size() > 2)
            chosen.t = columnCalled(options.columns[2], above, layout);
        layout.curves = {chosen};
    } else if (layout.curves.empty()) {
        layout.curves = {columnsByTheirNumbers(layout, options.needsParameters)};
    }
    if (options.needsParameters)
        chooseParameterColumn(layout);
    if (options.columns.isEmpty() && layout.curves.size() == 1)
        noteChoice(layout);
}

} // namespace batten
