#pragma once

#include "ui/canvas/canvas_view.h"

class QKeyEvent;

namespace batten {

struct PointerEvent {
    QPointF pixel;
    Vec2 position;
    Qt::KeyboardModifiers modifiers;

    bool shift() const { return modifiers.testFlag(Qt::ShiftModifier); }
    bool control() const { return modifiers.testFlag(Qt::ControlModifier); }
    bool alt() const { return modifiers.testFlag(Qt::AltModifier); }
    /// Whether the mouse has gone far enough from `press` for a click to become a drag.
    bool isAwayFrom(const PointerEvent& press) const { return (pixel - press.pixel).manhattanLength() > 3; }
};

/// A way of using the mouse on the canvas. Press and release are those of the left button.
class Tool : public QObject {
    Q_OBJECT

public:
    explicit Tool(CanvasView& view) : QObject(&view), m_view(view) {}

    /// One line on what the tool does next.
    virtual QString hint() const = 0;
    virtual Qt::CursorShape cursorShape() const { return Qt::CrossCursor; }

    virtual void enter() {}
    /// Ends whatever is under way.
    virtual void leave() = 0;
    virtual void press(const PointerEvent& event) = 0;
    virtual void move(const PointerEvent& event) = 0;
    virtual void release(const PointerEvent& /*event*/) {}
    virtual void doubleClick(const PointerEvent& event) { press(event); }
    /// Returns whether the context menu should open.
    virtual bool rightClick(const PointerEvent& /*event*/) { return true; }
    virtual void cursorLeft() {}
    /// A key that the tool wants goes to key(), even if it is also a shortcut.
    virtual bool wantsKey(const QKeyEvent& event) const = 0;
    virtual void key(const QKeyEvent& event) = 0;
    virtual void keyReleased() {}
    /// Draws over the scene.
    virtual void paint(CanvasPainter& painter, const QRectF& exposed) const = 0;

signals:
    void hintChanged();
    /// The tool is done, and the select tool should take over.
    void finished();

protected:
    CanvasView& view() const { return m_view; }
    Workspace& workspace() const { return m_view.workspace(); }
    Document& document() const { return workspace().document(); }
    Selection& selection() const { return workspace().selection(); }
    const Camera& camera() const { return m_view.camera(); }
    const CanvasColors& colors() const { return m_view.colors(); }

    /// Has paint() called again, and the hint read again.
    void refresh();
    /// Has paint() called again for the few pixels round `position`.
    void refreshAround(Vec2 position) const;

private:
    CanvasView& m_view;
};

} // namespace batten
