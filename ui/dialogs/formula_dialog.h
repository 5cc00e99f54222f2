#pragma once

#include "ui/dialogs/preview_dialog.h"

class QComboBox;
class QLineEdit;

namespace batten {

class CanvasView;
class NumberField;

/// Adds y = f(x), or x(t), y(t), to the document as an ordinary curve.
class FormulaDialog final : public PreviewDialog {
    Q_OBJECT

public:
    FormulaDialog(CanvasView& canvas, QWidget* parent);

    /// Remembers what was entered, for the next time.
    void done(int result) override;

private:
    QLineEdit* makeField(const QString& name);
    QStringList& entry();
    void followKind();
    void refresh();

    CanvasView& m_canvas;
    QComboBox* m_kind;
    QLineEdit* m_x;
    QLineEdit* m_y;
    QLineEdit* m_from;
    QLineEdit* m_to;
    NumberField* m_count;
    QComboBox* m_nodes;
    std::array<QStringList, 2> m_entries; ///< For each kind, the texts of its four fields.
};

} // namespace batten
