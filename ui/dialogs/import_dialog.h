#pragma once

#include "formats/format.h"
#include "ui/analysis/catch_up.h"

#include <QDialog>

class QCheckBox;
class QComboBox;
class QLabel;
class QPushButton;
class QTableWidget;

namespace batten {

class Form;
class FigurePreview;
class ImportPreview;
class NumberField;
struct ImportChoices;

/// Shows how a file is being read, with each thing that was detected open to change.
class ImportDialog : public QDialog {
    Q_OBJECT

public:
    /// `unit` is offered for numbers that have none.
    ImportDialog(QByteArray bytes, const QString& path, Unit unit, QWidget* parent);

    /// After it was accepted.
    ReadResult takeResult() { return std::move(m_result); }

private:
    Form* makeForm();
    QComboBox* addChoice(const QString& name, const QStringList& items, const QString& tip);
    ImportChoices choices() const;
    CatchUp::Work prepare();
    void showPreview(ImportPreview& preview);
    void showReading(const ImportPreview& preview);
    void showTable(const ImportPreview& preview);

    QByteArray m_bytes;
    QString m_path;
    Unit m_usualUnit;
    bool m_unitChosen = false;
    bool m_pixelsChosen = false;
    double m_width = 0; ///< Of the drawing as read.
    ReadResult m_result;

    Form* m_form = nullptr;
    QComboBox* m_sheet = nullptr;
    QComboBox* m_encoding = nullptr;
    QComboBox* m_separator = nullptr;
    QComboBox* m_decimalMark = nullptr;
    QComboBox* m_direction = nullptr;
    std::array<QComboBox*, 3> m_columns{}; ///< Of x, y and t.
    NumberField* m_pixelsPerInch = nullptr;
    QComboBox* m_unit = nullptr;
    NumberField* m_scale = nullptr;
    NumberField* m_scaledWidth = nullptr;
    QCheckBox* m_joins = nullptr;
    QCheckBox* m_keepsControl = nullptr;
    QCheckBox* m_closed = nullptr;
    QCheckBox* m_sorted = nullptr;
    QTableWidget* m_table;
    FigurePreview* m_picture;
    QLabel* m_summary;
    QLabel* m_message;
    QPushButton* m_import = nullptr;
    CatchUp m_job;
};

} // namespace batten
