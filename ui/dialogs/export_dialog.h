#pragma once

#include "formats/format.h"
#include "ui/analysis/catch_up.h"
#include "ui/dialogs/export_request.h"
#include "ui/workspace.h"

#include <QDialog>

class QComboBox;
class QLabel;
class QListWidget;
class QPushButton;

namespace batten {

class Form;
class NumberField;

/// Asks what to export, in which format, and shows it with its real size.
class ExportDialog : public QDialog {
    Q_OBJECT

public:
    ExportDialog(const Workspace& workspace, QWidget* parent);

    const Format& format() const;
    ExportRequest request() const;
    void accept() override;

signals:
    /// The user clicked a warning about what is in the middle of `view`.
    void placeChosen(const batten::Box& view);

private:
    /// One option of the chosen format.
    struct Row {
        const FormatOption* option = nullptr;
        QWidget* widget = nullptr;
        std::function<void(WriteOptions&)> apply;
    };

    WriteOptions options() const;
    Form* makeForm();
    Row addRow(const FormatOption& option, const FormatOption::Switch& control);
    Row addRow(const FormatOption& option, const FormatOption::Choice& control);
    Row addRow(const FormatOption& option, const FormatOption::Number& control);
    void showRows();
    void refresh();
    CatchUp::Work prepare();
    void showPreview(const std::shared_ptr<const ExportRequest::Preview>& preview);
    void showRemarks(const Remarks& remarks);
    void goToRemark(int row);

    const Workspace& m_workspace;
    Form* m_form = nullptr;
    QComboBox* m_format = nullptr;
    QComboBox* m_scope = nullptr;
    NumberField* m_kerf = nullptr;
    std::vector<Row> m_rows;
    Remarks m_remarks;
    FigurePreview* m_picture;
    QLabel* m_size;
    QLabel* m_warningCount;
    QListWidget* m_warnings;
    QLabel* m_message;
    QPushButton* m_export = nullptr;
    CatchUp m_job;
};

} // namespace batten
