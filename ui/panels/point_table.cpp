#include "ui/panels/point_table.h"

#include "formats/text/lengths.h"
#include "ui/commands/clipboard.h"
#include "ui/widgets/number_text.h"
#include "ui/widgets/tables.h"

#include <batten/editing.h>

#include <QClipboard>
#include <QComboBox>
#include <QGuiApplication>
#include <QKeyEvent>
#include <QScopedValueRollback>
#include <QStyledItemDelegate>

#include <numeric>

namespace batten {
namespace {

class KindDelegate final : public QStyledItemDelegate {
public:
    using QStyledItemDelegate::QStyledItemDelegate;

    QWidget* createEditor(QWidget* parent, const QStyleOptionViewItem& /*option*/,
                          const QModelIndex& /*index*/) const override
    {
        auto* combo = new QComboBox(parent);
        combo->setAccessibleName(PointTable::tr("Kind of this point"));
        combo->addItems(PointTableModel::kindNames());
        connect(combo, &QComboBox::activated, this, [self = const_cast<KindDelegate*>(this), combo] {
            emit self->commitData(combo);
            emit self->closeEditor(combo);
        });
        return combo;
    }
};

/// The numbers, if the text is one column of them.
std::vector<double> singleColumn(const QString& text, Unit unit)
{
    std::vector<double> numbers;
    for (const QString& line : text.trimmed().split(u'\n')) {
        const bool isPair = line.contains(u',') && QLocale().decimalPoint() != ",";
        const std::optional<SpelledLength> length = readSpelledLength(line.trimmed().toStdString(), '.');
        std::optional<double> number = isPair ? std::nullopt : typedNumber(line);
        if (!number && !isPair && length && !length->grouped)
            number = withoutRounding(length->value *
                                     (length->millimetres > 0 ? length->millimetres / infoOf(unit).millimetres : 1));
        if (!number)
            return {};
        numbers.push_back(*number);
    }
    return numbers;
}

} // namespace

PointTable::PointTable(Workspace& workspace, QWidget* parent)
    : QTableView(parent), m_workspace(workspace), m_model(workspace)
{
    setModel(&m_model);
    styleTable(*this, tr("Point table"));
    setItemDelegateForColumn(PointTableModel::Kind, new KindDelegate(this));
    connect(&m_model, &QAbstractItemModel::modelReset, this, &PointTable::showSelection);
    connect(&workspace.selection(), &Selection::changed, this, &PointTable::showSelection);
    connect(selectionModel(), &QItemSelectionModel::selectionChanged, this, &PointTable::takeSelection);
}

void PointTable::showSelection()
{
    const std::optional<CurveId> id = m_workspace.selection().current();
    if (m_syncing || !isVisible() || !id)
        return;
    const QScopedValueRollback syncing(m_syncing, true);
    const std::span<const std::size_t> points = m_workspace.selection().pointsOf(*id);
    QItemSelection rows;
    for (std::size_t first = 0, last = 0; first < points.size(); first = ++last) {
        while (last + 1 < points.size() && points[last + 1] == points[last] + 1)
            ++last;
        rows.select(m_model.index(static_cast<int>(points[first]), 0),
                    m_model.index(static_cast<int>(points[last]), PointTableModel::Kind));
    }
    if (!points.empty())
        selectionModel()->setCurrentIndex(
            m_model.index(static_cast<int>(points[0]), std::max(currentIndex().column(), 0)),
            QItemSelectionModel::NoUpdate);
    selectionModel()->select(rows, QItemSelectionModel::ClearAndSelect);
}

void PointTable::takeSelection()
{
    const std::optional<CurveId> id = m_workspace.selection().current();
    if (m_syncing || !id)
        return;
    const QScopedValueRollback syncing(m_syncing, true);
    std::vector<std::size_t> points;
    for (const QItemSelectionRange& range : selectionModel()->selection()) {
        points.resize(points.size() + static_cast<std::size_t>(range.height()));
        std::iota(points.end() - range.height(), points.end(), static_cast<std::size_t>(range.top()));
    }
    std::ranges::sort(points);
    points.erase(std::unique(points.begin(), points.end()), points.end());
    m_workspace.selection().selectPoints({{*id, std::move(points)}});
}

void PointTable::paste()
{
    const std::optional<CurveId> id = m_workspace.selection().current();
    if (!id || m_workspace.selection().pointsOf(*id).empty() || m_workspace.document().look(*id).locked)
        return;
    const std::size_t first = m_workspace.selection().pointsOf(*id)[0];
    const QString text = QGuiApplication::clipboard()->text();
    if (const std::vector<double> column = singleColumn(text, m_workspace.document().unit()); !column.empty()) {
        m_model.setNumbers(m_model.index(static_cast<int>(first), currentIndex().column()), column);
        return;
    }
    const CurveSpec& old = m_workspace.document().spec(*id);
    const bool withTimes =
        old.settings.parametrization == Parametrization::Given && text.trimmed().section(u'\n', -1).count(u'\t') >= 2;
    std::optional<ReadResult> read = readClipboard(m_workspace, window(), {.needsParameters = withTimes});
    if (!read || read->drawing.curves.empty())
        return;
    const CurveSpec& pasted = read->drawing.curves[0].spec;
    CurveSpec spec = withPointsOverwritten(old, first, pasted.points);
    if (!spec.parameters.empty())
        std::ranges::copy(pasted.parameters, spec.parameters.begin() + static_cast<std::ptrdiff_t>(first));
    if (read->drawing.curves.size() > 1)
        read->notes.append(tr("Only the first of several curves was pasted."));
    if (m_workspace.edit(tr("Paste Points"), [&](Edit& edit) { edit.setSpec(*id, spec); }))
        m_workspace.notify(read->notes);
}

bool PointTable::event(QEvent* event)
{
    if (event->type() == QEvent::ShortcutOverride) {
        const auto* key = static_cast<QKeyEvent*>(event);
        // With no row selected, Paste makes a new curve, and Delete must not fall through to the whole curve.
        const bool deletes = key->key() == Qt::Key_Delete || key->key() == Qt::Key_Backspace;
        const bool ours = m_workspace.selection().points().empty() ? deletes : key->matches(QKeySequence::Paste);
        if (ours || key->matches(QKeySequence::SelectAll) || key->key() == Qt::Key_F2) {
            event->accept();
            return true;
        }
    }
    return QTableView::event(event);
}

void PointTable::keyPressEvent(QKeyEvent* event)
{
    if (event->matches(QKeySequence::Paste))
        paste();
    else
        QTableView::keyPressEvent(event);
}

void PointTable::showEvent(QShowEvent* event)
{
    QTableView::showEvent(event);
    showSelection();
}

} // namespace batten
