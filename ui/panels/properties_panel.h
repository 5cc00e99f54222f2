#pragma once

#include <QScrollArea>

#include <vector>

class QLabel;

namespace batten {

class Section;
class Workspace;

/// The sections that show and edit the current curve, or without one the active layer.
class PropertiesPanel : public QScrollArea {
    Q_OBJECT

public:
    explicit PropertiesPanel(Workspace& workspace, QWidget* parent = nullptr);

private:
    void refresh();

    Workspace& m_workspace;
    QLabel* m_hint;
    Section* m_layer;
    std::vector<Section*> m_sections;
    std::vector<Section*> m_ofOwnPoints; ///< Those among them that a live offset has no use for.
};

} // namespace batten
