#pragma once

#include "ui/workspace.h"

#include <QWidget>

class QComboBox;
class QLabel;
class QLineEdit;
class QPushButton;
class QTableWidget;

namespace batten {

/// A table of the current function at given x, at its zeros or at its extrema.
class ValuesPanel final : public QWidget {
    Q_OBJECT

public:
    explicit ValuesPanel(Workspace& workspace, QWidget* parent = nullptr);

protected:
    void showEvent(QShowEvent* /*event*/) override { refresh(); }

private:
    /// Throws Error if there is no function, or the list cannot be read.
    QList<QStringList> rowsOf(std::size_t most, QString (*textOf)(double), QString& remark) const;
    std::vector<double> wantedXs(const Curve& curve) const;
    QStringList headers() const;
    void refresh();
    void copy();

    Workspace& m_workspace;
    QComboBox* m_where;
    QLineEdit* m_list;
    QPushButton* m_copy;
    QLabel* m_message;
    QTableWidget* m_table;
};

} // namespace batten
