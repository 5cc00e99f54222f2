#include "formats/table/table_writer.h"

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

void writeByLength(const Spline<Vec2>& spline, double spacing, int order, TextSink& out, const Progress& progress)
{
    const ArcLength arc(spline, stageOf(progress, 0, 0));
    const double steps = std::max(std::ceil(arc.total() / spacing * (1 - 1e-12)), 1.0); // No sliver at the end.
    requireWithinSampleLimit(steps + 1);
    const auto last = static_cast<std::size_t>(steps);
    out << "t,x,y\n";
    for (std::size_t i = 0; i <= last; ++i) {
        reportWithin(progress, 0, 1, i, last);
        const Place place = arc.placeAt(i == last ? arc.total() : static_cast<double>(i) * spacing);
        const Vec2 value = spline.derivative(place, order);
        out << spline.breaks().parameterAt(place) << ',' << value.x << ',' << value.y << '\n';
    }
}

void writeByParameter(const Spline<Vec2>& spline, std::size_t count, int order, TextSink& out, const Progress& progress)
{
    constexpr std::size_t batch = 4096;
    const double from = spline.breaks().front();
    const double to = spline.breaks().back();
    out << "t,x,y\n";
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
            out << t[i] << ',' << values[i].x << ',' << values[i].y << '\n';
    }
}

} // namespace

void writePoints(std::span<const Vec2> points, QIODevice& device)
{
    TextSink out(device);
    out << "x,y\n";
    for (const Vec2 point : points)
        out << point.x << ',' << point.y << '\n';
    out.flush();
}

void writeSamples(const Curve& curve, const Sampling& sampling, QIODevice& device, const Progress& progress)
{
    TextSink out(device);
    if (sampling.spacing)
        writeByLength(curve.spline(), *sampling.spacing, sampling.derivative, out, progress);
    else
        writeByParameter(curve.spline(), sampling.count, sampling.derivative, out, progress);
    out.flush();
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
        writeSamples(curves[i].curve, sampling, device, partOf(options.progress, i, curves.size()));
    }
    return notes;
}

QString tableTitle(const QString& name)
{
    return '"' + toQString(titlePrefix) + name.simplified().replace(u'"', "\"\"") + '"';
}

} // namespace batten
