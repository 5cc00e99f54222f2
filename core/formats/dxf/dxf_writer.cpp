#include "formats/dxf/dxf.h"

#include "document/text.h"
#include "formats/dxf/dxf_groups.h"
#include "formats/dxf/dxf_skeleton.h"
#include "formats/figure/figure.h"

#include <batten/editing.h>
#include <batten/forms.h>
#include <batten/measures.h>

#include <QSet>

namespace batten {
namespace {

/// The index of the plain colour whose hue is nearest.
int indexOf(const QColor& color)
{
    return color.hsvSaturation() < 60 || color.value() < 50 ? 7 : (color.hsvHue() + 30) / 60 % 6 + 1;
}

/// A layer for each curve, as cutters take their settings by layer. Layer 0, which must exist, comes last.
std::vector<DxfSkeleton::Layer> layersFor(const Figure& figure, bool plainNames)
{
    std::vector<DxfSkeleton::Layer> layers;
    QSet<QString> taken{"0"};
    for (const Figure::Stroke& stroke : figure.strokes) {
        QString name = stroke.name.simplified().left(plainNames ? 22 : 30).trimmed();
        for (QChar& c : name) {
            const bool isPlain = c.unicode() < 0x80 && (c.isLetterOrNumber() || c == u'-');
            c = isPlain || (!plainNames && QStringView(u" .()+").contains(c)) ? c : u'_';
        }
        while (name.isEmpty() || taken.contains(name.toUpper()))
            name += QString("_%1").arg(layers.size() + 1);
        taken.insert(name.toUpper());
        layers.push_back({plainNames ? name.toUpper() : name, indexOf(stroke.color)});
    }
    layers.push_back({"0"});
    return layers;
}

void putName(DxfSkeleton& out, const QString& name)
{
    constexpr qsizetype piece = 36; // Escaped, that many characters still fit the 255 bytes of a group.
    out.put(1001, dxfApplication);
    for (qsizetype at = 0; at < std::clamp<qsizetype>(name.size(), 1, 2000); at += piece)
        out.put(1000, escapedForDxf(name.mid(at, piece)));
}

/// The spans `first` to `end` of a path, as a clamped cubic B-spline with t from 0.
BSpline<Vec2> splineOf(const CubicPath& path, std::size_t first, std::size_t end)
{
    const auto part = [&](const auto& values, std::size_t extra) {
        const auto wanted = values.subspan(first, end - first + extra);
        return std::vector(wanted.begin(), wanted.end());
    };
    CubicPath run(Breaks::fromSteps(part(path.breaks().steps(), 0)), part(path.points(), 1), part(path.handles(), 0),
                  0);
    for (std::size_t i = first + 1; i < end; ++i)
        run.setContinuity(i - first, path.continuity(i));
    return toBSpline(run);
}

void writeSplines(DxfSkeleton& out, const Figure::Stroke& stroke, const QString& layer, const Progress& progress)
{
    const CubicPath& path = stroke.path;
    for (std::size_t first = 0, end = 1; end <= path.spanCount(); ++end) {
        reportWithin(progress, 0, 1, end - 1, path.spanCount());
        if (end < path.spanCount() && !hasCorner(path, end))
            continue;
        const BSpline<Vec2> spline = splineOf(path, std::exchange(first, end), end);
        out.startEntity("SPLINE", layer);
        out.put(100, "AcDbSpline");
        for (const auto& [code, value] : {std::pair<int, std::size_t>{210, 0},
                                          {220, 0},
                                          {230, 1},
                                          {70, 8},
                                          {71, 3},
                                          {72, spline.knots().size()},
                                          {73, spline.coefficients().size()},
                                          {74, 0}})
            out.put(code, value);
        out.put(42, 1e-10);
        out.put(43, 1e-10);
        for (const double knot : spline.knots())
            out.put(40, knot);
        for (const Vec2 point : spline.coefficients())
            out.putPoint(10, point);
        putName(out, stroke.name);
    }
}

void writePolyline(DxfSkeleton& out, const Figure::Stroke& stroke, const QString& layer, double tolerance,
                   const Progress& progress)
{
    out.startEntity("POLYLINE", layer);
    out.put(66, 1);
    out.putPoint(10, {});
    out.put(70, stroke.closed ? 1 : 0);
    putName(out, stroke.name);
    std::size_t count = 0;
    std::size_t span = 0;
    const auto putVertex = [&](Vec2 point) {
        if (++count % 4096 == 0)
            report(progress, static_cast<double>(span) / static_cast<double>(stroke.path.spanCount()));
        out.startEntity("VERTEX", layer);
        out.putPoint(10, point);
    };
    putVertex(stroke.path.points()[0]);
    for (; span < stroke.path.spanCount(); ++span) {
        const Bezier bezier = Bezier::of(stroke.path, span);
        flatten(bezier, bezier.hull().grown(tolerance), tolerance, [&](Vec2 /*from*/, Vec2 to) { putVertex(to); });
    }
    out.startEntity("SEQEND", layer);
}

/// The sag of a chord falls with the square of its length, which tells beforehand how many there will be.
void requireFewVertices(const Figure& figure, double tolerance)
{
    double count = 0;
    for (const Figure::Stroke& stroke : figure.strokes) {
        for (std::size_t span = 0; span < stroke.path.spanCount(); ++span)
            count += 1 + std::sqrt(Bezier::of(stroke.path, span).sag() / tolerance);
    }
    if (count > 2 * pointLimit)
        fail(DxfScanner::tr("That tolerance needs more than the limit of 10 million vertices. Choose a larger one."));
}

} // namespace

QStringList writeDxf(const Drawing& drawing, const WriteOptions& options, QIODevice& device)
{
    if (drawing.unit == Unit::Pixel) {
        WriteOptions converted = options;
        if (options.tolerance)
            converted.tolerance = *options.tolerance * conversionFactor(Unit::Pixel, Unit::Millimetre);
        return writeDxf(convertedTo(drawing, Unit::Millimetre), converted, device)
               << DxfScanner::tr("DXF has no pixels, so the file is in mm.");
    }

    // A polyline's tolerance is shared between turning the curve into cubics and flattening those.
    const double tolerance = options.tolerance.value_or(0.01 * conversionFactor(Unit::Millimetre, drawing.unit));
    QStringList notes;
    const Figure figure =
        makeFigure(drawing, {.tolerance = options.asPolylines ? 0.05 * tolerance : options.tolerance}, notes);
    if (options.asPolylines)
        requireFewVertices(figure, tolerance);
    const std::vector<DxfSkeleton::Layer> layers = layersFor(figure, options.asPolylines);
    DxfSkeleton out(device, options.asPolylines ? DxfSkeleton::Version::R12 : DxfSkeleton::Version::R2000,
                    dxfUnitCodes.at(static_cast<std::size_t>(drawing.unit)), figure.curveBounds, layers);
    for (std::size_t i = 0; i < figure.strokes.size(); ++i) {
        const Progress progress = partOf(options.progress, i, figure.strokes.size());
        if (options.asPolylines)
            writePolyline(out, figure.strokes[i], layers[i].name, 0.9 * tolerance, progress);
        else
            writeSplines(out, figure.strokes[i], layers[i].name, progress);
    }
    out.finish();
    return notes;
}

} // namespace batten
