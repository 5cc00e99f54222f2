#include "runs.h"

#include "../methods/methods.h"
#include "solve.h"

#include <batten/ends.h>

namespace batten {
namespace {

class RunFitter {
public:
    RunFitter(const Breaks& t, const Sites& sites, const Settings& settings, Notes& notes)
        : m_t(t), m_sites(sites), m_count(t.spanCount()), m_closed(settings.closed), m_ends(endsOf(settings)),
          m_settings(settings), m_method(infoOf(settings.method)), m_notes(notes)
    {
        m_settings.closed = false;
    }

    std::vector<FittedRun> fitAll()
    {
        std::vector<FittedRun> runs;
        const auto fitIfAny = [&](std::size_t first, std::size_t end) {
            if (first < end)
                runs.push_back(fit(first, end));
        };
        const std::size_t firstFixed = m_sites.bulges.begin()->first;
        std::size_t next = m_closed ? firstFixed : 0;
        for (const auto& [span, bulge] : m_sites.bulges)
            fitIfAny(std::exchange(next, span + 1), span);
        fitIfAny(next, m_closed ? firstFixed + m_count : m_count);
        return runs;
    }

private:
    /// Past the seam, a periodic graph goes on one period to the right.
    Vec2 pointAt(std::size_t site) const
    {
        const std::span<const Vec2> points = m_sites.points;
        return site <= m_count ? points[site] : points[site - m_count] + Vec2{points.back().x - points.front().x, 0};
    }

    /// The spans from `first` up to `end`, which may lie past the seam.
    FittedRun fit(std::size_t first, std::size_t end)
    {
        if (!m_method.interpolates)
            throw Error("The method " + std::string(m_method.name) +
                        " passes only near its points, so it cannot meet a line or an arc. Choose another method, or "
                        "make every span free.");
        std::vector<Vec2> points;
        std::vector<double> values;
        Joints joints;
        for (std::size_t site = first; site <= end; ++site) {
            const auto joint = m_sites.joints.find(site % m_count);
            if (joint != m_sites.joints.end() && site > first && site < end && m_method.takesJoints)
                joints.emplace_hint(joints.end(), site - first, joint->second);
            points.push_back(pointAt(site));
            if (isGraph(m_settings) || site < end)
                values.push_back(isGraph(m_settings) ? points.back().x : m_t.step(site % m_count));
        }
        const Breaks t = (isGraph(m_settings) ? Breaks::fromValues : Breaks::fromSteps)(std::move(values));

        m_settings.start = first == 0 && !m_closed ? m_ends.start : std::vector<EndCondition>();
        m_settings.end = end == m_count && !m_closed ? m_ends.end : std::vector<EndCondition>();
        if (first > 0)
            meet(Side::Start, first, distance(points[0], points[1]));
        if (end < m_count || m_closed)
            meet(Side::End, end, distance(points[end - first], points[end - first - 1]));
        Notes ofRun; // That a short run has a lower degree is no news.
        return {first, t, fitRun(t, std::move(points), joints, m_settings, {m_settings.start, m_settings.end}, ofRun)};
    }

    /// Sets the condition of the end of a run that meets a line or an arc at `site`.
    void meet(Side side, std::size_t site, double chord)
    {
        const std::size_t span = (side == Side::Start ? site - 1 : site) % m_count;
        const Arc fixed{m_sites.points[span], m_sites.points[span + 1], m_sites.bulges.at(span)};
        const auto found = m_sites.joints.find(site % m_count);
        const Joint joint = found == m_sites.joints.end() ? Joint{Joint::Kind::Tangent} : found->second;
        const std::optional<Vec2>& given = side == Side::Start ? joint.after : joint.before;
        const bool isGiven = given && m_method.takesHandles;
        if (m_method.isStraight || (joint.kind == Joint::Kind::Corner && !isGiven))
            return;
        const Vec2 direction = side == Side::Start ? fixed.direction(1) : -fixed.direction(0);
        const Vec2 handle =
            joint.kind == Joint::Kind::Corner ? *given : direction * (isGiven ? norm(*given) : chord / 3);
        if (m_method.ends == EndRule::Shared ? conditionsLeft(m_settings) > 0 : takesDirections(m_method.id))
            conditionsAt(m_settings, side) = {EndCondition::handle(handle)};
        else if (!std::exchange(m_noted, true))
            m_notes.push_back("With these settings " + std::string(m_method.name) +
                              " cannot be tangent to a line or an arc, so it has a corner at point " +
                              std::to_string(m_sites.merging.pointOf(site % m_count) + 1) + ". The method cubic can.");
    }

    const Breaks& m_t;
    const Sites& m_sites;
    std::size_t m_count; ///< Of the spans.
    bool m_closed;
    Ends m_ends;
    Settings m_settings; ///< Of the run at hand.
    const MethodInfo& m_method;
    Notes& m_notes;
    bool m_noted = false;
};

/// For runs that are CubicPaths.
std::vector<Handles<Vec2>> handlesOfRuns(std::span<const FittedRun> runs, std::size_t spanCount)
{
    std::vector<Handles<Vec2>> handles(spanCount);
    for (const FittedRun& run : runs) {
        const auto& cubics = dynamic_cast<const CubicPath&>(*run.spline);
        for (std::size_t i = 0; i < cubics.spanCount(); ++i)
            handles[(run.first + i) % spanCount] = cubics.handles()[i];
    }
    return handles;
}

} // namespace

SplinePointer<Vec2> pathWithLinesAndArcs(Breaks t, const Sites& sites, std::vector<Handles<Vec2>> handles,
                                         std::span<const FittedRun> runs)
{
    const std::size_t n = t.spanCount();
    std::vector<double> bulges;
    for (const auto& [span, bulge] : sites.bulges) {
        const Vec2 third = (sites.points[span + 1] - sites.points[span]) / 3;
        handles[span] = {third, -third};
        if (bulge != 0) {
            bulges.resize(n);
            bulges[span] = bulge;
        }
    }
    CubicPath whole(std::move(t), sites.points, std::move(handles), 0);
    for (const FittedRun& run : runs) {
        for (std::size_t i = 1; i < run.spline->spanCount(); ++i)
            whole.setContinuity((run.first + i) % n, run.spline->continuity(i));
    }
    whole.setContinuity(n, whole.continuity(0));
    if (bulges.empty())
        return std::make_unique<CubicPath>(std::move(whole));
    return std::make_unique<Path>(std::move(whole), std::move(bulges));
}

SplinePointer<Vec2> fitBetweenLinesAndArcs(Breaks t, const Sites& sites, const Settings& settings, Notes& notes)
{
    if (settings.closed && isGraph(settings)) {
        std::vector<double> y(sites.points.size());
        std::ranges::transform(sites.points, y.begin(), &Vec2::y);
        requirePeriodic(y);
    }
    std::vector<FittedRun> runs = RunFitter(t, sites, settings, notes).fitAll();
    if (runs.empty() || influenceOf(settings.method) == Influence::LocalCubic)
        return pathWithLinesAndArcs(std::move(t), sites, handlesOfRuns(runs, sites.points.size() - 1), runs);
    return patchworkOf(t, sites, std::move(runs));
}

} // namespace batten
