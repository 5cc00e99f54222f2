#pragma once

#include "study/study.h"
#include "ui/analysis/catch_up.h"

#include <QDialog>

class QComboBox;
class QLabel;
class QLineEdit;
class QPushButton;

class QTableWidget;

namespace batten {

class Form;
class Chart;
class OptionField;

/// Interpolates a formula on more and more nodes, and shows how the error falls. It follows the typing.
class StudyWindow : public QDialog {
    Q_OBJECT

public:
    explicit StudyWindow(QWidget* parent = nullptr);

private:
    struct Plots;

    QWidget* makeForm();
    QLineEdit* makeField(const QString& name, const QString& text, const QString& tip);
    QComboBox* makeEndCombo(const QString& name);
    void followMethod();
    Settings typedSettings() const;
    /// Throws Error.
    Study typedStudy() const;
    CatchUp::Work prepare();
    void showResult(const StudyResult& result, const Plots& plots);
    void showFailure(const QString& message);

    Form* m_form = nullptr;
    QLineEdit* m_formula = nullptr;
    QLineEdit* m_from = nullptr;
    QLineEdit* m_to = nullptr;
    QLineEdit* m_counts = nullptr;
    QComboBox* m_nodes = nullptr;
    QComboBox* m_method = nullptr;
    std::vector<OptionField*> m_options;
    QComboBox* m_start = nullptr;
    QComboBox* m_end = nullptr;
    QLabel* m_message = nullptr;
    QPushButton* m_copy = nullptr;
    Chart* m_functions;
    Chart* m_errors;
    Chart* m_convergence;
    QTableWidget* m_table;
    QString m_csv;
    CatchUp m_job;
};

} // namespace batten
