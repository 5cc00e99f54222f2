#pragma once

#include "ui/tools/picture_tool.h"

namespace batten {

/// Takes the perspective out of a photo, by the corners of a sheet of known size.
class SquareUpTool final : public PictureTool {
    Q_OBJECT

public:
    using PictureTool::PictureTool;

private:
    QStringList prompts() const override;
    bool completed(std::span<const Vec2> places, const Backdrop& backdrop) override;
};

} // namespace batten
