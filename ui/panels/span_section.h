#pragma once

#include "ui/panels/section.h"

#include <batten/arc.h>

class QComboBox;

namespace batten {

/// The selected span: its kind, and the size of a line or an arc.
class SpanSection final : public Section {
    Q_OBJECT

public:
    explicit SpanSection(Workspace& workspace, QWidget* parent = nullptr);

private:
    bool refresh() override;
    Arc arc() const;
    void moveEndTo(Edit& edit, Vec2 position) const;

    std::size_t m_span = 0;
    QComboBox* m_kind;
    NumberField* m_length;
    NumberField* m_angle;
    NumberField* m_radius;
};

} // namespace batten
