#include <batten/error.h>

#include <locale>
#include <sstream>

namespace batten {
namespace {

std::string sentenceOn(Vec2 position)
{
    std::ostringstream text;
    text.imbue(std::locale::classic());
    text.precision(7);
    text << " Look at (" << position.x << ", " << position.y << ").";
    return text.str();
}

} // namespace

ErrorAt::ErrorAt(const std::string& sentence, Vec2 position)
    : Error(sentence + sentenceOn(position)), m_position(position)
{
}

} // namespace batten
