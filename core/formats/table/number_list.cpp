#include "formats/table/number_list.h"

#include "document/drawing.h"
#include "document/text.h"
#include "formats/text/decoding.h"
#include "formats/text/lengths.h"
#include "formats/text/numbers.h"

#include <QCoreApplication>
#include <QRegularExpression>

namespace batten {
namespace {

struct NumberLists {
    Q_DECLARE_TR_FUNCTIONS(Table)
};

QStringList wordsIn(const QString& text, char decimalMark)
{
    static const QRegularExpression withPoints(R"([\s;,"|]+)");
    static const QRegularExpression withCommas(R"([\s;"|]+)");
    return text.split(decimalMark == ',' ? withCommas : withPoints, Qt::SkipEmptyParts);
}

std::optional<double> plainNumberIn(const QString& word, char decimalMark)
{
    const std::optional<SpelledNumber> number = readSpelledNumber(word.toStdString(), decimalMark);
    return number && !number->grouped ? std::optional(number->value) : std::nullopt;
}

/// Where tabs or semicolons part the cells, a comma belongs to its number.
QString firstCellOf(const QString& line, char decimalMark)
{
    static const QRegularExpression strong("[;\t]");
    if (line.trimmed().contains(strong) || line.startsWith(u';'))
        return line.section(strong, 0, 0).remove(u'"').trimmed();
    return decimalMark == '.' && line.startsWith(u',') ? QString() : wordsIn(line, decimalMark).value(0);
}

char decimalMarkOf(const QStringList& lines)
{
    const QStringList doubtful = lines.filter(QRegularExpression(R"(^\s*"?[-+]?\d+,\d+"?([\s;].*)?$)"));
    if (doubtful.isEmpty() || !lines.filter(QRegularExpression(R"(\d\.\d)")).isEmpty())
        return '.';
    if (!doubtful[0].contains(QRegularExpression("[;\t\"]")))
        fail(NumberLists::tr("'%1' may be one number or two. Set the decimal mark.")
                 .arg(doubtful[0].trimmed().left(40)));
    if (doubtful.filter(QRegularExpression(R"(^[^,]*,\d{3}(?!\d))")).size() == doubtful.size())
        fail(NumberLists::tr("The comma in '%1' may mark thousands or a fraction. Set the decimal mark.")
                 .arg(doubtful[0].trimmed().left(40)));
    return ',';
}

} // namespace

std::vector<double> readTypedList(const QString& text, char decimalMark)
{
    std::vector<double> numbers;
    for (const QString& word : wordsIn(text, decimalMark)) {
        std::vector<double> parts;
        for (const QString& part : word.split(u':')) {
            const std::optional<double> number = plainNumberIn(part, part.contains(u'.') ? '.' : decimalMark);
            if (!number)
                fail(NumberLists::tr("'%1' is not a number.").arg(part.left(40)));
            parts.push_back(*number);
        }
        const double steps = parts.size() == 3 ? std::floor((parts[2] - parts[0]) / parts[1] + 1e-9) : 0;
        if ((parts.size() != 1 && parts.size() != 3) || !(steps >= 0))
            fail(NumberLists::tr("'%1' is no run of numbers. Give its start, its step and its end, as in 0:0.5:10.")
                     .arg(word.left(60)));
        if (static_cast<double>(numbers.size()) + steps >= pointLimit)
            fail(NumberLists::tr("The list is past the limit of 5 million numbers."));
        numbers.push_back(parts[0]);
        for (std::size_t i = 1; i <= static_cast<std::size_t>(steps); ++i) {
            const double number = parts[0] + static_cast<double>(i) * parts[1];
            numbers.push_back(std::abs(number) < 1e-12 * std::abs(parts[1]) ? 0 : withoutRounding(number));
        }
    }
    return numbers;
}

std::vector<double> readListFile(QByteArray bytes, std::optional<char> decimalMark)
{
    static const QRegularExpression lineEnd(R"(\r\n|\r|\n)");
    static const QRegularExpression meansNumber(R"(^\s*"?[-+]?[.,]?\d|^[;,\t]\s*[-+]?\d)");
    const QStringList lines = QString::fromUtf8(decodeText(std::move(bytes)).utf8).split(lineEnd);
    const char mark = decimalMark ? *decimalMark : decimalMarkOf(lines);
    std::vector<double> numbers;
    QString firstRow;
    for (qsizetype i = 0; i < lines.size(); ++i) {
        const QString word = firstCellOf(lines[i], mark);
        if (const std::optional<SpelledNumber> number = readSpelledNumber(word.toStdString(), mark)) {
            firstRow = numbers.empty() ? lines[i] : firstRow;
            numbers.push_back(number->value);
        } else if (lines[i].contains(meansNumber) || (!numbers.empty() && !word.isEmpty() && !word.startsWith(u'#'))) {
            fail(NumberLists::tr("Line %1: '%2' is not a number.").arg(i + 1).arg(word.left(40)));
        }
    }
    if (numbers.empty())
        fail(NumberLists::tr("No line starts with a number."));
    return numbers.size() == 1 ? readTypedList(firstRow, mark) : numbers;
}

} // namespace batten
