#pragma once

#include "ui/workspace.h"

#include <QDialog>

class QLabel;
class QPushButton;

namespace batten {

class Form;

/// A small form whose effect shows on the canvas while it is filled in. OK makes that one undo step, and Cancel takes
/// it back.
class PreviewDialog : public QDialog {
    Q_OBJECT

public:
    PreviewDialog(Workspace& workspace, const QString& title, QWidget* parent);

    void done(int result) override;

protected:
    Workspace& workspace() const { return m_workspace; }
    Form& form() const { return *m_form; }

    /// Previews `recipe`, or shows the Error that it throws. Returns whether all went well.
    bool preview(const Document::Recipe& recipe);
    /// What the preview has made.
    void selectWhenAccepted(std::vector<CurveId> curves) { m_made = std::move(curves); }
    void showStatus(const QString& text, bool canAccept);
    bool canAccept() const;
    /// Takes the preview back.
    void showFailure(const QString& message);
    void showEvent(QShowEvent* event) override;

private:
    Workspace& m_workspace;
    Gesture m_gesture;
    Form* m_form;
    QLabel* m_status;
    QPushButton* m_ok;
    std::vector<CurveId> m_made;
};

} // namespace batten
