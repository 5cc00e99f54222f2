#pragma once

#include "formats/format.h"
#include "ui/analysis/catch_up.h"
#include "ui/workspace.h"

#include <QDialog>

class QCheckBox;
class QComboBox;
class QFormLayout;
class QLabel;
class QPushButton;

namespace batten {

class FigurePreview;
class NumberField;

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
    QFormLayout* makeForm();
    NumberField* addNumber(const QString& label, const QString& tip);
    void refresh();
    CatchUp::Work prepare();

    const Workspace& m_workspace;
    QFormLayout* m_form = nullptr;
    QComboBox* m_format = nullptr;
    QComboBox* m_scope = nullptr;
    QComboBox* m_entities = nullptr;
    std::array<QCheckBox*, 3> m_marks{}; ///< Points, control polygons and comb.
    NumberField* m_tolerance = nullptr;
    NumberField* m_resolution = nullptr;
    NumberField* m_count = nullptr;
    NumberField* m_spacing = nullptr;
    FigurePreview* m_picture;
    QLabel* m_size;
    QLabel* m_message;
    QPushButton* m_export = nullptr;
    CatchUp m_job;
};

} // namespace batten
