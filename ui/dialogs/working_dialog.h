#pragma once

#include "ui/analysis/catch_up.h"
#include "ui/dialogs/preview_dialog.h"

class QComboBox;
class QProgressBar;

namespace batten {

class NumberField;

/// A PreviewDialog whose result is worked out off the UI thread as the numbers are typed.
class WorkingDialog : public PreviewDialog {
    Q_OBJECT

public:
    WorkingDialog(Workspace& workspace, const QString& title, QWidget* parent);

    void done(int result) override;

protected:
    /// The job for the form as it is now.
    virtual CatchUp::Work prepare() = 0;
    /// Once the form is complete.
    void start();
    void restart() { m_job.restart(); }
    /// A positive length, with the document's unit or else `beside` after it.
    NumberField* addLength(const QString& name, const QString& tip, std::optional<double> value,
                           QWidget* beside = nullptr);
    QComboBox* addChoice(const QString& name, const QStringList& items, const QString& tip = {});
    /// As preview(), for the result of a job.
    bool showResult(const Document::Recipe& recipe);

private:
    QProgressBar* m_progress;
    bool m_acceptsWhenReady = false;
    CatchUp m_job;
};

} // namespace batten
