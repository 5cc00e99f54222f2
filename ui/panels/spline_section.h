#pragma once

#include "ui/panels/section.h"
#include "ui/widgets/option_field.h"

class QCheckBox;
class QPushButton;
class QComboBox;

namespace batten {

/// The method and its options, and what the solver has to say.
class SplineSection final : public Section {
    Q_OBJECT

public:
    explicit SplineSection(Workspace& workspace, QWidget* parent = nullptr);

private:
    bool refresh() override;
    void addOption(const MethodOption& option);

    QComboBox* m_method;
    QComboBox* m_parametrization;
    std::vector<OptionField*> m_options;
    QCheckBox* m_closed;
    Section* m_smoothing;
    QPushButton* m_reorder; ///< What the solver's message asks for.
};

} // namespace batten
