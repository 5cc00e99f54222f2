#include "formats/table/table_reader.h"

#include "document/text.h"
#include "formats/table/cell_values.h"
#include "formats/table/columns.h"
#include "formats/table/lednicer.h"

#include <QCoreApplication>
#include <QRegularExpression>

namespace batten {
namespace {

QString capitalised(QString sentence)
{
    sentence[0] = sentence[0].toUpper();
    return sentence;
}

QString nameFrom(const Row& row)
{
    static const QRegularExpression controls(R"([\x00-\x1f])");
    const auto filled = std::ranges::count_if(row.cells, [](std::string_view cell) { return !cell.empty(); });
    std::string_view text = filled == 1 ? row.cells.back() : row.text;
    text.remove_prefix(text.starts_with(titlePrefix) ? titlePrefix.size() : 0);
    return toQString(text.substr(0, 400)).replace("\"\"", "\"").replace(controls, " ").simplified().left(100);
}

/// Gathers the curves of one set of columns, row by row.
class Collector {
    Q_DECLARE_TR_FUNCTIONS(Table)

public:
    Collector(const TableLayout& layout, CellValues& values, ColumnSet columns, bool followsHeaders)
        : m_layout(layout), m_values(values), m_columns(std::move(columns)), m_followsHeaders(followsHeaders)
    {
    }

    /// Returns whether the row was a point.
    bool take(const Row& row)
    {
        if (row.isComment || row.isAside) {
            takeAside(row);
            return false;
        }
        const bool afterGap = std::exchange(m_afterGap, row.isBlank());
        if (row.isBlank())
            return false;
        const std::optional<SpelledLength> x = number(row, m_columns.x);
        const std::optional<SpelledLength> y = number(row, m_columns.y);
        const std::optional<SpelledLength> t = m_columns.t ? number(row, *m_columns.t) : SpelledLength{};
        if (!x || !y || !t) {
            takeOther(row, afterGap, x.has_value(), y.has_value());
            return false;
        }
        if (!isPoint(row))
            return false;
        if (m_sections.empty() || m_title)
            startSection(row);
        Section& section = m_sections.back();
        CurveSpec& spec = section.curve.spec;
        if (afterGap && !spec.points.empty() && section.gaps.size() < 3)
            section.gaps.push_back(spec.points.size());
        if (spec.points.size() == spec.points.capacity()) // Fewer copies than by doubling; unused pages cost nothing.
            spec.points.reserve(4 * spec.points.size());
        spec.points.push_back({m_values.coordinate(*x, row, m_columns.x), m_values.coordinate(*y, row, m_columns.y)});
        if (m_columns.t)
            spec.parameters.push_back(m_values.coordinate(*t, row, *m_columns.t));
        return true;
    }

    void finish(ReadResult& result)
    {
        const bool hasCurve = std::ranges::any_of(m_sections, [](const Section& s) { return s.pointCount() > 1; });
        for (Section& section : m_sections) {
            if (hasCurve && section.pointCount() == 1) {
                if (section.line > m_layout.headerLine || m_layout.curves.size() == 1)
                    skip(section.line, tr("its numbers stand alone between titles"));
                continue;
            }
            CurveSpec& spec = section.curve.spec;
            if (auto outline = m_columns.t ? std::nullopt : lednicerOutline(spec.points, section.gaps)) {
                spec.points = std::move(*outline);
                m_notes.append(tr("Read as an airfoil in Lednicer layout: %1 holds its counts.")
                                   .arg(m_layout.nameOfLine(section.line)));
            }
            result.drawing.curves.push_back(std::move(section.curve));
        }
        if (m_skipped > notedRows)
            m_notes.append(tr("Skipped %1 in all.").arg(m_skipped));
        result.notes += m_notes;
    }

private:
    static constexpr std::size_t notedRows = 5;

    struct Section {
        DrawnCurve curve;
        std::size_t line = 0;
        std::vector<std::size_t> gaps{};

        std::size_t pointCount() const { return curve.spec.points.size(); }
    };

    struct Title {
        QString name;
        std::size_t line = 0;
        bool setOff = false; ///< By a blank line, or by being a header.
    };

    std::optional<SpelledLength> number(const Row& row, std::size_t column) const
    {
        return numberIn(row.cell(column), m_layout.dialect);
    }

    void skip(std::size_t line, const QString& reason)
    {
        if (++m_skipped <= notedRows)
            m_notes.append(tr("Skipped %1: %2.").arg(m_layout.nameOfLine(line), reason));
    }

    void takeAside(const Row& row)
    {
        if (row.isAside && !row.isComment)
            skip(row.line, tr("it gives a centre, a direction or a size, not a point of the curve"));
        else if (!m_layout.isNumeric(0) && row.cells.size() == m_layout.width && number(row, m_columns.x) &&
                 number(row, m_columns.y)) // Its label may merely start like a comment.
            skip(row.line, tr("it starts with the mark of a comment"));
    }

    static bool isTotal(std::string_view cell)
    {
        if (cell.size() < 3 || cell[0] < 'A')
            return false;
        static const QRegularExpression pattern("^(grand |sub)?(totals?|sum|summe|gesamt|mean|average|avg)\\W*$",
                                                QRegularExpression::CaseInsensitiveOption);
        return pattern.match(toQString(cell)).hasMatch();
    }

    /// Whether a row with numbers in the right columns is what it seems.
    bool isPoint(const Row& row)
    {
        if (isTotal(row.cells[0])) {
            skip(row.line, tr("it holds totals"));
            return false;
        }
        const std::size_t columns = m_layout.columns.size();
        const std::size_t width = row.cells.size();
        const bool opensSection = m_sections.empty() || m_title;
        if (opensSection && width == 4 && m_layout.width == 2 && number(row, 2) && number(row, 3)) {
            skip(row.line, tr("its four numbers are not a point")); // The grid bounds of an MSES airfoil.
            return false;
        }
        const auto lacksPoint = [&](std::size_t column) {
            return row.cell(column).find('.') == std::string_view::npos;
        };
        if (m_layout.dialect.separator == ',' && !m_layout.headers.isEmpty() && row.line > m_layout.headerLine &&
            width > static_cast<std::size_t>(m_layout.headers.size()) && number(row, width - 1) &&
            (lacksPoint(m_columns.x) || lacksPoint(m_columns.y)))
            fail(tr("Line %1 has more cells than the header, so its commas are ambiguous: some may be decimal marks or "
                    "thousands separators. Put the numbers in quotes, or separate them with semicolons.")
                     .arg(row.line));
        if (width != m_layout.width && width >= columns && m_layout.headers.isEmpty() && number(row, width - 1) &&
            !std::exchange(m_notedWidth, true))
            m_notes.append(tr("%1 has %2 cells where most have %3. Check the separator and the decimal mark.")
                               .arg(capitalised(m_layout.nameOfLine(row.line)))
                               .arg(width)
                               .arg(m_layout.width));
        // Under spaces, a cell that is missing or a label of two words moves the other cells to the wrong columns.
        const bool shifted = m_layout.dialect.separator == ' ' && width != m_layout.width &&
                             (width < m_layout.width ? m_layout.isNumeric(m_layout.width - 1) : !m_layout.isNumeric(0));
        if (shifted && !std::exchange(m_notedWidth, true))
            m_notes.append(tr("Line %1 has %2 cells where most have %3, so its columns may be misread.")
                               .arg(row.line)
                               .arg(width)
                               .arg(m_layout.width));
        return true;
    }

    /// Numbers with a slip in them, or with a label of more words than the others have.
    bool looksLikeData(const Row& row) const
    {
        const auto isLetter = [](char c) { return static_cast<unsigned char>(c) >= 'A'; };
        if (!m_layout.isNumeric(0))
            return numbersIn(row, m_layout.dialect) >= 2;
        return row.text.find_first_of("0123456789") < 4 && !isLetter(row.text[0]) &&
               std::ranges::count_if(row.text, isLetter) < 2;
    }

    /// Whether a row that is no point was meant as one.
    bool isBadRow(const Row& row, bool afterGap, bool hasX, bool hasY) const
    {
        const std::string_view x = row.cell(m_columns.x);
        const std::string_view y = row.cell(m_columns.y);
        if (m_layout.dialect.rows == Dialect::Rows::Keys) // Else it is a title.
            return row.text.find_first_of("=:") != std::string_view::npos || row.text[0] <= '9';
        if (row.line <= m_layout.headerLine)
            return false;
        if (isMissingValue(x) && (hasY || isMissingValue(y)))
            return !m_sections.empty() || hasY || x != "-"; // A row of dashes may be one of units.
        const bool inData = !m_sections.empty() && !m_title;
        const bool bySpace = m_layout.dialect.separator == ' ';
        if (inData && !afterGap && looksLikeData(row))
            return true;
        if (hasX)
            return inData || row.cells.size() > 1 || !bySpace; // A lone number above the data is their count.
        if (hasY && bySpace)                                   // "NACA 2412" is a title, but "oops 2.5" is not.
            return row.cells.size() == m_layout.width && y.find_first_of(".,") != std::string_view::npos && !afterGap;
        if (hasY)
            return inData || m_layout.headerLine > 0 || row.cells.size() == m_layout.width;
        const bool labelled = !m_layout.isNumeric(0) && !bySpace;
        const bool hasDigits = !x.empty() && x[0] <= '9' && x.find_first_of("0123456789") < 3 && !y.empty();
        return hasDigits || (inData && !afterGap && !bySpace && (labelled || !y.empty()) && !isHeader(row));
    }

    bool isHeader(const Row& row) const
    {
        const auto sameText = [](std::string_view cell, const QString& header) { return toQString(cell) == header; };
        return row.line == m_layout.headerLine || std::ranges::equal(row.cells, m_layout.headers, sameText) ||
               !columnsNamedIn(row, m_layout).empty();
    }

    void takeOther(const Row& row, bool afterGap, bool hasX, bool hasY)
    {
        const bool ownCellsEmpty = row.cell(m_columns.x).empty() && row.cell(m_columns.y).empty();
        if (ownCellsEmpty && m_layout.curves.size() > 1 && row.cells.size() > 1)
            return; // This curve is shorter than the ones beside it.
        if (isBadRow(row, afterGap, hasX, hasY)) {
            const std::size_t column = !hasX ? m_columns.x : !hasY ? m_columns.y : m_columns.t.value_or(0);
            const std::string_view cell = row.cell(column);
            skip(row.line, cell.empty() ? tr("%1 is empty").arg(m_layout.nameOfColumn(column))
                                        : tr("'%1' is not a number").arg(excerptOf(cell)));
            return;
        }
        const bool header = isHeader(row);
        if (header && m_followsHeaders && !m_sections.empty()) {
            if (const std::vector<ColumnSet> named = columnsNamedIn(row, m_layout); named.size() == 1)
                m_columns = {named[0].x, named[0].y, m_columns.t};
        }
        if (!m_title)
            m_title = {{}, row.line, afterGap || header};
        const bool belowHeader = m_sections.empty() && m_layout.headerLine > 0 && row.line > m_layout.headerLine;
        const bool isMarkup = row.text.starts_with("sep=") || row.text.starts_with("```") || row.text.starts_with("--");
        if (m_title->name.isEmpty() && !header && !belowHeader && !isMarkup && !hasX &&
            m_layout.dialect.rows != Dialect::Rows::Brackets)
            m_title->name = nameFrom(row);
    }

    void startSection(const Row& row)
    {
        const Title title = m_title.value_or(Title{});
        if (!m_sections.empty() && !title.setOff && m_sections.back().pointCount() > 1 && m_notes.size() < 20)
            m_notes.append(
                capitalised(tr("%1 was taken as the title of a new curve.").arg(m_layout.nameOfLine(title.line))));
        const bool sideBySide = m_layout.curves.size() > 1;
        m_sections.push_back({{{.name = sideBySide ? m_columns.name : title.name}, {}}, row.line});
        m_title.reset();
    }

    const TableLayout& m_layout;
    CellValues& m_values;
    ColumnSet m_columns;
    bool m_followsHeaders;
    std::vector<Section> m_sections;
    std::optional<Title> m_title; ///< Text since the last point.
    bool m_afterGap = false;
    bool m_notedWidth = false;
    std::size_t m_skipped = 0;
    QStringList m_notes;
};

/// Over bare numbers, a unit is only a hint: files often keep their header when their numbers are converted.
QStringList notesOnHeaderUnits(const TableLayout& layout, Unit unit, bool isChosen)
{
    const QString x = unitInHeader(layout, layout.curves[0].x);
    const QString y = unitInHeader(layout, layout.curves[0].y);
    const auto sizeOf = [](const QString& name) { return millimetresIn(name.toStdString()); };
    const QString own = toQString(infoOf(unit).name);
    if (!x.isEmpty() && !y.isEmpty() && sizeOf(x) != sizeOf(y))
        return {Collector::tr("The header has the unit '%1' for x and '%2' for y, but both were read as %3.")
                    .arg(x, y, own)};
    const QString named = x.isEmpty() ? y : x;
    if (named.isEmpty() || sizeOf(named) == infoOf(unit).millimetres || (isChosen && layout.likeliestUnit))
        return {};
    const QString advice =
        layout.likeliestUnit
            ? Collector::tr("Set the units to change that.")
            : Collector::tr("A scale of %1 converts them.").arg(sizeOf(named) / infoOf(unit).millimetres);
    return {Collector::tr("The header has the unit '%1', but the numbers were read as %2. %3").arg(named, own, advice)};
}

/// Says why the chosen columns gave no point.
[[noreturn]] void refuseColumns(const Table& table)
{
    const TableLayout& layout = table.layout;
    const ColumnSet& columns = layout.curves[0];
    const QString reason = Collector::tr("No line has numbers in the chosen columns.");
    RowReader reader(viewOf(table.text), layout.dialect);
    for (Row row; reader.next(row);) {
        for (const std::size_t column : {columns.x, columns.y, columns.t.value_or(columns.x)}) {
            if (row.line >= layout.firstNumbersLine && !row.isComment && !row.cell(column).empty() &&
                !numberIn(row.cell(column), layout.dialect))
                fail(reason + u' ' + layout.quoteUnread(row, row.cell(column)));
        }
    }
    fail(reason);
}

} // namespace

ReadResult readTable(const QByteArray& utf8, const ReadOptions& options)
{
    const Table table = openTable(utf8, options.table);
    const TableLayout& layout = table.layout;
    const Unit unit = options.unit.value_or(options.usualUnit);
    CellValues values(layout, unit, layout.hasUnitsOnNumbers);
    std::vector<Collector> collectors;
    for (const ColumnSet& columns : layout.curves)
        collectors.emplace_back(layout, values, columns, options.table.columns.isEmpty() && layout.curves.size() == 1);

    RowReader reader(viewOf(table.text), layout.dialect);
    std::size_t points = 0;
    Row row;
    for (std::size_t rows = 0; reader.next(row); ++rows) {
        for (Collector& collector : collectors)
            points += collector.take(row) ? 1U : 0U;
        if (rows % 4096 == 0) {
            requireWithinPointLimit(points);
            report(options.progress, reader.fractionRead());
        }
    }

    ReadResult result{.drawing = {unit}, .notes = layout.notes + values.notes(), .statesUnit = false};
    for (Collector& collector : collectors)
        collector.finish(result);
    if (result.drawing.curves.empty())
        refuseColumns(table);
    if (!table.title.isEmpty() && result.drawing.curves.size() == 1)
        result.drawing.curves[0].appearance.name = table.title;
    const ColumnSet& columns = layout.curves[0];
    const auto headerAt = [&](std::size_t column) {
        return layout.headers.value(static_cast<qsizetype>(column)).simplified().left(100);
    };
    result.headers = {{headerAt(columns.x)}, {layout.curves.size() == 1 ? headerAt(columns.y) : QString()}};
    const auto isLength = [&](std::size_t column) {
        return layout.hasUnitsOnNumbers || !unitInHeader(layout, column).isEmpty();
    };
    result.namesLength = {isLength(columns.x), isLength(columns.y)};
    if (unit == Unit::None)
        result.drawing.axes = result.headers;
    else if (!layout.hasUnitsOnNumbers)
        result.notesOnUnits = notesOnHeaderUnits(layout, unit, options.unit.has_value());
    result.notes += result.notesOnUnits;
    return result;
}

} // namespace batten
