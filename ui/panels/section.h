#pragma once

#include "ui/widgets/number_field.h"
#include "ui/workspace.h"

#include <QWidget>

class QLabel;

namespace batten {

class Form;

/// A titled group of rows in the Properties panel, which shows and edits one aspect of the current curve.
class Section : public QWidget {
    Q_OBJECT

public:
    Section(Workspace& workspace, const QString& title, QWidget* parent = nullptr);

    /// Shows the curve, or hides the section if nothing in it applies. Returns whether it does.
    bool present(CurveId id);

protected:
    /// Returns whether the section applies.
    virtual bool refresh() = 0;

    Workspace& workspace() const { return m_workspace; }
    CurveId id() const { return m_id; }
    const CurveSpec& spec() const { return m_workspace.document().spec(m_id); }
    /// Null if there is no curve.
    const Curve* curve() const { return m_workspace.document().solved(m_id).curve(); }

    NumberField* makeLengthField(const QString& name, const QString& symbol = {}) const
    {
        return takingLengths(new NumberField(name, symbol), m_workspace.document());
    }
    void setTitle(const QString& title);
    void addRow(const QString& label, QWidget* field);
    void addRow(QWidget* wide);
    /// A row of text that can be selected, with `name` as its object name.
    QLabel* addMeasure(const QString& label, const char* name, const QString& tip);
    void setRowLabel(QWidget* field, const QString& label);
    void showRow(QWidget* field, bool visible);
    /// A wide row for showNote().
    void addNoteRow(const char* name);
    /// Hides the row if there is no text.
    void showNote(const QString& text, bool isWarning);
    void resizeEvent(QResizeEvent* /*event*/) override { fitNote(); }

    /// Makes typing in `field` preview `recipe`, and the end of the edit one undo step.
    void bind(NumberField* field, const QString& title, const Document::Recipe& recipe);
    /// One undo step that changes the settings of the curve.
    void editSettings(const QString& title, const std::function<void(Settings&)>& change);

private:
    /// A form does not give text that wraps all the lines that it needs.
    void fitNote();

    Workspace& m_workspace;
    CurveId m_id{};
    bool m_isPreviewing = false; ///< Just now, which may itself change the selection.
    QLabel* m_title;
    Form* m_form;
    QLabel* m_note = nullptr;
};

} // namespace batten
