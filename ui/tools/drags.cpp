#include "ui/tools/drags.h"

#include "ui/commands/point_commands.h"
#include "ui/widgets/number_text.h"

#include <batten/editing.h>
#include <batten/shapes.h>
#include <batten/spans.h>

#include <QCoreApplication>
namespace batten {
namespace {

class SelectionDrag final : public Drag {
    Q_DECLARE_TR_FUNCTIONS(Drag)

public:
    SelectionDrag(Workspace& workspace, Snapper& snapper, const PointerEvent& press, Vec2 grabbed)
        : m_workspace(workspace), m_snapper(snapper), m_grabbed(grabbed), m_offset(grabbed - press.position)
    {
    }

    QString hint() const override
    {
        return tr("Shift holds the direction to 15° steps · Ctrl stops snapping · Esc puts it back");
    }

    void move(const PointerEvent& event) override
    {
        previewMove(m_workspace, m_gesture, m_grabbed, m_snapper.resolve(event, event.position + m_offset, m_grabbed));
    }

private:
    Workspace& m_workspace;
    Snapper& m_snapper;
    Vec2 m_grabbed;
    Vec2 m_offset;
    Gesture m_gesture = gestureOfMove(m_workspace.selection());
};

class HandleDrag final : public Drag {
    Q_DECLARE_TR_FUNCTIONS(Drag)

public:
    HandleDrag(Workspace& workspace, Snapper& snapper, const PointerEvent& press, const Hit& hit)
        : m_workspace(workspace), m_snapper(snapper), m_hit(hit), m_setter(workspace.document(), hit.curve, hit.handle),
          m_anchor(workspace.document().spec(hit.curve).points[hit.handle.point]),
          m_offset(hit.position - press.position)
    {
    }

    QString hint() const override
    {
        return tr("Alt makes a corner · Shift holds the angle to 15° steps · Esc puts it back");
    }

    void move(const PointerEvent& event) override
    {
        const Vec2 offset = m_snapper.resolve(event, event.position + m_offset, m_anchor) - m_anchor;
        const TurnKeeper keeper(m_workspace.document(), m_hit.curve, std::array{m_hit.handle.point});
        previewKeepingTurns(m_workspace, m_gesture, {keeper},
                            [&](Edit& edit) { m_setter.set(edit, offset, event.alt()); });
    }

private:
    Workspace& m_workspace;
    Snapper& m_snapper;
    Hit m_hit;
    HandleSetter m_setter;
    Vec2 m_anchor;
    Vec2 m_offset;
    Gesture m_gesture{tr("Move Handle")};
};

class ArcDrag final : public Drag {
    Q_DECLARE_TR_FUNCTIONS(Drag)

public:
    ArcDrag(CanvasView& view, Snapper& snapper, const PointerEvent& press, const Hit& hit)
        : m_view(view), m_snapper(snapper), m_curve(hit.curve), m_span(hit.span),
          m_offset(hit.position - press.position)
    {
        const CurveSpec& spec = view.workspace().document().spec(m_curve);
        m_arc = lineOrArcOf(spec, m_span).value_or(Arc());
        if (const std::optional<Shape> shape = shapeOf(spec); shape && std::holds_alternative<Circle>(*shape))
            m_circle = std::get<Circle>(*shape);
        if (const std::optional<Arc> before = SpansAround(spec, m_span).before)
            m_tangentBulges.push_back(Arc::leaving(m_arc.from, before->direction(1), m_arc.to).bulge);
        if (const std::optional<Arc> after = SpansAround(spec, (m_span + 1) % spec.points.size()).after)
            m_tangentBulges.push_back(-Arc::leaving(m_arc.to, -after->direction(0), m_arc.from).bulge);
    }

    QString hint() const override { return tr("Ctrl stops snapping · Esc puts it back"); }

    void move(const PointerEvent& event) override
    {
        const Vec2 through = m_snapper.resolve(event, event.position + m_offset);
        m_cursor = event.pixel;
        if (m_circle)
            resize(*m_circle, distance(m_circle->center, through));
        else
            bend(through, !event.control());
        m_view.viewport()->update();
    }

    void paint(CanvasPainter& painter) const override
    {
        if (!m_label.isEmpty())
            paintLabel(painter, m_view.camera(), m_view.colors(), m_cursor - QPointF(0, 44), m_label);
    }

private:
    /// A circle stays one.
    void resize(const Circle& circle, double radius)
    {
        if (radius == 0)
            return;
        const Affine map = Affine::scaling(radius / circle.radius, radius / circle.radius).about(circle.center);
        m_view.workspace().preview(
            m_resizing, [&](Edit& edit) { edit.setSpec(m_curve, transformed(edit.document().spec(m_curve), map)); });
        m_label = "Ø " + shownLength(2 * radius, m_view.workspace().document().unit(), 5);
    }

    void bend(Vec2 through, bool snaps)
    {
        Arc arc = Arc::through(m_arc.from, through, m_arc.to);
        const auto tangent = std::ranges::find_if(m_tangentBulges, [&](double bulge) {
            return snaps && bulge != 0 &&
                   m_view.camera().pixelsBetween(Arc{arc.from, arc.to, bulge}.middle(), arc.middle()) < 4;
        });
        if (tangent != m_tangentBulges.end())
            arc.bulge = *tangent;
        if (arc.isLine())
            return;
        m_view.workspace().preview(m_bending, [&](Edit& edit) { edit.setBulge(m_curve, m_span, arc.bulge); });
        m_label = (tangent == m_tangentBulges.end() ? tr("R %1") : tr("Tangent · R %1"))
                      .arg(shownLength(arc.radius(), m_view.workspace().document().unit(), 5));
    }

    CanvasView& m_view;
    Snapper& m_snapper;
    CurveId m_curve;
    std::size_t m_span;
    Vec2 m_offset;
    Arc m_arc;
    std::optional<Circle> m_circle;
    std::vector<double> m_tangentBulges; ///< Those that make it tangent to a neighbour.
    Gesture m_resizing{tr("Resize Circle")};
    Gesture m_bending{tr("Bend Arc")};
    QString m_label;
    QPointF m_cursor;
};

class BackdropDrag final : public Drag {
    Q_DECLARE_TR_FUNCTIONS(Drag)

public:
    BackdropDrag(Workspace& workspace, const PointerEvent& press) : m_workspace(workspace), m_grabbed(press.position) {}

    QString hint() const override
    {
        return tr("Lock the picture in Properties to keep it in place · Esc puts it back");
    }

    void move(const PointerEvent& event) override
    {
        m_workspace.preview(m_gesture, [&](Edit& edit) {
            if (const std::optional<Backdrop>& backdrop = edit.document().backdrop())
                edit.setBackdrop(transformed(*backdrop, Affine::translation(event.position - m_grabbed)));
        });
    }

private:
    Workspace& m_workspace;
    Vec2 m_grabbed;
    Gesture m_gesture{tr("Move Picture")};
};

class BandDrag final : public Drag {
    Q_DECLARE_TR_FUNCTIONS(Drag)

public:
    BandDrag(CanvasView& view, const PointerEvent& press)
        : m_view(view), m_corner(press.position), m_adds(press.shift())
    {
    }

    QString hint() const override { return tr("Release to select the points in the box"); }

    void move(const PointerEvent& event) override
    {
        m_box = Box::around(std::array{m_corner, event.position});
        m_view.viewport()->update();
    }

    void finish() override
    {
        Selection& selection = m_view.workspace().selection();
        Selection::Points points = pointsIn(m_view.workspace().document(), m_box);
        for (const auto& [id, old] : m_adds ? selection.points() : Selection::Points()) {
            std::vector<std::size_t> both;
            std::ranges::set_union(old, points[id], std::back_inserter(both));
            points[id] = std::move(both);
        }
        selection.selectPoints(std::move(points));
    }

    void paint(CanvasPainter& painter) const override
    {
        painter.setRenderHint(QPainter::Antialiasing, false);
        painter.setPen(m_view.colors().accent);
        painter.setBrush(withAlpha(m_view.colors().accent, 28));
        painter.drawRect(m_view.camera().toScreen(m_box, 0));
    }

private:
    CanvasView& m_view;
    Vec2 m_corner;
    bool m_adds;
    Box m_box;
};

} // namespace

std::unique_ptr<Drag> dragSelection(Workspace& workspace, Snapper& snapper, const PointerEvent& press, Vec2 grabbed)
{
    return std::make_unique<SelectionDrag>(workspace, snapper, press, grabbed);
}

std::unique_ptr<Drag> dragHandle(Workspace& workspace, Snapper& snapper, const PointerEvent& press, const Hit& hit)
{
    return std::make_unique<HandleDrag>(workspace, snapper, press, hit);
}

std::unique_ptr<Drag> dragArc(CanvasView& view, Snapper& snapper, const PointerEvent& press, const Hit& hit)
{
    return std::make_unique<ArcDrag>(view, snapper, press, hit);
}

std::unique_ptr<Drag> dragBackdrop(Workspace& workspace, const PointerEvent& press)
{
    return std::make_unique<BackdropDrag>(workspace, press);
}

std::unique_ptr<Drag> dragBand(CanvasView& view, const PointerEvent& press)
{
    return std::make_unique<BandDrag>(view, press);
}

} // namespace batten
