#pragma once

#include <batten/progress.h>

#include <QByteArray>
#include <QJsonValue>

#include <vector>

namespace batten {

/// Nearly all of a large project is points such as `[1.5, 2]`, on which Qt's JSON parser spends ten times the time
/// and memory that they need. This lifts each run of them out of the text, and leaves a short string in its place.
class PointRuns {
public:
    struct Run {
        std::size_t width = 0; ///< 2, or 3 with t.
        std::vector<double> numbers{};
    };

    /// Throws Error past the limits on nesting and on points, before any parser spends memory on them.
    PointRuns(const QByteArray& json, const Progress& progress);

    const QByteArray& remainder() const { return m_remainder; }
    /// The run that `value` stands for, or null.
    const Run* runFor(const QJsonValue& value) const;

private:
    /// Lifts the points from `at` on, and returns where the last one ends; or `at`, if there is none.
    qsizetype lift(const QByteArray& json, qsizetype at, const Progress& progress);

    QByteArray m_remainder;
    std::vector<Run> m_runs;
    std::size_t m_points = 0;
};

} // namespace batten
