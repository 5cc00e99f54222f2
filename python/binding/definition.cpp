#include "python/binding/definition.h"

#include "notation/numbers.h"
#include "notation/spelling.h"

#include <batten/error.h>

namespace batten::python {
namespace {

/// Whether it is a tangent point, and its two handles.
using JointValues = std::tuple<bool, std::optional<Vec2>, std::optional<Vec2>>;

void setOption(Settings& settings, const std::string& name, double value)
{
    const MethodOption* own = infoOf(settings.method).option(name);
    const MethodOption& option = own ? *own : rowNamed(methodOptions(), name, "option");
    if (!option.accepts(value)) {
        std::string message = name + " must be a " + (option.isWhole ? "whole " : "") + "number from ";
        appendNumber(message, option.lowest);
        appendNumber(message += " to ", option.highest);
        throw Error(message + '.');
    }
    option.set(settings, value);
}

std::vector<EndCondition> conditionsIn(const py::dict& definition, const char* side, bool isGraph)
{
    std::vector<EndCondition> conditions;
    try {
        for (const std::string& word : definition[side].cast<std::vector<std::string>>())
            conditions.push_back(readEndCondition(word, isGraph));
    } catch (const Error& error) {
        throw Error(std::string(side) + ": " + error.what());
    }
    return conditions;
}

std::vector<std::string> spellingsOf(std::span<const EndCondition> conditions)
{
    std::vector<std::string> words(conditions.size());
    std::ranges::transform(conditions, words.begin(), spellingOf);
    return words;
}

} // namespace

CurveSpec specFrom(const py::dict& definition)
{
    CurveSpec spec{.points = pointsIn(definition["points"]),
                   .parameters = numbersIn(definition["t"]),
                   .bulges = definition["bulges"].cast<Bulges>(),
                   .turns = definition["turns"].cast<Turns>()};
    Settings& settings = spec.settings;
    settings.method = rowNamed(methods(), definition["method"].cast<std::string>(), "method").id;
    settings.parametrization =
        rowNamed(parametrizations(), definition["param"].cast<std::string>(), "parametrization").id;
    settings.closed = definition["closed"].cast<bool>();
    settings.closingStep = definition["closing_step"].cast<std::optional<double>>();
    settings.start = conditionsIn(definition, "start", settings.parametrization == Parametrization::X);
    settings.end = conditionsIn(definition, "end", settings.parametrization == Parametrization::X);
    for (const auto& [name, value] : definition["options"].cast<std::map<std::string, double>>())
        setOption(settings, name, value);
    for (const auto& [point, values] : definition["joints"].cast<std::map<std::size_t, JointValues>>()) {
        const auto& [isTangent, before, after] = values;
        spec.joints.emplace_hint(spec.joints.end(), point,
                                 Joint{isTangent ? Joint::Kind::Tangent : Joint::Kind::Corner, before, after});
    }
    return spec;
}

py::dict definitionOf(const CurveSpec& spec)
{
    using namespace py::literals;
    const Settings& settings = spec.settings;
    const MethodInfo& method = infoOf(settings.method);
    py::dict options;
    for (const MethodOption& option : method.options) {
        if (const double value = option.get(settings); !std::isnan(value))
            options[py::cast(option.name)] = value;
    }
    py::dict joints;
    for (const auto& [point, joint] : spec.joints)
        joints[py::cast(point)] = JointValues{joint.kind == Joint::Kind::Tangent, joint.before, joint.after};
    return py::dict("points"_a = arrayOf(spec.points), "t"_a = arrayOf(spec.parameters), "method"_a = method.name,
                    "param"_a = infoOf(settings.parametrization).name, "closed"_a = settings.closed,
                    "closing_step"_a = settings.closingStep, "start"_a = spellingsOf(settings.start),
                    "end"_a = spellingsOf(settings.end), "options"_a = options, "joints"_a = joints,
                    "bulges"_a = spec.bulges, "turns"_a = spec.turns);
}

} // namespace batten::python
