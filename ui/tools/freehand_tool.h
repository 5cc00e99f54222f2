#pragma once

#include "ui/canvas/tool.h"

namespace batten {

/// Turns a stroke of the mouse into a curve with few points, and with a corner at each sharp turn.
class FreehandTool final : public Tool {
    Q_OBJECT

public:
    using Tool::Tool;

    QString hint() const override;
    void leave() override;
    void press(const PointerEvent& event) override;
    void move(const PointerEvent& event) override;
    void release(const PointerEvent& event) override;
    bool rightClick(const PointerEvent& event) override;
    bool wantsKey(const QKeyEvent& event) const override;
    void key(const QKeyEvent& event) override;
    void paint(CanvasPainter& painter, const QRectF& exposed) const override;

private:
    bool wouldClose() const;

    std::vector<Vec2> m_stroke;
};

} // namespace batten
