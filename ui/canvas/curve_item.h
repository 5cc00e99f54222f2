#pragma once

#include "ui/canvas/painting.h"
#include "ui/workspace.h"

#include <QGraphicsItem>

namespace batten {

/// What all of a scene's items draw from.
struct SceneState {
    const Workspace& workspace;
    Camera camera;
    CanvasColors colors;
    /// Has some pixels painted again. The view paints the scene itself, so QGraphicsItem::update() does not reach it.
    std::function<void(const QRectF&)> repaint;
};

/// One layer of one curve. It holds no geometry: it paints what is exposed straight from the document. Scene
/// coordinates are the pixels of the canvas.
class CurveItem : public QGraphicsItem {
public:
    CurveItem(const SceneState& state, CurveId id);

    QRectF boundingRect() const final { return m_bounds; }
    void paint(QPainter* painter, const QStyleOptionGraphicsItem* option, QWidget* widget) final;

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
    /// Paler for construction.
    QColor color() const
    {
        return mixed(colors().visible(look().color), colors().background, look().construction ? 0.4 : 0);
    }
    bool isChosen() const { return workspace().selection().contains(m_id); }

private:
    const SceneState& m_state;
    CurveId m_id;
    QRectF m_bounds;
};

/// The items of one curve, from the bottom up. Each layer lies over the lower layers of all curves.
std::vector<std::unique_ptr<CurveItem>> makeLayers(const SceneState& state, CurveId id);

} // namespace batten
