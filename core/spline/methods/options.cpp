#include "methods.h"

#include <sstream>

namespace batten {

std::span<const MethodOption> methodOptions()
{
    static const std::vector<MethodOption> all = [] {
        std::vector<MethodOption> found;
        for (const MethodInfo& method : methods()) {
            for (const MethodOption& option : method.options) {
                const auto known = std::ranges::find(found, option.name, &MethodOption::name);
                MethodOption& widest = known == found.end() ? found.emplace_back(option) : *known;
                widest.lowest = std::min(widest.lowest, option.lowest);
                widest.highest = std::max(widest.highest, option.highest);
            }
        }
        return found;
    }();
    return all;
}

void requireOptionsWithinLimits(const Settings& settings)
{
    const MethodInfo& method = infoOf(settings.method);
    for (const MethodOption& option : method.options) {
        if (option.accepts(option.get(settings)))
            continue;
        std::ostringstream message;
        message.imbue(std::locale::classic());
        message << "The " << option.name << ' ' << option.get(settings) << " is outside the limits of " << method.name
                << ", which are " << option.lowest << " to " << option.highest << '.';
        throw Error(message.str());
    }
}

} // namespace batten
