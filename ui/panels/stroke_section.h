#pragma once

#include "ui/panels/section.h"

class QCheckBox;

class QPushButton;

namespace batten {

/// The colour and width of the selected curves.
class StrokeSection final : public Section {
    Q_OBJECT

public:
    explicit StrokeSection(Workspace& workspace, QWidget* parent = nullptr);

private:
    bool refresh() override;
    /// Without one, those on a layer take its colour.
    void setColor(std::optional<QColor> color);

    void changeAll(Edit& edit, const std::function<void(Appearance&)>& change) const;

    QPushButton* m_color;
    QCheckBox* m_followsLayer;
    NumberField* m_width;
};

} // namespace batten
