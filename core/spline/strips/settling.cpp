#include "settling.h"

#include "hobby.h"
#include "relaxation.h"

#include <numbers>

namespace batten {
namespace {

/// Hobby's curve takes the short way at each point.
std::vector<SettledSpan> hobbySpansOf(Course course)
{
    for (double& turn : course.turns)
        turn = std::remainder(turn, 2 * std::numbers::pi);
    for (CourseEnd* end : {&course.start, &course.end})
        end->value =
            end->kind == CourseEnd::Kind::Slant ? std::remainder(end->value, 2 * std::numbers::pi) : end->value;
    const std::vector<double> angles = hobbyAngles(course);
    std::vector<SettledSpan> spans(course.chords.size());
    for (std::size_t span = 0; span < spans.size(); ++span)
        spans[span].slants = course.slantsOf(span, angles);
    return spans;
}

/// Adds the ranges between the `failed` spans of a part that starts at `first`.
void addRangesBetween(const std::vector<bool>& failed, std::size_t first, bool closed, std::vector<SpanRange>& ranges)
{
    const std::size_t count = failed.size();
    const auto from =
        static_cast<std::size_t>(closed ? std::find(failed.begin(), failed.end(), true) - failed.begin() : 0);
    for (std::size_t i = from, start = from; i <= from + count; ++i) {
        if (i < from + count && !failed[i % count])
            continue;
        if (i > start)
            ranges.push_back({first + start, i - start});
        start = i + 1;
    }
}

} // namespace

std::vector<SettledSpan> settle(const Course& course, Law law)
{
    const std::size_t n = course.chords.size();
    std::vector<SettledSpan> spans(n);
    for (std::vector<SpanRange> waiting{{0, n}}; !waiting.empty();) {
        const SpanRange range = waiting.back();
        waiting.pop_back();
        const Course part = course.part(
            range, {spans[range.first % n].slants.leaving, spans[(range.first + range.count - 1) % n].slants.arriving});
        const Relaxation relaxation(part, law);
        const std::vector<bool>& failed = relaxation.failed();
        if (std::find(failed.begin(), failed.end(), true) == failed.end()) {
            for (std::size_t i = 0; i < range.count; ++i)
                spans[(range.first + i) % n] = {relaxation.slantsOf(i), relaxation.shapeOf(i)};
            continue;
        }
        if (range.count == n)
            spans = hobbySpansOf(course);
        addRangesBetween(failed, range.first, part.closed, waiting);
    }
    return spans;
}

} // namespace batten
