#include "formats/table/table_writer.h"

#include "document/graphs.h"
#include "document/text.h"
#include "formats/figure/solving.h"
#include "formats/table/rows.h"
#include "formats/text/text_sink.h"

#include <batten/measures.h>

#include <QCoreApplication>

namespace batten {
namespace {

void requireWithinSampleLimit(double count)
{
    if (!(count <= sampleLimit))
        fail(QCoreApplication::translate("Table", "That is past the limit of 100 million samples."));
}

struct SampleRows {
    TextSink out;
    const Axes& axes;
    bool ofGraph;

    void add(double t, Vec2 place)
    {
        const Vec2 values = axes.valuesAt(place);
        out << (ofGraph ? axes.x.valueAt(t) : t) << ',' << values.x << ',' << values.y << '\n';
    }
};

void writeByLength(const Spline<Vec2>& spline, double spacing, int order, SampleRows& rows, const Progress& progress)
{
    const ArcLength arc(spline, stageOf(progress, 0, 0));
    const double steps = std::max(std::ceil(arc.total() / spacing * (1 - 1e-12)), 1.0); // No sliver at the end.
    requireWithinSampleLimit(steps + 1);
    const auto last = static_cast<std::size_t>(steps);
    for (std::size_t i = 0; i <= last; ++i) {
        reportWithin(progress, 0, 1, i, last);
        const Place place = arc.placeAt(i == last ? arc.total() : static_cast<double>(i) * spacing);
        rows.add(spline.breaks().parameterAt(place), spline.derivative(place, order));
    }
}

void writeByParameter(const Spline<Vec2>& spline, std::size_t count, int order, SampleRows& rows,
                      const Progress& progress)
{
    constexpr std::size_t batch = 4096;
    const double from = spline.breaks().front();
    const double to = spline.breaks().back();
    std::vector<double> t;
    std::vector<Vec2> values;
    for (std::size_t first = 0; first < count; first += batch) {
        reportWithin(progress, 0, 1, first, count);
        t.resize(std::min(batch, count - first));
        for (std::size_t i = 0; i < t.size(); ++i)
            t[i] = evenlySpaced(from, to, first + i, count);
        values.resize(t.size());
        spline.evaluate(t, values, order);
        for (std::size_t i = 0; i < t.size(); ++i)
            rows.add(t[i], values[i]);
    }
}

QStringList writeAtGiven(const Curve& curve, bool repeats, const Sampling& sampling, SampleRows& rows)
{
    const GraphAxis axis = rows.ofGraph ? rows.axes.x : GraphAxis();
    const Breaks& own = curve.sites();
    const double rounding = 1e-12 * (own.back() - own.front());
    std::size_t beyond = 0;
    for (const double given : sampling.at) {
        const double t = axis.coordinateOf(given);
        Vec2 value = curve(repeats ? withinPeriod(curve, t) : t, sampling.derivative);
        value.x = rows.ofGraph && sampling.derivative == 0 ? t : value.x;
        if (!isFinite(value))
            fail(QCoreApplication::translate("Table", "At %1 the curve is past the limit of numbers.").arg(given));
        rows.add(t, value);
        beyond += !repeats && (t < own.front() - rounding || t > own.back() + rounding) ? 1U : 0U;
    }
    if (beyond == 0)
        return {};
    return {QCoreApplication::translate(
                "Table", "The curve runs from %1 to %2. Its end spans were extended for %3 of the samples.")
                .arg(axis.valueAt(own.front()))
                .arg(axis.valueAt(own.back()))
                .arg(beyond)};
}

} // namespace

void writePoints(std::span<const Vec2> points, const Axes& axes, QIODevice& device)
{
    TextSink out(device);
    out << "x,y\n";
    for (const Vec2 point : points)
        out << axes.x.valueAt(point.x) << ',' << axes.y.valueAt(point.y) << '\n';
    out.flush();
}

QStringList writeSamples(const CurveSpec& spec, const Curve& curve, const Axes& axes, const Sampling& sampling,
                         QIODevice& device, const Progress& progress)
{
    if (sampling.derivative > 0 && !axes.areLinear())
        fail(QCoreApplication::translate(
            "Table", "Derivatives cannot be sampled on a logarithmic axis. The editor's Values tab has them."));
    SampleRows rows{TextSink(device), axes, isGraph(spec.settings)};
    rows.out << "t,x,y\n";
    QStringList notes;
    if (!sampling.at.empty())
        notes = writeAtGiven(curve, rows.ofGraph ? spec.settings.closed : curve.isLoop(), sampling, rows);
    else if (sampling.spacing)
        writeByLength(curve.spline(), *sampling.spacing, sampling.derivative, rows, progress);
    else
        writeByParameter(curve.spline(), sampling.count, sampling.derivative, rows, progress);
    rows.out.flush();
    return notes;
}

QStringList writeTable(const Drawing& drawing, const WriteOptions& options, QIODevice& device)
{
    QStringList notes;
    const std::vector<ExportedCurve> curves = solveForExport(drawing, notes);
    const Sampling& sampling = options.sampling;
    double total = 0;
    for (const ExportedCurve& exported : curves)
        total += sampling.spacing ? lengthOf(exported.curve.spline()) / *sampling.spacing
                                  : static_cast<double>(sampling.count);
    requireWithinSampleLimit(total);
    for (std::size_t i = 0; i < curves.size(); ++i) {
        if (curves.size() > 1)
            (TextSink(device) << (i > 0 ? "\n" : "") << tableTitle(curves[i].source->appearance.name) << '\n').flush();
        notes += writeSamples(curves[i].source->spec, curves[i].curve, drawing.axes, sampling, device,
                              partOf(options.progress, i, curves.size()));
    }
    return notes;
}

QString asTextCell(const QString& text)
{
    const QString plain = text.simplified();
    return plain.isEmpty() || plain[0].isLetter() ? plain : u'\'' + plain;
}

QString tableTitle(const QString& name)
{
    return '"' + toQString(titlePrefix) + name.simplified().replace(u'"', "\"\"") + '"';
}

} // namespace batten
