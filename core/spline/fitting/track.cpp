#include "track.h"

#include "stretches.h"

namespace batten {

Track::Track(const CurveSpec& spec, const Curve& curve, double tolerance)
    : isLoop(curve.isLoop()), points(curve.sites().spanCount() + (batten::isLoop(spec.settings) ? 0 : 1)),
      corners(points.size())
{
    const MethodInfo& method = infoOf(spec.settings.method);
    for (const auto& [point, joint] : method.takesJoints ? spec.joints : Joints())
        corners[curve.siteOf(point)] = joint.kind == Joint::Kind::Corner;
    for (const std::size_t site : method.isStraight ? cornersOf(spec, curve, tolerance) : std::vector<std::size_t>())
        corners[site] = true;
    for (const std::size_t site : withEndsOfLinesAndArcs({}, spec, curve))
        corners[site] = true;
    if (!isLoop)
        corners.front() = corners.back() = true;
    for (std::size_t site = 0; site < points.size(); ++site)
        points[site] = spec.points[curve.pointOf(site)];
}

std::size_t Track::at(std::size_t site, std::ptrdiff_t offset) const
{
    const auto count = static_cast<std::ptrdiff_t>(points.size());
    const std::ptrdiff_t index = static_cast<std::ptrdiff_t>(site) + offset;
    return static_cast<std::size_t>(isLoop ? (index % count + count) % count
                                           : std::clamp<std::ptrdiff_t>(index, 0, count - 1));
}

std::vector<Vec2> Track::smoothed(std::ptrdiff_t width) const
{
    std::vector<Vec2> result = points;
    for (int pass = 0; pass < 3 && width > 0; ++pass) {
        const std::vector<Vec2> old = result;
        for (std::size_t i = 0; i < points.size(); ++i) {
            Vec2 sum;
            std::ptrdiff_t reach = 0;
            for (; reach < width && !corners[at(i, reach)] && !corners[at(i, -reach)]; ++reach)
                sum += (old[at(i, reach + 1)] - old[i]) + (old[at(i, -reach - 1)] - old[i]);
            result[i] += sum / static_cast<double>(2 * reach + 1);
        }
    }
    return result;
}

std::ptrdiff_t Track::widthWhereSlow(double tolerance) const
{
    const auto shortWay = [&](std::ptrdiff_t steps) {
        std::vector<double> ways;
        for (std::size_t i = 0; i < points.size(); i += points.size() / 1000 + 1)
            ways.push_back(distance(points[at(i, -steps)], points[at(i, steps)]));
        std::ranges::sort(ways);
        return ways[ways.size() / 10];
    };
    std::ptrdiff_t width = 0;
    while (width < std::min<std::ptrdiff_t>(std::ssize(points) / 16, 200) &&
           shortWay(std::max<std::ptrdiff_t>(width, 1)) < 6 * tolerance)
        width = std::max<std::ptrdiff_t>(2 * width, 1);
    return width;
}

std::ptrdiff_t Track::widthWhileMoving(double tolerance) const
{
    std::vector<std::ptrdiff_t> counts;
    for (std::size_t from = 0, to = 1; to < points.size(); ++to) {
        if (distance(points[from], points[to]) >= 6 * tolerance)
            counts.push_back(static_cast<std::ptrdiff_t>(to - std::exchange(from, to)));
    }
    std::ranges::sort(counts);
    const std::ptrdiff_t usual = counts.empty() ? 0 : counts[counts.size() / 2];
    return usual <= 3 ? 0 : std::min<std::ptrdiff_t>({usual * 2 / 3, std::ssize(points) / 16, 200});
}

std::vector<bool> Track::tangles(double tolerance) const
{
    const std::ptrdiff_t width = widthWhileMoving(tolerance);
    const std::vector<Vec2> guide = smoothed(width);
    std::vector<std::size_t> cores;
    for (std::size_t i = 0; i < points.size(); ++i) {
        const Vec2 before = guide[i] - guide[at(i, -1)];
        const Vec2 after = guide[at(i, 1)] - guide[i];
        const auto [shorter, longer] = std::minmax({norm(before), norm(after)});
        const double straightness = dot(normalized(before), normalized(after));
        if (!corners[i] && (straightness < (shorter < 2 * tolerance ? 0 : -0.8) || 20 * shorter < longer))
            cores.push_back(i);
    }
    std::vector<bool> tangled(cores.empty() ? 0 : points.size());
    const std::ptrdiff_t reach = 2 * width + 1;
    for (std::size_t k = 0; k < cores.size(); ++k) {
        const auto gap = k + 1 < cores.size() ? static_cast<std::ptrdiff_t>(cores[k + 1] - cores[k]) : 0;
        const std::ptrdiff_t ahead = gap <= 4 * reach + 2 ? std::max(gap, reach) : reach;
        for (std::ptrdiff_t offset = -reach; offset <= ahead; ++offset)
            tangled[at(cores[k], offset)] = true;
    }

    // The first points of a stop may happen to lie in a row, but they are slower than the way up to them.
    const auto stepFrom = [&](std::size_t site, std::ptrdiff_t way) {
        return distance(guide[site], guide[at(site, way)]);
    };
    const std::vector<bool> found = tangled;
    for (std::size_t i = 0; i < found.size(); ++i) {
        for (const std::ptrdiff_t way : {-1, 1}) {
            double longest = 0;
            for (std::ptrdiff_t offset = 0; found[i] && !found[at(i, way)] && offset < 8 * reach; ++offset)
                longest = std::max(longest, stepFrom(at(i, way * offset), way));
            for (std::size_t site = i; !tangled[at(site, way)] && 2 * stepFrom(site, way) < longest;
                 site = at(site, way))
                tangled[at(site, way)] = true;
        }
    }
    return tangled;
}

} // namespace batten
