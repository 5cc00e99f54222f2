#pragma once

#include "ui/canvas/painting.h"
#include "ui/workspace.h"

namespace batten {

/// What all of a scene's items draw from.
struct SceneState {
    const Workspace& workspace;
    Camera camera;
    CanvasColors colors;
    /// Has some pixels painted again. The view paints the scene itself, so QGraphicsItem::update() does not reach it.
    std::function<void(const QRectF&)> repaint;
    /// Goes up whenever any item may have moved, and all is to be painted again.
    std::size_t epoch = 1;
};

/// Paler for construction.
inline QColor shownColorOf(const Look& look, const CanvasColors& colors)
{
    return mixed(colors.visible(look.color), colors.background, look.construction ? 0.4 : 0);
}

/// One layer of one curve. It holds no geometry: it paints what is exposed straight from the document.
class CurveItem {
public:
    CurveItem(const SceneState& state, CurveId id) : m_state(state), m_id(id) {}
    virtual ~CurveItem() = default;

    void paint(CanvasPainter& painter, const QRectF& exposed);
    /// Follows a change: one within `region` of the model if that is given, else any.
    void refresh(const std::optional<Box>& region = {});

protected:
    /// What the layer covers in the model; empty if it shows nothing.
    virtual Box modelBounds() const { return solved().looseBounds(); }
    /// How many pixels it reaches beyond that.
    virtual double margin() const = 0;
    virtual void draw(CanvasPainter& painter, const QRectF& exposed) const = 0;
    /// Whether a change to some spans leaves the rest of the layer as it was.
    virtual bool changesLocally() { return true; }

    CurveId id() const { return m_id; }
    const Workspace& workspace() const { return m_state.workspace; }
    const ViewOptions& view() const { return workspace().view(); }
    const Camera& camera() const { return m_state.camera; }
    const CanvasColors& colors() const { return m_state.colors; }
    const CurveSpec& spec() const { return workspace().document().spec(m_id); }
    const SolvedCurve& solved() const { return workspace().document().solved(m_id); }
    const Appearance& appearance() const { return workspace().document().appearance(m_id); }
    Look look() const { return workspace().document().look(m_id); }
    QColor color() const { return shownColorOf(look(), colors()); }
    bool isChosen() const { return workspace().selection().contains(m_id); }

private:
    void findBounds();

    const SceneState& m_state;
    CurveId m_id;
    QRectF m_bounds;         ///< In pixels.
    std::size_t m_epoch = 0; ///< That of the bounds.
};

/// The items of one curve, from the bottom up. Each layer lies over the lower layers of all curves.
using CurveLayers = std::array<std::unique_ptr<CurveItem>, 4>;
CurveLayers makeLayers(const SceneState& state, CurveId id);
inline constexpr std::size_t strokeLayer = 2;

} // namespace batten
