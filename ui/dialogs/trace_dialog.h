#pragma once

#include "ui/dialogs/working_dialog.h"

#include <batten/tracing.h>

class QCheckBox;
class QSlider;

namespace batten {

/// Finds the outlines or the lines of the document's picture.
class TraceDialog final : public WorkingDialog {
    Q_OBJECT

public:
    /// With a `color`, only the lines of that colour count.
    TraceDialog(Workspace& workspace, QImage picture, std::optional<QColor> color, QWidget* parent);

private:
    CatchUp::Work prepare() override;
    NumberField* addPixels(const QString& name, const QString& tip);
    TraceOptions options() const;
    void showTraced(const Traced& traced);

    QImage m_picture;
    std::optional<QColor> m_color;
    QComboBox* m_kind;
    QComboBox* m_marks;
    QSlider* m_threshold;
    QCheckBox* m_automatic;
    NumberField* m_speck;
    NumberField* m_tolerance;
};

} // namespace batten
