#pragma once

#include "ui/panels/curve_list_model.h"

#include <QTreeView>

namespace batten {

/// The list of curves. Its selection is the workspace's.
class CurveList final : public QTreeView {
    Q_OBJECT

public:
    explicit CurveList(Workspace& workspace, QWidget* parent = nullptr);

    void renameCurrent();
    QSize sizeHint() const override { return {280, 4 * fontMetrics().height() + 40}; }
    QSize minimumSizeHint() const override { return {200, 2 * fontMetrics().height() + 16}; }

private:
    void showSelection();
    void takeSelection();

    Workspace& m_workspace;
    CurveListModel m_model;
    bool m_syncing = false;
};

} // namespace batten
