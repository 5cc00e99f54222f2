#pragma once

#include "formats/figure/figure.h"

#include <QImage>
#include <QWidget>

namespace batten {

/// Shows a picture of a figure, on paper.
class FigurePreview : public QWidget {
    Q_OBJECT

public:
    explicit FigurePreview(QWidget* parent = nullptr);

    /// The picture for a preview of that `size` in device pixels. It may be made on any thread.
    static QImage render(Figure figure, QSize size);
    QSize pictureSize() const { return (size().expandedTo(minimumSize()) - QSize(20, 20)) * devicePixelRatio(); }
    void setPicture(const QImage& picture);

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    QImage m_picture;
};

} // namespace batten
