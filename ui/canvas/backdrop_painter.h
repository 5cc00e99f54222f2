#pragma once

#include "document/drawing.h"
#include "ui/canvas/camera.h"

#include <QImage>

class QPainter;

namespace batten {

/// Paints the document's picture, and keeps it decoded meanwhile.
class BackdropPainter {
public:
    /// Decodes the picture if it is another. Throws Error, once, if it cannot be.
    void follow(const std::optional<Backdrop>& backdrop);
    void paint(QPainter& painter, const Camera& camera, const QRectF& exposed,
               std::optional<double> opacity = {}) const;

    /// Null without a picture.
    QImage image() const { return m_levels.empty() ? QImage() : m_levels[0]; }
    /// Empty without a picture.
    Box bounds() const;
    bool covers(Vec2 position) const;

private:
    /// In the picture's pixels, from its lower left corner.
    Vec2 pixelAt(Vec2 position) const;
    Vec2 size() const;

    std::optional<Backdrop> m_backdrop;
    std::vector<QImage> m_levels; ///< Each is half as large as the one before, for painting it small.
};

} // namespace batten
