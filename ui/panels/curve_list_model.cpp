#include "ui/panels/curve_list_model.h"

#include "ui/commands/layer_commands.h"
#include "ui/widgets/icons.h"
#include "ui/widgets/theme.h"

#include <QFont>
#include <QGuiApplication>
#include <QPalette>

namespace batten {
namespace {

QColor shownOnCanvas(const QColor& color)
{
    return CanvasColors(QGuiApplication::palette()).visible(color);
}

QVariant countData(std::size_t count, const QString& tip, int role)
{
    if (role == Qt::TextAlignmentRole)
        return static_cast<int>(Qt::AlignRight | Qt::AlignVCenter);
    if (role == Qt::ForegroundRole)
        return QGuiApplication::palette().placeholderText();
    return role == Qt::DisplayRole   ? QLocale().toString(static_cast<qulonglong>(count))
           : role == Qt::ToolTipRole ? tip
                                     : QVariant();
}

/// The curve's name, and what it follows.
QString withRelations(const Document& document, CurveId id)
{
    QString text = document.appearance(id).name;
    QStringList sources;
    for (const CurveId source : document.relations(id).sources())
        sources.append(document.contains(source) ? document.appearance(source).name : QString());
    if (document.relations(id).symmetry)
        text += CurveListModel::tr(" · symmetric");
    return sources.isEmpty() ? text : text + "  ← " + sources.join(", ");
}

} // namespace

CurveListModel::CurveListModel(Workspace& workspace, QObject* parent)
    : QAbstractItemModel(parent), m_workspace(workspace)
{
    const Document* document = &workspace.document();
    connect(document, &Document::curveListChanged, this, &CurveListModel::rebuild);
    connect(document, &Document::layersChanged, this, &CurveListModel::followLayers);
    connect(document, &Document::curveChanged, this, &CurveListModel::followCurve);
    connect(document, &Document::changed, this, [this] {
        if (m_isStale)
            rebuild();
    });
    connect(&workspace, &Workspace::activeLayerChanged, this, &CurveListModel::followLayers);
    rebuild();
}

void CurveListModel::rebuild()
{
    const Document& document = m_workspace.document();
    beginResetModel();
    m_isStale = false;
    m_branches.assign(1, {});
    m_places.clear();
    std::unordered_map<LayerId, std::size_t> branchOf;
    for (const Layer& layer : document.layers().fromTheTop()) {
        branchOf[layer.id] = m_branches.size();
        m_branches.push_back({layer.id, {}});
    }
    for (auto id = document.curveIds().rbegin(); id != document.curveIds().rend(); ++id) {
        const std::size_t branch = branchOf[document.appearance(*id).layer];
        std::vector<CurveId>& curves = m_branches[branch].curves;
        m_places[*id] = {branch, static_cast<int>(curves.size()) + (branch == 0 ? layerCount() : 0)};
        curves.push_back(*id);
    }
    endResetModel();
}

void CurveListModel::followLayers()
{
    const std::vector<Layer>& layers = m_workspace.document().layers().all();
    if (!std::ranges::equal(m_branches.begin() + 1, m_branches.end(), layers.rbegin(), layers.rend(), {},
                            &Branch::layer, &Layer::id))
        rebuild();
    else if (!layers.empty()) // For more than one cell the view paints all again, and so the layers' curves too.
        emit dataChanged(index(0, Name, {}), index(layerCount() - 1, Locked, {}));
}

void CurveListModel::followCurve(CurveId id, const CurveEvent& event)
{
    const QModelIndex row = indexOf(id);
    if (!row.isValid() || m_branches[row.internalId()].layer != m_workspace.document().appearance(id).layer)
        m_isStale = true;
    else if (event.appearance || event.renumbered || !event.region)
        emit dataChanged(row, row.siblingAtColumn(Locked));
    const Document& document = m_workspace.document();
    for (const CurveId follower : event.appearance && !event.renumbered ? document.relatedIds() : std::set<CurveId>()) {
        if (const QModelIndex name = indexOf(follower);
            name.isValid() && std::ranges::count(document.relations(follower).sources(), id) > 0)
            emit dataChanged(name, name); // It shows the name of its source.
    }
}

std::optional<CurveId> CurveListModel::curveAt(const QModelIndex& index) const
{
    const int row = index.row() - (index.internalId() == 0 ? layerCount() : 0);
    return index.isValid() && row >= 0
               ? std::optional(m_branches[index.internalId()].curves[static_cast<std::size_t>(row)])
               : std::nullopt;
}

const Layer* CurveListModel::layerAt(const QModelIndex& index) const
{
    if (!index.isValid() || curveAt(index))
        return nullptr;
    return m_workspace.document().layers().find(m_branches[static_cast<std::size_t>(index.row()) + 1].layer);
}

QModelIndex CurveListModel::indexOf(CurveId id) const
{
    const auto found = m_places.find(id);
    return found == m_places.end() ? QModelIndex() : createIndex(found->second.second, Name, found->second.first);
}

QModelIndex CurveListModel::indexOf(LayerId id) const
{
    const auto found = std::ranges::find(m_branches.begin() + 1, m_branches.end(), id, &Branch::layer);
    return found == m_branches.end() ? QModelIndex()
                                     : index(static_cast<int>(found - m_branches.begin()) - 1, Name, {});
}

QModelIndex CurveListModel::index(int row, int column, const QModelIndex& parent) const
{
    return hasIndex(row, column, parent)
               ? createIndex(row, column, static_cast<quintptr>(parent.isValid() ? parent.row() + 1 : 0))
               : QModelIndex();
}

QModelIndex CurveListModel::parent(const QModelIndex& child) const
{
    return child.isValid() && child.internalId() > 0
               ? createIndex(static_cast<int>(child.internalId()) - 1, Name, quintptr{0})
               : QModelIndex();
}

int CurveListModel::rowCount(const QModelIndex& parent) const
{
    if (!parent.isValid())
        return layerCount() + static_cast<int>(m_branches[0].curves.size());
    return curveAt(parent) || parent.column() != Name
               ? 0
               : static_cast<int>(m_branches[static_cast<std::size_t>(parent.row()) + 1].curves.size());
}

QVariant CurveListModel::switchData(bool visible, bool locked, int column, int role)
{
    if (role == Qt::DecorationRole)
        return themedIcon(column == Visible ? (visible ? "shown" : "hidden") : (locked ? "locked" : "unlocked"));
    if (role != Qt::ToolTipRole && role != Qt::AccessibleTextRole)
        return {};
    if (column == Visible)
        return visible ? tr("Shown. Click to hide.") : tr("Hidden, and left out of exports. Click to show.");
    return locked ? tr("Locked. Click to unlock.") : tr("Click to lock against edits.");
}

QVariant CurveListModel::layerData(const Layer& layer, const QModelIndex& index, int role) const
{
    if (index.column() >= Visible)
        return switchData(layer.visible, layer.locked, index.column(), role);
    if (index.column() == Count)
        return countData(static_cast<std::size_t>(rowCount(index.siblingAtColumn(Name))), tr("The number of curves"),
                         role);
    const bool isActive = &layer == m_workspace.activeLayer();
    if (role == Qt::FontRole) {
        QFont font;
        font.setWeight(isActive ? QFont::Bold : QFont::Normal);
        font.setItalic(layer.construction);
        return font;
    }
    if (role == Qt::DecorationRole)
        return tintedIcon(layer.construction ? "construction" : "layer", shownOnCanvas(layer.color));
    if (role == Qt::ForegroundRole && !layer.visible)
        return QGuiApplication::palette().placeholderText();
    if (role == Qt::ToolTipRole) {
        const QString kind = layer.construction ? tr("A layer for construction, never exported.") : tr("A layer.");
        return isActive ? tr("%1 New curves go on it.").arg(kind) : tr("%1 Click it to draw on it.").arg(kind);
    }
    return role == Qt::DisplayRole || role == Qt::EditRole ? layer.name : QVariant();
}

QVariant CurveListModel::curveData(CurveId id, int column, int role) const
{
    const Document& document = m_workspace.document();
    const Appearance& appearance = document.appearance(id);
    const QString problem =
        document.solved(id).problem().isEmpty() ? document.relations(id).problem() : document.solved(id).problem();
    if (column >= Visible)
        return switchData(appearance.visible, appearance.locked, column, role);
    if (column == Count)
        return document.hasOwnPoints(id) ? countData(document.spec(id).points.size(), tr("The number of points"), role)
                                         : QVariant();
    if (role == Qt::ForegroundRole && !document.look(id).visible)
        return QGuiApplication::palette().placeholderText();
    if (role == Qt::DecorationRole)
        return problem.isEmpty() ? swatchIcon(shownOnCanvas(document.look(id).color)) : themedIcon("warning");
    if (role == Qt::ToolTipRole && !problem.isEmpty())
        return problem;
    if (role == Qt::DisplayRole || (role == Qt::ToolTipRole && !document.relations(id).isEmpty()))
        return withRelations(document, id);
    return role == Qt::EditRole ? appearance.name : QVariant();
}

QVariant CurveListModel::data(const QModelIndex& index, int role) const
{
    if (const Layer* layer = layerAt(index))
        return layerData(*layer, index, role);
    const std::optional<CurveId> id = curveAt(index);
    return id && m_workspace.document().contains(*id) ? curveData(*id, index.column(), role) : QVariant();
}

bool CurveListModel::setData(const QModelIndex& index, const QVariant& value, int role)
{
    const QString name = value.toString();
    if (role != Qt::EditRole || name.trimmed().isEmpty())
        return false;
    if (const Layer* layer = layerAt(index))
        return changeLayer(m_workspace, layer->id, tr("Rename Layer"),
                           [&](Layer& changed) { changed.name = name.trimmed(); });
    const CurveId id = curveAt(index).value_or(CurveId{});
    Appearance appearance = m_workspace.document().appearance(id);
    appearance.name = name;
    return m_workspace.edit(tr("Rename Curve"), [&](Edit& edit) { edit.setAppearance(id, appearance); });
}

void CurveListModel::toggle(const QModelIndex& index)
{
    if (index.column() < Visible)
        return;
    const bool shows = index.column() == Visible;
    const auto flip = [shows](auto& owner) { (shows ? owner.visible : owner.locked) ^= true; };
    if (const Layer* layer = layerAt(index)) {
        changeLayer(m_workspace, layer->id, shows ? tr("Show or Hide Layer") : tr("Lock or Unlock Layer"), flip);
    } else if (const std::optional<CurveId> id = curveAt(index)) {
        Appearance appearance = m_workspace.document().appearance(*id);
        flip(appearance);
        m_workspace.edit(shows ? tr("Show or Hide Curve") : tr("Lock or Unlock Curve"),
                         [&](Edit& edit) { edit.setAppearance(*id, appearance); });
    }
}

Qt::ItemFlags CurveListModel::flags(const QModelIndex& index) const
{
    if (!index.isValid())
        return Qt::ItemIsDropEnabled;
    return (QAbstractItemModel::flags(index) | Qt::ItemIsDragEnabled)
        .setFlag(Qt::ItemIsEditable, index.column() == Name)
        .setFlag(Qt::ItemIsDropEnabled, !curveAt(index));
}

bool CurveListModel::dropMimeData(const QMimeData* /*data*/, Qt::DropAction /*action*/, int row, int /*column*/,
                                  const QModelIndex& parent)
{
    // What is dragged is always the selection, or without one the active layer.
    const Layer* layer = m_workspace.activeLayer();
    if (m_workspace.selection().current() && parent.isValid()) {
        dropCurves(m_branches[static_cast<std::size_t>(parent.row()) + 1], std::max(row, 0));
    } else if (m_workspace.selection().current()) {
        dropCurves(m_branches[0], std::max((row < 0 ? rowCount({}) : row) - layerCount(), 0));
    } else if (layer) {
        const int gap = parent.isValid() ? parent.row() + 1 : row < 0 ? layerCount() : std::min(row, layerCount());
        const int newRow = gap - (gap > indexOf(layer->id).row() ? 1 : 0);
        restackLayer(m_workspace, layer->id, static_cast<std::size_t>(layerCount() - 1 - newRow));
    }
    return false; // The view has nothing left to remove.
}

void CurveListModel::dropCurves(const Branch& branch, int row)
{
    // They gather at the drop from both sides.
    const Selection& selection = m_workspace.selection();
    const LayerId layer = branch.layer;
    std::vector<CurveId> order(m_workspace.document().curveIds().rbegin(), m_workspace.document().curveIds().rend());
    const auto drop = row < std::ssize(branch.curves)
                          ? std::ranges::find(order, branch.curves[static_cast<std::size_t>(row)])
                      : branch.curves.empty() ? order.begin()
                                              : order.end();
    const auto dragged = [&](CurveId id) { return selection.contains(id); };
    std::stable_partition(order.begin(), drop, std::not_fn(dragged));
    std::stable_partition(drop, order.end(), dragged);
    const bool stay = std::ranges::all_of(
        selection.curves(), [&](CurveId id) { return m_workspace.document().appearance(id).layer == layer; });
    m_workspace.edit(stay ? tr("Reorder Curves") : tr("Move to Layer"), [&](Edit& edit) {
        edit.setOrder({order.rbegin(), order.rend()});
        moveSelectionToLayer(edit, selection, layer);
    });
}

} // namespace batten
