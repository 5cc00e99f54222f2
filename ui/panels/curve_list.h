#pragma once

#include "ui/panels/curve_list_model.h"

#include <QTreeView>

#include <set>

namespace batten {

/// The tree of layers and curves. Its selection is the workspace's; while no curve is selected, the active layer is.
class CurveList final : public QTreeView {
    Q_OBJECT

public:
    explicit CurveList(Workspace& workspace, QWidget* parent = nullptr);

    void renameCurrent();
    QSize sizeHint() const override { return {280, 4 * fontMetrics().height() + 40}; }
    QSize minimumSizeHint() const override { return {200, 2 * fontMetrics().height() + 16}; }

protected:
    QItemSelectionModel::SelectionFlags selectionCommand(const QModelIndex& index, const QEvent* event) const override;

private:
    void keyPressEvent(QKeyEvent* event) override;
    void showLayers();
    void makeRoomForCount();
    void showSelection();
    void takeSelection();

    Workspace& m_workspace;
    CurveListModel m_model;
    std::set<LayerId> m_collapsed;
    bool m_syncing = false;
};

} // namespace batten
