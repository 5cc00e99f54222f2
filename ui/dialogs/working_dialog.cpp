#include "ui/dialogs/working_dialog.h"

#include "document/text.h"
#include "ui/widgets/form.h"
#include "ui/widgets/forms.h"
#include "ui/widgets/number_field.h"

#include <QLabel>
#include <QProgressBar>

namespace batten {

WorkingDialog::WorkingDialog(Workspace& workspace, const QString& title, QWidget* parent)
    : PreviewDialog(workspace, title, parent), m_progress(new QProgressBar), m_job([this] {
          showStatus(tr("Working…"), true);
          return prepare();
      })
{
}

void WorkingDialog::start()
{
    m_progress->setAccessibleName(tr("Progress"));
    m_progress->setTextVisible(false);
    m_progress->setFixedHeight(6);
    m_progress->setSizePolicy([] {
        QSizePolicy policy(QSizePolicy::Expanding, QSizePolicy::Fixed);
        policy.setRetainSizeWhenHidden(true);
        return policy;
    }());
    m_progress->hide();
    form().addRow(m_progress);
    connect(&m_job, &CatchUp::progressed, this, [this](double done) {
        m_progress->setValue(qRound(100 * done));
        m_progress->show();
    });
    connect(&m_job, &CatchUp::failed, this, [this](const QString& message) {
        m_acceptsWhenReady = false;
        showFailure(message);
    });
    connect(&m_job, &CatchUp::busyChanged, this, [this] {
        m_progress->setVisible(m_job.isBusy() && m_progress->isVisible());
        if (!m_job.isBusy() && std::exchange(m_acceptsWhenReady, false) && canAccept())
            accept();
    });
    m_job.restart();
}

NumberField* WorkingDialog::addLength(const QString& name, const QString& tip, std::optional<double> value,
                                      QWidget* beside)
{
    auto* field = takingLengths(new NumberField(name), workspace().document());
    field->setToolTip(tip);
    field->setAccepted(isPositive);
    field->setValue(value);
    form().addRow(name, makeRow({field, beside ? beside : makeHint(symbolOf(workspace().document().unit()))}));
    onValueChange(field, this, [this] { restart(); });
    return field;
}

QComboBox* WorkingDialog::addChoice(const QString& name, const QStringList& items, const QString& tip)
{
    QComboBox* combo = makeCombo(name, tip);
    combo->addItems(items);
    form().addRow(name, combo);
    connect(combo, &QComboBox::activated, this, &WorkingDialog::restart);
    return combo;
}

bool WorkingDialog::showResult(const Document::Recipe& recipe)
{
    return isVisible() && preview(recipe);
}

void WorkingDialog::done(int result)
{
    // Enter may come before the result of the last key; it must not keep the one before.
    m_acceptsWhenReady = result == Accepted && m_job.isBusy();
    if (!m_acceptsWhenReady)
        PreviewDialog::done(result);
}

} // namespace batten
