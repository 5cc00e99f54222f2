#include "ui/panels/values_panel.h"

#include "formats/table/number_list.h"
#include "formats/table/table_writer.h"
#include "formats/text/lengths.h"
#include "ui/widgets/forms.h"
#include "ui/widgets/number_text.h"
#include "ui/widgets/tables.h"
#include "ui/widgets/text_field.h"

#include <QBoxLayout>
#include <QClipboard>
#include <QGuiApplication>
#include <QLabel>
#include <QPushButton>
#include <QTableWidget>

namespace batten {
namespace {

enum Where { AtList, AtZeros, AtExtrema };

} // namespace

ValuesPanel::ValuesPanel(Workspace& workspace, QWidget* parent)
    : QWidget(parent), m_workspace(workspace), m_where(makeCombo(tr("Where to take values"))), m_list(new TextField),
      m_copy(new QPushButton(tr("Copy Table"))), m_message(makeText()),
      m_table(makeResultTable(tr("Values"), headers()))
{
    m_where->addItems({tr("At these x"), tr("At the zeros"), tr("At the extrema")});
    m_list->setAccessibleName(tr("List of x"));
    setFocusProxy(m_list);
    m_list->setMaxLength(1 << 24);
    m_list->setPlaceholderText(tr("1 2.5 4   or   0:0.5:10"));
    m_list->setToolTip(tr("Numbers, or a start, a step and an end with colons between. A column can be pasted."));
    m_copy->setToolTip(tr("With every digit, for a spreadsheet."));
    m_message->setObjectName("valuesMessage");
    auto* side = new QWidget;
    side->setFixedWidth(fontMetrics().averageCharWidth() * 30);
    auto* column = new QVBoxLayout(side);
    for (QWidget* widget : std::initializer_list<QWidget*>{m_where, m_list, m_copy, m_message})
        column->addWidget(widget);
    column->addStretch();
    column->setSpacing(4);
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins({});
    row->addWidget(side);
    row->addWidget(m_table, 1);

    connect(m_where, &QComboBox::activated, this, &ValuesPanel::refresh);
    connect(m_list, &QLineEdit::textChanged, this, &ValuesPanel::refresh);
    connect(&workspace.document(), &Document::wasReset, m_list, &QLineEdit::clear);
    connect(m_copy, &QPushButton::clicked, this, &ValuesPanel::copy);
    connect(&workspace.analysis(), &Analysis::measuresChanged, this, &ValuesPanel::refresh);
}

QStringList ValuesPanel::headers() const
{
    const Axes& axes = m_workspace.document().axes();
    return {axes.nameOfX(), axes.nameOfY(), tr("Slope"), tr("Second derivative")};
}

std::vector<double> ValuesPanel::wantedXs(const Curve& curve) const
{
    if (m_where->currentIndex() == AtList && !m_list->text().trimmed().isEmpty())
        return readTypedList(m_list->text(), QLocale().decimalPoint() == "," ? ',' : '.');
    const GraphAxis& axis = m_workspace.document().axes().x;
    const GraphMeasures measures = m_workspace.analysis().graphMeasures().value_or(GraphMeasures());
    if (m_where->currentIndex() == AtZeros)
        return measures.zeros;
    std::vector<double> xs;
    if (m_where->currentIndex() == AtList)
        xs = ticksWithin(curve.sites().front(), curve.sites().back(), 20, axis.isLogarithmic);
    for (const std::vector<Vec2>* places : {&measures.minima, &measures.maxima}) {
        if (m_where->currentIndex() == AtExtrema)
            std::ranges::transform(*places, std::back_inserter(xs), &Vec2::x);
    }
    std::ranges::sort(xs);
    std::ranges::transform(xs, xs.begin(), [&](double x) { return axis.valueAt(withoutRounding(x)); });
    return xs;
}

QList<QStringList> ValuesPanel::rowsOf(std::size_t most, QString (*textOf)(double), QString& remark) const
{
    const Document& document = m_workspace.document();
    const Curve* curve = m_workspace.analysis().curve();
    const std::optional<CurveId> id = m_workspace.selection().current();
    if (!curve || !id || !document.contains(*id) || !isGraph(document.spec(*id).settings))
        fail(tr("Select a curve whose Parameter is Function y(x)."));
    const std::vector<double> xs = wantedXs(*curve);
    remark = xs.size() > most ? tr("The first %1 of %2. All are copied.").arg(most).arg(xs.size())
             : xs.empty()     ? tr("There are none.")
                              : QString();
    QList<QStringList> rows;
    for (const double x : std::span(xs).first(std::min(xs.size(), most))) {
        const GraphValue value = valueOfGraph(*curve, document.spec(*id).settings.closed, document.axes(), x);
        rows.append({textOf(x), textOf(m_where->currentIndex() == AtZeros ? 0 : value.y), textOf(value.slope),
                     textOf(value.second)});
        if (value.isBeyond)
            remark = tr("Beyond the points, values are extrapolated.");
    }
    return rows;
}

void ValuesPanel::refresh()
{
    if (!isVisible())
        return;
    m_list->setVisible(m_where->currentIndex() == AtList);
    m_table->setHorizontalHeaderLabels(headers());
    try {
        QString remark;
        setRows(*m_table, rowsOf(
                              200, [](double value) { return shownNumber(value, 7); }, remark));
        showMessage(*m_message, remark, false);
    } catch (const Error& error) {
        setRows(*m_table, {});
        showMessage(*m_message, messageOf(error), !m_list->text().isEmpty());
    }
    m_copy->setEnabled(m_table->rowCount() > 0);
}

void ValuesPanel::copy()
{
    try {
        QString remark;
        QStringList titles = headers();
        std::ranges::transform(titles, titles.begin(), asTextCell);
        QString text = titles.join(u'\t') + u'\n';
        for (const QStringList& row : rowsOf(pointLimit, exactNumber, remark))
            text += row.join(u'\t') + u'\n';
        QGuiApplication::clipboard()->setText(text);
        m_workspace.notify({tr("Copied %1 rows.").arg(text.count(u'\n') - 1)});
    } catch (const Error& error) {
        m_workspace.notify({messageOf(error)});
    }
}

} // namespace batten
