#include "app/cli/input.h"

#include "app/cli/console.h"
#include "app/cli/shaping.h"
#include "document/following.h"
#include "document/graphs.h"
#include "document/parts.h"
#include "formats/files.h"
#include "formats/text/spelling.h"

#include <batten/editing.h>
#include <batten/spans.h>
#include <batten/turns.h>

#include <QFile>

#include <set>

namespace batten::cli {
namespace {

ReadResult read(const Input& input)
{
    ReadOptions options = input.reading;
    options.keepsControlPoints |= input.overrides.method && infoOf(*input.overrides.method).isSteered;
    if (input.traces)
        options.picture = input.picture;
    if (input.path != "-")
        return readFile(input.path, options);
    try {
        QFile pipe;
        if (!pipe.open(fileno(stdin), QIODevice::ReadOnly | QIODevice::Unbuffered))
            fail(pipe.errorString());
        return readDrawing(readBytes(pipe), {}, options);
    } catch (const Error& error) {
        fail("Cannot read the standard input: " + messageOf(error));
    }
}

/// What is asked for by name or by number is exported even if it is hidden.
void showLayer(Layers& layers, LayerId id)
{
    if (const Layer* layer = layers.find(id)) {
        Layer shown = *layer;
        shown.visible = true;
        layers.replace(shown);
    }
}

void keepLayers(Drawing& drawing, const QStringList& names)
{
    std::set<LayerId> wanted;
    for (const QString& name : names) {
        const Layer* found = drawing.layers.find(name);
        if (!found) {
            QStringList known;
            for (const Layer& layer : drawing.layers.all())
                known.append(layer.name);
            if (known.isEmpty())
                fail(QString("There is no layer '%1': the input has no layers.").arg(name));
            failUnknownName(name, "layer", known.size() > 40 ? known.first(40) << "…" : known);
        }
        wanted.insert(found->id);
        showLayer(drawing.layers, found->id);
    }
    std::erase_if(drawing.curves, [&](const DrawnCurve& curve) { return !wanted.contains(curve.appearance.layer); });
    if (drawing.curves.empty())
        fail(QString("There is no curve on the layer '%1'.").arg(names.join("' or '")));
}

/// Moves the first curve that shows to the front, and drops the rest.
void keepFirstShown(Drawing& drawing)
{
    std::vector<DrawnCurve>& curves = drawing.curves;
    const auto shown = std::ranges::find_if(
        curves, [&](const DrawnCurve& curve) { return drawing.layers.lookOf(curve.appearance).visible; });
    if (shown != curves.end() && shown != curves.begin())
        curves[0] = std::move(*shown);
    curves.resize(1);
}

void keepWanted(Drawing& drawing, std::optional<std::size_t> chosen, Wanted wanted, QStringList& notes)
{
    std::vector<DrawnCurve>& curves = drawing.curves;
    if (!chosen && wanted == Wanted::AllCurves)
        return;
    const std::size_t number = chosen.value_or(1);
    if (number > curves.size())
        fail(QString("There is no curve %1: the input has %2.").arg(number).arg(curves.size()));
    if (chosen) {
        std::swap(curves[0], curves[number - 1]);
        curves.resize(1);
    } else if (curves.size() > 1) {
        notes.append(QString("Took the first of %1 curves%2; --curve chooses another.")
                         .arg(curves.size())
                         .arg(drawing.layers.lookOf(curves[0].appearance).visible ? "" : " that is not hidden"));
        keepFirstShown(drawing);
    }
}

void noteIdleOptions(const ReadOptions& options, ReadResult& result)
{
    if (options.unit && options.unit != result.drawing.unit)
        result.notes.append("The file states its own units, so --units has no effect.");
    if (!options.table.columns.isEmpty() && result.format != &tableFormat())
        result.notes.append("The file is not a table, so --columns has no effect.");
    if (!options.sheet.isEmpty() && !result.sheet)
        result.notes.append("The file is not a workbook, so --sheet has no effect.");
    if (options.keepsControlPoints && !result.hasControlPoints)
        result.notes.append(
            "The file has no DXF spline with even knots from another program, so --keep-control has no effect.");
    if (options.pixelsPerInch && !result.pixelsPerInch)
        result.notes.append("The file is not an SVG whose size is in px, so --px-per-inch has no effect.");
}

void overrideConditions(const QStringList& words, const char* option, bool graph, std::vector<EndCondition>& conditions)
{
    if (!words.isEmpty())
        conditions.clear();
    try {
        for (const QString& word : words)
            conditions.push_back(readEndCondition(word.toStdString(), graph));
    } catch (const Error& error) {
        throw UsageError(option + (": " + messageOf(error)));
    }
}

void addCorners(std::span<const std::size_t> numbers, CurveSpec& spec, const QString& name)
{
    for (const std::size_t number : numbers) {
        if (number > spec.points.size())
            fail(QString("--corner: There is no point %1: '%3' has %2.").arg(number).arg(spec.points.size()).arg(name));
        spec.joints[number - 1] = Joint{};
    }
}

/// With --to-control, --degree is that of the result. It is the input's too only if --method has just chosen that.
void giveDegreeToConversion(Overrides& overrides, Shaping& shaping)
{
    const auto isDegree = [](const auto& entry) { return entry.first->name == "degree"; };
    const auto degree = std::ranges::find_if(overrides.options, isDegree);
    if (!shaping.toControl || degree == overrides.options.end())
        return;
    shaping.controlDegree = static_cast<int>(degree->second);
    if (!overrides.method || !infoOf(*overrides.method).option("degree"))
        std::erase_if(overrides.options, isDegree);
}

/// Makes the changes to points and spans that the settings on the command line call for.
CurveSpec prepared(CurveSpec spec, const Overrides& overrides, ReadResult& read)
{
    if (overrides.method && infoOf(*overrides.method).isSteered && overrides.method != spec.settings.method &&
        read.format != &tableFormat())
        read.notes.append("--method control takes a curve's points as control points, which changes its shape. "
                          "--to-control keeps it.");
    const bool refits = overrides.method && overrides.method != spec.settings.method && !spec.bulges.empty();
    if (refits && read.format == &projectFormat()) {
        read.notes.append("--method shapes only the free spans. Lines and arcs stay as they are.");
    } else if (refits) { // In another program's drawing, nobody chose the kinds of span with a method in mind.
        spec = withArcsAsCubics(spec);
        spec.bulges.clear();
    }
    if (overrides.parametrization == Parametrization::X && hasArcs(spec)) {
        spec = withArcsAsCubics(spec);
        read.notes.append("The graph of a function has no arcs, so they were turned into cubics.");
    }
    // Plain points are closed smoothly, even if the first is repeated.
    const bool isPlain =
        spec.bulges.empty() && !endsInHandle(spec.settings, Side::Start) && !endsInHandle(spec.settings, Side::End);
    return overrides.closed && !(isPlain && endsMeet(spec)) ? withClosed(std::move(spec), *overrides.closed) : spec;
}

void adviseOnOrder(const Drawing& drawing, QStringList& notes)
{
    for (const DrawnCurve& curve : drawing.curves) {
        const Disorder disorder = isGraph(curve.spec.settings) ? disorderOf(curve.spec.points) : Disorder::None;
        if (disorder != Disorder::None)
            notes.append(disorder == Disorder::Unsorted ? "--sort puts the points in the order of x."
                                                        : "--average makes one point of those with the same x.");
    }
}

} // namespace

void applyOverrides(const Overrides& overrides, Settings& settings, QStringList& notes)
{
    settings.method = overrides.method.value_or(settings.method);
    settings.parametrization = overrides.parametrization.value_or(settings.parametrization);
    settings.closed = overrides.closed.value_or(settings.closed);
    for (const auto& [option, value] : overrides.options)
        option->set(settings, value);
    overrideConditions(overrides.start, "--start", settings.parametrization == Parametrization::X, settings.start);
    overrideConditions(overrides.end, "--end", settings.parametrization == Parametrization::X, settings.end);

    const MethodInfo& method = infoOf(settings.method);
    const auto noteIf = [&](bool idle, const QString& option) {
        if (idle)
            notes.append(QString("The method %1 ignores %2.").arg(toQString(method.name), option));
    };
    const bool hasEnds = !overrides.start.isEmpty() || !overrides.end.isEmpty();
    noteIf(hasEnds && !method.takesEnds, "--start and --end");
    noteIf(overrides.parametrization && !method.takesParametrization, "--param");
    noteIf(!overrides.corners.empty() && !method.takesJoints, "--corner");
    for (const auto& [option, value] : overrides.options)
        noteIf(!method.option(option->name), "--" + toQString(option->name));
    if (hasEnds && settings.closed)
        notes.append("A closed curve has no ends, so --start and --end have no effect.");
}

Drawing load(const Input& input, Wanted wanted)
{
    ReadResult result = read(input);
    Drawing& drawing = result.drawing;
    noteIdleOptions(input.reading, result);
    std::optional<Drawing> whole; // To tell whether a hole has been taken without its outline.
    if ((input.curve || !input.layers.isEmpty()) && usesKerf(drawing, input.shaping)) {
        const std::vector<CurveId> ids = lastingIds(drawing);
        for (std::size_t i = 0; i < ids.size(); ++i)
            drawing.curves[i].id = ids[i];
        whole = drawing;
    }
    if (!input.layers.isEmpty())
        keepLayers(drawing, input.layers);
    keepWanted(drawing, input.curve, needsAllCurves(input.shaping) ? Wanted::AllCurves : wanted, result.notes);
    if (input.curve) {
        drawing.curves[0].appearance.visible = true;
        showLayer(drawing.layers, drawing.curves[0].appearance.layer);
    }
    if (input.curve || !input.layers.isEmpty())
        dropEmptyLayers(drawing);
    if (whole)
        result.notes += textsOf(remarksOnLoneHoles(drawing, *whole));
    dropLooseRelations(drawing.curves);
    if (input.sorts || input.averages)
        result.notes += meetRelations(drawing, [&](const DrawnCurve& curve) {
            return (input.averages ? withRepeatedXAveraged : sortedByX)(curve.spec);
        });
    drawing = scaledBy(std::move(drawing), input.scale.value_or(1));
    Overrides overrides = input.overrides;
    Shaping shaping = input.shaping;
    shaping.closesWhole = overrides.closed.value_or(false);
    giveDegreeToConversion(overrides, shaping);
    for (DrawnCurve& curve : drawing.curves) {
        curve.appearance.name = input.name.value_or(curve.appearance.name);
        if (input.smallestRadius)
            curve.appearance.smallestRadius = *input.smallestRadius * infoOf(drawing.unit).millimetres;
    }
    const QStringList ofRelations = meetRelations(drawing, [&](const DrawnCurve& curve) {
        CurveSpec spec = prepared(curve.spec, overrides, result);
        applyOverrides(overrides, spec.settings, result.notes);
        if (curve.relations.symmetry && !overrides.start.isEmpty() && !overrides.end.isEmpty())
            result.notes.append(curve.appearance.name +
                                ": It is symmetric, so its end mirrors --start, and --end has no effect.");
        addCorners(overrides.corners, spec, curve.appearance.name);
        return spec.settings.method == curve.spec.settings.method ? spec : withLoopsWhereNeeded(std::move(spec));
    });
    result.notes += ofRelations;
    adviseOnOrder(drawing, result.notes);
    reshape(drawing, shaping, result.notes);
    if (wanted == Wanted::OneCurve && drawing.curves.size() > 1) {
        result.notes.append(QString("Took the first of the %1 curves that came of it.").arg(drawing.curves.size()));
        keepFirstShown(drawing);
    }
    result.notes.removeDuplicates();
    printNotes(result.notes);
    return std::move(drawing);
}

} // namespace batten::cli
