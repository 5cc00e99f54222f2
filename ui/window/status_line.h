#pragma once

#include <QStatusBar>

class QLabel;

namespace batten {

class CanvasView;

/// What the current tool does next, and where the cursor is.
class StatusLine : public QStatusBar {
    Q_OBJECT

public:
    explicit StatusLine(CanvasView& canvas, QWidget* parent = nullptr);

private:
    void followTool();

    CanvasView& m_canvas;
    QLabel* m_hint;
    QLabel* m_position;
    QMetaObject::Connection m_toHint;
};

} // namespace batten
