#include "python/binding/arrays.h"

#include "python/binding/interpreter.h"

#include <batten/error.h>

#include <bit>

namespace batten::python {
namespace {

/// Copies, and says whether all were finite: only an exponent of all ones carries into the sign. That can be
/// vectorised.
bool copyAllFinite(std::span<const double> from, std::span<double> to)
{
    std::uint64_t carried = 0;
    for (std::size_t i = 0; i < from.size(); ++i) {
        const double value = from[i];
        to[i] = value;
        carried |= (std::bit_cast<std::uint64_t>(value) & 0x7ffULL << 52U) + (1ULL << 52U);
    }
    return carried >> 63U == 0;
}

} // namespace

Doubles::Doubles(const py::handle& array, bool isWritten)
    : m_view(py::reinterpret_borrow<py::buffer>(array).request(isWritten))
{
    if (m_view.format != "d" || PyBuffer_IsContiguous(m_view.view(), 'C') == 0)
        throw Error("The array must hold doubles, one after another.");
}

py::object newArray(std::size_t rows, std::size_t width)
{
    const py::object empty = py::module_::import("numpy").attr("empty");
    return width == 1 ? empty(rows) : empty(py::make_tuple(rows, width));
}

py::object arrayOf(std::span<const double> numbers, std::size_t width)
{
    py::object array = newArray(numbers.size() / width, width);
    const Doubles room(array, true);
    std::copy_n(numbers.begin(), room.numbers().size(), room.numbers().begin());
    return array;
}

py::object arrayOf(std::span<const Vec2> points)
{
    py::object array = newArray(points.size(), 2);
    const Doubles room(array, true);
    std::ranges::copy(points, room.points().begin());
    return array;
}

std::vector<double> numbersIn(const py::handle& array)
{
    const Doubles given(array);
    return {given.numbers().begin(), given.numbers().end()};
}

std::vector<Vec2> pointsIn(const py::handle& array)
{
    const Doubles given(array);
    return {given.points().begin(), given.points().end()};
}

py::object rowsFor(const py::handle& inputs, std::size_t width, const RowMaker& make)
{
    constexpr std::size_t batchSize = 4096;
    const Doubles given(inputs);
    const std::span<const double> all = given.numbers();
    py::object array = newArray(all.size(), width);
    const Doubles room(array, true);

    Unlocked interpreter;
    std::vector<double> batch; // A copy, as another thread may write to the array.
    std::vector<std::size_t> gaps;
    for (std::size_t first = 0; first < all.size(); first += batchSize) {
        interpreter.answerSignals();
        const std::span<const double> part = all.subspan(first, std::min(batchSize, all.size() - first));
        batch.resize(part.size());
        gaps.clear();
        for (std::size_t i = copyAllFinite(part, batch) ? batch.size() : 0; i < batch.size(); ++i) {
            if (!std::isfinite(batch[i])) {
                gaps.push_back(i);
                batch[i] = 0;
            }
        }
        const std::span<double> rows = room.numbers().subspan(first * width, batch.size() * width);
        make(batch, rows);
        for (const std::size_t gap : gaps)
            std::ranges::fill(rows.subspan(gap * width, width), std::numeric_limits<double>::quiet_NaN());
    }
    return array;
}

} // namespace batten::python
