#pragma once

#include "ui/panels/point_table_model.h"

#include <QTableView>

namespace batten {

/// The table of the current curve's points. Its selected rows are the selected points.
class PointTable final : public QTableView {
    Q_OBJECT

public:
    explicit PointTable(Workspace& workspace, QWidget* parent = nullptr);

protected:
    bool event(QEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void showEvent(QShowEvent* event) override;

private:
    void showSelection();
    void takeSelection();
    /// As in a spreadsheet, over the rows from the first that is selected.
    void paste();

    Workspace& m_workspace;
    PointTableModel m_model;
    bool m_syncing = false;
};

} // namespace batten
