#pragma once

#include "ui/commands/relation_commands.h"
#include "ui/panels/section.h"

class QComboBox;
class QPushButton;

namespace batten {

/// How one end follows another curve. It shows only while that end is matched, or lies on a curve.
class MatchEditor final : public Section {
    Q_OBJECT

public:
    MatchEditor(Workspace& workspace, Side side, QWidget* parent = nullptr);

private:
    bool refresh() override;
    CurveEnd end() const { return {id(), m_side}; }
    std::optional<Anchor> anchor() const;
    void showDerivatives(bool shown);

    Side m_side;
    QComboBox* m_continuity;
    QLabel* m_source;
    NumberField* m_fullness;
    std::array<QLabel*, 3> m_solved{}; ///< The first and the second derivative, and the curvature.
    QPushButton* m_offer;
};

} // namespace batten
