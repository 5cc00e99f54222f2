#include "ui/dialogs/study_window.h"

#include "ui/charts/chart.h"
#include "ui/widgets/form.h"
#include "ui/widgets/forms.h"
#include "ui/widgets/number_text.h"
#include "ui/widgets/option_field.h"
#include "ui/widgets/tables.h"

#include <batten/editing.h>

#include <QApplication>
#include <QClipboard>
#include <QLabel>
#include <QPushButton>
#include <QScreen>
#include <QTableWidget>

namespace batten {

struct StudyWindow::Plots {
    Plots(const Study& study, const StudyResult& result)
    {
        const Formula formula(study.formula, "x");
        Series exact{"f", Qt::darkGray, {}, Series::Style::Dashes};
        for (const double x : nodesOn(study.from, study.to, 1001, Nodes::Even))
            exact.points.append({x, formula(x)});
        convergence = {{tr("max"), seriesColor(0), {}, Series::Style::LineAndDots},
                       {tr("L1"), seriesColor(1), {}, Series::Style::LineAndDots},
                       {tr("L2"), seriesColor(2), {}, Series::Style::LineAndDots}};
        for (const StudyRow& row : result.rows) {
            const Series blank{QString::number(row.count), seriesColor(functions.size()), {}};
            functions.push_back(blank);
            errors.push_back(blank);
            for (const QPointF point : exact.points) {
                const double value = (*row.spline)(point.x());
                functions.back().points.append({point.x(), value});
                errors.back().points.append({point.x(), value - point.y()});
            }
            convergence[0].points.append({row.step, row.norms.max});
            convergence[1].points.append({row.step, row.norms.l1});
            convergence[2].points.append({row.step, row.norms.l2});
        }
        functions.push_back(exact);
        if (const std::vector<double>& sites = result.rows[0].sites; sites.size() <= 50) {
            functions.push_back({{}, seriesColor(0), {}, Series::Style::Dots});
            for (const double x : sites)
                functions.back().points.append({x, formula(x)});
        }
    }

    std::vector<Series> functions;
    std::vector<Series> errors;
    std::vector<Series> convergence;
};

StudyWindow::StudyWindow(QWidget* parent)
    : QDialog(parent), m_functions(new Chart(tr("Function chart"))), m_errors(new Chart(tr("Error chart"))),
      m_convergence(new Chart(tr("Convergence chart"), Chart::Scale::Logarithmic)),
      m_table(makeResultTable(tr("Norms"), {tr("Nodes"), tr("Max"), tr("L1"), tr("L2"), tr("Midpoint"), tr("Order")})),
      m_job([this] { return prepare(); })
{
    setWindowTitle(tr("Function Study"));
    m_functions->setCaption(tr("Interpolants"));
    m_errors->setCaption(tr("Error s − f"));
    m_convergence->setCaption(tr("Error against h"));
    auto* layout = new QGridLayout(this);
    layout->addWidget(makeForm(), 0, 0, 2, 1);
    layout->addWidget(m_functions, 0, 1);
    layout->addWidget(m_errors, 0, 2);
    layout->addWidget(m_convergence, 1, 1);
    layout->addWidget(m_table, 1, 2);
    for (const int i : {0, 1}) {
        layout->setRowStretch(i, 1);
        layout->setColumnStretch(i + 1, 5 + i);
    }
    resize(QSize(1220, 620).boundedTo(screen()->availableSize() * 0.96));
    connect(&m_job, &CatchUp::failed, this, &StudyWindow::showFailure);
    followMethod();
}

QLineEdit* StudyWindow::makeField(const QString& name, const QString& text, const QString& tip)
{
    auto* field = new QLineEdit(text);
    field->setAccessibleName(name);
    field->setToolTip(tip);
    connect(field, &QLineEdit::textEdited, &m_job, &CatchUp::restart);
    return field;
}

QComboBox* StudyWindow::makeEndCombo(const QString& name)
{
    QComboBox* combo =
        makeCombo(name, tr("d1 or d2 takes that derivative from the formula, and d1=0.5 gives it a value. "
                           "Set several apart with spaces."));
    combo->setEditable(true);
    combo->setCompleter(nullptr);
    combo->setInsertPolicy(QComboBox::NoInsert);
    combo->addItems({"d1", "d2", "natural", "not-a-knot", "d1 d2"});
    connect(combo, &QComboBox::currentTextChanged, &m_job, &CatchUp::restart);
    return combo;
}

QWidget* StudyWindow::makeForm()
{
    m_formula = makeField(tr("Formula"), "1/(1+25*x^2)",
                          tr("A function of x, with + - * / ^, pi, e, sin, exp, ln, sqrt, abs and more."));
    m_from = makeField(tr("From"), "-1", tr("The start of the interval."));
    m_to = makeField(tr("To"), "1", tr("The end of the interval."));
    m_counts = makeField(tr("Counts"), "6, 11, 21, 41, 81", tr("The numbers of nodes, one for each row of the table."));
    m_nodes = makeCombo(tr("Nodes"), tr("Chebyshev nodes crowd toward the ends, which tames a polynomial."));
    m_nodes->addItems({tr("Even"), tr("Chebyshev")});
    m_method = filledFrom(makeCombo(tr("Study method")), methods());
    for (const MethodInfo& method : methods())
        offerItem(*m_method, static_cast<int>(method.id), method.fitsFunctions);
    m_start = makeEndCombo(tr("Study start"));
    m_end = makeEndCombo(tr("Study end"));
    m_message = makeText();
    m_message->setObjectName("studyMessage");
    m_copy = new QPushButton(tr("Copy Table as CSV"));
    m_copy->setAutoDefault(false);
    m_copy->setShortcut(QKeySequence::Copy);

    auto* form = new QWidget;
    form->setFixedWidth(fontMetrics().averageCharWidth() * 34);
    m_form = new Form(form);
    m_form->setContentsMargins(0, 0, 6, 0);
    m_form->addRow(tr("f(x) ="), m_formula);
    m_form->addRow(tr("Interval"), makeRow({m_from, makeHint(tr("to")), m_to}));
    m_form->addRow(tr("Counts"), m_counts);
    m_form->addRow(tr("Nodes"), m_nodes);
    m_form->addRow(tr("Method"), m_method);
    for (const MethodOption& option : methodOptions()) {
        OptionField* field = m_options.emplace_back(new OptionField(option));
        m_form->addRow(field->title(), field);
        onValueChange(field, this, [this] { m_job.restart(); });
    }
    m_form->addRow(tr("Start"), m_start);
    m_form->addRow(tr("End"), m_end);
    m_form->addRow(m_copy);
    m_form->addRow(m_message);

    connect(m_nodes, &QComboBox::activated, &m_job, &CatchUp::restart);
    connect(m_method, &QComboBox::activated, this, &StudyWindow::followMethod);
    connect(m_copy, &QPushButton::clicked, this, [this] { QApplication::clipboard()->setText(m_csv); });
    return form;
}

void StudyWindow::followMethod()
{
    const MethodInfo& method = infoOf(static_cast<Method>(m_method->currentIndex()));
    const Settings settings = withMethod({.settings = typedSettings()}, method.id).settings;
    for (OptionField* field : m_options)
        m_form->showRow(field, field->present(settings));
    m_form->showRow(m_start, method.takesEnds);
    m_form->showRow(m_end, method.takesEnds);
    m_job.restart();
}

Settings StudyWindow::typedSettings() const
{
    Settings settings{.method = static_cast<Method>(m_method->currentIndex())};
    for (const OptionField* field : m_options)
        field->applyTo(settings);
    return settings;
}

Study StudyWindow::typedStudy() const
{
    return {m_formula->text(),
            evaluateConstant(m_from->text()),
            evaluateConstant(m_to->text()),
            readCounts(m_counts->text()),
            static_cast<Nodes>(m_nodes->currentIndex()),
            typedSettings(),
            m_start->currentText().split(u' ', Qt::SkipEmptyParts),
            m_end->currentText().split(u' ', Qt::SkipEmptyParts)};
}

CatchUp::Work StudyWindow::prepare()
{
    try {
        return [this, study = typedStudy()](const Progress& progress) {
            const StudyResult result = runStudy(study, progress);
            return [this, result, plots = Plots(study, result)] { showResult(result, plots); };
        };
    } catch (const Error& error) {
        showFailure(messageOf(error));
        return {};
    }
}

void StudyWindow::showResult(const StudyResult& result, const Plots& plots)
{
    const auto scientific = [](double value) { return QLocale().toString(value, 'e', 2); };
    QList<QStringList> rows;
    for (const StudyRow& row : result.rows) {
        rows.append({QString::number(row.count), scientific(row.norms.max), scientific(row.norms.l1),
                     scientific(row.norms.l2), scientific(row.midpoint),
                     row.order ? fixedNumber(*row.order, 0.01) : QString()});
    }
    setRows(*m_table, rows);
    m_functions->setSeries(plots.functions);
    m_errors->setSeries(plots.errors);
    m_convergence->setSeries(plots.convergence);
    m_csv = csvOf(result);
    m_copy->setEnabled(true);
    showMessage(*m_message, result.notes.join(u'\n'), false);
}

void StudyWindow::showFailure(const QString& message)
{
    showMessage(*m_message, message, true);
    m_table->setRowCount(0);
    m_copy->setEnabled(false);
    for (Chart* chart : {m_functions, m_errors, m_convergence})
        chart->showMessage(tr("No result"));
}

} // namespace batten
