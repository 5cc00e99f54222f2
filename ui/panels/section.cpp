#include "ui/panels/section.h"

#include "ui/widgets/form.h"
#include "ui/widgets/forms.h"

#include <QLabel>
#include <QScopedValueRollback>

namespace batten {

Section::Section(Workspace& workspace, const QString& title, QWidget* parent)
    : QWidget(parent), m_workspace(workspace), m_title(makeHeading(title)), m_form(new Form(this))
{
    m_form->setContentsMargins({});
    m_form->setHorizontalSpacing(6);
    m_form->setVerticalSpacing(4);
    m_form->addRow(m_title);
    showRow(m_title, !title.isEmpty());
}

bool Section::present(CurveId id)
{
    m_id = id;
    const bool applies = refresh();
    setVisible(applies);
    return applies;
}

void Section::setTitle(const QString& title)
{
    m_title->setText(title);
    showRow(m_title, true);
}

void Section::addRow(const QString& label, QWidget* field)
{
    auto* text = new QLabel(label);
    text->setBuddy(field);
    text->setToolTip(field->toolTip());
    text->setMinimumWidth(fontMetrics().horizontalAdvance(tr("Parameter")) + 4); // The same in every section.
    m_form->addRow(text, field);
}

void Section::addRow(QWidget* wide)
{
    m_form->addRow(wide);
}

QLabel* Section::addMeasure(const QString& label, const char* name, const QString& tip)
{
    QLabel* value = makeText();
    value->setObjectName(name);
    value->setToolTip(tip);
    value->setWordWrap(false);
    value->setTextInteractionFlags(Qt::TextSelectableByMouse);
    value->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    addRow(label, value);
    return value;
}

void Section::setRowLabel(QWidget* field, const QString& label)
{
    static_cast<QLabel*>(m_form->labelOf(field))->setText(label);
}

void Section::showRow(QWidget* field, bool visible)
{
    m_form->showRow(field, visible);
}

void Section::addNoteRow(const char* name)
{
    m_note = makeText();
    m_note->setObjectName(name);
    addRow(m_note);
}

void Section::showNote(const QString& text, bool isWarning)
{
    const bool isNew = text != m_note->text();
    showMessage(*m_note, text, isWarning);
    showRow(m_note, !text.isEmpty());
    if (isNew)
        fitNote();
}

void Section::fitNote()
{
    if (m_note)
        m_note->setFixedHeight(
            m_note->fontMetrics().boundingRect(0, 0, width(), 0, Qt::TextWordWrap, m_note->text()).height());
}

void Section::bind(NumberField* field, const QString& title, const Document::Recipe& recipe)
{
    Document* document = &m_workspace.document();
    connect(field, &NumberField::editStarted, document, &Document::commitPreview);
    connect(field, &NumberField::edited, this, [this, field, gesture = Gesture(title), recipe] {
        const QScopedValueRollback previewing(m_isPreviewing, true);
        // On the way to 12, a radius passes 1, which may be too small. That must not end the edit.
        m_workspace.preview(gesture, [&](Edit& edit) {
            try {
                recipe(edit);
            } catch (const Error& error) {
                field->refuse(messageOf(error));
            }
        });
    });
    // What was typed was meant for what was selected then.
    connect(&m_workspace.selection(), &Selection::changed, field, [this, field] {
        if (!m_isPreviewing)
            field->endEdit();
    });
    connect(field, &NumberField::refused, &m_workspace, [this](const QString& why) { m_workspace.notify({why}); });
    connect(field, &NumberField::committed, document, &Document::commitPreview);
    connect(field, &NumberField::cancelled, document, &Document::cancelPreview);
    connect(document, &Document::previewEnded, field, &NumberField::stopEditing);
}

void Section::editSettings(const QString& title, const std::function<void(Settings&)>& change)
{
    m_workspace.edit(title, [&](Edit& edit) {
        Settings settings = spec().settings;
        change(settings);
        edit.setSettings(id(), std::move(settings));
    });
}

} // namespace batten
