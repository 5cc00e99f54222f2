#pragma once

#include "ui/workspace.h"

#include <QWidget>

class QCheckBox;
class QComboBox;
class QLabel;
class QPushButton;
class QTableWidget;
class QTableWidgetItem;

namespace batten {

/// The measures of the current curve under each parametrization, or by each method. A click on a row adopts it.
class ComparePanel : public QWidget {
    Q_OBJECT

public:
    explicit ComparePanel(Workspace& workspace, QWidget* parent = nullptr);

protected:
    void showEvent(QShowEvent* /*event*/) override { chooseWork(); }
    void hideEvent(QHideEvent* /*event*/) override { chooseWork(); }

private:
    bool isOfMethods() const;
    /// Nothing is compared while neither the table nor the overlay shows.
    void chooseWork();
    void refresh();
    QStringList rowOf(const Alternative& alternative) const;
    void tick(const QTableWidgetItem* item);
    void adopt(int row, int column);
    void exportOverlay();

    Workspace& m_workspace;
    QTableWidget* m_parametrizations;
    QTableWidget* m_methods;
    QComboBox* m_subject;
    QCheckBox* m_toggle;
    QLabel* m_hint;
    QPushButton* m_export;
};

} // namespace batten
