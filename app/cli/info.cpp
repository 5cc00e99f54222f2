#include "app/cli/commands.h"

#include "app/cli/console.h"
#include "app/cli/input.h"
#include "app/cli/report.h"
#include "document/graphs.h"
#include "document/parts.h"
#include "document/text.h"
#include "formats/figure/solving.h"
#include "formats/text/text_sink.h"

#include <batten/measures.h>

namespace batten::cli {
namespace {

void describeGraph(const DrawnCurve& drawn, const Curve& curve, const Axes& axes, Record& record, QStringList& notes)
{
    constexpr std::size_t most = 1000;
    const GraphMeasures measures = measureGraph(curve, axes, approximatedPoints(drawn.spec), {});
    const auto addList = [&](const char* key, std::vector<double> xs) {
        if (xs.size() > most)
            notes.append(
                QString("%1: Listed the first 1,000 of its %2 %3.").arg(drawn.appearance.name).arg(xs.size()).arg(key));
        xs.resize(std::min(xs.size(), most));
        record.addList(key, xs);
    };
    const auto xsOf = [&](std::span<const Vec2> places) {
        std::vector<double> xs(places.size());
        std::ranges::transform(places, xs.begin(), [&](Vec2 place) { return axes.x.valueAt(place.x); });
        return xs;
    };
    record.add("integral", measures.integral);
    addList("zeros", measures.zeros);
    addList("minima", xsOf(measures.minima));
    addList("maxima", xsOf(measures.maxima));
    record.add("rms_residual", measures.rmsResidual.value_or(0));
}

Record describe(const DrawnCurve& drawn, const Drawing& drawing, std::optional<bool> isHole, QStringList& notes)
{
    const Layer* layer = drawing.layers.find(drawn.appearance.layer);
    const Settings& settings = drawn.spec.settings;
    const Curve curve = solveNamed(drawn, notes);
    const Measures measures = measure(curve, approximatedPoints(drawn.spec));
    const Box& bounds = measures.bounds;
    const Spot& tightest = measures.tightestBend.spot;
    if (measures.selfIntersections.size() == crossingLimit)
        notes.append(drawn.appearance.name + ": Stopped counting self-intersections at the limit of a million.");
    noteTightBend(drawn, curve, drawing.unit, notes);
    Record record;
    record.add("name", drawn.appearance.name);
    if (layer)
        record.add("layer", layer->name);
    else
        record.add("layer", std::nullopt);
    record.add("method", toQString(infoOf(settings.method).name));
    record.add("parametrization", toQString(infoOf(settings.parametrization).name));
    record.addCount("points", drawn.spec.points.size());
    record.addCount("segments", curve.spline().spanCount());
    record.addFlag("closed", isGraph(settings) ? settings.closed : curve.isLoop());
    if (isHole)
        record.addFlag("hole", *isHole);
    else
        record.add("hole", std::nullopt);
    record.add("length", measures.length);
    record.addList("bounds", {bounds.min.x, bounds.min.y, bounds.max.x, bounds.max.y});
    record.add("area", measures.area);
    record.add("max_curvature", std::abs(measures.tightestBend.curvature));
    record.add("max_curvature_t", tightest.t);
    record.addList("max_curvature_at", {tightest.position.x, tightest.position.y});
    record.add("min_radius", measures.smallestRadius());
    record.add("bending_energy", measures.bendingEnergy);
    record.add("elastic_energy", measures.fairness.elasticEnergy);
    record.add("curvature_variation", measures.fairness.curvatureVariation);
    record.addCount("curvature_jumps", measures.fairness.curvatureJumps);
    record.addCount("inflections", measures.inflections.size());
    record.addCount("self_intersections", measures.selfIntersections.size());
    record.addCount("unsolved_spans", curve.unsolvedSpans().size());
    record.add("max_distance", measures.largestDistance.value_or(0));
    record.add("smoothing", curve.smoothing());
    if (isGraph(settings))
        describeGraph(drawn, curve, drawing.axes, record, notes);
    return record;
}

} // namespace

void printInfo(const Request& request)
{
    const Drawing drawing = load(request.input, Wanted::AllCurves);
    QStringList notes;
    std::vector<Record> records;
    std::vector<bool> holes;
    try {
        holes = holesIn(drawing);
    } catch (const Error& error) {
        notes.append("Holes could not be told from outlines. " + messageOf(error));
    }
    for (const DrawnCurve& curve : drawing.curves)
        records.push_back(
            describe(curve, drawing, holes.empty() ? std::nullopt : std::optional<bool>(holes[records.size()]), notes));
    printNotes(notes);

    writeOutput([&](QIODevice& output) {
        TextSink out(output);
        const std::string_view unit = infoOf(drawing.unit).name;
        if (request.json) {
            out << "{\n  \"units\": \"" << unit << "\",\n  \"curves\": " << jsonList(records) << "\n}\n";
        } else {
            out << "Units: " << unit << '\n';
            for (std::size_t i = 0; i < records.size(); ++i)
                out << "\nCurve " << request.input.curve.value_or(i + 1) << '\n' << records[i].text();
        }
        out.flush();
    });
}

} // namespace batten::cli
