#include <batten/forms.h>

#include "approximation.h"

#include <batten/bezier.h>
#include <batten/path.h>

namespace batten {
namespace {

/// Fits Hermite cubics to a spline, dividing its spans until they are close enough.
class Approximator {
public:
    Approximator(const Spline<Vec2>& spline, std::optional<double> tolerance, bool keepsArcs)
        : m_spline(spline), m_keepsArcs(keepsArcs), m_exact(spline.degree().value_or(4) <= 3),
          m_tolerance(m_exact ? 0 : toleranceFor(spline, tolerance)),
          m_t(spline.breaks().values()), m_breaks{m_t.front()}, m_points{spline.value({0, 0})}
    {
    }

    CubicPath run()
    {
        std::vector<std::size_t> starts;
        for (std::size_t span = 0; span < m_spline.spanCount(); ++span) {
            starts.push_back(m_handles.size());
            if (m_keepsArcs && m_spline.bulge(span) != 0) {
                add(span, 0, 1, deepest);
                m_bulges.resize(m_handles.size());
                m_bulges.back() = m_spline.bulge(span);
            } else { // One polynomial of a high degree may agree with a cubic at the few places that are tested.
                divide(span, 0, 1, m_exact || m_spline.spanCount() > 1 ? 1 : 8, 0);
            }
        }
        starts.push_back(m_handles.size());
        m_bulges.resize(m_bulges.empty() ? 0 : m_handles.size());
        CubicPath path(Breaks::fromValues(std::move(m_breaks)), std::move(m_points), std::move(m_handles), 1);
        for (std::size_t i = 0; i < starts.size(); ++i)
            path.setContinuity(starts[i], std::clamp(m_spline.continuity(i), 0, m_exact ? 3 : 1));
        return path;
    }

    /// After run(), those of the arcs that were kept.
    const std::vector<double>& bulges() const { return m_bulges; }

private:
    static constexpr int deepest = 6;

    void divide(std::size_t span, double from, double to, std::size_t parts, int depth)
    {
        for (std::size_t part = 0; part < parts; ++part)
            add(span, evenlySpaced(from, to, part, parts + 1), evenlySpaced(from, to, part + 1, parts + 1), depth);
    }

    /// How many times too far `bezier` is from that part of a span. Each axis is allowed its own rounding, so that
    /// an x as large as a timestamp does not excuse an error in y.
    double excessOf(const Bezier& bezier, std::size_t span, double from, double to) const
    {
        const double allowed = std::max(0.85 * m_tolerance, std::numeric_limits<double>::min());
        double excess = 0;
        for (const double u : {0.27, 0.5, 0.73}) {
            Vec2 error = bezier.at(u) - m_spline.value({span, from + u * (to - from)});
            Vec2 rounding;
            if (norm(error) > allowed) {
                for (const Vec2 p : {m_spline.value({span, 0}), bezier.p0, bezier.p3, m_spline.value({span, 1})})
                    rounding += Vec2{std::abs(p.x), std::abs(p.y)} * 1e-14;
            }
            error = {error.x / std::max(allowed, rounding.x), error.y / std::max(allowed, rounding.y)};
            excess = std::max(excess, norm(error));
        }
        return excess;
    }

    void add(std::size_t span, double from, double to, int depth)
    {
        const double step = (to - from) * m_spline.breaks().step(span);
        const Vec2 start = m_points.back();
        const Vec2 end = m_spline.value({span, to});
        const Handles<Vec2> handles{m_spline.derivative({span, from}, 1) * step / 3,
                                    m_spline.derivative({span, to}, 1) * -step / 3};
        const double t = to == 1 ? m_t[span + 1] : m_t[span] + to * m_spline.breaks().step(span);
        if (!m_exact && depth < deepest && step > 1e-13 * std::abs(t)) {
            const Bezier bezier{start, start + handles.leaving, end + handles.arriving, end};
            if (const double excess = excessOf(bezier, span, from, to); excess > 1) {
                // The error falls with the fourth power of the step.
                divide(span, from, to, static_cast<std::size_t>(std::min(std::sqrt(std::sqrt(excess)), 15.0)) + 1,
                       depth + 1);
                return;
            }
        }
        requireFewCubics(m_handles.size() + 1);
        m_breaks.push_back(t);
        m_points.push_back(end);
        m_handles.push_back(handles);
    }

    const Spline<Vec2>& m_spline;
    bool m_keepsArcs;
    bool m_exact;
    double m_tolerance;
    std::vector<double> m_t;
    std::vector<double> m_breaks;
    std::vector<Vec2> m_points;
    std::vector<Handles<Vec2>> m_handles;
    std::vector<double> m_bulges;
};

} // namespace

CubicPath toCubicPath(const Spline<Vec2>& spline, std::optional<double> tolerance)
{
    if (const auto* cubic = dynamic_cast<const CubicPath*>(&spline))
        return *cubic;
    return Approximator(spline, tolerance, false).run();
}

Path toPath(const Spline<Vec2>& spline, std::optional<double> tolerance)
{
    if (const auto* path = dynamic_cast<const Path*>(&spline))
        return *path;
    if (const auto* cubic = dynamic_cast<const CubicPath*>(&spline))
        return Path(*cubic);
    Approximator approximator(spline, tolerance, true);
    CubicPath cubics = approximator.run();
    return Path(std::move(cubics), approximator.bulges());
}

} // namespace batten
