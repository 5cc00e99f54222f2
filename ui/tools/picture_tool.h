#pragma once

#include "ui/canvas/tool.h"

namespace batten {

/// Takes a few clicks on the picture, with a magnifier at the cursor. Places are in the picture's pixels.
class PictureTool : public Tool {
    Q_OBJECT

public:
    using Tool::Tool;

    QString hint() const override;
    void leave() override;
    void press(const PointerEvent& event) override;
    void doubleClick(const PointerEvent& /*event*/) override {}
    void move(const PointerEvent& event) override;
    void cursorLeft() override;
    bool wantsKey(const QKeyEvent& event) const override;
    void key(const QKeyEvent& event) override;
    void paint(CanvasPainter& painter, const QRectF& exposed) const override;

protected:
    /// One for each click.
    virtual QStringList prompts() const = 0;
    /// Where a click at `place` is meant to go. `reach` is a few pixels of the screen.
    virtual Vec2 aimedAt(Vec2 place, double /*reach*/) const { return place; }
    /// Returns whether the tool is done; else the last click is taken back.
    virtual bool completed(std::span<const Vec2> places, const Backdrop& backdrop) = 0;

    QImage picture() const { return view().canvasScene().backdrop().image(); }
    double reachInPicture() const;

private:
    void paintMagnifier(CanvasPainter& painter, Vec2 position) const;

    std::vector<Vec2> m_places;
    std::optional<Vec2> m_next;
};

/// One click on a line of the picture gives its colour.
class ColorPickTool final : public PictureTool {
    Q_OBJECT

public:
    using PictureTool::PictureTool;

signals:
    void picked(const QColor& color);

private:
    QStringList prompts() const override { return {tr("Click the line that is to be traced")}; }
    bool completed(std::span<const Vec2> places, const Backdrop& backdrop) override;
};

} // namespace batten
