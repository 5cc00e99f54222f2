#include "ui/tools/freehand_tool.h"

#include "document/graphs.h"
#include "document/text.h"
#include "ui/widgets/number_text.h"

#include <batten/editing.h>
#include <batten/fitting.h>
#include <batten/measures.h>

#include <QKeyEvent>

namespace batten {
namespace {

constexpr double steadiness = 2.5; // How many pixels a hand is off, as are the next.
constexpr double closingGap = 10;

} // namespace

QString FreehandTool::hint() const
{
    if (m_stroke.empty())
        return tr("Drag to sketch a curve; zoom in for finer detail");
    return wouldClose() ? tr("Release to close the curve")
                        : tr("Release to finish · Return to the start to close · Esc drops it");
}

bool FreehandTool::wouldClose() const
{
    return m_stroke.size() > 3 && camera().pixelsBetween(m_stroke.front(), m_stroke.back()) < closingGap &&
           camera().pixelsAcross(Box::around(m_stroke)) > 3 * closingGap;
}

void FreehandTool::leave()
{
    m_stroke.clear();
    refresh();
}

void FreehandTool::press(const PointerEvent& event)
{
    m_stroke = {event.position};
}

void FreehandTool::move(const PointerEvent& event)
{
    if (m_stroke.empty() || event.position == m_stroke.back())
        return;
    m_stroke.push_back(event.position);
    refresh();
}

void FreehandTool::release(const PointerEvent& /*event*/)
{
    const bool closes = wouldClose();
    std::vector<Vec2> stroke = m_stroke;
    leave();
    if (camera().pixelsAcross(Box::around(stroke)) < 2 * steadiness)
        return;
    // Dropping the end of a loop spares it the hook with which a hand finds the start.
    while (closes && camera().pixelsBetween(stroke.front(), stroke.back()) < closingGap)
        stroke.pop_back();
    if (closes)
        stroke.push_back(stroke.front());
    try {
        std::ranges::transform(stroke, stroke.begin(), Affine::scaling(1, camera().stretch())); // As the hand saw it.
        const CurveSpec seen = fitStroke(stroke, steadiness / camera().scale());
        CurveSpec spec = transformed(seen, Affine::scaling(1, 1 / camera().stretch()));
        if (document().unit() == Unit::None)
            spec = asFunction(spec, camera().ofPixels({1, 1}));
        const double miss = largestDistance(Curve(seen).spline(), stroke);
        if (workspace().addCurves(tr("Sketch Curve"), {{workspace().newAppearance(), spec}}))
            workspace().notify(
                {tr("%1 points, within %2 of the stroke")
                     .arg(spec.points.size())
                     .arg(camera().stretch() == 1 ? shownLength(miss, document().unit(), 2)
                                                  : tr("%1 pixels").arg(shownNumber(miss * camera().scale(), 2)))});
    } catch (const Error& error) {
        workspace().notify({messageOf(error)});
    }
}

bool FreehandTool::rightClick(const PointerEvent& /*event*/)
{
    const bool idle = m_stroke.empty();
    leave();
    return idle;
}

bool FreehandTool::wantsKey(const QKeyEvent& event) const
{
    return event.key() == Qt::Key_Escape;
}

void FreehandTool::key(const QKeyEvent& /*event*/)
{
    if (m_stroke.empty())
        emit finished();
    else
        leave();
}

void FreehandTool::paint(CanvasPainter& painter, const QRectF& exposed) const
{
    LinePainter(painter, camera(), exposed, colors().accent, 1.5).addPolyline(m_stroke);
    if (wouldClose())
        Marker(painter, MarkerShape::Circle, 8, colors().accent, withAlpha(colors().accent, 45))
            .stamp(painter, camera(), m_stroke.front());
}

} // namespace batten
