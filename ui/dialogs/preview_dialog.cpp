#include "ui/dialogs/preview_dialog.h"

#include "ui/widgets/form.h"
#include "ui/widgets/forms.h"

#include <QDialogButtonBox>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>
#include <QShowEvent>

namespace batten {

PreviewDialog::PreviewDialog(Workspace& workspace, const QString& title, QWidget* parent)
    : QDialog(parent), m_workspace(workspace), m_gesture(title), m_form(new Form), m_status(makeText())
{
    workspace.document().commitPreview();
    setWindowTitle(title);
    QDialogButtonBox* buttons = makeOkCancel(*this);
    m_ok = buttons->button(QDialogButtonBox::Ok);
    m_status->setObjectName("previewStatus");
    m_status->setAlignment(Qt::AlignTop);
    m_status->setMinimumSize(fontMetrics().averageCharWidth() * 40, 3 * fontMetrics().lineSpacing());
    auto* layout = new QVBoxLayout(this);
    layout->setSizeConstraint(QLayout::SetFixedSize);
    layout->addLayout(m_form);
    layout->addWidget(m_status);
    layout->addWidget(buttons);
}

void PreviewDialog::showEvent(QShowEvent* event)
{
    QDialog::showEvent(event);
    for (QWidget* next = nextInFocusChain(); next != this && !event->spontaneous(); next = next->nextInFocusChain()) {
        if (auto* field = qobject_cast<QLineEdit*>(next); field && field->isVisibleTo(this)) {
            field->setFocus();
            field->selectAll();
            break;
        }
    }
    if (const QWidget* window = parentWidget(); window && !event->spontaneous()) // Over the panels, not the drawing.
        move(window->mapToGlobal(QPoint(window->width() - width() - 8, 70)));
}

void PreviewDialog::done(int result)
{
    if (result == Accepted)
        m_workspace.document().commitPreview();
    else
        m_workspace.document().cancelPreview();
    std::erase_if(m_made, [this](CurveId id) { return !m_workspace.document().contains(id); });
    if (!m_made.empty())
        m_workspace.selection().selectCurves(m_made);
    QDialog::done(result);
}

bool PreviewDialog::preview(const Document::Recipe& recipe)
{
    try {
        m_workspace.document().preview(m_gesture, recipe);
        showStatus({}, true);
        return true;
    } catch (const Error& error) {
        showFailure(messageOf(error));
        return false;
    }
}

void PreviewDialog::showStatus(const QString& text, bool canAccept)
{
    showMessage(*m_status, text.isEmpty() ? " " : text, false);
    m_ok->setEnabled(canAccept);
}

bool PreviewDialog::canAccept() const
{
    return m_ok->isEnabled();
}

void PreviewDialog::showFailure(const QString& message)
{
    m_workspace.document().cancelPreview();
    showMessage(*m_status, message, true);
    m_ok->setEnabled(false);
}

} // namespace batten
