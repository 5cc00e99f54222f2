#include "formats/figure/figure_painting.h"

#include "document/text.h"

#include <QBuffer>
#include <QCoreApplication>
#include <QPainter>
#include <QPainterPath>
#include <QPdfWriter>

namespace batten {
namespace {

struct Painting {
    Q_DECLARE_TR_FUNCTIONS(Painting)
};

/// Qt's writers do not all notice a failed write, so they write to memory first.
void writeThroughMemory(QIODevice& device, const std::function<bool(QIODevice&)>& write)
{
    QBuffer buffer;
    if (!buffer.open(QIODevice::WriteOnly) || !write(buffer))
        fail(Painting::tr("The picture could not be made."));
    if (device.write(buffer.data()) != buffer.size())
        fail(device.errorString());
}

std::array<Bezier, 1> cubicsOf(const Bezier& bezier)
{
    return {bezier};
}

/// PDF and printers have no arcs.
std::vector<Bezier> cubicsOf(const Arc& arc)
{
    return arc.toCubics();
}

void paintText(QPainter& painter, const Figure::Label& label, QPointF place, double size)
{
    constexpr int fontSize = 50; // A font has only whole sizes.
    QFont font("Sans Serif");
    font.setPixelSize(fontSize);
    painter.save();
    painter.setFont(font);
    painter.setPen(label.color);
    painter.translate(place);
    painter.rotate(label.runsUp ? -90 : 0);
    painter.scale(size / fontSize, size / fontSize);
    painter.drawText(QPointF(-label.share * painter.fontMetrics().horizontalAdvance(label.text), 0), label.text);
    painter.restore();
}

/// The spans of `stroke` that come within `reach`.
template <class OnPage, class OnSpan>
QPainterPath outlineOf(const Figure::Stroke& stroke, const Box& reach, OnPage onPage, OnSpan onSpan)
{
    QPainterPath path;
    bool whole = true;
    for (std::size_t span = 0, next = 0; span < stroke.path.spanCount(); ++span) {
        onSpan(span);
        const PathView spans = stroke.path;
        if (!spans.hull(span).overlaps(reach)) {
            whole = false;
            continue;
        }
        if (std::exchange(next, span + 1) != span || span == 0)
            path.moveTo(onPage(spans.points()[span]));
        spans.visit(span, [&](const auto& piece) {
            for (const Bezier& bezier : cubicsOf(piece))
                path.cubicTo(onPage(bezier.p1), onPage(bezier.p2), onPage(bezier.p3));
        });
    }
    if (stroke.closed && whole)
        path.closeSubpath();
    return path;
}

} // namespace

void paintFigure(QPainter& painter, const Figure& figure, const Box& view, double scale, bool pixels,
                 const Progress& progress)
{
    const auto onPage = [&](Vec2 p) { return QPointF((p.x - view.min.x) * scale, (view.max.y - p.y) * scale); };
    const auto penOf = [&](const QColor& color, double width) {
        return QPen(color, width * scale, Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin);
    };
    const auto paintMarks = [&](std::span<const Figure::Marks> all) {
        for (const Figure::Marks& marks : all) {
            painter.setPen(penOf(marks.paleColor(), figure.lineWidth));
            for (const auto& [from, to] : marks.lines)
                painter.drawLine(onPage(from), onPage(to));
            painter.setPen(penOf(marks.color, figure.lineWidth));
            painter.setBrush(Qt::white);
            for (const Vec2 ring : marks.rings)
                painter.drawEllipse(onPage(ring), figure.ringRadius * scale, figure.ringRadius * scale);
            painter.setBrush(marks.color);
            for (const Vec2 dot : marks.dots)
                painter.drawEllipse(onPage(dot), figure.dotRadius * scale, figure.dotRadius * scale);
        }
    };
    painter.setRenderHint(QPainter::Antialiasing);
    paintMarks(figure.underlay);
    painter.setBrush(Qt::NoBrush);
    for (std::size_t i = 0; i < figure.strokes.size(); ++i) {
        const Figure::Stroke& stroke = figure.strokes[i];
        const Box reach = view.grown(stroke.width);
        painter.setPen(penOf(stroke.color, stroke.width));
        if (pixels) {
            std::size_t count = 0;
            SpanTree(stroke.path).flatten(stroke.path, reach, 0.05 / scale, [&](Vec2 from, Vec2 to) {
                reportWithin(progress, i, figure.strokes.size(), count++ % 4096, 4096);
                painter.drawLine(onPage(from), onPage(to));
            });
            continue;
        }
        painter.drawPath(outlineOf(stroke, reach, onPage, [&](std::size_t span) {
            reportWithin(progress, i, figure.strokes.size(), span, stroke.path.spanCount());
        }));
    }
    paintMarks(figure.marks);
    for (const Figure::Label& label : figure.labels)
        paintText(painter, label, onPage(label.place), figure.textSize * scale);
}

QImage renderFigure(const Figure& figure, double scale, const Progress& progress)
{
    const Vec2 size{std::ceil(figure.page.extent().x * scale - 1e-6), std::ceil(figure.page.extent().y * scale - 1e-6)};
    if (!(size.x * size.y <= 1e8 && std::max(size.x, size.y) <= 32000))
        fail(Painting::tr(
            "The picture would be past the limit of 100 million pixels, or of 32,000 a side. Lower the resolution."));
    QImage image(std::max(static_cast<int>(size.x), 1), std::max(static_cast<int>(size.y), 1), QImage::Format_RGB32);
    image.fill(Qt::white);
    QPainter painter(&image);
    paintFigure(painter, figure, figure.page, scale, true, progress);
    return image;
}

QStringList writePng(const Drawing& drawing, const WriteOptions& options, QIODevice& device)
{
    QStringList notes;
    const Figure figure = makeShownFigure(drawing, options, notes);
    const double longest = std::max(figure.page.extent().x, figure.page.extent().y);
    const double scale =
        options.dotsPerInch ? *options.dotsPerInch * conversionFactor(figure.unit, Unit::Inch) : 2000 / longest;
    QImage image = renderFigure(figure, scale, options.progress);
    const int perMetre = qRound(std::clamp(scale * conversionFactor(Unit::Metre, figure.unit), 1.0, 2e9));
    image.setDotsPerMeterX(perMetre);
    image.setDotsPerMeterY(perMetre);
    writeThroughMemory(device, [&](QIODevice& memory) { return image.save(&memory, "PNG"); });
    return notes;
}

QStringList writePdf(const Drawing& drawing, const WriteOptions& options, QIODevice& device)
{
    QStringList notes;
    const Figure figure = makeShownFigure(drawing, options, notes, widestOnPaper);
    const double points = 72 * conversionFactor(figure.unit, Unit::Inch);
    const Vec2 wanted = figure.page.extent() * points + Vec2{28, 28}; // A margin of 5 mm.
    if (std::max(wanted.x, wanted.y) > 14400)
        fail(Painting::tr("At 1:1 the drawing is past the limit of a PDF page, which is 5.08 m a side. Scale it down, "
                          "or print it in tiles."));
    const QSize page(static_cast<int>(wanted.x) + 1, static_cast<int>(wanted.y) + 1);
    const Vec2 half = Vec2{static_cast<double>(page.width()), static_cast<double>(page.height())} / points / 2;

    writeThroughMemory(device, [&](QIODevice& memory) {
        constexpr int dotsPerPoint = 10;
        QPdfWriter writer(&memory);
        writer.setCreator("Batten " BATTEN_VERSION);
        writer.setTitle(figure.strokes[0].appearance.name);
        writer.setResolution(72 * dotsPerPoint);
        writer.setPageLayout({QPageSize(page, {}, QPageSize::ExactMatch), QPageLayout::Portrait, {}});
        QPainter painter;
        if (!painter.begin(&writer))
            return false;
        paintFigure(painter, figure, {figure.page.center() - half, figure.page.center() + half}, points * dotsPerPoint,
                    false, options.progress);
        return painter.end();
    });
    return notes;
}

} // namespace batten
