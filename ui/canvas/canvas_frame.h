#pragma once

#include <QWidget>

namespace batten {

class CanvasView;
class Workspace;

/// The canvas with its rulers, and the notices that float over it.
class CanvasFrame : public QWidget {
    Q_OBJECT

public:
    explicit CanvasFrame(Workspace& workspace, QWidget* parent = nullptr);

    CanvasView& view() { return *m_view; }

private:
    CanvasView* m_view;
};

} // namespace batten
