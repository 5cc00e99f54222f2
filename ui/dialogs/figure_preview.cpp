#include "ui/dialogs/figure_preview.h"

#include "formats/figure/figure_painting.h"

#include <batten/span_tree.h>

#include <QPainter>
#include <QPainterPath>
#include <QWheelEvent>

namespace batten {
namespace {

void paintMaterial(QPainter& painter, std::span<const Path> loops, const Box& view, double scale)
{
    const auto onPage = [&](Vec2 p) { return QPointF((p.x - view.min.x) * scale, (view.max.y - p.y) * scale); };
    QPainterPath region;
    for (const Path& loop : loops) {
        const SpanTree tree(loop);
        const Box bounds = tree.boxes().bounds();
        if (!bounds.overlaps(view))
            continue;
        region.moveTo(onPage(loop.value({})));
        tree.flatten(loop, bounds.grown(bounds.size()), 0.1 / scale,
                     [&](Vec2 /*from*/, Vec2 to) { region.lineTo(onPage(to)); });
    }
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(QPen(QColor(0x8a7a5c), painter.device()->width() / 480.0));
    painter.setBrush(QColor(0xf1e6cd));
    painter.drawPath(region);
}

QImage pictureOf(const FigurePreview::Sheet& sheet, const Box& view, QSize size, double ratio, const Progress& progress)
{
    const double scale = size.width() / view.extent().x;
    const double pixel = ratio / scale;
    Figure figure = sheet.figure;
    for (Figure::Stroke& stroke : figure.strokes) // What is fine on the page would vanish at this size.
        stroke.width =
            stroke.appearance.width && sheet.material.empty() ? std::max(stroke.width, 1.3 * pixel) : 1.3 * pixel;
    figure.lineWidth = 0.7 * pixel;
    figure.dotRadius = 1.8 * pixel;
    figure.ringRadius = 1.4 * pixel;
    std::erase_if(figure.marks,
                  [](const Figure::Marks& marks) { return marks.dots.size() + marks.rings.size() > 3000; });

    QImage image(size, QImage::Format_RGB32);
    image.fill(Qt::white);
    QPainter painter(&image);
    paintMaterial(painter, sheet.material, view, scale);
    paintFigure(painter, figure, view, scale, true, progress);
    return image;
}

} // namespace

FigurePreview::FigurePreview(QWidget* parent) : QWidget(parent), m_job([this] { return prepare(); })
{
    setAccessibleName(tr("Preview"));
    setToolTip(tr("The wheel zooms, a drag pans, and a double click shows it all."));
    setMinimumSize(200, 80);
    setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Expanding);
}

void FigurePreview::setSheet(std::shared_ptr<const Sheet> sheet)
{
    m_sheet = std::move(sheet);
    if (!m_sheet)
        m_picture = {};
    m_job.restart();
    update();
}

void FigurePreview::look(const batten::Box& box)
{
    m_wanted = box;
    m_job.request();
    update();
}

Box FigurePreview::view() const
{
    const Box page = m_sheet ? m_sheet->figure.page : Box{{0, 0}, {1, 1}};
    const Box wanted = m_wanted.value_or(page.grown(page.size() / 40));
    const double perPixel = std::max(wanted.extent().x / width(), wanted.extent().y / height());
    const Vec2 half = Vec2{width() / 2.0, height() / 2.0} * perPixel;
    return {wanted.center() - half, wanted.center() + half};
}

Vec2 FigurePreview::toModel(QPointF pixel) const
{
    return view().min + Vec2{pixel.x(), height() - pixel.y()} * (view().extent().x / width());
}

QPointF FigurePreview::toPixel(Vec2 point) const
{
    const Vec2 offset = (point - view().min) * (width() / view().extent().x);
    return {offset.x, height() - offset.y};
}

CatchUp::Work FigurePreview::prepare()
{
    if (!m_sheet)
        return {};
    return [this, sheet = m_sheet, shown = view(), size = size() * devicePixelRatio(),
            ratio = devicePixelRatio()](const Progress& progress) {
        return [this, shown, picture = pictureOf(*sheet, shown, size, ratio, progress)] {
            m_picture = picture;
            m_pictureView = shown;
            update();
        };
    };
}

void FigurePreview::paintEvent(QPaintEvent* /*event*/)
{
    QPainter painter(this);
    painter.fillRect(rect(), Qt::white);
    if (m_sheet && !m_picture.isNull()) {
        const QRectF place(toPixel({m_pictureView.min.x, m_pictureView.max.y}),
                           toPixel({m_pictureView.max.x, m_pictureView.min.y}));
        if (place.width() < 20 * width())
            painter.drawImage(place, m_picture);
        painter.setRenderHint(QPainter::Antialiasing);
        painter.setPen(QPen(QColor(0xc2321c), 1.6));
        for (const Vec2 flag : m_sheet->flags) {
            if (view().contains(flag))
                painter.drawEllipse(toPixel(flag), 8, 8);
        }
        painter.setRenderHint(QPainter::Antialiasing, false);
    }
    painter.setPen(palette().mid().color());
    painter.drawRect(rect().adjusted(0, 0, -1, -1));
}

void FigurePreview::resizeEvent(QResizeEvent* /*event*/)
{
    m_job.request();
}

void FigurePreview::wheelEvent(QWheelEvent* event)
{
    if (!m_sheet)
        return;
    const Box old = view();
    const double whole = m_sheet->figure.page.size();
    const double factor =
        std::clamp(old.size() * std::exp2(-event->angleDelta().y() / 240.0), whole / 5000, 4 * whole) / old.size();
    const Vec2 anchor = toModel(event->position());
    look({anchor + (old.min - anchor) * factor, anchor + (old.max - anchor) * factor});
}

void FigurePreview::mousePressEvent(QMouseEvent* event)
{
    m_grabbed = toModel(event->position());
}

void FigurePreview::mouseMoveEvent(QMouseEvent* event)
{
    const Vec2 way = m_grabbed - toModel(event->position());
    look({view().min + way, view().max + way});
}

void FigurePreview::mouseDoubleClickEvent(QMouseEvent* event)
{
    m_wanted.reset();
    m_grabbed = toModel(event->position());
    m_job.request();
    update();
}

} // namespace batten
