#pragma once

#include "ui/panels/section.h"

class QCheckBox;
class QLineEdit;
class QPushButton;

namespace batten {

/// The active layer, while no curve is selected.
class LayerSection final : public Section {
    Q_OBJECT

public:
    explicit LayerSection(Workspace& workspace, QWidget* parent = nullptr);

private:
    bool refresh() override;
    void addFlag(bool Layer::*flag, const QString& text, const QString& tip);

    LayerId m_layer{};
    QLineEdit* m_name;
    QPushButton* m_color;
    NumberField* m_kerf;
    std::vector<std::pair<QCheckBox*, bool Layer::*>> m_flags;
};

} // namespace batten
