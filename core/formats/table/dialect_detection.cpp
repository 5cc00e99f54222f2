#include "formats/table/dialect_detection.h"

#include "document/text.h"

#include <QCoreApplication>

#include <map>
#include <tuple>

namespace batten {
namespace {

/// How well a dialect explains a text.
struct Fit {
    Dialect dialect;
    int rows = 0;    ///< With two numbers or more.
    int oddRows = 0; ///< Of those, how many have other than the usual number of cells.
    int rowsWithoutKeys = 0;
    int numbers = 0;
    int words = 0; ///< Cells of those rows that are not numbers.
    int grouped = 0;
    std::string_view firstGrouped{};
};

Fit fitOf(std::string_view sample, const Dialect& dialect)
{
    Fit fit{dialect};
    std::map<std::size_t, int> widths;
    RowReader reader(sample, dialect);
    for (Row row; reader.next(row);) {
        if (row.isComment || row.isAside || row.cells.size() < 2)
            continue;
        Fit inRow{dialect};
        for (const std::string_view cell : row.cells) {
            const std::optional<SpelledLength> number = numberIn(cell, dialect);
            inRow.numbers += number ? 1 : 0;
            inRow.words += number || cell.empty() ? 0 : 1;
            if (number && number->grouped && inRow.grouped++ == 0)
                inRow.firstGrouped = cell;
        }
        if (inRow.numbers < 2)
            continue;
        if (fit.grouped == 0)
            fit.firstGrouped = inRow.firstGrouped;
        ++fit.rows;
        fit.rowsWithoutKeys += row.text.find_first_of("=:") == std::string_view::npos ? 1 : 0;
        ++widths[row.cells.size()];
        fit.numbers += inRow.numbers;
        fit.words += inRow.words;
        fit.grouped += inRow.grouped;
    }
    fit.oddRows = fit.rows;
    for (const auto& [width, count] : widths)
        fit.oddRows = std::min(fit.oddRows, fit.rows - count);
    return fit;
}

/// The separator that an Excel `sep=;` line declares.
std::optional<char> declaredSeparator(std::string_view text)
{
    if (text.starts_with('"'))
        text.remove_prefix(1);
    const bool declared = text.size() > 4 && (text.starts_with("sep=") || text.starts_with("SEP="));
    return declared && std::string_view(",;\t| ").find(text[4]) != std::string_view::npos ? std::optional(text[4])
                                                                                          : std::nullopt;
}

/// The better decimal mark for one way of cutting the text.
Fit bestFit(std::string_view sample, Dialect dialect, const TableOptions& options, QString& doubt)
{
    dialect.decimalMark = options.decimalMark.value_or('.');
    const Fit first = fitOf(sample, dialect);
    if (options.decimalMark || sample.find(',') == std::string_view::npos)
        return first;
    dialect.decimalMark = ',';
    const Fit comma = fitOf(sample, dialect);
    const auto merit = [](const Fit& fit) { return std::tuple(fit.rows, fit.numbers); };
    if (merit(comma) != merit(first))
        return merit(comma) > merit(first) ? comma : first;
    if (comma.grouped >= first.grouped)
        return first;
    // Where commas separate the cells, one inside a number sets off thousands; elsewhere it is the decimal mark.
    const bool thousands = dialect.separator == ',';
    doubt = QCoreApplication::translate("Table", "The comma in '%1' is ambiguous. It was read as %2; if that is wrong, "
                                                 "set the decimal mark.")
                .arg(toQString(first.firstGrouped), thousands
                                                        ? QCoreApplication::translate("Table", "a thousands separator")
                                                        : QCoreApplication::translate("Table", "the decimal mark"));
    return thousands ? first : comma;
}

/// For the sake of the message that the text is refused with: the dialect that cuts the most lines.
Dialect likeliestWithoutNumbers(std::string_view sample, std::string_view separators, const TableOptions& options)
{
    const auto linesCut = [&](char separator) {
        int count = 0;
        RowReader reader(sample, {separator});
        for (Row row; reader.next(row);)
            count += row.cells.size() > 1 ? 1 : 0;
        return separator == ' ' ? count : 2 * count; // Any words have spaces between them.
    };
    const char separator = std::ranges::max(separators, {}, linesCut);
    return {separator, options.decimalMark.value_or(separator == ';' ? ',' : '.')};
}

} // namespace

std::string sampleOf(std::string_view text)
{
    constexpr std::size_t head = 48'000;
    constexpr std::size_t pieces = 24;
    constexpr std::size_t pieceSize = 1000;
    if (text.size() <= head + pieces * pieceSize)
        return std::string(text);
    const std::size_t lastLineEnd = text.find_last_of("\r\n", head);
    std::string sample(text.substr(0, lastLineEnd == std::string_view::npos ? head : lastLineEnd));
    for (std::size_t piece = 1; piece <= pieces; ++piece) {
        const std::string_view part = text.substr(head + (text.size() - head) * piece / pieces - pieceSize, pieceSize);
        const std::size_t first = part.find_first_of("\r\n");
        if (first != std::string_view::npos)
            sample += part.substr(first, part.find_last_of("\r\n") - first);
    }
    return sample;
}

Dialect detectDialect(std::string_view sample, const TableOptions& options, QStringList& notes)
{
    const std::optional<char> separator = options.separator ? options.separator : declaredSeparator(sample);
    const std::string candidates = separator ? std::string(1, *separator) : "\t;,| "; // The first wins a tie.
    Fit best;
    QString bestDoubt;
    for (const Dialect::Rows rows : {Dialect::Rows::Lines, Dialect::Rows::Brackets}) {
        if (rows == Dialect::Rows::Brackets && sample.find_first_of("([{") == std::string_view::npos)
            break;
        for (const char candidate : candidates) {
            if (candidate != ' ' && sample.find(candidate) == std::string_view::npos)
                continue;
            QString doubt;
            const Fit fit = bestFit(sample, {candidate, '.', rows}, options, doubt);
            // Spaces also cut at tabs, but lose the empty cells; they win only where tabs merely line the columns up.
            const bool losesEmptyCells = candidate == ' ' && best.dialect.separator == '\t' && fit.oddRows > 0;
            const auto merit = [](const Fit& f) { return std::tuple(f.rows, -f.words, -f.oddRows); };
            if (fit.rows > best.rows || (merit(fit) > merit(best) && !losesEmptyCells)) {
                best = fit;
                bestDoubt = doubt;
            }
        }
    }
    if (QString doubt; sample.find_first_of("=:") != std::string_view::npos) {
        // A table may have an origin or a scale with keys above it.
        const Fit keyed = bestFit(sample, {';', '.', Dialect::Rows::Keys}, options, doubt);
        if (keyed.rows > std::max(best.rowsWithoutKeys, 1) && 2 * keyed.rows > best.rows) {
            best = keyed;
            bestDoubt = doubt;
        }
    }
    if (!bestDoubt.isEmpty())
        notes.append(bestDoubt);
    return best.rows > 0 ? best.dialect : likeliestWithoutNumbers(sample, candidates, options);
}

} // namespace batten
