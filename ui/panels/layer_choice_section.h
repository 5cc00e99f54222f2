#pragma once

#include "ui/panels/section.h"

class QComboBox;

namespace batten {

/// The layer that the selected curves are on, in a drawing that has layers.
class LayerChoiceSection final : public Section {
    Q_OBJECT

public:
    explicit LayerChoiceSection(Workspace& workspace, QWidget* parent = nullptr);

private:
    bool refresh() override;
    void listLayers();

    QComboBox* m_layer;
};

} // namespace batten
