#pragma once

#include "ui/panels/section.h"

class QCheckBox;
class QSlider;

namespace batten {

/// The opacity and the lock of the picture under the drawing. It shows whichever curve is current.
class PictureSection final : public Section {
    Q_OBJECT

public:
    explicit PictureSection(Workspace& workspace, QWidget* parent = nullptr);

private:
    bool refresh() override;
    Document::Recipe changing(const std::function<void(Backdrop&)>& change) const;

    QSlider* m_opacity;
    QCheckBox* m_locked;
};

} // namespace batten
