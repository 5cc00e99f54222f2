#include "course.h"

#include <batten/arc.h>
#include <batten/ends.h>

#include <numbers>
#include <set>

namespace batten {
namespace {

using std::numbers::pi;

class CourseCutter {
public:
    CourseCutter(const Sites& sites, const Settings& settings)
        : m_sites(sites), m_settings(settings), m_count(sites.points.size() - 1)
    {
    }

    std::vector<Course> cutAll() const
    {
        std::set<std::size_t> cuts;
        if (!m_settings.closed)
            cuts.insert(0);
        for (const auto& [site, joint] : m_sites.joints)
            cuts.insert(site);
        for (const auto& [span, bulge] : m_sites.bulges)
            cuts.insert({span, (span + 1) % m_count});
        if (cuts.empty())
            return {courseOf(0, m_count, true)};
        std::vector<Course> courses;
        for (auto cut = cuts.begin(); cut != cuts.end();) {
            const std::size_t first = *cut++;
            if (!m_sites.bulges.contains(first))
                courses.push_back(courseOf(first, cut == cuts.end() ? *cuts.begin() + m_count : *cut, false));
        }
        return courses;
    }

private:
    Vec2 chordOf(std::size_t span) const { return m_sites.points[span % m_count + 1] - m_sites.points[span % m_count]; }

    /// A site that may lie before the first or past the last, plus the count of spans.
    Vec2 pointNear(std::size_t shifted) const
    {
        return m_sites
            .points[m_settings.closed ? shifted % m_count : std::clamp(shifted, m_count, 2 * m_count) - m_count];
    }

    /// From -π to π. Where `to` points straight back, it is on the side to which the curve goes on round `site`, so
    /// that mirroring and reversing keep the shape.
    double angleAt(std::size_t site, Vec2 from, Vec2 to) const
    {
        const double angle = std::atan2(cross(from, to), dot(from, to));
        if (std::abs(angle) < pi - 1e-12)
            return angle;
        const std::size_t shifted = m_settings.closed ? site + 2 * m_count : site + m_count;
        const Vec2 onward = pointNear(shifted + 2) - pointNear(std::max<std::size_t>(shifted, 2) - 2);
        return angle + 2 * pi * std::round(((cross(from, onward) < 0 ? -pi : pi) - angle) / (2 * pi));
    }

    /// The whole turns that the spec asks for at `site`, beyond one of `radians`.
    double extraTurnAt(std::size_t site, double radians) const
    {
        const auto held = m_sites.turns.find(m_settings.closed ? site % m_count : site);
        return held == m_sites.turns.end() ? 0 : 2 * pi * std::round(held->second / 360 - radians / (2 * pi));
    }

    double turnAt(std::size_t site) const
    {
        const double shortWay = angleAt(site, chordOf(site + m_count - 1), chordOf(site));
        return shortWay + extraTurnAt(site, shortWay);
    }

    Course courseOf(std::size_t first, std::size_t end, bool closed) const
    {
        Course course{.closed = closed, .firstSite = first};
        course.chords.reserve(end - first);
        course.turns.reserve(end - first + 1);
        for (std::size_t span = first; span < end; ++span) {
            course.chords.push_back(norm(chordOf(span)));
            course.turns.push_back(span > first || closed ? turnAt(span) : 0);
        }
        if (!closed) {
            course.turns.push_back(0);
            course.start = endAt(Side::Start, first);
            course.end = endAt(Side::End, end);
        }
        return course;
    }

    CourseEnd endAt(Side side, std::size_t site) const
    {
        CourseEnd end = shortEndAt(side, site);
        if (end.kind != CourseEnd::Kind::Slant || m_sites.turns.empty())
            return end;
        // The turn here is less the slants on both sides. More goes to the one that has just come round.
        const CourseEnd other = shortEndAt(side == Side::Start ? Side::End : Side::Start, site);
        const bool isShared = other.kind == CourseEnd::Kind::Slant;
        const double extra = extraTurnAt(site, -end.value - (isShared ? other.value : 0));
        if (!isShared || std::pair(end.value * extra, side) > std::pair(other.value * extra, Side::Start))
            end.value -= extra;
        return end;
    }

    /// That of the free span which starts or ends at `site`, if there is one.
    CourseEnd shortEndAt(Side side, std::size_t site) const
    {
        const bool isOuter = !m_settings.closed && (site == 0 || site == m_count);
        const std::size_t span = (side == Side::Start ? site : site + m_count - 1) % m_count;
        if ((isOuter && (site == 0) != (side == Side::Start)) || m_sites.bulges.contains(span))
            return {};
        const EndCondition* condition = isOuter ? heededCondition(m_settings, side) : nullptr;
        if (condition && condition->kind == EndCondition::Kind::Natural)
            return {CourseEnd::Kind::Curvature, 0};
        if (condition && condition->kind == EndCondition::Kind::Curvature)
            return {CourseEnd::Kind::Curvature, condition->bend};
        const Vec2 direction = condition ? directionOf(*condition, side)
                               : isOuter ? Vec2{}
                                         : directionAtJoint(side, site);
        if (direction == Vec2{})
            return {};
        return {CourseEnd::Kind::Slant, side == Side::Start ? angleAt(site, chordOf(span), direction)
                                                            : angleAt(site, direction, chordOf(span))};
    }

    /// The direction of travel, or zero.
    static Vec2 directionOf(const EndCondition& condition, Side side)
    {
        if (condition.kind == EndCondition::Kind::Angle)
            return directionAt(condition.degrees);
        const bool pointsBack = condition.kind == EndCondition::Kind::Handle && side == Side::End;
        return pointsBack ? -condition.value : condition.value;
    }

    /// Likewise, for the course that starts or ends at an inner site.
    Vec2 directionAtJoint(Side side, std::size_t site) const
    {
        const auto found = m_sites.joints.find(site % m_count);
        const Joint joint = found == m_sites.joints.end() ? Joint{Joint::Kind::Tangent} : found->second;
        const Vec2 before = -joint.before.value_or(Vec2{});
        const Vec2 after = joint.after.value_or(Vec2{});
        const auto [own, other] = side == Side::Start ? std::pair{after, before} : std::pair{before, after};
        if (joint.kind == Joint::Kind::Corner)
            return own;
        const std::size_t beyond = (side == Side::Start ? site + m_count - 1 : site) % m_count;
        if (const auto fixed = m_sites.bulges.find(beyond); fixed != m_sites.bulges.end())
            return Arc{m_sites.points[beyond], m_sites.points[beyond + 1], fixed->second}.direction(
                side == Side::Start ? 1 : 0);
        return own == Vec2{} ? other : own;
    }

    const Sites& m_sites;
    const Settings& m_settings;
    std::size_t m_count; ///< Of the spans.
};

} // namespace

Course Course::part(SpanRange spans, Slants outer) const
{
    const std::size_t n = chords.size();
    if (spans.count == n)
        return *this;
    Course result{.start = start, .end = end, .firstSite = firstSite + spans.first};
    for (std::size_t span = spans.first; span < spans.first + spans.count; ++span) {
        result.chords.push_back(chords[span % n]);
        result.turns.push_back(span > spans.first ? turns[span % n] : 0);
    }
    result.turns.push_back(0);
    if (closed || spans.first > 0)
        result.start = {CourseEnd::Kind::Slant, outer.leaving};
    if (closed || spans.first + spans.count < n)
        result.end = {CourseEnd::Kind::Slant, outer.arriving};
    return result;
}

std::vector<Course> coursesOf(const Sites& sites, const Settings& settings)
{
    return CourseCutter(sites, settings).cutAll();
}

} // namespace batten
