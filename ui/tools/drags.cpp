#include "ui/tools/drags.h"

#include "ui/commands/point_commands.h"

#include <batten/editing.h>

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
        previewMove(m_workspace, m_grabbed, m_snapper.resolve(event, event.position + m_offset, m_grabbed));
    }

private:
    Workspace& m_workspace;
    Snapper& m_snapper;
    Vec2 m_grabbed;
    Vec2 m_offset;
};

class HandleDrag final : public Drag {
    Q_DECLARE_TR_FUNCTIONS(Drag)

public:
    HandleDrag(Workspace& workspace, Snapper& snapper, const PointerEvent& press, const Hit& hit)
        : m_workspace(workspace), m_snapper(snapper), m_setter(workspace.document(), hit.curve, hit.handle),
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
        m_workspace.preview(tr("Move Handle"), [&](Edit& edit) { m_setter.set(edit, offset, event.alt()); });
    }

private:
    Workspace& m_workspace;
    Snapper& m_snapper;
    HandleSetter m_setter;
    Vec2 m_anchor;
    Vec2 m_offset;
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
        m_workspace.preview(tr("Move Picture"), [&](Edit& edit) {
            if (const std::optional<Backdrop>& backdrop = edit.document().backdrop())
                edit.setBackdrop(transformed(*backdrop, Affine::translation(event.position - m_grabbed)));
        });
    }

private:
    Workspace& m_workspace;
    Vec2 m_grabbed;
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

std::unique_ptr<Drag> dragBackdrop(Workspace& workspace, const PointerEvent& press)
{
    return std::make_unique<BackdropDrag>(workspace, press);
}

std::unique_ptr<Drag> dragBand(CanvasView& view, const PointerEvent& press)
{
    return std::make_unique<BandDrag>(view, press);
}

} // namespace batten
