#pragma once

#include "ui/panels/section.h"

class QPushButton;
class QSlider;

namespace batten {

/// λ, from where the curve all but interpolates to where it is all but straight.
class SmoothingSlider final : public Section {
    Q_OBJECT

public:
    explicit SmoothingSlider(Workspace& workspace, QWidget* parent = nullptr);

private:
    bool refresh() override;

    QSlider* m_slider;
    QPushButton* m_automatic;
    double m_least = 1; ///< The λ at the left end.
};

} // namespace batten
