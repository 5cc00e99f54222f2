#include <batten/graph_measures.h>

#include "../algebra/scalar.h"

namespace batten {
namespace {

/// Walks a graph through the places between which it only rises or only falls.
class GraphWalker {
public:
    GraphWalker(const Spline<Vec2>& graph, GraphMeasures& measures)
        : m_graph(graph), m_measures(measures), m_last(graph.value({0, 0})), m_turn(m_last)
    {
        measures.lowest = measures.highest = m_last;
        if (m_last.y == 0)
            measures.zeros.push_back(m_last.x);
    }

    /// A derivative has at most one root between two of the next higher one; that of `order` has at most one here.
    void walk(std::size_t span, double from, double to, int order)
    {
        const auto valueAt = [&](double u) { return m_graph.derivative({span, u}, order).y; };
        const bool changesSign = valueAt(from) < 0 ? valueAt(to) > 0 : valueAt(from) > 0 && valueAt(to) < 0;
        const double root = changesSign ? std::clamp(findRoot(valueAt, from, to), from, to) : to;
        if (order == 0) {
            reach(m_graph.value({span, to}), changesSign ? std::optional(m_graph.value({span, root}).x) : std::nullopt);
            return;
        }
        walk(span, from, root, order - 1);
        if (root < to)
            walk(span, root, to, order - 1);
    }

    /// Of a periodic graph, once it has been walked.
    void closeSeam()
    {
        if (m_way * m_firstWay >= 0)
            return;
        std::vector<Vec2>& extrema = m_firstWay < 0 ? m_measures.maxima : m_measures.minima;
        extrema.insert(extrema.begin(), m_graph.value({0, 0}));
    }

private:
    void reach(Vec2 place, std::optional<double> zero)
    {
        // At a break, rounding may put the change of sign between two spans.
        if (!zero && m_last.y != 0 && (place.y == 0 || (place.y < 0) != (m_last.y < 0)))
            zero = place.y == 0 ? place.x : m_last.x;
        std::vector<double>& zeros = m_measures.zeros;
        if (zero && m_last.y != 0)
            zeros.push_back(*zero);
        m_last = place;
        m_measures.lowest = place.y < m_measures.lowest.y ? place : m_measures.lowest;
        m_measures.highest = place.y > m_measures.highest.y ? place : m_measures.highest;

        const double rise = place.y - m_turn.y;
        if (std::abs(rise) <= 1e-14 * std::max(-m_measures.lowest.y, m_measures.highest.y))
            return;
        if (m_way * rise < 0)
            (rise < 0 ? m_measures.maxima : m_measures.minima).push_back(m_turn);
        m_way = rise < 0 ? -1 : 1;
        m_firstWay = m_firstWay == 0 ? m_way : m_firstWay;
        m_turn = place;
    }

    const Spline<Vec2>& m_graph;
    GraphMeasures& m_measures;
    Vec2 m_last;
    Vec2 m_turn; ///< As far as it has gone its present way.
    double m_way = 0;
    double m_firstWay = 0;
};

/// Spans that are no cubics are cut so fine that each part is as good as one.
std::size_t cubicPartsOf(const Curve& curve)
{
    const std::size_t sitesInSpan = curve.sites().spanCount() / curve.spline().spanCount();
    return curve.spline().degree().value_or(9) <= 3 ? 1 : 16 * std::clamp<std::size_t>(sitesInSpan, 1, 1000);
}

} // namespace

double integralOf(const Curve& curve, double from, double to)
{
    if (to < from)
        return -integralOf(curve, to, from);
    const Spline<Vec2>& graph = curve.spline();
    const Place first = graph.breaks().locate(from);
    const Place last = graph.breaks().locate(to);
    const std::size_t parts = cubicPartsOf(curve);
    double integral = 0;
    for (std::size_t span = first.span; span <= last.span; ++span) {
        const auto valueAt = [&](double u) { return graph.value({span, u}).y; };
        const auto endOf = [&](std::size_t part) {
            return evenlySpaced(span == first.span ? first.u : 0, span == last.span ? last.u : 1, part, parts + 1);
        };
        for (std::size_t part = 0; part < parts; ++part)
            integral += gaussRule(valueAt, endOf(part), endOf(part + 1)) * graph.breaks().step(span);
    }
    return integral;
}

GraphMeasures measureGraph(const Curve& curve, std::span<const Vec2> approximated, const Progress& progress)
{
    const Spline<Vec2>& graph = curve.spline();
    const std::size_t spans = graph.spanCount();
    const std::size_t parts = cubicPartsOf(curve);
    GraphMeasures measures;
    GraphWalker walker(graph, measures);
    for (std::size_t span = 0; span < spans; ++span) {
        if (span % 4096 == 0)
            report(progress, static_cast<double>(span) / static_cast<double>(spans));
        for (std::size_t part = 0; part < parts; ++part)
            walker.walk(span, evenlySpaced(0, 1, part, parts + 1), evenlySpaced(0, 1, part + 1, parts + 1), 2);
    }
    measures.integral = integralOf(curve, graph.breaks().front(), graph.breaks().back());
    if (graph.continuity(0) > 0)
        walker.closeSeam();
    double squares = 0;
    for (const Vec2 point : approximated) {
        const double residual = std::abs(point.y - curve(point.x).y);
        squares += residual * residual;
        measures.largestResidual = std::max(measures.largestResidual.value_or(0), residual);
    }
    if (!approximated.empty())
        measures.rmsResidual = std::sqrt(squares / static_cast<double>(approximated.size()));
    return measures;
}

} // namespace batten
