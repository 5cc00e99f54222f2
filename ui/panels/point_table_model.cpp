#include "ui/panels/point_table_model.h"

#include "document/handles.h"
#include "ui/widgets/number_text.h"
#include "ui/widgets/typed_value.h"

#include <QGuiApplication>
#include <QPalette>

namespace batten {
namespace {

bool hasGivenTimes(const CurveSpec& spec)
{
    return spec.settings.parametrization == Parametrization::Given && !spec.parameters.empty();
}

} // namespace

PointTableModel::PointTableModel(Workspace& workspace, QObject* parent)
    : QAbstractTableModel(parent), m_workspace(workspace)
{
    connect(&workspace.document(), &Document::changed, this, &PointTableModel::follow);
    connect(&workspace.document(), &Document::unitChanged, this,
            [this] { emit headerDataChanged(Qt::Horizontal, X, Y); });
    connect(&workspace.selection(), &Selection::changed, this, &PointTableModel::follow);
}

void PointTableModel::follow()
{
    const std::optional<CurveId> id = m_workspace.selection().current();
    const int rows = id ? static_cast<int>(m_workspace.document().spec(*id).points.size()) : 0;
    if (id.value_or(CurveId{}) != m_id || rows != m_rows) {
        beginResetModel();
        m_id = id.value_or(CurveId{});
        m_rows = rows;
        endResetModel();
    } else if (rows > 0) { // Any change may shift every later t; only the rows in view are read again.
        emit dataChanged(index(0, X), index(rows - 1, Kind));
    }
}

const CurveSpec* PointTableModel::specFor(const QModelIndex& index) const
{
    const Document& document = m_workspace.document();
    const bool exists =
        index.isValid() && document.contains(m_id) && index.row() < std::ssize(document.spec(m_id).points);
    return exists ? &document.spec(m_id) : nullptr;
}

std::optional<double> PointTableModel::numberAt(const CurveSpec& spec, std::size_t point, int column) const
{
    const Axes& axes = m_workspace.document().axes();
    if (column != T || isGraph(spec.settings))
        return column == Y ? axes.y.valueAt(spec.points[point].y) : axes.x.valueAt(spec.points[point].x);
    if (hasGivenTimes(spec))
        return spec.parameters[point];
    const Curve* curve = m_workspace.document().solved(m_id).curve();
    return curve ? std::optional(curve->parameterOf(point)) : std::nullopt;
}

QVariant PointTableModel::headerData(int section, Qt::Orientation orientation, int role) const
{
    if (role == Qt::TextAlignmentRole)
        return static_cast<int>((orientation == Qt::Horizontal && section == Kind ? Qt::AlignHCenter : Qt::AlignRight) |
                                Qt::AlignVCenter);
    if (role != Qt::DisplayRole)
        return {};
    return orientation == Qt::Vertical ? QString::number(section + 1)
                                       : QStringList{m_workspace.document().axes().nameOfX(),
                                                     m_workspace.document().axes().nameOfY(), "t", tr("Kind")}[section];
}

QVariant PointTableModel::data(const QModelIndex& index, int role) const
{
    const CurveSpec* spec = specFor(index);
    if (!spec)
        return {};
    const auto point = static_cast<std::size_t>(index.row());
    if (role == Qt::TextAlignmentRole)
        return headerData(index.column(), Qt::Horizontal, role);
    if (role == Qt::ForegroundRole &&
        ((index.column() == T && !hasGivenTimes(*spec)) || (index.column() == Kind && !takesJoint(*spec, point))))
        return QGuiApplication::palette().placeholderText();
    if (role != Qt::DisplayRole && role != Qt::EditRole)
        return {};
    if (index.column() == Kind) {
        const bool isEnd = !spec->settings.closed && (point == 0 || point + 1 == spec->points.size());
        return isEnd                                               ? (point == 0 ? tr("Start") : tr("End"))
               : takesJoint(*spec, point) || !spec->bulges.empty() ? kindNames()[static_cast<int>(kindOf(*spec, point))]
                                                                   : "–";
    }
    const std::optional<double> number = numberAt(*spec, point, index.column());
    return !number ? QString() : role == Qt::EditRole ? exactNumber(*number) : shownNumber(*number, 9);
}

Qt::ItemFlags PointTableModel::flags(const QModelIndex& index) const
{
    const CurveSpec* spec = specFor(index);
    const bool editable = spec && !m_workspace.document().look(m_id).locked &&
                          (index.column() != Kind || takesJoint(*spec, static_cast<std::size_t>(index.row()))) &&
                          (index.column() != T || infoOf(spec->settings.method).takesParametrization);
    return QAbstractTableModel::flags(index).setFlag(Qt::ItemIsEditable, editable);
}

bool PointTableModel::setData(const QModelIndex& index, const QVariant& value, int role)
{
    if (role != Qt::EditRole || !specFor(index) || value == data(index, role))
        return false;
    if (index.column() == Kind) {
        const auto kind = static_cast<PointKind>(std::max<qsizetype>(kindNames().indexOf(value.toString()), 0));
        return m_workspace.edit(tr("Change Kind of Point"), [&](Edit& edit) {
            setPointKind(edit, m_id, std::array{static_cast<std::size_t>(index.row())}, kind);
        });
    }
    const std::optional<double> number = typedValue(
        value.toString(), index.column() == T ? Quantity() : Quantity::length(m_workspace.document().unit()));
    if (!number)
        m_workspace.notify({tr("'%1' is not a number, so point %2 was left as it was.")
                                .arg(value.toString(), QString::number(index.row() + 1))});
    return number && setNumbers(index, std::array{*number});
}

bool PointTableModel::setNumbers(const QModelIndex& first, std::span<const double> numbers)
{
    if (!flags(first).testFlag(Qt::ItemIsEditable) || first.column() == Kind)
        return false;
    CurveSpec spec = *specFor(first);
    const auto row = static_cast<std::size_t>(first.row());
    QStringList notes;
    if (first.column() == T && !hasGivenTimes(spec)) {
        spec.parameters.clear();
        spec = withParametrization(spec, Parametrization::Given);
        notes.append(tr("The curve now has given values of t."));
    }
    if (row + numbers.size() > spec.points.size())
        notes.append(tr("The last %1 numbers had no row to go in.").arg(row + numbers.size() - spec.points.size()));
    m_workspace.notify(notes);
    return m_workspace.edit(tr("Edit Points"), [&](Edit& edit) {
        const Axes& axes = edit.document().axes();
        for (std::size_t i = row; i < std::min(row + numbers.size(), spec.points.size()); ++i) {
            if (first.column() == T)
                spec.parameters[i] = numbers[i - row];
            else if (first.column() == X)
                spec.points[i].x = axes.x.coordinateOf(numbers[i - row]);
            else
                spec.points[i].y = axes.y.coordinateOf(numbers[i - row]);
        }
        edit.setSpec(m_id, spec);
    });
}

} // namespace batten
