#pragma once

#include <QScrollArea>

#include <vector>

class QLabel;

namespace batten {

class Section;
class Workspace;

/// The sections that show and edit the current curve.
class PropertiesPanel : public QScrollArea {
    Q_OBJECT

public:
    explicit PropertiesPanel(Workspace& workspace, QWidget* parent = nullptr);

private:
    void refresh();

    Workspace& m_workspace;
    QLabel* m_hint;
    std::vector<Section*> m_sections;
};

} // namespace batten
