#pragma once

#include "ui/dialogs/preview_dialog.h"

class QCheckBox;
class QComboBox;

namespace batten {

class NumberField;

/// Repeats the selected curves in rows, round a centre or along a curve.
class RepeatDialog final : public PreviewDialog {
    Q_OBJECT

public:
    RepeatDialog(Workspace& workspace, QWidget* parent);

private:
    enum class Pattern { Rows, Round, Along };

    struct Pair {
        NumberField* x = nullptr;
        NumberField* y = nullptr;
        QWidget* row = nullptr;

        Vec2 value() const;
    };

    NumberField* addCount(const QString& label, const QString& tip, double value);
    Pair addPair(const QString& label, const QString& tip, Vec2 value);
    /// A list of the nearest shapes, whose centres may serve.
    void addHubs();
    void addGuides();
    /// The centre of the smallest shape round the selection, or else the origin.
    Vec2 likelyCenter() const;
    Pattern pattern() const;
    /// Throws Error.
    std::vector<Affine> places() const;
    void refresh();

    std::vector<CurveId> m_curves;
    Box m_bounds;
    std::vector<CurveId> m_guides;
    QComboBox* m_pattern;
    NumberField* m_count = nullptr;
    Pair m_step;
    NumberField* m_rows = nullptr;
    Pair m_rowStep;
    QComboBox* m_hub = nullptr;
    Pair m_center;
    NumberField* m_angle;
    QComboBox* m_guide;
    QCheckBox* m_turns;
};

} // namespace batten
