#include "ui/panels/curve_list.h"

#include "ui/commands/layer_commands.h"

#include <QHeaderView>
#include <QKeyEvent>
#include <QScopedValueRollback>

namespace batten {

CurveList::CurveList(Workspace& workspace, QWidget* parent)
    : QTreeView(parent), m_workspace(workspace), m_model(workspace)
{
    setAccessibleName(tr("Curves"));
    setModel(&m_model);
    setHeaderHidden(true);
    setRootIsDecorated(false);
    setIndentation(14);
    setExpandsOnDoubleClick(false);
    setTextElideMode(Qt::ElideMiddle); // Names that differ mostly do so at their end.
    setUniformRowHeights(true);
    setAllColumnsShowFocus(true);
    setIconSize({18, 18});
    setSelectionMode(ExtendedSelection);
    setDragDropMode(InternalMove);
    setEditTriggers(DoubleClicked);
    header()->setStretchLastSection(false);
    header()->setMinimumSectionSize(20);
    header()->setSectionResizeMode(CurveListModel::Name, QHeaderView::Stretch);
    setColumnWidth(CurveListModel::Count, fontMetrics().horizontalAdvance("00,000") + 10);
    setColumnWidth(CurveListModel::Visible, 26);
    setColumnWidth(CurveListModel::Locked, 26);

    connect(this, &QTreeView::clicked, &m_model, &CurveListModel::toggle);
    connect(this, &QTreeView::collapsed, this,
            [this](const QModelIndex& index) { m_collapsed.insert(m_model.layerAt(index)->id); });
    connect(this, &QTreeView::expanded, this,
            [this](const QModelIndex& index) { m_collapsed.erase(m_model.layerAt(index)->id); });
    connect(&workspace.document(), &Document::wasReset, this, [this] {
        m_collapsed.clear();
        showLayers();
        scrollToTop();
    });
    connect(&workspace.selection(), &Selection::changed, this, &CurveList::makeRoomForCount);
    connect(&m_model, &QAbstractItemModel::modelReset, this, &CurveList::showLayers);
    connect(&workspace, &Workspace::activeLayerChanged, this, &CurveList::showSelection);
    connect(&workspace.selection(), &Selection::changed, this, &CurveList::showSelection);
    connect(selectionModel(), &QItemSelectionModel::selectionChanged, this, &CurveList::takeSelection);
}

void CurveList::renameCurrent()
{
    parentWidget()->show();
    setFocus();
    showSelection();
    if (currentIndex().isValid())
        edit(currentIndex().siblingAtColumn(CurveListModel::Name));
}

void CurveList::keyPressEvent(QKeyEvent* event)
{
    // With no curve selected, the commands for curves are off and let their keys through. They then mean the layer.
    const Layer* layer = m_workspace.selection().curves().empty() ? m_workspace.activeLayer() : nullptr;
    const QKeyCombination key = event->keyCombination();
    if (layer && key == (Qt::CTRL | Qt::Key_H))
        toggleLayerFlag(m_workspace, layer->id, &Layer::visible);
    else if (layer && key == (Qt::CTRL | Qt::SHIFT | Qt::Key_L))
        toggleLayerFlag(m_workspace, layer->id, &Layer::locked);
    else if (layer && (key == (Qt::CTRL | Qt::Key_BracketLeft) || key == (Qt::CTRL | Qt::Key_BracketRight)))
        raiseLayer(m_workspace, layer->id, key.key() == Qt::Key_BracketRight);
    else if (layer && event->matches(QKeySequence::Delete))
        deleteLayer(m_workspace, layer->id);
    else
        QTreeView::keyPressEvent(event);
}

void CurveList::showLayers()
{
    const int layers = static_cast<int>(m_workspace.document().layers().all().size());
    setRootIsDecorated(layers > 0);
    scheduleDelayedItemsLayout(); // Otherwise each layer that opens lays the list out again.
    for (int row = 0; row < layers; ++row) {
        const QModelIndex index = m_model.index(row, CurveListModel::Name, {});
        if (const Layer* layer = m_model.layerAt(index); layer && !m_collapsed.contains(layer->id))
            expand(index);
    }
    showSelection();
}

void CurveList::makeRoomForCount()
{
    const std::optional<CurveId> id = m_workspace.selection().current();
    if (id && m_workspace.document().spec(*id).points.size() > 99'999)
        setColumnWidth(CurveListModel::Count, fontMetrics().horizontalAdvance("0,000,000") + 10);
}

void CurveList::showSelection()
{
    if (m_syncing)
        return;
    const QScopedValueRollback syncing(m_syncing, true);
    std::vector<QModelIndex> selected;
    for (const CurveId id : m_workspace.selection().curves())
        selected.push_back(m_model.indexOf(id));
    if (const Layer* layer = m_workspace.activeLayer(); layer && selected.empty())
        selected.push_back(m_model.indexOf(layer->id));
    std::erase(selected, QModelIndex());
    if (!selected.empty())
        selectionModel()->setCurrentIndex(selected.back(), QItemSelectionModel::NoUpdate);

    std::ranges::sort(selected, {},
                      [](const QModelIndex& index) { return std::pair(index.internalId(), index.row()); });
    QItemSelection rows;
    for (const QModelIndex& index : selected) {
        const bool continues =
            !rows.isEmpty() && rows.last().parent() == index.parent() && rows.last().bottom() == index.row() - 1;
        rows.select(continues ? QModelIndex(rows.takeLast().topLeft()) : index,
                    index.siblingAtColumn(CurveListModel::Locked));
    }
    selectionModel()->clearSelection(); // Otherwise Qt compares each old range with each new one.
    selectionModel()->select(rows, QItemSelectionModel::Select);
}

void CurveList::takeSelection()
{
    if (m_syncing)
        return;
    const QScopedValueRollback syncing(m_syncing, true);
    std::vector<CurveId> ids;
    const Layer* chosenLayer = nullptr;
    for (const QModelIndex& index : selectionModel()->selectedRows()) {
        if (const std::optional<CurveId> id = m_model.curveAt(index))
            ids.push_back(*id);
        else
            chosenLayer = m_model.layerAt(index);
    }
    m_workspace.selection().selectCurves(ids);
    if (chosenLayer && ids.empty())
        m_workspace.setActiveLayer(chosenLayer->id);
}

QItemSelectionModel::SelectionFlags CurveList::selectionCommand(const QModelIndex& index, const QEvent* event) const
{
    // Hiding or locking a layer is not choosing to draw on it.
    const bool clicksSwitch =
        event && event->isPointerEvent() && index.column() >= CurveListModel::Visible && m_model.layerAt(index);
    return clicksSwitch ? QItemSelectionModel::NoUpdate : QTreeView::selectionCommand(index, event);
}

} // namespace batten
