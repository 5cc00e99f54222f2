#pragma once

#include "ui/workspace.h"

#include <QAbstractTableModel>

namespace batten {

/// The document's curves, the topmost first. Names can be edited, and rows dragged to reorder.
class CurveListModel final : public QAbstractTableModel {
    Q_OBJECT

public:
    enum Column { Name, Count, Visible, Locked, ColumnCount };

    explicit CurveListModel(Workspace& workspace, QObject* parent = nullptr);

    CurveId idAt(int row) const { return m_rows[static_cast<std::size_t>(row)]; }
    /// Flips the Visible or Locked cell.
    void toggle(const QModelIndex& index);

    int rowCount(const QModelIndex& parent) const override
    {
        return parent.isValid() ? 0 : static_cast<int>(m_rows.size());
    }
    int columnCount(const QModelIndex& /*parent*/) const override { return ColumnCount; }
    QVariant data(const QModelIndex& index, int role) const override;
    bool setData(const QModelIndex& index, const QVariant& value, int role) override;
    Qt::ItemFlags flags(const QModelIndex& index) const override;
    Qt::DropActions supportedDropActions() const override { return Qt::MoveAction; }
    bool dropMimeData(const QMimeData* data, Qt::DropAction action, int row, int column,
                      const QModelIndex& parent) override;

private:
    void followCurveList();
    QVariant switchData(const Appearance& appearance, int column, int role) const;

    Workspace& m_workspace;
    std::vector<CurveId> m_rows;
};

} // namespace batten
