#include "features.h"

#include <batten/bezier.h>

namespace batten {

// A fourth difference is blind to the bends of a smooth curve, and is √70 times the noise.
double roughnessOf(std::span<const Trail> trails)
{
    std::vector<double> differences;
    for (const auto& [p, closed, blur] : trails) {
        const auto k = static_cast<std::size_t>(3 * blur + 1.5);
        for (std::size_t i = 2 * k; i + 2 * k < p.size(); ++i) {
            const Vec2 fourth = p[i - 2 * k] + p[i + 2 * k] - 4 * (p[i - k] + p[i + k]) + 6 * p[i];
            differences.push_back(std::abs(cross(normalized(p[i + k] - p[i - k]), fourth)));
        }
    }
    return 1.48 * quantileOf(differences, 0.5) / std::sqrt(70);
}

Features::Features(const Trail& trail, const Accuracy& accuracy)
    : m_closed(trail.closed), m_blur(trail.blur), m_accuracy(accuracy)
{
    std::vector<Vec2> points = trail.points;
    if (m_closed)
        points.push_back(points.front());
    std::vector<double> lengths{0};
    for (std::size_t i = 1; i < points.size(); ++i)
        lengths.push_back(lengths.back() + distance(points[i - 1], points[i]));
    const auto placeAt = [&](double way) {
        way = way < 0 ? way + lengths.back() : way;
        const auto i =
            static_cast<std::size_t>(std::upper_bound(lengths.begin() + 1, lengths.end() - 1, way) - lengths.begin());
        return points[i - 1] + normalized(points[i] - points[i - 1]) * (way - lengths[i - 1]);
    };
    const double wanted = (2.5 * m_blur + 1 + 1.5 * accuracy.tolerance) / cornerSteps;
    const auto steps = static_cast<std::size_t>(std::max(std::round(lengths.back() / wanted), m_closed ? 8.0 : 1.0));
    m_step = lengths.back() / static_cast<double>(steps);
    for (std::size_t i = 0; i < steps + (m_closed ? 0 : 1); ++i) {
        const double way = m_step * static_cast<double>(i);
        const double side = !m_closed && (i == 0 || i == steps) ? 0 : m_step / 3;
        m_places.push_back((placeAt(way - side) + placeAt(way) + placeAt(way + side)) / 3);
    }
    findCorners();
    takeOutNoise();
}

std::size_t Features::slotOf(Index index) const
{
    return static_cast<std::size_t>(m_closed ? (index % count() + count()) % count()
                                             : std::clamp<Index>(index, 0, count() - 1));
}

std::vector<Vec2> Features::placesBetween(Index first, Index last) const
{
    std::vector<Vec2> places;
    for (Index i = first; i <= last; ++i)
        places.push_back(at(i));
    return places;
}

double Features::degreesTurnedAt(Index index) const
{
    const Vec2 arriving = at(index) - at(index - cornerSteps);
    const Vec2 leaving = at(index + cornerSteps) - at(index);
    return std::abs(degreesOf({dot(arriving, leaving), cross(arriving, leaving)}));
}

Features::Index Features::indexBetweenEdges() const
{
    Index best = 0;
    for (Index i = 1; i < count(); ++i)
        best = degreesTurnedAt(i) > degreesTurnedAt(best) ? i : best;
    // The tightest bend may be no more than noise where a round begins.
    const std::vector<Edge> edges = edgesBetween(best, best + count());
    Index widest = 0;
    for (std::size_t i = 0; i < edges.size(); ++i) {
        const Index gap = (i + 1 < edges.size() ? edges[i + 1].first : edges[0].first + count()) - edges[i].last;
        if (gap > widest) {
            widest = gap;
            best = edges[i].last + gap / 2;
        }
    }
    return best;
}

std::optional<Vec2> Features::tipOf(const Ray& arriving, const Ray& leaving, Index first, Index last,
                                    double slack) const
{
    const std::optional<Vec2> tip = meetingOf(arriving, leaving);
    // Blur takes the more off a corner, the sharper it is: by the tangent of half its turn.
    const double sharpness =
        norm(leaving.direction - arriving.direction) / norm(leaving.direction + arriving.direction);
    const double cut = slack * ((m_blur + 0.5 * m_step) * std::min(sharpness, 6.0) + 0.4 * m_accuracy.tolerance);
    for (Index i = first; tip && i < last; ++i) {
        if (distanceToSegment(*tip, at(i), at(i + 1)) <= cut)
            return tip;
    }
    return std::nullopt;
}

std::optional<Vec2> Features::cornerAt(Index index) const
{
    if (degreesTurnedAt(index) > 150)
        return at(index);
    // Short arms suit corners that lie close together, but would take noise or a small round for a blunt one.
    for (const auto& [arm, leastTurn] : {std::pair<Index, double>{6, 32}, {2, 70}}) {
        const Ray arriving = lineNear(placesBetween(index - cornerSteps - arm, index - cornerSteps));
        const Ray leaving = lineNear(placesBetween(index + cornerSteps, index + cornerSteps + arm));
        const std::optional<Vec2> tip = tipOf(arriving, leaving, index - 2, index + 2, arm > 2 ? 1 : 0.8);
        if (tip && dot(arriving.direction, leaving.direction) < directionAt(leastTurn).x)
            return tip;
    }
    return std::nullopt;
}

void Features::findCorners()
{
    const Index margin = m_closed ? 0 : cornerSteps + 2;
    for (Index i = margin; i < count() - margin; ++i) {
        const double turn = degreesTurnedAt(i);
        bool isPeak = turn > 20;
        for (Index j = 1; isPeak && j <= cornerSteps; ++j)
            isPeak = turn > degreesTurnedAt(i - j) && turn >= degreesTurnedAt(i + j);
        if (const std::optional<Vec2> tip = isPeak ? cornerAt(i) : std::nullopt)
            m_corners.push_back(
                {i, *tip, cornerSteps + static_cast<Index>(std::min(distance(*tip, at(i)) / m_step, 4.0))});
    }
}

// A mean alone would shrink each bend; twice the mean, less the mean of that, does not.
void Features::takeOutNoise()
{
    std::vector<Index> room(m_places.size(), 2);
    const auto keepClear = [&](Index center, Index reach) {
        for (Index i = -reach - 1; i <= reach + 1; ++i) {
            Index& own = room[slotOf(center + i)];
            own = std::min(own, std::max<Index>(std::abs(i) - reach, 0));
        }
    };
    for (const Corner& corner : m_corners)
        keepClear(corner.index, cornerSteps);
    for (const Index end : {Index{0}, count() - 1}) {
        if (!m_closed)
            keepClear(end, 0);
    }
    const auto meansOf = [&](const std::vector<Vec2>& places) {
        std::vector<Vec2> means(places.size());
        for (Index i = 0; i < count(); ++i) {
            const Index reach = count() < 24 ? 0 : room[slotOf(i)];
            for (Index j = -reach; j <= reach; ++j)
                means[slotOf(i)] += places[slotOf(i + j)] / static_cast<double>(2 * reach + 1);
        }
        return means;
    };
    const std::vector<Vec2> once = meansOf(m_places);
    std::ranges::transform(once, meansOf(once), m_places.begin(),
                           [](Vec2 mean, Vec2 again) { return 2 * mean - again; });
}

bool Features::isStraight(std::span<const Vec2> places, const Ray& line) const
{
    const double byChance = m_accuracy.roughness * std::sqrt(12 / static_cast<double>(places.size()));
    return std::ranges::all_of(places,
                               [&](Vec2 place) { return std::abs(line.sideOf(place)) <= m_accuracy.tolerance; }) &&
           (places.size() < 5 || bowOf(places, line) <= 0.4 * m_accuracy.tolerance + byChance);
}

// Any curve keeps near a line for a while. An edge differs in that it is flat, and then leaves that line abruptly.
std::optional<Features::Edge> Features::edgeAround(Edge seed, Index first, Index last) const
{
    const auto isWithin = [&](Index i, double share) {
        return std::abs(seed.line.sideOf(at(i))) <= share * m_accuracy.tolerance;
    };
    std::vector<Vec2> middle = placesBetween(seed.first, seed.last);
    for (int round = 0; round < 8; ++round) {
        seed.line = lineNear(middle);
        seed.first = seed.last = (seed.first + seed.last) / 2;
        while (seed.first > first && isWithin(seed.first - 1, 1))
            --seed.first;
        while (seed.last < last && isWithin(seed.last + 1, 1))
            ++seed.last;
        middle = placesBetween(seed.first + (seed.last - seed.first) / 8, seed.last - (seed.last - seed.first) / 8);
    }
    // Half as far again, a parabola would be 4 tolerances off, and an S 8.
    const Index half = (seed.last - seed.first) / 2;
    const auto leavesAbruptly = [&](Index end, Index outward) {
        const Index bound = outward > 0 ? last : first;
        const Index way = last - first < count() ? std::min(half, std::abs(bound - end)) : half;
        return way < 2 ||
               !isWithin(end + outward * way, 1 + 14.0 * static_cast<double>(way) / static_cast<double>(half));
    };
    if (middle.size() < 12 || !isStraight(middle, lineNear(middle)) || !leavesAbruptly(seed.first, -1) ||
        !leavesAbruptly(seed.last, 1))
        return std::nullopt;
    // A round that is 0.3 tolerances off the line has come more than half the way from where it began.
    const auto retreat = [&](Index end, Index inward) {
        Index steps = 0;
        while (8 * steps < seed.last - seed.first && !isWithin(end + inward * steps, 0.3))
            ++steps;
        return end + inward * (2 * steps + 1);
    };
    const Index from = seed.first <= first + 1 ? first : retreat(seed.first, 1);
    const Index to = seed.last >= last - 1 ? last : retreat(seed.last, -1);
    return Edge{from, to, lineNear(placesBetween(from, to))};
}

std::vector<Features::Edge> Features::edgesBetween(Index first, Index last) const
{
    const std::vector<Vec2> all = placesBetween(first, last);
    if (const Ray line = lineNear(all); isStraight(all, line) && last - first < count())
        return {{first, last, line}};
    std::vector<Edge> edges;
    const Index shortest = std::max<Index>(count() / 60, 16);
    for (Index start = first; start + shortest <= last; start += shortest / 2) {
        const std::optional<Edge> edge =
            edgeAround({start, start + shortest, {}}, edges.empty() ? first : edges.back().last, last);
        if (edge && edge->last - edge->first >= shortest) {
            edges.push_back(*edge);
            start = std::max(start, edge->last - shortest / 2);
        }
    }
    return edges;
}

} // namespace batten
