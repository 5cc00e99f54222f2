#include "formats/text/lengths.h"

#include "document/text.h"
#include "document/units.h"
#include "formats/text/numbers.h"

#include <QRegularExpression>

#include <array>
#include <charconv>

namespace batten {
namespace {

constexpr double inch = 25.4;
constexpr double foot = 304.8;
constexpr std::string_view digitSigns = "0123456789";

std::string_view withoutEnding(std::string_view text, std::string_view signs)
{
    return text.substr(0, text.find_last_not_of(signs) + 1);
}

std::string_view withoutOpening(std::string_view text, std::string_view signs)
{
    return text.substr(std::min(text.find_first_not_of(signs), text.size()));
}

/// Of nothing but one to `mostDigits` digits.
std::optional<double> wholeNumberIn(std::string_view text, std::size_t mostDigits = 9)
{
    int value = 0;
    if (text.empty() || text.size() > mostDigits || text.find_first_not_of(digitSigns) != std::string_view::npos)
        return std::nullopt;
    std::from_chars(text.data(), text.data() + text.size(), value);
    return value;
}

std::optional<double> fractionIn(std::string_view text, std::size_t slash)
{
    const std::string_view left = withoutEnding(text.substr(0, slash), " ");
    const std::string_view right = withoutOpening(text.substr(slash + 1), " ");
    const std::string_view before = withoutEnding(left, digitSigns);
    const std::optional<double> numerator = wholeNumberIn(left.substr(before.size()));
    const std::optional<double> denominator = wholeNumberIn(right);
    if (!numerator || !denominator)
        return std::nullopt;
    const bool isDate = right.starts_with('0') || (left.size() > 1 && left.starts_with('0') && before.empty()) ||
                        (*denominator > 1900 && *denominator < 2100 && *numerator <= 12);
    if (isDate)
        return std::nullopt;
    if (before.empty())
        return *numerator / *denominator;
    const std::optional<double> whole = wholeNumberIn(withoutEnding(before, " -+_"));
    if (!whole || *numerator >= *denominator)
        return std::nullopt;
    return (*whole * *denominator + *numerator) / *denominator;
}

/// A number or a fraction, without a sign or a unit.
std::optional<SpelledNumber> amountIn(std::string_view text, char decimalMark)
{
    if (text.starts_with('-') || text.starts_with('+'))
        return std::nullopt;
    const std::size_t slash = text.find('/');
    if (slash == std::string_view::npos)
        return readSpelledNumber(text, decimalMark);
    const std::optional<double> fraction = fractionIn(text, slash);
    return fraction ? std::optional(SpelledNumber{*fraction}) : std::nullopt;
}

/// In inches. The limits on the three parts keep dates out.
std::optional<double> boatOffsetIn(std::string_view text)
{
    const double sixteenth = text.ends_with('+') ? 1 : text.ends_with('-') ? -1 : 0;
    text.remove_suffix(sixteenth == 0 ? 0 : 1);
    const std::size_t first = text.find('-');
    const std::size_t second = text.rfind('-');
    if (first == second)
        return std::nullopt;
    const auto part = [](std::string_view digits, std::size_t most) {
        return wholeNumberIn(withoutOpening(withoutEnding(digits, " "), " "), most);
    };
    const std::optional<double> feet = part(text.substr(0, first), 3);
    const std::optional<double> inches = part(text.substr(first + 1, second - first - 1), 2);
    const std::optional<double> eighths = part(text.substr(second + 1), 1);
    if (!feet || !inches || !eighths || *inches > 11 || *eighths > 7)
        return std::nullopt;
    return 12 * *feet + *inches + *eighths / 8 + sixteenth / 16;
}

/// In inches, of text that has lost the unit at its end.
std::optional<double> feetAndInchesIn(std::string_view text, char decimalMark)
{
    const std::size_t from = text.find_first_of("'f");
    if (from == std::string_view::npos)
        return std::nullopt;
    const std::string_view rest = withoutOpening(text.substr(from), "'feot.");
    const std::string_view mark = text.substr(from, text.size() - from - rest.size());
    const std::optional<double> feet = wholeNumberIn(withoutEnding(text.substr(0, from), " "));
    const std::optional<SpelledNumber> inches = amountIn(withoutOpening(rest, " -"), decimalMark);
    if (!feet || !inches || inches->value >= 12 || millimetresIn(withoutEnding(mark, ".")) != foot)
        return std::nullopt;
    return 12 * *feet + inches->value;
}

std::optional<SpelledLength> unsignedLengthIn(std::string_view text, char decimalMark)
{
    if (const std::optional<double> inches = boatOffsetIn(text))
        return SpelledLength{*inches, inch};
    if (text.size() > 1 && text.ends_with('.') && text[text.size() - 2] >= 'a')
        text.remove_suffix(1);
    std::string_view figures = withoutEnding(text, "abcdefghijklmnopqrstuvwxyz'\"");
    const std::string_view unit = text.substr(figures.size());
    const double millimetres = millimetresIn(unit);
    if (!unit.empty() && millimetres == 0)
        return std::nullopt;
    figures = withoutEnding(figures, " ");
    if (const std::optional<SpelledNumber> amount = amountIn(figures, decimalMark)) {
        return millimetres == foot ? SpelledLength{12 * amount->value, inch, amount->grouped}
                                   : SpelledLength{amount->value, millimetres, amount->grouped};
    }
    const std::optional<double> inches =
        unit.empty() || millimetres == inch ? feetAndInchesIn(figures, decimalMark) : std::nullopt;
    return inches ? std::optional(SpelledLength{*inches, inch}) : std::nullopt;
}

} // namespace

std::optional<SpelledLength> readSpelledLength(std::string_view text, char decimalMark)
{
    if (const std::optional<SpelledNumber> number = readSpelledNumber(text, decimalMark))
        return SpelledLength{number->value, 0, number->grouped};
    const auto isAscii = [](char c) { return static_cast<unsigned char>(c) < 0x80; };
    if (text.empty() || text.size() > 64 || (isAscii(text[0]) && text[0] > '9'))
        return std::nullopt;
    const std::string plain = std::ranges::all_of(text, isAscii)
                                  ? QByteArray(text.data(), std::ssize(text)).toLower().toStdString()
                                  : withPlainSigns(toQString(text)).simplified().toStdString();
    text = plain;
    const bool negative = text.starts_with('-');
    text.remove_prefix(negative || text.starts_with('+') ? 1 : 0);
    std::optional<SpelledLength> length = unsignedLengthIn(withoutOpening(text, " "), decimalMark);
    if (length && negative)
        length->value = -length->value;
    return length;
}

double millimetresIn(std::string_view unit)
{
    using Size = std::pair<std::string_view, double>;
    constexpr std::array<Size, 20> others{
        {{"millimetre", 1}, {"millimeter", 1}, {"centimetre", 10}, {"centimeter", 10}, {"metre", 1000}, {"meter", 1000},
         {"\"", inch},      {"\"\"", inch}, // As CSV doubles it.
         {"''", inch},      {"inch", inch},    {"inches", inch},   {"'", foot},        {"ft", foot},    {"foot", foot},
         {"feet", foot},    {"yd", 914.4},     {"thou", 0.0254},   {"pt", inch / 72},  {"um", 1e-3},    {"km", 1e6}}};
    if (unit.ends_with("res") || unit.ends_with("ers"))
        unit.remove_suffix(1);
    if (const auto own = std::ranges::find(units(), unit, &UnitInfo::name);
        own != units().end() && own->id != Unit::None)
        return own->millimetres;
    const auto* const other = std::ranges::find(others, unit, &Size::first);
    return other == others.end() ? 0 : other->second;
}

QString withPlainSigns(QString text)
{
    // A raised number over a slash is a numerator; any other is a power.
    static const QRegularExpression fraction(
        "([\u00bc-\u00be\u2150-\u215e]|[\u00b9\u00b2\u00b3\u2070\u2074-\u2079]+(?=\u2044|/[\u2080-\u2089]))");
    static const QRegularExpression power("(?<=\\S)(?<![\u00b9\u00b2\u00b3\u2070\u2074-\u2079])"
                                          "(?=[\u00b9\u00b2\u00b3\u2070\u2074-\u2079])");
    static const QRegularExpression inchMark("[\u201c\u201d\u2033]|''|\u2032\u2032|\u2019\u2019");
    static const QRegularExpression footMark("[\u2018\u2019\u2032\u00b4]");
    static const QRegularExpression minus("[\u2212\u2010-\u2013]");
    text.replace(fraction, " \\1").replace(power, "^").replace(u'\u00ba', u'\u00b0');
    text = text.replace(inchMark, "\"").replace(footMark, "'").normalized(QString::NormalizationForm_KC).toLower();
    return text.replace(u'\u2044', u'/')
        .replace(u'\u2215', u'/')
        .replace(u'\u00f7', u'/')
        .replace(minus, "-")
        .replace("\u03bcm", "um");
}

double withoutRounding(double value)
{
    std::array<char, 32> digits{};
    const char* end =
        std::to_chars(digits.data(), digits.data() + digits.size(), value, std::chars_format::scientific, 14).ptr;
    std::string_view text(digits.data(), end);
    return takeLeadingNumber(text).value_or(value);
}

} // namespace batten
