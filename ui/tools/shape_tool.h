#pragma once

#include "ui/tools/snapper.h"
#include "ui/tools/typed_input.h"

#include <batten/shapes.h>

namespace batten {

/// Draws a shape from a few *anchors*, each clicked or typed as a position, and then one more click or its typed
/// sizes. A drag counts as two clicks. Enter alone gives the size of the last one.
class ShapeTool : public Tool {
    Q_OBJECT

public:
    explicit ShapeTool(CanvasView& view) : Tool(view), m_snapper(view), m_typed(view) {}

    QString hint() const final;
    void leave() final;
    void press(const PointerEvent& event) final;
    void move(const PointerEvent& event) final;
    void release(const PointerEvent& event) final;
    bool rightClick(const PointerEvent& event) final;
    void cursorLeft() final;
    bool wantsKey(const QKeyEvent& event) const override;
    void key(const QKeyEvent& event) override;
    void paint(CanvasPainter& painter, const QRectF& exposed) const final;

protected:
    /// What the new curves are called.
    virtual QString noun() const = 0;
    /// What to do for each anchor, and then for the size.
    virtual QStringList prompts() const = 0;
    virtual Shape shapeThrough(std::span<const Vec2> anchors, Vec2 position) const = 0;
    /// Nothing if the numbers are too few or too many.
    virtual std::optional<Shape> shapeOfSizes(std::span<const Vec2> anchors, std::span<const double> sizes) const = 0;
    virtual QString sizeOf(const Shape& shape) const = 0;

private:
    bool hasAllAnchors() const { return std::ssize(m_anchors) + 1 == prompts().size(); }
    std::optional<Vec2> lastAnchor() const
    {
        return m_anchors.empty() ? std::nullopt : std::optional(m_anchors.back());
    }
    std::optional<Vec2> typedPosition() const;
    /// What the typed text, or without any the cursor, would make.
    std::optional<Shape> pendingShape() const;
    void take(Vec2 position);
    void enterTyped();
    void add(const CurveSpec& spec);

    Snapper m_snapper;
    TypedInput m_typed;
    std::vector<Vec2> m_anchors;
    std::optional<Vec2> m_next;
    std::optional<PointerEvent> m_press;
    std::optional<std::pair<Vec2, CurveSpec>> m_last; ///< The last shape, after its first anchor.
};

} // namespace batten
