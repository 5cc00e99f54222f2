#pragma once

#include <batten/breaks.h>
#include <batten/error.h>
#include <batten/vec2.h>

#include <optional>
#include <utility>

namespace batten {

/// A function of t that is smooth on each span. Every method's result, and every form, is one.
template <Value V>
class Spline {
public:
    virtual ~Spline() = default;

    const Breaks& breaks() const { return m_breaks; }
    std::size_t spanCount() const { return m_breaks.spanCount(); }

    /// The degree of the pieces, or none if they are not polynomials.
    virtual std::optional<int> degree() const = 0;

    /// How many derivatives are sure to be continuous at a break. At the first and last, it speaks of the seam that
    /// they would form in a closed curve.
    virtual int continuity(std::size_t breakIndex) const = 0;

    /// tan(sweep / 4) if the span is a circular arc, positive anticlockwise; else 0.
    virtual double bulge(std::size_t /*span*/) const { return 0; }

    /// The value, or the derivative of that order with respect to t.
    virtual V derivative(Place place, int order) const = 0;
    V value(Place place) const { return derivative(place, 0); }
    V operator()(double t, int order = 0) const
    {
        V result;
        evaluateOne(t, result, order);
        return result;
    }

    /// The same for many t, in any order, though sorted is fastest. Throws Error unless `out` is as long as `t`.
    void evaluate(std::span<const double> t, std::span<V> out, int order = 0) const
    {
        if (t.size() != out.size())
            throw Error("There must be room for one value for each t.");
        evaluateMany(t, out, order);
    }

protected:
    explicit Spline(Breaks breaks) : m_breaks(std::move(breaks)) {}
    Spline(const Spline&) = default;
    Spline(Spline&&) noexcept = default;
    Spline& operator=(const Spline&) = default;
    Spline& operator=(Spline&&) noexcept = default;

    Breaks& editableBreaks() { return m_breaks; }

private:
    /// A Vec2 that is returned comes in two registers, and GCC stalls the caller in putting them together.
    virtual void evaluateOne(double t, V& out, int order) const { out = derivative(m_breaks.locate(t), order); }
    virtual void evaluateMany(std::span<const double> t, std::span<V> out, int order) const
    {
        for (std::size_t i = 0; i < t.size(); ++i)
            out[i] = (*this)(t[i], order);
    }

    Breaks m_breaks;
};

/// `count` values from `from` to `to`, evenly spaced, with both ends exact. Returns the one at `index`.
inline double evenlySpaced(double from, double to, std::size_t index, std::size_t count)
{
    if (index == 0)
        return from;
    return index + 1 == count ? to : from + (to - from) * static_cast<double>(index) / static_cast<double>(count - 1);
}

} // namespace batten
