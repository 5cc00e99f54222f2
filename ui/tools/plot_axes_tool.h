#pragma once

#include "ui/tools/picture_tool.h"

namespace batten {

/// Makes the drawing's coordinates those of a plot in the picture, from two known values on each of its axes.
class PlotAxesTool final : public PictureTool {
    Q_OBJECT

public:
    using PictureTool::PictureTool;

private:
    QStringList prompts() const override;
    Vec2 aimedAt(Vec2 place, double reach) const override;
    bool completed(std::span<const Vec2> places, const Backdrop& backdrop) override;
};

} // namespace batten
