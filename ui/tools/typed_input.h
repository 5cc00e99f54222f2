#pragma once

#include "ui/canvas/tool.h"

namespace batten {

/// What the user types at the cursor, in place of a click. Each number may be arithmetic, and have a unit. With a
/// semicolon between the numbers, they may have decimal commas.
class TypedInput {
public:
    explicit TypedInput(CanvasView& view) : m_view(view) {}

    const QString& text() const { return m_text; }
    bool isEmpty() const { return m_text.isEmpty(); }
    void clear() { m_text.clear(); }

    /// Only a key that can start a number does, so that letters stay shortcuts. After that, all do but Enter.
    bool wants(const QKeyEvent& event) const;
    void take(const QKeyEvent& event);

    /// Whether it has `@` or `<`, which only a position can.
    bool isRelativeOrPolar() const { return m_text.startsWith(u'@') || m_text.contains(u'<'); }
    /// Reads `x,y`, `@dx,dy`, `@length<angle` or `length<angle`, as CAD programs do; `@` is relative to `last`.
    std::optional<Vec2> position(Vec2 last) const;
    /// Reads lengths with commas, or an x, between them. None if any is not a number.
    std::vector<double> lengths() const;
    /// Reads the commas as decimal marks, if they are in the user's language.
    std::vector<double> lengthsWithDecimalCommas() const;

    void paint(CanvasPainter& painter, Vec2 beside) const;

private:
    std::vector<double> valuesOf(const QStringList& parts, bool endsInAngle) const;

    CanvasView& m_view;
    QString m_text;
};

/// Where a typed length leads: toward the cursor, or to the right if that gives no direction.
inline Vec2 towardCursor(Vec2 from, std::optional<Vec2> cursor, double length)
{
    return from + (cursor.value_or(from) == from ? Vec2{1, 0} : normalized(cursor.value_or(from) - from)) * length;
}

inline bool isEnterKey(int key)
{
    return key == Qt::Key_Return || key == Qt::Key_Enter;
}

} // namespace batten
