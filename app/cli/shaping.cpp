#include "app/cli/shaping.h"

#include "document/following.h"
#include "document/graphs.h"
#include "document/parts.h"
#include "document/text.h"
#include "formats/files.h"
#include "formats/text/numbers.h"

#include <batten/control.h>
#include <batten/fitting.h>

namespace batten::cli {
namespace {

QString joinAdvice(double gap)
{
    return QString("--join %1 would close it.").arg(numberText(gap));
}

/// Puts what `make` gives in place of each curve. An Error names the curve.
void remakeEach(Drawing& drawing, const std::function<std::vector<CurveSpec>(CurveSpec, const Appearance&)>& make)
{
    std::size_t points = 0;
    for (DrawnCurve& curve : std::exchange(drawing.curves, {})) {
        try {
            for (CurveSpec& spec : make(std::move(curve.spec), curve.appearance)) {
                requireWithinPointLimit(points += spec.points.size());
                drawing.curves.push_back({curve.appearance, std::move(spec), std::exchange(curve.id, {})});
            }
        } catch (const Error& error) {
            fail(curve.appearance.name + ": " + messageOf(error));
        }
    }
}

std::vector<CurveSpec> alone(CurveSpec spec)
{
    std::vector<CurveSpec> one;
    one.push_back(std::move(spec));
    return one;
}

CurveSpec fitted(CurveSpec spec, const Appearance& appearance, Unit unit, const Shaping& shaping, QStringList& notes)
{
    const QString& name = appearance.name;
    const bool wasFunction = isGraph(spec.settings);
    if (shaping.ease && !appearance.smallestRadius)
        notes.append(name + ": It has no smallest radius, so --ease has no effect. --smallest-radius gives it one.");
    for (const bool eases : {false, true}) {
        const std::optional<double> tolerance = eases ? shaping.ease : shaping.fair;
        if (!tolerance || (eases && !appearance.smallestRadius))
            continue;
        Faired faired =
            fairCurve(spec, *tolerance, {.smallestRadius = smallestRadiusIn(unit, appearance), .onlyEases = eases});
        spec = std::move(faired.spec);
        for (const std::string& note : faired.notes)
            notes.append(name + ": " + toQString(note));
    }
    if (shaping.resampleCount)
        spec = resampleToCount(spec, *shaping.resampleCount);
    if (shaping.resampleSpacing)
        spec = resampleToSpacing(spec, *shaping.resampleSpacing);
    if (shaping.simplify)
        spec = simplifiedIn(unit, spec, *shaping.simplify);
    if (shaping.toControl && spec.points.size() > 1)
        spec = toControlCurve(spec, *shaping.toControl, shaping.controlDegree);
    if (wasFunction && !isGraph(spec.settings))
        notes.append(name + ": It is now a plane curve and no function, so its t is no longer x.");
    return spec;
}

void fitEach(Drawing& drawing, const Shaping& shaping, QStringList& notes)
{
    std::size_t points = 0;
    const QStringList ofRelations = meetRelations(drawing, [&](const DrawnCurve& curve) {
        try {
            CurveSpec spec = fitted(curve.spec, curve.appearance, drawing.unit, shaping, notes);
            requireWithinPointLimit(points += spec.points.size());
            return spec;
        } catch (const Error& error) {
            fail(curve.appearance.name + ": " + messageOf(error));
        }
    });
    notes += ofRelations;
    for (const DrawnCurve& curve : drawing.curves) {
        if (curve.relations.offset)
            notes.append(curve.appearance.name +
                         ": It is a live offset, so it follows its source and is not fitted itself.");
    }
}

/// Before work that makes other curves of them.
void releaseAll(Drawing& drawing, const Shaping& shaping, QStringList& notes)
{
    for (DrawnCurve& curve : drawing.curves) {
        if (!std::exchange(curve.relations, {}).isEmpty() && shaping.makesProject)
            notes.append(curve.appearance.name + ": Released from its relations, as the options make new curves.");
    }
}

/// A loop is no half, unless --closed has just asked for the whole to be one.
void mirrorEach(Drawing& drawing, const MirrorLine& axis, bool closesWhole, QStringList& notes)
{
    std::size_t points = 0;
    for (DrawnCurve& curve : drawing.curves) {
        try {
            const Settings& settings = curve.spec.settings;
            auto [spec, symmetry] = isLoop(settings) && !closesWhole
                                        ? madeSymmetric(curve.spec, axis, 1e-9 * Box::around(curve.spec.points).size())
                                        : mirrored(curve.spec, axis);
            if ((!settings.start.empty() &&
                 (spec.settings.closed || spec.points.front() != curve.spec.points.front())) ||
                (!settings.end.empty() && (spec.settings.closed || spec.points.back() != curve.spec.points.back())))
                notes.append(curve.appearance.name +
                             ": The end at the mirror line is no end of the whole, so its condition is dropped.");
            requireWithinPointLimit(points += spec.points.size());
            if (spec.points.size() == 2 * curve.spec.points.size())
                notes.append(curve.appearance.name + ": Neither end is on the mirror line, so a span crosses it.");
            curve.spec = std::move(spec);
            curve.relations = {symmetry};
        } catch (const Error& error) {
            fail(curve.appearance.name + ": " + messageOf(error));
        }
    }
    notes += meetRelations(drawing);
}

void combine(Drawing& drawing, Combination combination, const QString& path, QStringList& notes)
{
    Drawing own = takeMaterial(drawing);
    notes += textsOf(joinIntoOutlines(own, joinAdvice));
    ReadResult read = readFile(path, {.usualUnit = drawing.unit});
    Drawing converted = convertedTo(std::move(read.drawing), drawing.unit);
    Drawing other = takeMaterial(converted);
    try {
        read.notes +=
            textsOf(joinIntoOutlines(other, [](double /*gap*/) { return QString("Export it with --join first."); }));
    } catch (const Error& error) {
        fail(path + ": " + messageOf(error));
    }
    if (std::erase_if(other.curves, [](const DrawnCurve& curve) { return !isOutline(curve.spec); }) > 0)
        read.notes.append("Its open curves take no part.");
    for (const QString& note : read.notes)
        notes.append(path + ": " + note);

    const std::size_t split = own.curves.size();
    const auto sizeOf = [](const DrawnCurve& curve) {
        return isOutline(curve.spec) ? Box::around(curve.spec.points).size() : 0;
    };
    Appearance appearance = std::ranges::max_element(own.curves, {}, sizeOf)->appearance;
    for (DrawnCurve& curve : other.curves) { // The other file is only a tool, so its layers and colours do not count.
        appearance.name = curve.appearance.name;
        own.curves.push_back({appearance, std::move(curve.spec)});
    }
    const std::vector<DrawnCurve> before(own.curves.begin(), own.curves.begin() + static_cast<std::ptrdiff_t>(split));
    notes += textsOf(combineLoops(own, split, combination));
    if (own.curves == before)
        notes.append(path + ": It changes nothing. Look at its units and its place.");
    drawing.curves.insert(drawing.curves.begin(), own.curves.begin(), own.curves.end());
}

/// Nothing if the loops are too many to tell.
std::optional<std::ptrdiff_t> holeCountOf(const Drawing& drawing)
{
    try {
        return std::ranges::count(holesIn(drawing), true);
    } catch (const Error&) {
        return std::nullopt;
    }
}

void roundCorners(Drawing& drawing, double radius, QStringList& notes)
{
    const std::optional<std::ptrdiff_t> holes = holeCountOf(drawing);
    remakeEach(drawing, [&](const CurveSpec& spec, const Appearance& appearance) {
        if (spec.points.size() < 2)
            return alone(spec);
        CutCorners cut = withCornersCut(spec, CornerCut::Fillet, radius);
        if (!cut.noRoom.empty())
            notes.append(QString("%3: No room for the fillet at %1 of its corners; the first is at %2.")
                             .arg(cut.noRoom.size())
                             .arg(placeText(cut.noRoom[0].position), appearance.name));
        return alone(std::move(cut.spec));
    });
    if (holeCountOf(drawing) < holes)
        notes.append("A fillet runs into or past a hole, which is no longer inside its outline.");
}

/// An offset is often meant as a kerf, which it is only for one closed outline.
QString doubtAboutOffset(const Drawing& drawing)
{
    Drawing joined = drawing;
    const JoinReport report = joinCurves(joined, weldingGap(drawing.unit));
    if (report.parts > report.chains)
        return "The curves are loose pieces, and --offset goes to the left of each.";
    if (report.chains > 0)
        return "A curve is open, though its ends meet, so --offset goes to its left.";
    return holeCountOf(drawing) > 0 ? "--offset treats holes as it does outlines." : "";
}

void offsetEach(Drawing& drawing, const Shaping& shaping, double distance, QStringList& notes)
{
    try {
        if (const QString doubt = doubtAboutOffset(drawing); !doubt.isEmpty())
            notes.append(doubt + " For a cut part, use --kerf.");
    } catch (const Error&) {
        // If it matters, the offset itself will say so.
    }
    remakeEach(drawing, [&](const CurveSpec& spec, const Appearance& appearance) {
        std::vector<CurveSpec> made = offsetWithArcs(spec, distance, {shaping.tolerance});
        if (made.size() > 1)
            notes.append(QString("%2: The offset falls into %1 curves.").arg(made.size()).arg(appearance.name));
        return made;
    });
}

} // namespace

bool needsAllCurves(const Shaping& shaping)
{
    return shaping.join || !shaping.combinations.empty() || shaping.kerf;
}

bool usesKerf(const Drawing& drawing, const Shaping& shaping)
{
    return (shaping.kerf || shaping.heedsLayerKerfs) && hasKerf(drawing, shaping.kerf);
}

void reshape(Drawing& drawing, const Shaping& shaping, QStringList& notes)
{
    if (shaping.mirror) {
        releaseAll(drawing, shaping, notes);
        mirrorEach(drawing, *shaping.mirror, shaping.closesWhole, notes);
    }
    if (shaping.join) {
        releaseAll(drawing, shaping, notes);
        notes += textsOf(joinCurves(drawing, *shaping.join).remarks);
    }
    if (shaping.fair || shaping.ease || shaping.resampleCount || shaping.resampleSpacing || shaping.simplify ||
        shaping.toControl)
        fitEach(drawing, shaping, notes);
    if (!shaping.combinations.empty() || shaping.fillet || shaping.offset || usesKerf(drawing, shaping))
        releaseAll(drawing, shaping, notes);
    for (const auto& [combination, path] : shaping.combinations)
        combine(drawing, combination, path, notes);
    if (shaping.fillet)
        roundCorners(drawing, *shaping.fillet, notes);
    if (shaping.offset)
        offsetEach(drawing, shaping, *shaping.offset, notes);
    if (usesKerf(drawing, shaping)) {
        if (!shaping.kerf)
            notes.append("Allowed for the kerf that is set for a layer. --kerf 0 writes the drawing as it is.");
        KerfedDrawing kerfed = withKerf(std::move(drawing), shaping.kerf, joinAdvice);
        drawing = std::move(kerfed.drawing);
        notes += textsOf(kerfed.remarks);
    } else if (shaping.heedsLayerKerfs && !shaping.kerf && drawing.lastKerf > 0) {
        notes.append("The project was last exported with a kerf, but without --kerf this file has none.");
    }
}

} // namespace batten::cli
