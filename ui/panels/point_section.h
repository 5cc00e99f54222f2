#pragma once

#include "document/handles.h"
#include "ui/panels/section.h"

class QComboBox;

namespace batten {

/// The selected point: its coordinates, its kind and its handles. Of several points, their kind.
class PointSection final : public Section {
    Q_OBJECT

public:
    explicit PointSection(Workspace& workspace, QWidget* parent = nullptr);

private:
    struct HandleRow {
        HandleSide side = HandleSide::Before;
        NumberField* angle = nullptr;
        NumberField* length = nullptr;
        QWidget* row = nullptr;
    };

    bool refresh() override;
    void addCoordinates();
    HandleRow addHandle(HandleSide side, const QString& label);
    void refreshHandle(const HandleRow& row, bool applies);

    std::size_t m_point = 0;
    NumberField* m_x;
    NumberField* m_y;
    NumberField* m_t;
    QWidget* m_positionRow = nullptr;
    QComboBox* m_kind;
    std::array<HandleRow, 2> m_handles;
    std::optional<HandleSetter> m_setter;
};

} // namespace batten
