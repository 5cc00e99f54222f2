#include "ui/panels/curve_list_model.h"

#include "ui/widgets/icons.h"

#include <QGuiApplication>
#include <QLocale>
#include <QPalette>

namespace batten {

CurveListModel::CurveListModel(Workspace& workspace, QObject* parent)
    : QAbstractTableModel(parent), m_workspace(workspace)
{
    connect(&workspace.document(), &Document::curveListChanged, this, &CurveListModel::followCurveList);
    connect(&workspace.document(), &Document::curveChanged, this, [this](CurveId id, const CurveEvent& event) {
        if (!event.appearance && !event.renumbered && event.region)
            return;
        const auto row = static_cast<int>(std::ranges::find(m_rows, id) - m_rows.begin());
        emit dataChanged(index(row, Name), index(row, Locked));
    });
    followCurveList();
}

void CurveListModel::followCurveList()
{
    beginResetModel();
    m_rows.assign(m_workspace.document().curveIds().rbegin(), m_workspace.document().curveIds().rend());
    endResetModel();
}

QVariant CurveListModel::switchData(const Appearance& appearance, int column, int role) const
{
    if (role == Qt::DecorationRole)
        return themedIcon(column == Visible ? (appearance.visible ? "shown" : "hidden")
                                            : (appearance.locked ? "locked" : "unlocked"));
    if (role != Qt::ToolTipRole && role != Qt::AccessibleTextRole)
        return {};
    if (column == Visible)
        return appearance.visible ? tr("Shown. Click to hide.") : tr("Hidden, and left out of exports. Click to show.");
    return appearance.locked ? tr("Locked. Click to unlock.") : tr("Click to lock against edits.");
}

QVariant CurveListModel::data(const QModelIndex& index, int role) const
{
    const Document& document = m_workspace.document();
    const CurveId id = idAt(index.row());
    if (!document.contains(id))
        return {};
    const Appearance& appearance = document.appearance(id);
    const QString& problem = document.solved(id).problem();
    if (index.column() >= Visible)
        return switchData(appearance, index.column(), role);
    if (role == Qt::ForegroundRole && (index.column() == Count || !appearance.visible))
        return QGuiApplication::palette().placeholderText();
    if (index.column() == Count) {
        if (role == Qt::TextAlignmentRole)
            return static_cast<int>(Qt::AlignRight | Qt::AlignVCenter);
        const QString count = QLocale().toString(static_cast<qulonglong>(document.spec(id).points.size()));
        return role == Qt::DisplayRole ? count : role == Qt::ToolTipRole ? tr("The number of points") : QVariant();
    }
    if (role == Qt::DecorationRole)
        return problem.isEmpty() ? swatchIcon(appearance.color) : themedIcon("warning");
    if (role == Qt::ToolTipRole && !problem.isEmpty())
        return problem;
    return role == Qt::DisplayRole || role == Qt::EditRole ? appearance.name : QVariant();
}

bool CurveListModel::setData(const QModelIndex& index, const QVariant& value, int role)
{
    if (role != Qt::EditRole || value.toString().trimmed().isEmpty())
        return false;
    const CurveId id = idAt(index.row());
    Appearance appearance = m_workspace.document().appearance(id);
    appearance.name = value.toString();
    return m_workspace.edit(tr("Rename Curve"), [&](Edit& edit) { edit.setAppearance(id, appearance); });
}

void CurveListModel::toggle(const QModelIndex& index)
{
    if (index.column() < Visible)
        return;
    const CurveId id = idAt(index.row());
    Appearance appearance = m_workspace.document().appearance(id);
    bool& flag = index.column() == Visible ? appearance.visible : appearance.locked;
    flag = !flag;
    m_workspace.edit(index.column() == Visible ? tr("Show or Hide Curve") : tr("Lock or Unlock Curve"),
                     [&](Edit& edit) { edit.setAppearance(id, appearance); });
}

Qt::ItemFlags CurveListModel::flags(const QModelIndex& index) const
{
    if (!index.isValid())
        return Qt::ItemIsDropEnabled;
    return (QAbstractTableModel::flags(index) | Qt::ItemIsDragEnabled)
        .setFlag(Qt::ItemIsEditable, index.column() == Name);
}

bool CurveListModel::dropMimeData(const QMimeData* /*data*/, Qt::DropAction /*action*/, int row, int /*column*/,
                                  const QModelIndex& /*parent*/)
{
    // What is dragged is always the selection. It gathers at the drop from both sides.
    std::vector<CurveId> order = m_rows;
    const auto drop = row < 0 ? order.end() : order.begin() + row;
    const auto dragged = [&](CurveId id) { return m_workspace.selection().contains(id); };
    std::stable_partition(order.begin(), drop, std::not_fn(dragged));
    std::stable_partition(drop, order.end(), dragged);
    m_workspace.edit(tr("Reorder Curves"), [&](Edit& edit) { edit.setOrder({order.rbegin(), order.rend()}); });
    return false; // The view has nothing left to remove.
}

} // namespace batten
