#include "features.h"

#include "../fitting/stretches.h"

namespace batten {
namespace {

/// Of the trail's places, the share that lies within `margin` of the edge of the picture.
double shareAtRim(const Trail& trail, const Shades& picture, double margin)
{
    const Box inner = Box{{}, {static_cast<double>(picture.width), static_cast<double>(picture.height)}}.grown(-margin);
    const auto count = std::ranges::count_if(trail.points, [&](Vec2 place) { return !inner.contains(place); });
    return static_cast<double>(count) / static_cast<double>(trail.points.size());
}

/// Whether the marks reach the middle of two opposite sides, from farther in than a sliver would.
bool fillsPicture(const Ink& ink)
{
    const auto width = static_cast<std::ptrdiff_t>(ink.shades.width);
    const auto height = static_cast<std::ptrdiff_t>(ink.shades.height);
    const auto inset = static_cast<std::ptrdiff_t>(ink.diagonal() / 70);
    return (ink.covers(inset, height / 2) && ink.covers(width - 1 - inset, height / 2)) ||
           (ink.covers(width / 2, inset) && ink.covers(width / 2, height - 1 - inset));
}

void requireSoundOptions(const Shades& picture, const TraceOptions& options)
{
    if (picture.width < 3 || picture.height < 3 || picture.values.size() != picture.width * picture.height)
        throw Error("A picture needs at least 3 by 3 pixels to be traced, and a shade for each.");
    if (const double threshold = options.threshold.value_or(0.5); !(threshold > 0 && threshold < 1))
        throw Error("The threshold must lie between 0 and 1.");
    if (!(options.speck.value_or(0) >= 0))
        throw Error("The size of a speck must not be negative.");
    if (!(options.tolerance.value_or(1) >= 0.05 && options.tolerance.value_or(1) <= 1000))
        throw Error("The tolerance of a trace must be from a twentieth of a pixel to 1,000 pixels.");
}

} // namespace

void requireFewTrails(std::size_t count)
{
    if (count > mostTracedCurves)
        throw Error(
            "The picture has more marks than the limit of 10,000. Drop larger specks, or change the threshold.");
}

Traced trace(Shades picture, const TraceOptions& options, const Progress& progress)
{
    requireSoundOptions(picture, options);
    Traced result{.used = options};
    const Ink ink = inkOf(std::move(picture), result.used, stageOf(progress, 0, 0.4));
    const bool ofOutlines = options.kind == TraceKind::Outline;
    const double speck = options.speck.value_or(std::max(ink.diagonal() / (ofOutlines ? 250 : 40), 4.0));
    std::size_t specks = 0;
    std::vector<Trail> trails = (ofOutlines ? outlinesOf : strokesOf)(ink, speck, specks, stageOf(progress, 0.4, 0.6));

    // Slivers of the table round a sheet, or of a scanner's lid.
    const auto isRim = [&](const Trail& trail) { return shareAtRim(trail, ink.shades, ink.diagonal() / 100) > 0.95; };
    if (!fillsPicture(ink) && !std::ranges::all_of(trails, isRim) && std::erase_if(trails, isRim) > 0)
        result.notes.emplace_back("Left out the marks along the edge of the picture.");
    if (trails.empty())
        throw Error(specks > 0 ? "There is nothing to trace but specks. Keep smaller ones, or change the threshold."
                               : "There is nothing to trace at this threshold.");
    if (specks > 0)
        result.notes.push_back(specks == 1 ? "Dropped a speck." : "Dropped " + std::to_string(specks) + " specks.");
    if (ofOutlines &&
        std::ranges::any_of(trails, [&](const Trail& trail) { return shareAtRim(trail, ink.shades, 0.25) > 0; }))
        result.notes.emplace_back("An outline is cut off by the edge of the picture.");

    const double roughness = roughnessOf(trails);
    const Accuracy accuracy{roughness, options.tolerance.value_or(std::max(
                                           {ofOutlines ? 0.4 : 0.25, ink.diagonal() / 5000, 3.5 * roughness}))};
    std::ranges::stable_sort(trails, std::greater(), [](const Trail& trail) { return trail.points.size(); });
    const Progress fitting = stageOf(progress, 0.6, 1);
    for (std::size_t i = 0; i < trails.size(); ++i) {
        report(partOf(fitting, i, trails.size()), 0);
        result.curves.push_back(curveAlong(trails[i], accuracy, partOf(fitting, i, trails.size())));
    }
    result.used.speck = speck;
    result.used.tolerance = accuracy.tolerance;
    return result;
}

} // namespace batten
