#pragma once

#include "ui/tools/two_point_tool.h"

namespace batten {

/// Sets the picture's scale, and if wanted its rotation, from two places on it and the real distance between them.
class ScalePictureTool final : public TwoPointTool {
    Q_OBJECT

public:
    using TwoPointTool::TwoPointTool;

    QString hint() const override;

private:
    void completed(const Line& marked) override;
};

} // namespace batten
