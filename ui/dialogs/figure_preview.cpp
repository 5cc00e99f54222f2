#include "ui/dialogs/figure_preview.h"

#include "formats/figure/figure_painting.h"

#include <QPainter>

namespace batten {

FigurePreview::FigurePreview(QWidget* parent) : QWidget(parent)
{
    setAccessibleName(tr("Preview"));
    setMinimumSize(420, 220);
    setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Expanding);
}

QImage FigurePreview::render(Figure figure, QSize size)
{
    figure.page = figure.page.grown(figure.page.size() / 100);
    const double scale = std::min(size.width() / figure.page.extent().x, size.height() / figure.page.extent().y);
    const double pixel = size.width() / 420.0 / scale;
    for (Figure::Stroke& stroke : figure.strokes) // What is fine on the page would vanish at this size.
        stroke.width = std::max(stroke.width, 1.3 * pixel);
    figure.lineWidth = 0.7 * pixel;
    figure.dotRadius = 1.8 * pixel;
    figure.ringRadius = 1.4 * pixel;
    for (Figure::Marks& marks : figure.marks) {
        if (marks.dots.size() + marks.rings.size() > 3000)
            marks = {};
    }
    return renderFigure(figure, scale);
}

void FigurePreview::setPicture(const QImage& picture)
{
    m_picture = picture;
    update();
}

void FigurePreview::paintEvent(QPaintEvent* /*event*/)
{
    QPainter painter(this);
    painter.setPen(palette().mid().color());
    painter.setBrush(Qt::white);
    painter.drawRect(rect().adjusted(0, 0, -1, -1));
    QRect place({}, m_picture.size().scaled(size() - QSize(20, 20), Qt::KeepAspectRatio));
    place.moveCenter(rect().center());
    painter.setRenderHint(QPainter::SmoothPixmapTransform);
    painter.drawImage(place, m_picture);
}

} // namespace batten
