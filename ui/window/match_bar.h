#pragma once

#include "ui/commands/relation_commands.h"

#include <QWidget>

class QLabel;
class QToolButton;

namespace batten {

class CanvasView;

/// Floats beside the selected end while that lies on another curve, and offers to match it.
class MatchBar : public QWidget {
    Q_OBJECT

public:
    explicit MatchBar(CanvasView& canvas);

    /// Choosing what it has already releases it.
    void choose(Continuity continuity);

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    std::optional<Anchor> anchor() const;
    void refresh();

    CanvasView& m_canvas;
    QLabel* m_label;
    QLabel* m_problem;
    std::array<QToolButton*, 3> m_buttons{}; ///< By Continuity.
    QToolButton* m_offer;
};

} // namespace batten
