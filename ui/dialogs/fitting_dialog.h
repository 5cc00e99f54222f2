#pragma once

#include "ui/dialogs/working_dialog.h"

class QCheckBox;

namespace batten {

/// Simplifies, fairs, resamples or offsets the selected curves, or converts them to control points. It shows the result
/// with its deviation and its count of points.
class FittingDialog final : public WorkingDialog {
    Q_OBJECT

public:
    enum class Operation { Simplify, Fair, Resample, Offset, ToControl };

    FittingDialog(Workspace& workspace, Operation operation, QWidget* parent);
    ~FittingDialog() override;

    /// Has an offset start as a live one.
    void followSource();

private:
    struct Source {
        CurveId id{};
        CurveSpec spec;
        std::vector<std::size_t> selected;
        std::optional<double> smallestRadius;
    };
    struct Request;
    struct Outcome;

    void addFields(double size);
    void addSides();
    void addAims(double size);
    /// For an offset, with the sign of its side.
    double amount() const;
    CatchUp::Work prepare() override;
    void showOutcome(const Outcome& outcome);
    void showSummary(const Outcome& outcome);

    Operation m_operation;
    std::shared_ptr<const std::vector<Source>> m_sources;
    NumberField* m_amount = nullptr;
    NumberField* m_tolerance = nullptr;
    QComboBox* m_mode = nullptr;
    QComboBox* m_side = nullptr;
    QComboBox* m_corners = nullptr;
    QComboBox* m_degree = nullptr;
    QComboBox* m_aim = nullptr;
    QCheckBox* m_follows = nullptr;
};

} // namespace batten
