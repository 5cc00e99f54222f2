#include "ui/tools/transform_tool.h"

#include "ui/commands/curve_commands.h"
#include "ui/widgets/number_text.h"

#include <QCoreApplication>
namespace batten {
namespace {

constexpr double gripMargin = 12; // Pixels.

Vec2 pointOf(const Box& box, Vec2 side)
{
    const auto along = [](double sign, double low, double high) {
        return sign < 0 ? low : sign > 0 ? high : (low + high) / 2;
    };
    return {along(side.x, box.min.x, box.max.x), along(side.y, box.min.y, box.max.y)};
}

/// Previews the map that each cursor position stands for, with a label beside the cursor.
class MapDrag final : public Drag {
    Q_DECLARE_TR_FUNCTIONS(Drag)

public:
    using MapAt = std::function<std::pair<Affine, QString>(const PointerEvent&)>;

    MapDrag(CanvasView& view, const QString& title, QString hint, MapAt mapAt)
        : m_view(view), m_gesture(title), m_hint(std::move(hint)), m_mapAt(std::move(mapAt))
    {
    }

    QString hint() const override { return m_note.isEmpty() ? m_hint : m_note; }

    void move(const PointerEvent& event) override
    {
        Affine map;
        std::tie(map, m_label) = m_mapAt(event);
        m_cursor = event.pixel;
        if (map.determinant() != 0) // A flattened curve could not be scaled back.
            m_view.workspace().preview(
                m_gesture, [&](Edit& edit) { m_note = transformSelection(edit, m_view.workspace().selection(), map); });
        m_view.viewport()->update();
        emit m_view.tool()->hintChanged();
    }

    void finish() override
    {
        if (!m_note.isEmpty())
            m_view.workspace().notify({m_note});
    }

    void paint(CanvasPainter& painter) const override
    {
        paintLabel(painter, m_view.camera(), m_view.colors(), m_cursor - QPointF(0, 44), m_label);
    }

private:
    CanvasView& m_view;
    Gesture m_gesture;
    QString m_hint;
    MapAt m_mapAt;
    QString m_label;
    QString m_note;
    QPointF m_cursor;
};

} // namespace

TransformTool::TransformTool(CanvasView& view) : DraggingTool(view)
{
    connect(&document(), &Document::changed, this, &TransformTool::followSelection);
    connect(&document(), &Document::previewEnded, this, &TransformTool::followSelection);
    connect(&selection(), &Selection::changed, this, &TransformTool::followSelection);
}

void TransformTool::followSelection()
{
    if (view().tool() == this && !isDragging()) {
        m_box = transformedBounds(workspace());
        refresh();
    }
}

QString TransformTool::idleHint() const
{
    return m_box.isEmpty()
               ? tr("Click a curve to transform it")
               : tr("Drag inside to move · a square to scale, or past the far side to mirror · the circle to turn");
}

std::vector<TransformTool::Grip> TransformTool::grips() const
{
    if (m_box.size() == 0)
        return {};
    const Box outer = camera().grown(m_box, gripMargin);
    std::vector<Grip> all{{{}, pointOf(outer, {0, 1}) + camera().ofPixels({0, 22})}};
    for (const double x : {-1, 0, 1}) {
        for (const double y : {-1, 0, 1}) {
            if (x * m_box.extent().x != 0 || y * m_box.extent().y != 0)
                all.push_back({{x, y}, pointOf(outer, {x, y})});
        }
    }
    return all;
}

std::optional<TransformTool::Grip> TransformTool::gripAt(Vec2 position) const
{
    const std::vector<Grip> all = grips();
    const auto found = std::ranges::find_if(
        all, [&](const Grip& grip) { return camera().pixelsBetween(grip.position, position) <= grabRadius + 1; });
    return found == all.end() ? std::nullopt : std::optional(*found);
}

bool TransformTool::pressed(const PointerEvent& event)
{
    const std::optional<Hit> hit = pick(workspace(), camera(), event.position);
    if (!gripAt(event.position) && hit && !event.shift() && !selection().contains(hit->curve))
        selection().selectCurves({hit->curve});
    return true;
}

void TransformTool::clicked(const PointerEvent& press)
{
    const std::optional<Hit> hit = pick(workspace(), camera(), press.position);
    if (hit && press.shift())
        selection().toggleCurve(hit->curve);
    else if (!gripAt(press.position))
        selection().selectCurves(hit ? std::vector{hit->curve} : std::vector<CurveId>());
}

std::unique_ptr<Drag> TransformTool::startDrag(const PointerEvent& press)
{
    const std::optional<Grip> grip = gripAt(press.position);
    const Box box = m_box;
    if (!grip && !camera().grown(box, gripMargin).contains(press.position))
        return dragBand(view(), press);
    if (selection().onlyPoint() && selection().points().size() == 1)
        selection().selectCurves(selection().curves());
    if (!grip) {
        const std::optional<Hit> hit = pick(workspace(), camera(), press.position);
        return dragSelection(workspace(), snapper(), press,
                             hit && hit->kind == Hit::Kind::Point ? hit->position : press.position);
    }
    if (grip->side == Vec2{}) {
        return std::make_unique<MapDrag>(
            view(), tr("Rotate"), tr("Shift holds the angle to 15° steps · Esc puts it back"),
            [=](const PointerEvent& event) {
                const double turn = std::remainder(
                    degreesOf(event.position - box.center()) - degreesOf(press.position - box.center()), 360);
                const double degrees = event.shift() ? 15 * std::round(turn / 15) : std::round(turn * 100) / 100;
                return std::pair(Affine::rotation(degrees).about(box.center()), shownNumber(degrees) + u'°');
            });
    }
    const auto scaleAt = [this, box, press, side = grip->side](const PointerEvent& event) {
        const Vec2 anchor = pointOf(box, -side);
        const Vec2 from = pointOf(box, side) - anchor;
        const Vec2 to = snapper().resolve(event, anchor + from + (event.position - press.position)) - anchor;
        const double factor =
            dot(camera().inPixels(to), camera().inPixels(from)) / dot(camera().inPixels(from), camera().inPixels(from));
        const Vec2 factors{side.x == 0 ? 1 : factor, side.y == 0 ? 1 : factor};
        return std::pair(Affine::scaling(factors.x, factors.y).about(anchor),
                         shownNumber(box.extent().x * std::abs(factors.x)) + " × " +
                             shownLength(box.extent().y * std::abs(factors.y), document().unit()));
    };
    return std::make_unique<MapDrag>(view(), tr("Scale"), tr("Corners keep the proportions · Esc puts it back"),
                                     scaleAt);
}

void TransformTool::paint(CanvasPainter& painter, const QRectF& exposed) const
{
    DraggingTool::paint(painter, exposed);
    const std::vector<Grip> all = grips();
    if (isDragging() || all.empty())
        return;
    {
        const Box outer = camera().grown(m_box, gripMargin);
        LinePainter lines(painter, camera(), exposed, colors().accent, 1);
        lines.addPolyline(
            std::array{outer.min, pointOf(outer, {1, -1}), outer.max, pointOf(outer, {-1, 1}), outer.min});
        lines.add(pointOf(outer, {0, 1}), all[0].position);
    }
    for (const Grip& grip : all) {
        const bool turns = grip.side == Vec2{};
        Marker(painter, turns ? MarkerShape::Circle : MarkerShape::Square, turns ? 5 : 4, colors().accent,
               colors().background)
            .stamp(painter, camera(), grip.position);
    }
}

} // namespace batten
