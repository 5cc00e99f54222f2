#pragma once

#include "ui/panels/section.h"

class QPushButton;

namespace batten {

/// The colour and width of the selected curves.
class StrokeSection final : public Section {
    Q_OBJECT

public:
    explicit StrokeSection(Workspace& workspace, QWidget* parent = nullptr);

private:
    bool refresh() override;
    void chooseColor();
    void changeAll(Edit& edit, const std::function<void(Appearance&)>& change) const;

    QPushButton* m_color;
    NumberField* m_width;
};

} // namespace batten
