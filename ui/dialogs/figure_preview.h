#pragma once

#include "formats/figure/figure.h"
#include "ui/analysis/catch_up.h"

#include <QImage>
#include <QWidget>

namespace batten {

/// Shows a figure on paper. The wheel zooms, a drag pans, and a double click shows it all again.
class FigurePreview : public QWidget {
    Q_OBJECT

public:
    struct Sheet {
        Figure figure;
        std::vector<Path> material{}; ///< Loops that do not cross, round what is to be shaded under the figure.
        std::vector<Vec2> flags{};    ///< Places to ring.
    };

    explicit FigurePreview(QWidget* parent = nullptr);

    /// Null for blank paper. It keeps looking where the user left it.
    void setSheet(std::shared_ptr<const Sheet> sheet);
    /// Zooms to show at least `box`.
    void look(const batten::Box& box);
    batten::Box view() const;

protected:
    void paintEvent(QPaintEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseDoubleClickEvent(QMouseEvent* event) override;

private:
    CatchUp::Work prepare();
    Vec2 toModel(QPointF pixel) const;
    QPointF toPixel(Vec2 point) const;

    std::shared_ptr<const Sheet> m_sheet;
    std::optional<batten::Box> m_wanted; ///< Else the whole page.
    Vec2 m_grabbed;
    QImage m_picture;
    batten::Box m_pictureView;
    CatchUp m_job;
};

} // namespace batten
