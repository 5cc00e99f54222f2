#include "formats/dxf/dxf.h"

#include "document/text.h"
#include "formats/dxf/dxf_groups.h"
#include "formats/dxf/dxf_skeleton.h"
#include "formats/figure/figure.h"
#include "formats/figure/solving.h"

#include <batten/control.h>
#include <batten/editing.h>
#include <batten/fitting.h>
#include <batten/forms.h>
#include <batten/measures.h>
#include <batten/spans.h>

namespace batten {
namespace {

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

/// Writes the entities of one stroke.
class StrokeWriter {
public:
    StrokeWriter(DxfSkeleton& out, const Figure::Stroke& stroke, const DxfLayer& layer, Progress progress)
        : m_out(out), m_stroke(stroke), m_path(stroke.path), m_layer(layer), m_progress(std::move(progress))
    {
    }

    /// Each run of lines and arcs is one entity, and so is each of other spans between corners.
    void writeExactly(bool prefersPolylines)
    {
        if (m_stroke.circle) {
            startCircle("CIRCLE", m_stroke.circle->center, m_stroke.circle->radius);
            finishEntity();
            return;
        }
        if (m_stroke.steered && hasFreeSpans(*m_stroke.steered)) {
            writeSteered(piecesOfControlCurve(*m_stroke.steered));
            return;
        }
        const std::size_t n = m_path.spanCount();
        std::size_t start = 0; // A loop's run of lines and arcs goes on through its first point.
        while (m_stroke.closed && start < n && lineOrArcOf(m_stroke.path, n - 1) && lineOrArcOf(m_stroke.path, start))
            ++start;
        start %= n;
        for (std::size_t first = start, end = start; first < n; first = end) {
            std::vector<Arc> arcs;
            for (std::optional<Arc> arc; end < n + start && (arc = lineOrArcOf(m_stroke.path, end % n)); ++end)
                arcs.push_back(*arc);
            while (arcs.empty() && ++end < n && !hasCorner(m_stroke.path, end) && !lineOrArcOf(m_stroke.path, end))
                reportWithin(m_progress, 0, 1, end, n);
            if (arcs.empty())
                writeSpline(splineOf(m_path.cubics(), first, end));
            else
                writeLinesAndArcs(arcs, m_stroke.closed && arcs.size() == n, prefersPolylines);
            reportWithin(m_progress, 0, 1, first, n);
        }
    }

    void writeFlattened(double tolerance)
    {
        startEntity("POLYLINE", nullptr);
        m_out.put(66, 1);
        m_out.putPoint(10, {});
        m_out.put(70, m_stroke.closed ? 1 : 0);
        finishEntity();
        std::size_t count = 0;
        std::size_t span = 0;
        const auto putVertex = [&](Vec2 point, Vec2 /*next*/) {
            if (++count % 4096 == 0)
                report(m_progress, static_cast<double>(span) / static_cast<double>(m_path.spanCount()));
            m_out.startEntity("VERTEX", m_layer);
            m_out.putPoint(10, point);
        };
        for (; span < m_path.spanCount(); ++span)
            flatten(m_path, span, m_path.hull(span).grown(tolerance), tolerance, putVertex);
        if (!m_stroke.closed)
            putVertex(m_path.points().back(), {});
        m_out.startEntity("SEQEND", m_layer);
    }

private:
    void startEntity(const char* type, const char* className)
    {
        m_out.startEntity(type, m_layer);
        const Appearance& own = m_stroke.appearance;
        if (own.color && own.layer != LayerId{})
            m_out.putColor(*own.color, own.colorIndex);
        if (className)
            m_out.putClass(className);
    }

    void finishEntity() { m_out.putName(m_stroke.appearance.name); }

    void startCircle(const char* type, Vec2 center, double radius)
    {
        startEntity(type, "AcDbCircle");
        m_out.putPoint(10, center);
        m_out.put(40, radius);
    }

    void writeArc(const Arc& arc)
    {
        const Arc anticlockwise = arc.bulge > 0 ? arc : arc.reversed();
        startCircle("ARC", arc.center(), arc.radius());
        m_out.putClass("AcDbArc");
        for (const int end : {0, 1}) {
            const double degrees = degreesOf(-leftOf(anticlockwise.direction(end)));
            m_out.put(50 + end, degrees < 0 ? degrees + 360 : degrees);
        }
        finishEntity();
        if (arc.bulge < 0)
            m_out.put(dxfClockwiseCode, 1);
    }

    void writeLinesAndArcs(std::span<const Arc> arcs, bool closed, bool prefersPolyline)
    {
        const bool isSingle = arcs.size() == 1 && !prefersPolyline;
        // The far centre of an arc that is all but straight would cost its ends their digits.
        if (isSingle && std::abs(arcs[0].bulge) > 1e-3) {
            writeArc(arcs[0]);
            return;
        }
        if (isSingle && arcs[0].isLine()) {
            startEntity("LINE", "AcDbLine");
            m_out.putPoint(10, arcs[0].from);
            m_out.putPoint(11, arcs[0].to);
        } else {
            startEntity("LWPOLYLINE", "AcDbPolyline");
            m_out.put(90, arcs.size() + (closed ? 0 : 1));
            m_out.put(70, closed ? 1 : 0);
            for (const Arc& arc : arcs)
                putVertex(arc.from, arc.bulge);
            if (!closed)
                putVertex(arcs.back().to, 0);
        }
        finishEntity();
    }

    void putVertex(Vec2 point, double bulge)
    {
        m_out.put(10, point.x);
        m_out.put(20, point.y);
        if (bulge != 0)
            m_out.put(42, bulge);
    }

    void writeSteered(std::span<const ControlPiece> pieces)
    {
        std::vector<Arc> arcs;
        for (std::size_t i = 0; i < pieces.size(); ++i) {
            if (const auto* spline = std::get_if<BSpline<Vec2>>(&pieces[i])) {
                writeSpline(*spline);
                m_out.put(dxfSteeredCode, 1);
                continue;
            }
            arcs.push_back(std::get<Arc>(pieces[i]));
            if (i + 1 == pieces.size() || !std::holds_alternative<Arc>(pieces[i + 1]))
                writeLinesAndArcs(std::exchange(arcs, {}), false, false);
        }
    }

    void writeSpline(const BSpline<Vec2>& spline)
    {
        const bool isPeriodic = spline.knots()[0] != spline.knots()[1];
        startEntity("SPLINE", "AcDbSpline");
        for (const auto& [code, value] : {std::pair<int, std::size_t>{210, 0},
                                          {220, 0},
                                          {230, 1},
                                          {70, isPeriodic ? 11 : 8}, // Planar, and then closed and periodic too.
                                          {71, spline.degree().value_or(0)},
                                          {72, spline.knots().size()},
                                          {73, spline.coefficients().size()},
                                          {74, 0}})
            m_out.put(code, value);
        m_out.put(42, 1e-10);
        m_out.put(43, 1e-10);
        for (const double knot : spline.knots())
            m_out.put(40, knot);
        for (const Vec2 point : spline.coefficients())
            m_out.putPoint(10, point);
        finishEntity();
    }

    DxfSkeleton& m_out;
    const Figure::Stroke& m_stroke;
    PathView m_path;
    const DxfLayer& m_layer;
    Progress m_progress;
};

/// The curves that are exported, and only those, as lines and arcs.
Drawing inLinesAndArcs(const Drawing& drawing, double tolerance, QStringList& notes, const Progress& progress)
{
    Drawing result{.unit = drawing.unit, .layers = drawing.layers};
    const std::vector<ExportedCurve> curves = solveForExport(drawing, notes);
    for (const ExportedCurve& curve : curves)
        result.curves.push_back(
            {curve.source->appearance,
             toLinesAndArcs(curve.source->spec, tolerance, partOf(progress, result.curves.size(), curves.size()))});
    return result;
}

/// The sag of a chord falls with the square of its length, which tells beforehand how many there will be.
void requireFewVertices(const Figure& figure, double tolerance)
{
    double count = 0;
    for (const Figure::Stroke& stroke : figure.strokes) {
        for (std::size_t span = 0; span < stroke.path.spanCount(); ++span)
            count += 1 + std::sqrt(PathView(stroke.path).visit(span, [](const auto& piece) { return piece.sag(); }) /
                                   tolerance);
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

    if (drawing.unit == Unit::None && options.dxfEntities != DxfEntities::Exact && !options.tolerance)
        fail(DxfScanner::tr("A graph has no usual tolerance. Give one that suits its y."));
    // A polyline's tolerance is shared between turning the curve into cubics and flattening those.
    const double tolerance = options.tolerance.value_or(0.01 * conversionFactor(Unit::Millimetre, drawing.unit));
    const bool asPolylines = options.dxfEntities == DxfEntities::Polylines;
    const bool asArcs = options.dxfEntities == DxfEntities::Arcs;
    QStringList notes;
    const Figure figure =
        asArcs ? makeFigure(inLinesAndArcs(drawing, tolerance, notes, stageOf(options.progress, 0, 0.9)), {}, notes)
               : makeFigure(drawing, {.tolerance = asPolylines ? 0.05 * tolerance : options.tolerance}, notes);
    if (asPolylines)
        requireFewVertices(figure, tolerance);
    const DxfLayers layers(figure, asPolylines);
    DxfSkeleton out(device, asPolylines ? DxfSkeleton::Version::R12 : DxfSkeleton::Version::R2000,
                    drawing.unit == Unit::None ? 0 : dxfUnitCodes.at(static_cast<std::size_t>(drawing.unit)),
                    figure.curveBounds, layers.all());
    const Progress ofWriting = stageOf(options.progress, asArcs ? 0.9 : 0, 1);
    for (std::size_t i = 0; i < figure.strokes.size(); ++i) {
        StrokeWriter writer(out, figure.strokes[i], layers.ofStroke(i), partOf(ofWriting, i, figure.strokes.size()));
        if (asPolylines)
            writer.writeFlattened(0.9 * tolerance);
        else
            writer.writeExactly(asArcs);
    }
    out.finish();
    return notes;
}

} // namespace batten
