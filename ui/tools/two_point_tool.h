#pragma once

#include "ui/tools/snapper.h"

namespace batten {

/// A tool that marks a straight line, by two clicks or by one drag.
class TwoPointTool : public Tool {
    Q_OBJECT

public:
    explicit TwoPointTool(CanvasView& view) : Tool(view), m_snapper(view) {}

    void leave() override;
    void press(const PointerEvent& event) override;
    void move(const PointerEvent& event) override;
    void release(const PointerEvent& event) override;
    bool wantsKey(const QKeyEvent& event) const override;
    void key(const QKeyEvent& event) override;
    void paint(CanvasPainter& painter, const QRectF& exposed) const override;

protected:
    struct Line {
        Vec2 from;
        Vec2 to;
        bool complete = false;
    };

    const std::optional<Line>& line() const { return m_line; }
    virtual void completed(const Line& /*line*/) {}

private:
    void complete();

    Snapper m_snapper;
    std::optional<Line> m_line;
    std::optional<PointerEvent> m_press;
};

/// Shows the distance and the angle between two places.
class MeasureTool final : public TwoPointTool {
    Q_OBJECT

public:
    using TwoPointTool::TwoPointTool;

    QString hint() const override;
    void paint(CanvasPainter& painter, const QRectF& exposed) const override;
};

} // namespace batten
