#pragma once

#include "ui/panels/section.h"

namespace batten {

/// The measures of a function y(x), and its value at a typed x.
class FunctionSection final : public Section {
    Q_OBJECT

public:
    explicit FunctionSection(Workspace& workspace, QWidget* parent = nullptr);

private:
    bool refresh() override;
    void showValue();
    void showMeasures();

    NumberField* m_x;
    QLabel* m_y;
    QLabel* m_slope;
    QLabel* m_second;
    QLabel* m_integral;
    QLabel* m_highest;
    QLabel* m_lowest;
    QLabel* m_extrema;
    QLabel* m_zeros;
    QLabel* m_residual;
};

} // namespace batten
