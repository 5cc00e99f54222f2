#pragma once

// NumPy's arrays, through the buffer protocol alone: so one build serves every version of NumPy.

#include <batten/vec2.h>

#include <pybind11/pybind11.h>
#include <pybind11/stl.h>

#include <functional>
#include <vector>

namespace batten::python {

namespace py = pybind11;

/// The doubles of a C-contiguous array, which cannot be resized or freed while this lives.
class Doubles {
public:
    /// Throws Error for any other kind of array.
    explicit Doubles(const py::handle& array, bool isWritten = false);

    std::span<double> numbers() const
    {
        return {static_cast<double*>(m_view.ptr), static_cast<std::size_t>(m_view.size)};
    }
    /// Each two as a point.
    std::span<Vec2> points() const { return {static_cast<Vec2*>(m_view.ptr), numbers().size() / 2}; }

private:
    py::buffer_info m_view;
};

/// It is not filled, and is flat if `width` is 1.
py::object newArray(std::size_t rows, std::size_t width);

py::object arrayOf(std::span<const double> numbers, std::size_t width = 1);
py::object arrayOf(std::span<const Vec2> points);
std::vector<double> numbersIn(const py::handle& array);
std::vector<Vec2> pointsIn(const py::handle& array);

/// Takes a batch of numbers, which it may change, and writes a row for each.
using RowMaker = std::function<void(std::span<double> inputs, std::span<double> rows)>;

/// An array with a row for each of `inputs`, made without the GIL. A number that is not finite gets a row of NaN.
py::object rowsFor(const py::handle& inputs, std::size_t width, const RowMaker& make);

} // namespace batten::python

/// A single point is a pair of numbers.
template <>
struct pybind11::detail::type_caster<batten::Vec2> {
    PYBIND11_TYPE_CASTER(batten::Vec2, const_name("tuple[float, float]"));

    bool load(handle source, bool converts)
    {
        make_caster<std::pair<double, double>> pair;
        if (!pair.load(source, converts))
            return false;
        std::tie(value.x, value.y) = cast_op<std::pair<double, double>>(pair);
        return true;
    }

    static handle cast(batten::Vec2 point, return_value_policy /*policy*/, handle /*parent*/)
    {
        return pybind11::make_tuple(point.x, point.y).release();
    }
};
