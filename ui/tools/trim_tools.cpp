#include "ui/tools/trim_tools.h"

#include "document/text.h"
#include "ui/commands/part_commands.h"
#include "ui/widgets/progress.h"

#include <batten/measures.h>

#include <QKeyEvent>

namespace batten {

CrossingTool::CrossingTool(CanvasView& view) : Tool(view)
{
    connect(&document(), &Document::changed, this, [this] { m_shown.reset(); });
}

void CrossingTool::leave()
{
    m_shown.reset();
    refresh();
}

bool CrossingTool::wantsKey(const QKeyEvent& event) const
{
    return event.key() == Qt::Key_Escape;
}

std::optional<Hit> CrossingTool::hitAt(const PointerEvent& event) const
{
    return nearestOnCurve(document(), event.position, camera().reach(grabRadius),
                          [this](CurveId id) { return document().isEditable(id); });
}

void CrossingTool::move(const PointerEvent& event)
{
    constexpr std::size_t mostPoints = 5000; // With more, the cursor would lag.
    const bool wasShown = std::exchange(m_shown, std::nullopt).has_value();
    try {
        if (const std::optional<Hit> hit = hitAt(event);
            hit && document().spec(hit->curve).points.size() < mostPoints) {
            std::vector<CurveSpec> others = othersOf(*hit);
            std::size_t points = 0;
            for (const CurveSpec& other : others)
                points += other.points.size();
            if (points < mostPoints) {
                const Change change = changeAt(document().spec(hit->curve), hit->t, std::move(others), {});
                m_shown.emplace(change.shown);
                m_showsLoss = change.isLoss;
            }
        }
    } catch (const Error&) {
        // A click will say why.
    }
    if (wasShown || m_shown)
        refresh();
}

void CrossingTool::press(const PointerEvent& event)
{
    const std::optional<Hit> hit = hitAt(event);
    if (!hit)
        return;
    Change change;
    const auto work = [&, spec = document().spec(hit->curve), others = othersOf(*hit)](const Progress& progress) {
        change = changeAt(spec, hit->t, others, progress);
    };
    try {
        std::vector<CurveId> made;
        if (runWithProgress(&view(), title() + u'…', work) &&
            workspace().edit(title(), [&](Edit& edit) { made = replaceByPieces(edit, hit->curve, change.curves); }))
            selection().selectCurves(made);
    } catch (const Error& error) {
        workspace().notify({messageOf(error)});
    }
    refresh();
}

void CrossingTool::paint(CanvasPainter& painter, const QRectF& exposed) const
{
    const std::optional<PathView> path = m_shown ? m_shown->path() : std::nullopt;
    if (!path)
        return;
    const QColor color = m_showsLoss ? colors().warning : colors().accent;
    LinePainter(painter, camera(), exposed, color, m_showsLoss ? 4.5 : 3).add(*path, m_shown->spanTree());
    const Marker end(painter, m_showsLoss ? MarkerShape::Cross : MarkerShape::Circle, 6, color, Qt::transparent);
    for (const Vec2 point : {path->points().front(), path->points().back()})
        end.stamp(painter, camera(), point);
}

std::vector<CurveSpec> TrimTool::othersOf(const Hit& hit) const
{
    return curvesAround(document(), {&hit.curve, 1});
}

CrossingTool::Change TrimTool::changeAt(const CurveSpec& spec, double t, std::vector<CurveSpec> others,
                                        const Progress& progress) const
{
    others.insert(others.begin(), spec);
    Trimmed result = trimmed(spec, cutsAmong(others, 1, progress).front(), t);
    return {std::move(result.kept), std::move(result.lost), true};
}

std::vector<CurveSpec> ExtendTool::othersOf(const Hit& hit) const
{
    return curvesAround(document(), {&hit.curve, 1}, true);
}

CrossingTool::Change ExtendTool::changeAt(const CurveSpec& spec, double t, std::vector<CurveSpec> others,
                                          const Progress& /*progress*/) const
{
    const Curve curve(spec);
    if (curve.isLoop())
        fail(tr("A closed curve has no end to extend."));
    const ArcLength length(curve.spline());
    const Side side = length.at(curve.spline().breaks().locate(t)) < length.total() / 2 ? Side::Start : Side::End;
    const std::optional<CurveSpec> longer = extended(spec, side, others);
    if (!longer)
        fail(tr("There is no curve in the way of that end."));
    return {{*longer}, *longer};
}

} // namespace batten
