// J. D. Hobby's spline, with tension 1 and curl 1. To first order in its angles, a span of chord d has the curvature
// (2φ − 4θ)/d at its start and (2θ − 4φ)/d at its end. Making those agree at each site gives
//
//     dₖ θₖ₋₁ + 2 (dₖ₋₁ + dₖ) θₖ + dₖ₋₁ θₖ₊₁ = −2 dₖ ψₖ − dₖ₋₁ ψₖ₊₁

#include "hobby.h"

#include "../algebra/tridiagonal.h"
#include "../methods/methods.h"
#include "../solving/runs.h"

#include <numbers>

namespace batten {
namespace {

/// own · (the slant at the end) + other · (the slant at the far end of its span) = right
struct EndRow {
    double own = 1;
    double other = 0;
    double right = 0;
};

EndRow hobbyRowOf(const CourseEnd& end, double chord)
{
    if (end.kind == CourseEnd::Kind::Slant)
        return {1, 0, end.value};
    return end.kind == CourseEnd::Kind::Own ? EndRow{1, -1, 0}
                                            : EndRow{4, -2, std::clamp(-end.value * chord, -6.0, 6.0)};
}

/// The length of a handle at the angle `own`, over that of the chord.
double hobbyReach(double own, double other)
{
    const double root5 = std::sqrt(5.0);
    const Vec2 a = unitAt(own);
    const Vec2 b = unitAt(other);
    const double above = 2 + std::numbers::sqrt2 * (a.y - b.y / 16) * (b.y - a.y / 16) * (a.x - b.x);
    const double below = 3 + 1.5 * (root5 - 1) * a.x + 1.5 * (3 - root5) * b.x;
    return above >= 4 * below ? 4 : above / below;
}

/// As hobbyAngles(), with a curvature of 0 at an end met exactly.
std::vector<double> exactHobbyAngles(const Course& course)
{
    std::vector<double> angles = hobbyAngles(course);
    if (course.start.kind != CourseEnd::Kind::Curvature && course.end.kind != CourseEnd::Kind::Curvature)
        return angles;
    // A cubic starts straight if it aims at its far handle. The rows of the ends make up for what that still lacks.
    Course corrected = course;
    const auto correct = [](CourseEnd& end, double chord, Slants slants) {
        if (end.kind != CourseEnd::Kind::Curvature)
            return 0.0;
        const Vec2 aim = Vec2{1, 0} + hobbyHandles({1, 0}, slants).arriving;
        const double lack = std::atan2(aim.y, aim.x) - slants.leaving;
        end.value -= 4 * lack / chord;
        return std::abs(lack);
    };
    for (int round = 0; round < 100; ++round) {
        const Slants last = course.slantsOf(course.chords.size() - 1, angles);
        if (correct(corrected.start, course.chords.front(), course.slantsOf(0, angles)) +
                correct(corrected.end, course.chords.back(), {last.arriving, last.leaving}) <
            1e-15)
            break;
        angles = hobbyAngles(corrected);
    }
    return angles;
}

} // namespace

std::vector<double> hobbyAngles(const Course& course)
{
    const std::vector<double>& d = course.chords;
    const std::vector<double>& turns = course.turns;
    if (d.size() == 1 && course.start.kind == CourseEnd::Kind::Own && course.end.kind == CourseEnd::Kind::Own)
        return {0, 0};
    const auto rowAt = [&](std::size_t site) -> TridiagonalRow<double> {
        if (course.isEnd(site)) {
            const auto [own, other, right] =
                site == 0 ? hobbyRowOf(course.start, d.front()) : hobbyRowOf(course.end, d.back());
            return site == 0 ? TridiagonalRow<double>{0, own, -other, right + other * turns[1]}
                             : TridiagonalRow<double>{-other, own, 0, -right};
        }
        const double before = d[course.spanBefore(site)];
        return {d[site], 2 * (before + d[site]), before,
                -2 * d[site] * turns[site] - before * turns[course.siteAfter(site)]};
    };
    return course.closed ? solveCyclicTridiagonal<double>(turns.size(), rowAt)
                         : solveTridiagonal<double>(turns.size(), rowAt);
}

Handles<Vec2> hobbyHandles(Vec2 chord, Slants slants)
{
    const auto [theta, phi] = slants;
    return {times(chord, unitAt(theta)) * hobbyReach(theta, phi), times(chord, unitAt(-phi)) * -hobbyReach(phi, theta)};
}

Fitted fitHobby(const Sites& sites, const Settings& settings, Notes& /*notes*/)
{
    const std::size_t n = sites.points.size() - 1;
    std::vector<Handles<Vec2>> handles(n);
    for (const Course& course : coursesOf(sites, settings)) {
        const std::vector<double> angles = exactHobbyAngles(course);
        for (std::size_t i = 0; i < course.chords.size(); ++i) {
            const std::size_t span = (course.firstSite + i) % n;
            handles[span] = hobbyHandles(sites.points[span + 1] - sites.points[span], course.slantsOf(i, angles));
        }
    }
    return {pathWithLinesAndArcs(Breaks::fromSteps(std::vector<double>(n, 1)), sites, std::move(handles), {})};
}

} // namespace batten
