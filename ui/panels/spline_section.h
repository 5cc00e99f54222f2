#pragma once

#include "ui/panels/section.h"

class QCheckBox;
class QComboBox;

namespace batten {

/// The method and its options, and what the solver has to say.
class SplineSection final : public Section {
    Q_OBJECT

public:
    explicit SplineSection(Workspace& workspace, QWidget* parent = nullptr);

private:
    bool refresh() override;
    NumberField* addOption(const QString& label, const QString& tip, const std::function<void(Settings&, double)>& set);

    QComboBox* m_method;
    QComboBox* m_parametrization;
    NumberField* m_degree;
    NumberField* m_sigma;
    NumberField* m_ridge;
    QCheckBox* m_closed;
    QLabel* m_message;
};

} // namespace batten
