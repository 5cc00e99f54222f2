#pragma once

#include "ui/panels/condition_editor.h"

namespace batten {

/// The conditions at one end of an open curve.
class EndSection final : public Section {
    Q_OBJECT

public:
    EndSection(Workspace& workspace, Side side, QWidget* parent = nullptr);

private:
    bool refresh() override;

    Side m_side;
    ConditionEditor* m_editor;
};

} // namespace batten
