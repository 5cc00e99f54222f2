#include "vectorised.h"

#include <cstdlib>
#include <string_view>

namespace batten {
namespace {

InstructionSet bestInstructionSet()
{
#ifdef __x86_64__
    __builtin_cpu_init(); // A curve may be solved before main().
    if (__builtin_cpu_supports("avx512dq") && __builtin_cpu_supports("avx512vl"))
        return InstructionSet::Avx512;
    if (__builtin_cpu_supports("avx2"))
        return InstructionSet::Avx2;
#endif
    return InstructionSet::Portable;
}

InstructionSet allowedInstructionSet()
{
    const char* setting = std::getenv("BATTEN_INSTRUCTIONS");
    const std::string_view name = setting ? setting : "";
    return name == "portable" ? InstructionSet::Portable
           : name == "avx2"   ? InstructionSet::Avx2
                              : InstructionSet::Avx512;
}

} // namespace

InstructionSet chosenInstructionSet()
{
    static const InstructionSet chosen = std::min(bestInstructionSet(), allowedInstructionSet());
    return chosen;
}

} // namespace batten
