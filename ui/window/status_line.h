#pragma once

#include <batten/vec2.h>

#include <QStatusBar>

class QLabel;

namespace batten {

class NumberField;

class CanvasView;

/// What the current tool does next, and where the cursor is.
class StatusLine : public QStatusBar {
    Q_OBJECT

public:
    explicit StatusLine(CanvasView& canvas, QWidget* parent = nullptr);

    void askForStretch();

private:
    /// It shows only while the view is stretched.
    void addStretchField();
    void showPosition(std::optional<Vec2> at);
    void followTool();

    CanvasView& m_canvas;
    QLabel* m_hint;
    QLabel* m_position;
    NumberField* m_stretch;
    QMetaObject::Connection m_toHint;
};

} // namespace batten
