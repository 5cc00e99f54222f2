#pragma once

#include "ui/workspace.h"

#include <QWidget>

class QCheckBox;
class QLabel;
class QPushButton;
class QTableWidget;

namespace batten {

/// The measures of the current curve under each parametrization. A click on a row adopts it.
class ComparePanel : public QWidget {
    Q_OBJECT

public:
    explicit ComparePanel(Workspace& workspace, QWidget* parent = nullptr);

private:
    void refresh();
    void adopt(int row);
    void exportOverlay();

    Workspace& m_workspace;
    QTableWidget* m_table;
    QCheckBox* m_toggle;
    QLabel* m_hint;
    QPushButton* m_export;
};

} // namespace batten
