#pragma once

#include "ui/dialogs/preview_dialog.h"

class QCheckBox;
class QComboBox;

namespace batten {

class NumberField;

/// Scales, turns and moves the selection by number, in that order.
class TransformDialog final : public PreviewDialog {
    Q_OBJECT

public:
    TransformDialog(Workspace& workspace, QWidget* parent);

private:
    using Pair = std::array<NumberField*, 2>;

    Pair addPair(const QString& label, const QString& tip, Vec2 value);
    /// The scale along `axis` has been typed, as a factor or as a size.
    void setFactor(std::size_t axis, double factor);
    void refresh();

    Box m_bounds;
    Pair m_scale;
    Pair m_size;
    QCheckBox* m_proportional;
    NumberField* m_angle;
    QComboBox* m_pivot;
    Pair m_move{};
};

} // namespace batten
