#include "ui/window/examples.h"

#include <array>

namespace batten {

std::span<const Example> examples()
{
    static constexpr std::array table{
        Example{"guitar", QT_TRANSLATE_NOOP("Example", "Guitar Body")},
        Example{"sailboat", QT_TRANSLATE_NOOP("Example", "Sailboat")},
        Example{"parametrizations", QT_TRANSLATE_NOOP("Example", "Uneven Points under Each Parametrization")},
        Example{"runge", QT_TRANSLATE_NOOP("Example", "Runge's Function")},
        Example{"heart", QT_TRANSLATE_NOOP("Example", "Heart with Two Corners")},
        Example{"naca-2412", QT_TRANSLATE_NOOP("Example", "NACA 2412 Wing Section")},
        Example{"cam", QT_TRANSLATE_NOOP("Example", "Closed Cam")},
    };
    return table;
}

} // namespace batten
