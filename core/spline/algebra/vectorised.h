#pragma once

// Loops that are compiled once for each instruction set, and chosen among as the program runs. No operation is fused
// or reordered, so all give the same bits.

#include <algorithm>
#include <span>
#include <type_traits>
#include <vector>

namespace batten {

/// Each includes those before it.
enum class InstructionSet { Portable, Avx2, Avx512 };

/// How many doubles fit in a register.
template <std::size_t Count>
using RegisterWidth = std::integral_constant<std::size_t, Count>;

/// The best that the processor has, and that BATTEN_INSTRUCTIONS allows if it is `portable` or `avx2`.
InstructionSet chosenInstructionSet();

#ifdef __x86_64__

template <class Work>
[[gnu::target("avx2"), gnu::flatten]] void runWithAvx2(Work& work)
{
    work(RegisterWidth<4>());
}

template <class Work>
[[gnu::target("avx512f,avx512dq,avx512vl"), gnu::flatten]] void runWithAvx512(Work& work)
{
    work(RegisterWidth<8>());
}

#endif

/// Calls `work` with a RegisterWidth. All that it calls in turn is compiled into it, for the chosen set.
template <class Work>
void runVectorised(Work work)
{
#ifdef __x86_64__
    const InstructionSet set = chosenInstructionSet();
    if (set == InstructionSet::Avx512)
        return runWithAvx512(work);
    if (set == InstructionSet::Avx2)
        return runWithAvx2(work);
#endif
    work(RegisterWidth<2>());
}

/// `valueAt(0)` to `valueAt(count - 1)`. The vector grows by chunks, so that it is still in the cache when what it
/// has cleared is filled.
template <class ValueAt>
auto tabulate(std::size_t count, ValueAt valueAt)
{
    std::vector<decltype(valueAt(0))> table;
    table.reserve(count);
    runVectorised([&](auto /*width*/) {
        constexpr std::size_t chunk = 512;
        for (std::size_t first = 0; first < count; first += chunk) {
            const std::size_t end = std::min(first + chunk, count);
            table.resize(end);
            const ValueAt own = valueAt;
            auto* __restrict values = table.data();
            for (std::size_t i = first; i < end; ++i)
                values[i] = own(i);
        }
    });
    return table;
}

/// As std::all_of() on the indices, but it does not stop early, which lets it test many at once.
template <class Test>
bool holdsForAll(std::size_t count, Test test)
{
    std::size_t failures = 0;
    runVectorised([&](auto /*width*/) {
        std::size_t own = 0;
        for (std::size_t i = 0; i < count; ++i)
            own += test(i) ? 0U : 1U;
        failures = own;
    });
    return failures == 0;
}

inline bool risesStrictly(std::span<const double> values)
{
    return values.empty() || holdsForAll(values.size() - 1, [=](std::size_t i) { return values[i] < values[i + 1]; });
}

} // namespace batten
