#pragma once

#include "ui/workspace.h"

#include <QAbstractTableModel>

namespace batten {

/// The points of the current curve, read straight from the document.
class PointTableModel final : public QAbstractTableModel {
    Q_OBJECT

public:
    enum Column { X, Y, T, Kind, ColumnCount };

    explicit PointTableModel(Workspace& workspace, QObject* parent = nullptr);

    /// By PointKind.
    static QStringList kindNames() { return {tr("Smooth"), tr("Tangent"), tr("Corner")}; }

    int rowCount(const QModelIndex& parent) const override { return parent.isValid() ? 0 : m_rows; }
    int columnCount(const QModelIndex& /*parent*/) const override { return ColumnCount; }
    QVariant headerData(int section, Qt::Orientation orientation, int role) const override;
    /// For editing, numbers come as text with every digit.
    QVariant data(const QModelIndex& index, int role) const override;
    bool setData(const QModelIndex& index, const QVariant& value, int role) override;
    Qt::ItemFlags flags(const QModelIndex& index) const override;

    /// Overwrites a column of numbers from `first` downward, as far as there are rows.
    bool setNumbers(const QModelIndex& first, std::span<const double> numbers);

private:
    void follow();
    /// Null if the row is gone.
    const CurveSpec* specFor(const QModelIndex& index) const;
    std::optional<double> numberAt(const CurveSpec& spec, std::size_t point, int column) const;

    Workspace& m_workspace;
    CurveId m_id{};
    int m_rows = 0;
};

} // namespace batten
