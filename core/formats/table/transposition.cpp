#include "formats/table/transposition.h"

#include "document/drawing.h"
#include "document/text.h"
#include "formats/table/columns.h"
#include "formats/table/dialect_detection.h"

#include <QCoreApplication>
#include <QRegularExpression>

#include <map>

namespace batten {
namespace {

/// A table of more lines than this is taken to have a point on each.
constexpr std::size_t mostSeriesLines = 64;

/// Text in which lines such as `x = [0, 10, 20];` are left with their numbers alone.
struct Unassigned {
    std::string text;
    std::map<std::size_t, QString> labels; ///< By line.
};

/// Nothing if there are more than `mostLines` that are not blank.
std::optional<Unassigned> withoutAssignments(std::string_view text, std::size_t mostLines)
{
    static const QRegularExpression opening(R"(^\s*([A-Za-z][^=:,;\t]{0,30}?)\s*(?:=|:|<-)[ ]*([A-Za-z_.]*[\[({]+)?)");
    Unassigned result;
    std::size_t filled = 0;
    for (std::size_t number = 1; !text.empty(); ++number) {
        std::string_view line = text.substr(0, text.find_first_of("\r\n"));
        text.remove_prefix(std::min(line.size() + (text.substr(line.size()).starts_with("\r\n") ? 2 : 1), text.size()));
        if (!trimmedCell(line).empty() && ++filled > mostLines)
            return std::nullopt;
        const std::string_view head = line.substr(0, 80);
        const auto match = line.empty() ? QRegularExpressionMatch()
                                        : opening.match(QString::fromLatin1(head.data(), std::ssize(head)));
        if (match.hasMatch() && match.captured(1) != "sep") {
            result.labels[number] = QString::fromUtf8(match.captured(1).toLatin1());
            line.remove_prefix(static_cast<std::size_t>(match.capturedEnd()));
            line = line.substr(0, line.find_last_not_of(match.hasCaptured(2) ? " ;,)]}" : " ;") + 1);
        }
        result.text.append(line).push_back('\n');
    }
    return result;
}

/// A row that is mostly numbers.
struct Series {
    Row row;
    std::size_t start = 0; ///< Its first cell that is no label.
    QString label;

    std::size_t size() const { return row.cells.size() - start; }
};

struct SeriesSurvey {
    std::vector<Series> series;
    std::size_t widestOther = 0;
    bool namesColumns = false; ///< Another row has the headers x and y.
    QString title;
};

template <class Items, class NameOf>
bool namesTwoAxes(const Items& items, NameOf nameOf)
{
    const auto isNamed = [&](QChar axis) {
        return std::ranges::any_of(
            std::span(items).first(std::min<std::size_t>(items.size(), 64)),
            [&](const auto& item) { return surenessOfAxis(std::invoke(nameOf, item), axis) > 1; });
    };
    return std::ranges::count_if(QStringView(u"xyz"), isNamed) > 1;
}

SeriesSurvey surveySeries(const Unassigned& plain, const Dialect& dialect)
{
    SeriesSurvey survey;
    RowReader reader(plain.text, dialect, pointLimit + widestRow);
    for (Row row; reader.next(row);) {
        const auto first =
            std::ranges::find_if(row.cells, [&](std::string_view cell) { return numberIn(cell, dialect).has_value(); });
        const auto start = static_cast<std::size_t>(first - row.cells.begin());
        const std::size_t numbers = numbersIn(row, dialect);
        if (numbers > 1 && 3 * numbers >= 2 * (row.cells.size() - start)) {
            const auto label = plain.labels.find(row.line);
            survey.series.push_back({row, start, label == plain.labels.end() ? QString() : label->second});
        } else {
            survey.namesColumns = survey.namesColumns || namesTwoAxes(row.cells, excerptOf);
            survey.widestOther = std::max(survey.widestOther, row.cells.size());
            if (survey.title.isEmpty() && survey.series.empty() && !row.isComment && !row.text.starts_with("sep=") &&
                (dialect.separator == ' ' || row.cells.size() == 1))
                survey.title = excerptOf(dialect.separator == ' ' ? row.text : row.cells[0]);
        }
        if (survey.series.size() > widestRow)
            return {};
    }
    // Between real separators the columns line up, so a bad first cell must not shift its row.
    std::size_t common = widestRow;
    for (const Series& series : survey.series)
        common = std::min(common, series.start);
    for (Series& series : survey.series) {
        series.start = dialect.separator == ' ' ? series.start : common;
        for (const std::string_view word : std::span(series.row.cells).first(series.start))
            series.label = (series.label + u' ' + excerptOf(word)).trimmed();
    }
    return survey;
}

/// Points too may be called X and Y, or stations; but then there are more of them than each has numbers.
bool areLabelledAsSeries(const std::vector<Series>& all, std::size_t shortest)
{
    static const QRegularExpression stations(R"(^(stations?|sta|stn|frames?)\.?\s*(no\.?|[(\[].*)?$)",
                                             QRegularExpression::CaseInsensitiveOption);
    if (std::ranges::any_of(all, &QString::isEmpty, &Series::label))
        return false;
    if (all[0].label.contains(stations) && !all[1].label.contains(stations))
        return shortest >= 3;
    return namesTwoAxes(all, &Series::label) && shortest >= all.size();
}

} // namespace

std::optional<Transposed> transposedIfAlongRows(std::string_view text, const TableOptions& options)
{
    const bool asked = options.alongRows.value_or(false);
    const std::optional<Unassigned> plain =
        options.alongRows && !asked ? std::nullopt : withoutAssignments(text, asked ? widestRow : mostSeriesLines);
    Transposed result;
    const Dialect dialect = plain ? detectDialect(sampleOf(plain->text), options, result.notes) : Dialect();
    const SeriesSurvey survey = plain ? surveySeries(*plain, dialect) : SeriesSurvey();
    const std::vector<Series>& all = survey.series;
    if (all.size() < 2 && asked)
        fail(QCoreApplication::translate("Table", "Points that run along the rows need 2 to 16,384 rows of numbers."));
    if (all.size() < 2 || dialect.rows == Dialect::Rows::Keys)
        return std::nullopt;

    const std::size_t shortest = std::ranges::min_element(all, {}, &Series::size)->size();
    const std::size_t longest = std::ranges::max_element(all, {}, &Series::size)->size();
    const bool labelled = !survey.namesColumns && areLabelledAsSeries(all, shortest);
    const bool isLong = all.size() <= 3 && shortest >= (all.size() == 2 ? 4 : 10) && survey.widestOther < shortest &&
                        !survey.namesColumns;
    if (!asked && !labelled && !(isLong && options.columns.isEmpty()))
        return std::nullopt;
    if (dialect.separator == ' ' && shortest != longest)
        fail(QCoreApplication::translate("Table", "The points run along the rows, but one row has %1 cells and another "
                                                  "%2, so they cannot be paired.")
                 .arg(shortest)
                 .arg(longest));
    requireWithinPointLimit(longest);

    const auto addLine = [&](const auto& addCell) {
        for (const Series& series : all) {
            addCell(series);
            result.text += &series == &all.back() ? '\n' : '\t';
        }
    };
    if (std::ranges::any_of(all, [](const Series& series) { return !series.label.isEmpty(); }))
        addLine([&](const Series& series) { appendCell(result.text, series.label.toStdString()); });
    if (dialect.separator != ' ') // So that a line has the number of the column that it was.
        result.text += QByteArray(static_cast<qsizetype>(all[0].start) - result.text.count('\n'), '\n');
    for (std::size_t i = 0; i < longest; ++i)
        addLine([&](const Series& series) { appendCell(result.text, series.row.cell(series.start + i)); });
    result.decimalMark = dialect.decimalMark;
    result.title = survey.title;
    if (!asked && !labelled)
        result.notes.append(
            QCoreApplication::translate("Table", "The table is wide, so each column was read as a point."));
    return result;
}

} // namespace batten
