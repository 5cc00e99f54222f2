#include <batten/fitting.h>

#include "../measures/sampling.h"
#include "stretches.h"

#include <batten/measures.h>

#include <queue>

namespace batten {
namespace {

constexpr double countLimit = 5e6;

class Resampler {
public:
    Resampler(const CurveSpec& spec, const Progress& progress)
        : m_spec(spec), m_curve(spec), m_arc(m_curve.spline(), stageOf(progress, 0, 0.2)), m_progress(progress),
          m_corners(cornersOf(spec, m_curve, m_arc.total() / 2000))
    {
        for (const SpanRange range : rangesBetween(m_corners, m_curve))
            m_runs.push_back(
                {range.first, lengthTo(range.first), lengthTo(range.first + range.count) - lengthTo(range.first)});
    }

    void shareOut(std::size_t count)
    {
        const std::size_t ends = m_curve.isLoop() ? 0 : 1;
        const std::size_t fewest = std::max<std::size_t>(m_runs.size() + ends, 3 - ends);
        if (count < fewest)
            throw Error("This curve needs at least " + std::to_string(fewest) +
                        " points, to keep its ends and corners.");
        requireFew(static_cast<double>(count));
        const auto isFiner = [](const Run* a, const Run* b) { return a->spacing() < b->spacing(); };
        std::priority_queue<Run*, std::vector<Run*>, decltype(isFiner)> coarsest(isFiner);
        for (Run& run : m_runs)
            coarsest.push(&run);
        for (std::size_t spans = m_runs.size(); spans + ends < count; ++spans) {
            Run* run = coarsest.top();
            coarsest.pop();
            ++run->spans;
            coarsest.push(run);
        }
    }

    void space(double spacing)
    {
        requirePositive(spacing, "spacing");
        requireFew(m_arc.total() / spacing);
        const double fewest = m_curve.isLoop() && m_runs.size() == 1 ? 3 : 1;
        for (Run& run : m_runs)
            run.spans = static_cast<std::size_t>(std::max(std::round(run.length / spacing), fewest));
    }

    CurveSpec result() const
    {
        const Spline<Vec2>& spline = m_curve.spline();
        const bool straight = infoOf(m_spec.settings.method).isStraight;
        CurveSpec spec{.settings = {straight ? Method::Linear : Method::Cubic,
                                    isGraph(m_spec.settings) ? Parametrization::X : Parametrization::Chordal,
                                    m_curve.isLoop()}};
        std::vector<std::pair<std::size_t, std::size_t>> corners; // As a new point, and as an old site.
        for (const Run& run : m_runs) {
            if (std::ranges::binary_search(m_corners, run.site))
                corners.emplace_back(spec.points.size(), run.site);
            spec.points.push_back(m_curve(m_curve.sites()[run.site]));
            for (std::size_t i = 1; i < run.spans; ++i) {
                const double length = run.start + run.length * fractionOf(i, run.spans);
                if (i % 256 == 1)
                    report(m_progress, 0.2 + 0.8 * (length - m_runs[0].start) / m_arc.total());
                spec.points.push_back(
                    spline.value(m_arc.placeAt(length > m_arc.total() ? length - m_arc.total() : length)));
            }
        }
        const Place end{spline.spanCount() - 1, 1};
        if (!m_curve.isLoop())
            spec.points.push_back(spline.value(end));
        if (!m_spec.bulges.empty())
            keepLinesAndArcs(spec);
        if (straight)
            return spec;

        if (!m_curve.isLoop()) {
            spec.settings.start = {EndCondition::angle(degreesOf(directionOf(spline, {0, 0})))};
            spec.settings.end = {EndCondition::angle(degreesOf(directionOf(spline, end)))};
        }
        const std::size_t count = spec.points.size();
        for (const auto& [point, site] : corners) {
            const Place after = spline.breaks().locate(m_curve.sites()[site]);
            const Place before{(after.span + spline.spanCount() - 1) % spline.spanCount(), 1};
            spec.joints[point] = {Joint::Kind::Corner,
                                  directionOf(spline, before) *
                                      distance(spec.points[point], spec.points[(point + count - 1) % count]) / -3,
                                  directionOf(spline, after) *
                                      distance(spec.points[point], spec.points[(point + 1) % count]) / 3};
        }
        return spec;
    }

private:
    struct Run {
        std::size_t site = 0;
        double start = 0;
        double length = 0;
        std::size_t spans = 1;

        double spacing() const { return length / static_cast<double>(spans); }
    };

    /// A new span that lies on one line or one circle is that line or arc.
    void keepLinesAndArcs(CurveSpec& spec) const
    {
        const Spline<Vec2>& spline = m_curve.spline();
        std::size_t span = 0;
        for (const Run& run : m_runs) {
            for (std::size_t i = 0; i < run.spans; ++i, ++span) {
                const double length = run.start + run.spacing() * (static_cast<double>(i) + 0.5);
                const Place middle = m_arc.placeAt(length > m_arc.total() ? length - m_arc.total() : length);
                const std::optional<Arc> old = lineOrArcOf(spline, middle.span);
                const Arc arc{spec.points[span], spec.points[(span + 1) % spec.points.size()],
                              old ? std::tan(old->curvature() * run.spacing() / 4) : 0};
                if (old && std::abs(arc.length() - run.spacing()) + distance(arc.middle(), spline.value(middle)) <
                               1e-9 * run.spacing())
                    spec.bulges.emplace_hint(spec.bulges.end(), span, arc.bulge);
            }
        }
    }

    static void requireFew(double count)
    {
        if (count > countLimit)
            throw Error("That is past the limit of 5 million points.");
    }

    /// On a loop, `site` may count on past the seam.
    double lengthTo(std::size_t site) const
    {
        const std::size_t n = m_curve.sites().spanCount();
        return (site >= n ? m_arc.total() : 0) + m_arc.at(m_curve.spline().breaks().locate(m_curve.sites()[site % n]));
    }

    const CurveSpec& m_spec;
    Curve m_curve;
    ArcLength m_arc;
    const Progress& m_progress;
    std::vector<std::size_t> m_corners;
    std::vector<Run> m_runs;
};

} // namespace

CurveSpec resampleToCount(const CurveSpec& spec, std::size_t count, const Progress& progress)
{
    Resampler resampler(spec, progress);
    resampler.shareOut(count);
    return resampler.result();
}

CurveSpec resampleToSpacing(const CurveSpec& spec, double spacing, const Progress& progress)
{
    Resampler resampler(spec, progress);
    resampler.space(spacing);
    return resampler.result();
}

} // namespace batten
