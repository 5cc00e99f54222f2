#include "ui/window/examples.h"

#include <array>

namespace batten {

std::span<const Example> examples()
{
    static constexpr std::array table{
        Example{"sailboat", QT_TRANSLATE_NOOP("Example", "Sailboat")},
    };
    return table;
}

} // namespace batten
