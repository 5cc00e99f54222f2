#pragma once

#include "ui/workspace.h"

#include <QAbstractItemModel>

namespace batten {

/// The document's layers with their curves, and then the curves that are on none; the topmost first. Names can be
/// edited, and rows dragged to reorder them or to put curves on a layer.
class CurveListModel final : public QAbstractItemModel {
    Q_OBJECT

public:
    enum Column { Name, Count, Visible, Locked, ColumnCount };

    explicit CurveListModel(Workspace& workspace, QObject* parent = nullptr);

    /// Nothing if the row is a layer's.
    std::optional<CurveId> curveAt(const QModelIndex& index) const;
    /// Null if the row is a curve's.
    const Layer* layerAt(const QModelIndex& index) const;
    QModelIndex indexOf(CurveId id) const;
    QModelIndex indexOf(LayerId id) const;
    /// Flips the Visible or Locked cell.
    void toggle(const QModelIndex& index);

    QModelIndex index(int row, int column, const QModelIndex& parent) const override;
    QModelIndex parent(const QModelIndex& child) const override;
    int rowCount(const QModelIndex& parent) const override;
    int columnCount(const QModelIndex& /*parent*/) const override { return ColumnCount; }
    QVariant data(const QModelIndex& index, int role) const override;
    bool setData(const QModelIndex& index, const QVariant& value, int role) override;
    Qt::ItemFlags flags(const QModelIndex& index) const override;
    Qt::DropActions supportedDropActions() const override { return Qt::MoveAction; }
    bool dropMimeData(const QMimeData* data, Qt::DropAction action, int row, int column,
                      const QModelIndex& parent) override;

private:
    /// The rows of one layer. An index's internal id is the number of its branch, where 0 is the top level.
    struct Branch {
        LayerId layer{};
        std::vector<CurveId> curves;
    };

    int layerCount() const { return static_cast<int>(m_branches.size()) - 1; }
    void rebuild();
    void followLayers();
    void followCurve(CurveId id, const CurveEvent& event);
    static QVariant switchData(bool visible, bool locked, int column, int role);
    QVariant layerData(const Layer& layer, const QModelIndex& index, int role) const;
    QVariant curveData(CurveId id, int column, int role) const;
    void dropCurves(const Branch& branch, int row);

    Workspace& m_workspace;
    std::vector<Branch> m_branches; ///< First that of no layer, and then those of the layers from the top.
    std::unordered_map<CurveId, std::pair<std::size_t, int>> m_places; ///< The branch and the row.
    bool m_isStale = false;
};

} // namespace batten
