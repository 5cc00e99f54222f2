#include "near_repeats.h"

namespace batten {

std::vector<std::size_t> nearRepeatsAmong(const Sites& sites, const Settings& settings)
{
    const MethodInfo& method = infoOf(settings.method);
    const bool hasOwnSteps = method.takesParametrization && settings.parametrization == Parametrization::Given;
    if (100 * sites.merging.shortestChord >= sites.merging.longestChord || method.isStraight || !method.interpolates ||
        hasOwnSteps)
        return {};
    // Where the steps follow the lengths, a short span that lies along the curve does no harm.
    const bool keepsSpeed =
        isGraph(settings) || method.ends == EndRule::Geometric || settings.parametrization == Parametrization::Chordal;
    const std::span<const Vec2> points = sites.points;
    const std::size_t count = points.size() - 1;
    const auto kinks = [&](std::size_t span, std::size_t other) {
        const Vec2 own = points[span + 1] - points[span];
        const Vec2 beside = points[other + 1] - points[other];
        if (1e4 * dot(own, own) >= dot(beside, beside) || sites.bulges.contains(other))
            return false;
        return dot(normalized(own), normalized(beside)) < 0.95 || (!keepsSpeed && 1e3 * norm(own) < norm(beside));
    };
    const bool wraps = isLoop(settings);
    // No chord but the one that closes a loop need be compared, if the others are all much alike.
    const bool areAlike = 100 * sites.merging.shortestChord >= sites.merging.longestOpenChord;
    std::vector<std::size_t> spans;
    for (std::size_t span = 0; span < count; span = areAlike && span == 0 && count > 3 ? count - 2 : span + 1) {
        const std::size_t next = span + 1 == count ? 0 : span + 1;
        const bool isShort = ((span > 0 || wraps) && kinks(span, span > 0 ? span - 1 : count - 1)) ||
                             ((next > 0 || wraps) && kinks(span, next));
        if (isShort && !sites.bulges.contains(span) && !sites.joints.contains(span) && !sites.joints.contains(next))
            spans.push_back(span);
    }
    return spans;
}

void noteNearRepeats(std::span<const std::size_t> spans, const Merging& merging, std::vector<std::string>& notes)
{
    if (spans.empty())
        return;
    const std::size_t from = merging.pointOf(spans[0]) + 1;
    const std::size_t to = merging.pointOf(spans[0] + 1) + 1;
    notes.push_back("The curve may kink at point " + std::to_string(std::max(from, to)) +
                    ", which almost repeats point " + std::to_string(std::min(from, to)) + ". Delete one of the two." +
                    (spans.size() > 1 ? " There are " + std::to_string(spans.size()) + " such places." : ""));
}

} // namespace batten
