#pragma once

#include "ui/panels/condition_editor.h"

class QPushButton;
class QVBoxLayout;

namespace batten {

/// The conditions at one end of an open curve: one for a cubic, a list for a B-spline, or a match.
class EndSection final : public Section {
    Q_OBJECT

public:
    EndSection(Workspace& workspace, Side side, QWidget* parent = nullptr);

private:
    bool refresh() override;
    void addCondition();

    Side m_side;
    Section* m_match;
    Section* m_geometric;
    QVBoxLayout* m_list;
    std::vector<ConditionEditor*> m_editors;
    QPushButton* m_add;
    QLabel* m_left;
    QWidget* m_addRow;
};

} // namespace batten
