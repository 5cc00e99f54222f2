#pragma once

#include "ui/panels/section.h"

class QSlider;

namespace batten {

/// The measures of the curve, the radius that it may bend to, and the scale of its comb.
class QualitySection final : public Section {
    Q_OBJECT

public:
    explicit QualitySection(Workspace& workspace, QWidget* parent = nullptr);

private:
    bool refresh() override;
    void showMeasures();
    void setSmallestRadius(Edit& edit) const;

    QSlider* m_combScale;
    NumberField* m_allowed;
    QLabel* m_length;
    QLabel* m_size;
    QLabel* m_area;
    QLabel* m_radius;
    QLabel* m_curvature;
    QLabel* m_inflections;
    QLabel* m_crossings;
    QLabel* m_energy;
    QLabel* m_elastic;
    QLabel* m_variation;
    QLabel* m_distance;
};

} // namespace batten
