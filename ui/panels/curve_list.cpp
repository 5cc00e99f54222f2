#include "ui/panels/curve_list.h"

#include <QHeaderView>
#include <QScopedValueRollback>

#include <set>

namespace batten {

CurveList::CurveList(Workspace& workspace, QWidget* parent)
    : QTreeView(parent), m_workspace(workspace), m_model(workspace)
{
    setAccessibleName(tr("Curves"));
    setModel(&m_model);
    setHeaderHidden(true);
    setRootIsDecorated(false);
    setUniformRowHeights(true);
    setAllColumnsShowFocus(true);
    setIconSize({18, 18});
    setSelectionMode(ExtendedSelection);
    setDragDropMode(InternalMove);
    setEditTriggers(DoubleClicked);
    header()->setStretchLastSection(false);
    header()->setMinimumSectionSize(20);
    header()->setSectionResizeMode(CurveListModel::Name, QHeaderView::Stretch);
    setColumnWidth(CurveListModel::Count, fontMetrics().horizontalAdvance("0,000,000") + 10);
    setColumnWidth(CurveListModel::Visible, 26);
    setColumnWidth(CurveListModel::Locked, 26);

    connect(this, &QTreeView::clicked, &m_model, &CurveListModel::toggle);
    connect(&m_model, &QAbstractItemModel::modelReset, this, &CurveList::showSelection);
    connect(&workspace.selection(), &Selection::changed, this, &CurveList::showSelection);
    connect(selectionModel(), &QItemSelectionModel::selectionChanged, this, &CurveList::takeSelection);
}

void CurveList::renameCurrent()
{
    parentWidget()->show();
    if (currentIndex().isValid())
        edit(currentIndex().siblingAtColumn(CurveListModel::Name));
}

void CurveList::showSelection()
{
    if (m_syncing)
        return;
    const QScopedValueRollback syncing(m_syncing, true);
    const Selection& selection = m_workspace.selection();
    const std::set<CurveId> selected(selection.curves().begin(), selection.curves().end());
    QItemSelection rows;
    for (int row = 0; row < m_model.rowCount({}); ++row) {
        if (!selected.contains(m_model.idAt(row)))
            continue;
        const bool continues = !rows.isEmpty() && rows.last().bottom() == row - 1;
        rows.select(continues ? QModelIndex(rows.takeLast().topLeft()) : m_model.index(row, 0),
                    m_model.index(row, CurveListModel::Locked));
        if (m_model.idAt(row) == selection.current())
            selectionModel()->setCurrentIndex(m_model.index(row, 0), QItemSelectionModel::NoUpdate);
    }
    selectionModel()->select(rows, QItemSelectionModel::ClearAndSelect);
}

void CurveList::takeSelection()
{
    if (m_syncing)
        return;
    const QScopedValueRollback syncing(m_syncing, true);
    std::vector<CurveId> ids;
    for (const QModelIndex& index : selectionModel()->selectedRows())
        ids.push_back(m_model.idAt(index.row()));
    m_workspace.selection().selectCurves(std::move(ids));
}

} // namespace batten
