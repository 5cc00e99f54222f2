#pragma once

#include "ui/panels/section.h"

#include <batten/ends.h>

class QComboBox;

namespace batten {

/// One end of a curve whose method takes no derivatives: its angle or its curvature. What the condition leaves to the
/// solver is greyed; typing there fixes it.
class GeometricEndEditor final : public Section {
    Q_OBJECT

public:
    GeometricEndEditor(Workspace& workspace, Side side, QWidget* parent = nullptr);

private:
    /// In the order of the combo box.
    enum class Kind { Own, Natural, Angle, Curvature };

    bool refresh() override;
    Kind kind() const;
    double angle() const;
    double curvature() const;
    void changeKind(Kind next);

    Side m_side;
    QComboBox* m_kind;
    NumberField* m_angle;
    NumberField* m_curvature;
    NumberField* m_radius;
    QWidget* m_bendRow;
};

} // namespace batten
