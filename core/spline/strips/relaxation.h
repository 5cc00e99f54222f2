#pragma once

#include "../algebra/tridiagonal.h"
#include "course.h"

namespace batten {

/// Looks for the directions at which the curvature of a course is continuous, starting from Hobby's.
class Relaxation {
public:
    /// `course` must outlive it.
    Relaxation(const Course& course, Law law);

    /// For each span, whether it is at the heart of a stretch that has no solution. If none is, all are solved.
    const std::vector<bool>& failed() const { return m_failed; }
    Slants slantsOf(std::size_t span) const { return m_course.slantsOf(span, m_angles); }
    const BowShape& shapeOf(std::size_t span) const { return m_bows[span].shape(); }

private:
    /// The jump in curvature at a site, times a length of its chords, and its derivatives by the three angles.
    using Jump = TridiagonalRow<double>;

    const CourseEnd& endAt(std::size_t site) const { return site == 0 ? m_course.start : m_course.end; }
    bool isGiven(std::size_t site) const { return m_course.isEnd(site) && endAt(site).kind == CourseEnd::Kind::Slant; }
    std::size_t siteBefore(std::size_t site) const { return site == 0 ? m_angles.size() - 1 : site - 1; }

    /// Keeps the slants on both sides of `site` within `limit`.
    double clamped(std::size_t site, double angle, double limit) const;
    Jump jumpAt(std::size_t site) const;
    void findJumps();
    /// Takes one step. Returns how far from rest it was.
    double step();
    /// Returns by how much they missed their angles before.
    double bendBows();

    void giveUpAround(std::size_t site);
    void giveUpAtLimits();
    void giveUpWhereRestless();
    void giveUpWhereUnstable();

    const Course& m_course;
    Law m_law;
    double m_limit; ///< Of a slant.
    std::vector<double> m_angles;
    std::vector<Bow> m_bows;
    std::vector<Jump> m_jumps;
    std::vector<bool> m_failed;
};

} // namespace batten
