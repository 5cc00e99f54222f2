#pragma once

#include "ui/panels/section.h"

class QCheckBox;

namespace batten {

/// The mirror line of a symmetric curve, or the source and distance of a live offset.
class RelationSection final : public Section {
    Q_OBJECT

public:
    explicit RelationSection(Workspace& workspace, QWidget* parent = nullptr);

private:
    bool refresh() override;
    void changeOffset(Edit& edit, const std::function<void(LiveOffset&)>& change) const;

    QLabel* m_subject;
    QWidget* m_subjectRow;
    NumberField* m_distance;
    QCheckBox* m_mitres;
};

} // namespace batten
