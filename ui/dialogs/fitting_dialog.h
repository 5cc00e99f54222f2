#pragma once

#include "ui/analysis/catch_up.h"
#include "ui/dialogs/preview_dialog.h"

class QComboBox;
class QProgressBar;

namespace batten {

class NumberField;

/// Simplifies, fairs, resamples or offsets the selected curves. The result is worked out off the UI thread and shown
/// as the number is typed, with its deviation and its count of points.
class FittingDialog final : public PreviewDialog {
    Q_OBJECT

public:
    enum class Operation { Simplify, Fair, Resample, Offset };

    FittingDialog(Workspace& workspace, Operation operation, QWidget* parent);
    ~FittingDialog() override;

    void done(int result) override;

private:
    struct Source {
        CurveId id{};
        CurveSpec spec;
        std::vector<std::size_t> selected;
    };
    struct Request;
    struct Outcome;

    void addFields(double size);
    CatchUp::Work prepare();
    void showOutcome(const Outcome& outcome);

    Operation m_operation;
    std::shared_ptr<const std::vector<Source>> m_sources;
    NumberField* m_amount = nullptr;
    NumberField* m_tolerance = nullptr;
    QComboBox* m_mode = nullptr;
    QProgressBar* m_progress;
    bool m_acceptsWhenReady = false;
    CatchUp m_job;
};

} // namespace batten
