#include "notation/spelling.h"

#include "notation/numbers.h"

#include <batten/error.h>

#include <array>
#include <utility>

namespace batten {
namespace {

/// Between quotes, and cut short between two characters if it is long.
std::string quotedBriefly(std::string_view word)
{
    std::size_t length = std::min<std::size_t>(word.size(), 80);
    while (length < word.size() && static_cast<unsigned char>(word[length]) >> 6U == 2)
        ++length;
    return '\'' + std::string(word.substr(0, length)) + '\'';
}

/// None unless all that stands between the commas are numbers.
std::vector<double> numbersBetweenCommas(std::string_view text)
{
    std::vector<double> numbers;
    for (std::size_t from = 0, to = 0; from <= text.size(); from = to + 1) {
        to = std::min(text.find(',', from), text.size());
        const std::optional<double> number = readBareNumber(text.substr(from, to - from));
        if (!number)
            return {};
        numbers.push_back(*number);
    }
    return numbers;
}

std::string withNumbers(std::string name, std::initializer_list<double> numbers)
{
    char before = '=';
    for (const double number : numbers)
        appendNumber(name += std::exchange(before, ','), number);
    return name;
}

} // namespace

void failUnknownName(std::string_view word, std::string_view what, std::span<const std::string> names)
{
    std::string list;
    for (const std::string& name : names)
        list += (list.empty() ? "" : ", ") + name;
    throw Error("There is no " + std::string(what) + ' ' + quotedBriefly(word) + ". Choose from " + list + '.');
}

std::string asName(std::string_view word)
{
    std::string name = toPlainAscii(word);
    for (char& c : name)
        c = c >= 'A' && c <= 'Z' ? static_cast<char>(c - 'A' + 'a') : c;
    return name;
}

EndCondition readEndCondition(std::string_view text, bool graph)
{
    const std::size_t equals = text.find('=');
    const bool isBare = equals == std::string_view::npos;
    const std::string name = asName(text.substr(0, equals));
    if (isBare && name == "natural")
        return EndCondition::natural();
    if (isBare && name == "not-a-knot")
        return EndCondition::notAKnot();

    const bool isDerivative = name.size() == 2 && name[0] == 'd' && name[1] >= '1' && name[1] <= '9';
    if (!isDerivative && name != "angle" && name != "curvature" && name != "handle")
        failUnknownName(text, "end condition",
                        std::array<std::string, 9>{"natural", "not-a-knot", "d1=X,Y", "d2=X,Y", "…", "d9=X,Y",
                                                   "angle=DEG", "curvature=K", "handle=X,Y"});
    const std::vector<double> numbers = numbersBetweenCommas(isBare ? "" : text.substr(equals + 1));
    const auto require = [&](std::size_t count, const char* example) {
        if (numbers.size() != count)
            throw Error(quotedBriefly(text) + (count == 1 ? " needs one number" : " needs two numbers") + ", as in " +
                        name + example);
    };
    if (name == "angle") {
        require(1, "=90.");
        return EndCondition::angle(numbers[0]);
    }
    if (name == "curvature") {
        require(1, "=0.02.");
        return EndCondition::curvature(numbers[0]);
    }
    if (isDerivative && graph && numbers.size() != 2) {
        require(1, "=0.5.");
        return EndCondition::derivative(name[1] - '0', numbers[0]);
    }
    require(2, "=1,0.5.");
    const Vec2 value{numbers[0], numbers[1]};
    return isDerivative ? EndCondition::derivative(name[1] - '0', value) : EndCondition::handle(value);
}

std::string spellingOf(const EndCondition& condition)
{
    switch (condition.kind) {
    case EndCondition::Kind::Natural:
        return "natural";
    case EndCondition::Kind::NotAKnot:
        return "not-a-knot";
    case EndCondition::Kind::Angle:
        return withNumbers("angle", {condition.degrees});
    case EndCondition::Kind::Curvature:
        return withNumbers("curvature", {condition.bend});
    case EndCondition::Kind::Handle:
        return withNumbers("handle", {condition.value.x, condition.value.y});
    case EndCondition::Kind::Derivative:
        break;
    }
    return withNumbers('d' + std::to_string(condition.order), {condition.value.x, condition.value.y});
}

} // namespace batten
