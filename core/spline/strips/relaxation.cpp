// The unknowns are the directions at the sites, and the equations say that the curvature does not jump there. Each
// involves three directions, so a step of Newton's method is one tridiagonal solve.
//
// Newton's method alone would land on any of several solutions, by chance. So each site is damped by its own jump, and
// the strip creeps from Hobby's curve the way that its jumps push it, as a real one settles. Once they are small the
// damping is gone. Nothing is decided for the course as a whole, so each span depends only on those near it, and a
// part that is solved alone comes out the same.

#include "relaxation.h"

#include "hobby.h"

#include <numbers>

namespace batten {
namespace {

using std::numbers::pi;

constexpr double longestStep = 0.3; ///< In radians.

/// By how much a row falls short of being diagonally dominant.
double weaknessOf(const TridiagonalRow<double>& row)
{
    return std::abs(row.lower) + std::abs(row.upper) - row.diagonal;
}

} // namespace

// A strip that leaves a point at more than a right angle to its chord can lower its energy by sliding out for ever.
Relaxation::Relaxation(const Course& course, Law law)
    : m_course(course), m_law(law), m_limit(law == Law::Elastica ? pi / 2 - 1e-3 : 1.3 * pi),
      m_angles(hobbyAngles(course)), m_bows(course.chords.size(), Bow(law)), m_jumps(m_angles.size()),
      m_failed(m_bows.size())
{
    for (std::size_t site = 0; site < m_angles.size(); ++site)
        m_angles[site] = clamped(site, m_angles[site], std::min(m_limit, 0.8 * pi));
    bendBows();
    findJumps();
    for (int round = 0; round < 60; ++round) {
        if (step() < 1e-10)
            break;
    }
    giveUpAtLimits();
    giveUpWhereRestless();
    if (law == Law::Elastica)
        giveUpWhereUnstable();
}

double Relaxation::clamped(std::size_t site, double angle, double limit) const
{
    const double turn = m_course.turns[site];
    const double low = std::max(0.0, -turn) - limit;
    const double high = limit - std::max(0.0, turn);
    if (isGiven(site))
        return angle;
    return low < high ? std::clamp(angle, low, high) : -turn / 2;
}

Relaxation::Jump Relaxation::jumpAt(std::size_t site) const
{
    const bool hasBefore = m_course.closed || site > 0;
    const bool hasAfter = site < m_bows.size();
    const std::size_t before = m_course.spanBefore(site);
    if (isGiven(site) || (hasBefore && m_failed[before]) || (hasAfter && m_failed[site]))
        return {};
    if (m_course.isEnd(site) && endAt(site).kind == CourseEnd::Kind::Own && m_law == Law::Spiral) {
        const Slants slants = slantsOf(hasAfter ? site : before); // It is an arc.
        return {hasBefore ? 2.0 : 0, 2, hasAfter ? 2.0 : 0, 2 * (slants.leaving - slants.arriving)};
    }
    const std::vector<double>& d = m_course.chords;
    const double share = hasBefore && hasAfter ? d[site] / (d[before] + d[site]) : hasBefore ? 1 : 0;
    const Bow::EndCurvature arriving = hasBefore ? m_bows[before].atEnd() : Bow::EndCurvature{};
    const Bow::EndCurvature leaving = hasAfter ? m_bows[site].atStart() : Bow::EndCurvature{};
    const double given = m_course.isEnd(site) ? endAt(site).value * (hasAfter ? d[site] : -d[before]) : 0;
    return {share * arriving.by.leaving, -share * arriving.by.arriving - (1 - share) * leaving.by.leaving,
            (1 - share) * leaving.by.arriving, share * arriving.value - (1 - share) * leaving.value + given};
}

void Relaxation::findJumps()
{
    for (std::size_t site = 0; site < m_angles.size(); ++site) {
        const Jump jump = jumpAt(site);
        const double pushed = m_angles[site] - std::copysign(1e-9, jump.right);
        const bool isHeld = jump.right != 0 && clamped(site, pushed, m_limit) == m_angles[site];
        m_jumps[site] = isHeld ? Jump{} : jump;
    }
}

double Relaxation::step()
{
    const auto rowAt = [&](std::size_t site) {
        Jump row = m_jumps[site];
        const double unrest =
            std::max({std::abs(row.right), row.lower == 0 ? 0 : std::abs(m_jumps[siteBefore(site)].right),
                      row.upper == 0 ? 0 : std::abs(m_jumps[m_course.siteAfter(site)].right)});
        // The floor lets a row that is singular at rest, as on two points, come out as no step.
        row.diagonal +=
            std::abs(row.right) / longestStep + std::max(weaknessOf(row), 0.0) * std::min(100 * unrest, 1.0) + 1e-9;
        row.right = -row.right;
        return row;
    };
    const std::vector<double> steps = m_course.closed ? solveCyclicTridiagonal<double>(m_angles.size(), rowAt)
                                                      : solveTridiagonal<double>(m_angles.size(), rowAt);
    double largest = 0;
    for (std::size_t site = 0; site < m_angles.size(); ++site) {
        const double taken = std::isfinite(steps[site]) ? std::clamp(steps[site], -longestStep, longestStep) : 0;
        const double next = clamped(site, m_angles[site] + taken, m_limit);
        largest = std::max(largest, std::abs(next - std::exchange(m_angles[site], next)));
    }
    largest = std::max(largest, bendBows());
    findJumps();
    return largest;
}

double Relaxation::bendBows()
{
    double largestMiss = 0;
    for (std::size_t span = 0; span < m_bows.size(); ++span) {
        if (m_failed[span])
            continue;
        largestMiss = std::max(largestMiss, m_bows[span].miss());
        m_failed[span] = !m_bows[span].bendToward(slantsOf(span));
        if (m_failed[span]) // Its neighbours have yet to feel that.
            largestMiss = HUGE_VAL;
    }
    return largestMiss;
}

void Relaxation::giveUpAround(std::size_t site)
{
    if (m_course.closed || site > 0)
        m_failed[m_course.spanBefore(site)] = true;
    if (site < m_failed.size())
        m_failed[site] = true;
}

void Relaxation::giveUpAtLimits()
{
    const auto isAtLimit = [&](double slant, std::size_t site) {
        return !isGiven(site) && std::abs(slant) > m_limit - 1e-12;
    };
    for (std::size_t span = 0; span < m_bows.size(); ++span) {
        const Slants slants = slantsOf(span);
        if (isAtLimit(slants.leaving, span) || isAtLimit(slants.arriving, m_course.siteAfter(span)) ||
            !(m_bows[span].miss() < 1e-11))
            m_failed[span] = true;
    }
}

// Only at the heart of each such stretch: the rest may settle once that is gone.
void Relaxation::giveUpWhereRestless()
{
    const auto unrestAt = [&](std::size_t site) { return std::abs(m_jumps[site].right); };
    for (std::size_t site = 0; site < m_angles.size(); ++site) {
        const double before = m_course.closed || site > 0 ? unrestAt(siteBefore(site)) : 0;
        const double after = site < m_bows.size() ? unrestAt(m_course.siteAfter(site)) : 0;
        if (!(unrestAt(site) < 1e-11) && !(unrestAt(site) < 0.99 * std::max(before, after)))
            giveUpAround(site);
    }
}

// A strip may rest on a ridge of its energy, as on symmetric points. The elimination then meets a pivot that is not
// positive, and the rows to blame are those near it that are not dominant.
void Relaxation::giveUpWhereUnstable()
{
    constexpr std::size_t reach = 4;
    const std::size_t count = m_angles.size();
    const auto blame = [&](std::size_t site) {
        for (std::size_t near = site + reach * count - reach; near <= site + reach * count + reach; ++near) {
            if ((m_course.closed || near / count == reach) && weaknessOf(m_jumps[near % count]) > 0)
                giveUpAround(near % count);
        }
    };
    double pivot = HUGE_VAL;
    for (std::size_t site = 0; site < count - (m_course.closed ? 1 : 0); ++site) {
        pivot = m_jumps[site].diagonal - m_jumps[site].lower * m_jumps[siteBefore(site)].upper / pivot;
        if (!(pivot > -1e-9)) {
            blame(site);
            pivot = HUGE_VAL;
        }
    }
    const auto pushedAtLast = [&](std::size_t site) {
        return Jump{m_jumps[site].lower, m_jumps[site].diagonal, m_jumps[site].upper, site + 1 == count ? 1.0 : 0.0};
    };
    if (m_course.closed && solveCyclicTridiagonal<double>(count, pushedAtLast).back() < 0)
        blame(count - 1);
}

} // namespace batten
