#pragma once

#include "ui/panels/section.h"

#include <batten/editing.h>

class QComboBox;
class QToolButton;

namespace batten {

/// One condition at one end: its kind, and its derivative both as x, y and as angle and length. What the condition
/// leaves to the solver is greyed; typing there fixes it.
class ConditionEditor final : public Section {
    Q_OBJECT

public:
    ConditionEditor(Workspace& workspace, Side side, std::size_t index, QWidget* parent = nullptr);

private:
    enum class Part { X, Y, Angle, Length };

    bool refresh() override;
    void fillKinds(int highestOrder);
    EndCondition condition() const;
    /// The derivative that the fields stand for.
    Vec2 shownDerivative() const;
    EndCondition typedCondition(Part part, double value) const;
    void put(Settings& settings, const EndCondition& condition) const;
    void changeKind(int code);

    Side m_side;
    std::size_t m_index;
    QComboBox* m_kind;
    QToolButton* m_remove;
    std::array<NumberField*, 4> m_fields{}; ///< By Part.
    QWidget* m_cartesianRow;
    QWidget* m_polarRow;
    NumberField* m_ofFunction;
    Vec2 m_beforeTyping;
};

} // namespace batten
