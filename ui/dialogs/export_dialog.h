#pragma once

#include "formats/format.h"
#include "ui/analysis/catch_up.h"
#include "ui/workspace.h"

#include <QDialog>

class QComboBox;
class QFormLayout;
class QLabel;
class QPushButton;

namespace batten {

class FigurePreview;

/// Asks what to export, in which format, and shows it with its real size.
class ExportDialog : public QDialog {
    Q_OBJECT

public:
    ExportDialog(const Workspace& workspace, QWidget* parent);

    const Format& format() const;
    Drawing drawing() const;
    WriteOptions options() const;
    void accept() override;

private:
    /// One option of the chosen format.
    struct Row {
        const FormatOption* option = nullptr;
        QWidget* widget = nullptr;
        std::function<void(WriteOptions&)> apply;
    };

    QFormLayout* makeForm();
    Row addRow(const FormatOption& option, const FormatOption::Switch& control);
    Row addRow(const FormatOption& option, const FormatOption::Choice& control);
    Row addRow(const FormatOption& option, const FormatOption::Number& control);
    void showRows();
    void refresh();
    CatchUp::Work prepare();

    const Workspace& m_workspace;
    QFormLayout* m_form = nullptr;
    QComboBox* m_format = nullptr;
    QComboBox* m_scope = nullptr;
    std::vector<Row> m_rows;
    FigurePreview* m_picture;
    QLabel* m_size;
    QLabel* m_message;
    QPushButton* m_export = nullptr;
    CatchUp m_job;
};

} // namespace batten
