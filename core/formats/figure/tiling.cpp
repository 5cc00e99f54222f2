#include "formats/figure/tiling.h"

#include "document/text.h"
#include "formats/figure/figure_painting.h"

#include <QCoreApplication>
#include <QPagedPaintDevice>
#include <QPainter>

namespace batten {
namespace {

struct Tiles {
    Q_DECLARE_TR_FUNCTIONS(Tiles)
};

constexpr double footer = 13; // Millimetres.

/// Crosses in the corners of the drawing area, where a neighbouring sheet has them too. `mm` is a millimetre in dots.
void paintAlignmentMarks(QPainter& painter, const QRectF& area, double mm)
{
    const double inset = Tiling::overlap / 2 * mm;
    const QRectF seams = area.adjusted(inset, inset, -inset, -inset);
    painter.setBrush(Qt::NoBrush);
    painter.setPen(QPen(Qt::lightGray, 0.1 * mm));
    painter.drawRect(seams);
    painter.setPen(QPen(Qt::black, 0.15 * mm));
    for (const QPointF corner : {seams.topLeft(), seams.topRight(), seams.bottomLeft(), seams.bottomRight()}) {
        painter.drawEllipse(corner, 2.5 * mm, 2.5 * mm);
        for (const QPointF arm : {QPointF(5 * mm, 0), QPointF(0, 5 * mm)})
            painter.drawLine(corner - arm, corner + arm);
    }
}

void paintFooter(QPainter& painter, const QRectF& area, double mm, Unit unit, const QString& label)
{
    const bool inches = unit == Unit::Inch;
    const double step = (inches ? 12.7 : 10) * mm;
    const int steps = inches ? 4 : 5;
    const QPointF start(area.left() + mm, area.bottom() + 3 * mm);
    for (int i = 0; i < steps; ++i)
        painter.fillRect(QRectF(start + QPointF(i * step, 0), QSizeF(step, (i % 2 == 0 ? 2 : 0.4) * mm)), Qt::black);
    painter.fillRect(QRectF(start + QPointF(steps * step - 0.2 * mm, 0), QSizeF(0.2 * mm, 2 * mm)), Qt::black);

    QFont font = painter.font();
    font.setPointSizeF(8);
    painter.setFont(font);
    painter.setPen(Qt::black);
    const QRectF line(start.x(), start.y() + 3 * mm, area.width() - 2 * mm, 6 * mm);
    painter.drawText(line, Qt::AlignLeft, inches ? Tiles::tr("2 in at 1:1") : Tiles::tr("50 mm at 1:1"));
    painter.drawText(line, Qt::AlignRight,
                     painter.fontMetrics().elidedText(label, Qt::ElideLeft, static_cast<int>(line.width() - 30 * mm)));
}

} // namespace

Tiling::Tiling(const Figure& figure, Vec2 room)
    : size(room * conversionFactor(Unit::Millimetre, figure.unit)),
      stride((room - Vec2{overlap, overlap}) * conversionFactor(Unit::Millimetre, figure.unit))
{
    const auto countAlong = [&](double Vec2::*axis) {
        return std::max(std::ceil((figure.page.extent().*axis - size.*axis) / stride.*axis) + 1, 1.0);
    };
    if (!(std::min(room.x, room.y) > 2 * overlap && countAlong(&Vec2::x) * countAlong(&Vec2::y) <= 200))
        fail(Tiles::tr("At 1:1 the drawing is past the limit of 200 sheets. Check its units, or use larger paper."));
    columns = static_cast<int>(countAlong(&Vec2::x));
    rows = static_cast<int>(countAlong(&Vec2::y));
    topLeft = figure.page.center() + Vec2{-size.x - (columns - 1) * stride.x, size.y + (rows - 1) * stride.y} / 2;
}

Box Tiling::tile(int row, int column) const
{
    const Vec2 corner = topLeft + Vec2{column * stride.x, -row * stride.y};
    return {{corner.x, corner.y - size.y}, {corner.x + size.x, corner.y}};
}

void printTiled(QPagedPaintDevice& device, const Figure& figure, const QString& title, const QPageRanges& sheets)
{
    const QSizeF paper = device.pageLayout().paintRect(QPageLayout::Millimeter).size();
    const Tiling tiling(figure, {paper.width(), paper.height() - footer});
    if (sheets.firstPage() > tiling.count())
        fail(Tiles::tr("There is no sheet %1: the drawing takes %2.").arg(sheets.firstPage()).arg(tiling.count()));
    QPainter painter;
    if (!painter.begin(&device))
        fail(Tiles::tr("The printer could not be started."));
    const double mm = device.logicalDpiX() / 25.4;
    const QRectF area(0, 0, paper.width() * mm, (paper.height() - footer) * mm);
    const int count = tiling.count();
    for (int sheet = 1; sheet <= count; ++sheet) {
        if (!sheets.isEmpty() && !sheets.contains(sheet))
            continue;
        const int row = (sheet - 1) / tiling.columns;
        const int column = (sheet - 1) % tiling.columns;
        if (sheet > std::max(sheets.firstPage(), 1))
            device.newPage();
        painter.save();
        painter.setClipRect(area);
        if (count > 1)
            paintAlignmentMarks(painter, area, mm);
        paintFigure(painter, figure, tiling.tile(row, column), mm * infoOf(figure.unit).millimetres, false);
        painter.restore();
        const QString place = Tiles::tr("row %1 of %2, column %3 of %4")
                                  .arg(row + 1)
                                  .arg(tiling.rows)
                                  .arg(column + 1)
                                  .arg(tiling.columns);
        paintFooter(painter, area, mm, figure.unit, count > 1 ? title + " · " + place : title);
    }
}

} // namespace batten
