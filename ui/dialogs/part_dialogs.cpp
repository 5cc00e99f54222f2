#include "ui/dialogs/part_dialogs.h"

#include "ui/canvas/grid.h"
#include "ui/commands/part_commands.h"
#include "ui/widgets/form.h"
#include "ui/widgets/forms.h"
#include "ui/widgets/number_field.h"
#include "ui/widgets/number_text.h"

#include <batten/measures.h>

#include <QLabel>

#include <set>

namespace batten {
namespace {

/// The items of the list of corners to cut.
enum class WhichCorners { All, Outside, Inside };

} // namespace

JoinDialog::JoinDialog(Workspace& workspace, QWidget* parent)
    : WorkingDialog(workspace, tr("Join Across Gaps"), parent),
      m_source(std::make_shared<const Drawing>(selectedDrawing(workspace))),
      m_gap(addLength(tr("Widest gap"), tr("Ends that are this near get a line between them."),
                      50 * weldingGap(m_source->unit)))
{
    connect(this, &QDialog::accepted, this, [this] { this->workspace().notify({m_summary}); });
    start();
}

CatchUp::Work JoinDialog::prepare()
{
    return [this, source = m_source, gap = m_gap->number()](const Progress& progress) {
        auto made = std::make_shared<Drawing>(*source);
        return [this, made, report = joinCurves(*made, gap, progress)] {
            if (!showResult([&](Edit& edit) { selectWhenAccepted(replaceCurves(edit, idsOf(*m_source), *made)); }))
                return;
            m_summary = report.chains > 0 ? report.summary() : tr("No two ends are that near.");
            QStringList lines{m_summary};
            if (const LooseEnd* next = report.narrowestGap())
                lines.append(tr("The next gap needs %1.").arg(shownLength(gapToClose(*next), made->unit)));
            showStatus((lines + textsOf(report.remarks).mid(0, 2)).join(u'\n'), made->curves != m_source->curves);
            workspace().analysis().setFlags(placesLeftBy(report));
        };
    };
}

struct CornerDialog::Source {
    Drawing whole; ///< Which tells holes from outlines.
    std::set<CurveId> curves;
    Selection::Points points;
};

CornerDialog::CornerDialog(Workspace& workspace, CornerCut cut, QWidget* parent)
    : WorkingDialog(workspace, QStringList{tr("Fillet"), tr("Chamfer"), tr("Dogbone")}[static_cast<int>(cut)], parent),
      m_cut(cut)
{
    const Document& document = workspace.document();
    const std::vector<CurveId> ids = workspace.selection().editableCurves();
    Source source{document.drawing(), {ids.begin(), ids.end()}, workspace.selection().points()};
    // A box round a whole curve means the curve.
    std::erase_if(source.points,
                  [&](const auto& entry) { return entry.second.size() == document.spec(entry.first).points.size(); });
    double smallest = HUGE_VAL;
    for (const CurveId id : ids) {
        if (const double size = document.solved(id).tightBounds().size(); size > 0)
            smallest = std::min(smallest, size);
    }
    const double usual = std::isfinite(smallest) ? roundNumberAbove(smallest / 60) : 1;
    if (cut == CornerCut::Dogbone)
        m_size =
            addLength(tr("Bit diameter"), tr("Type a little more than the real one, so that the bit has room."), usual);
    else if (cut == CornerCut::Chamfer)
        m_size = addLength(tr("Distance"), tr("From the corner to each end of the chamfer."), usual);
    else
        m_size = addLength(tr("Radius"), tr("Of the arc that takes the place of each corner."), usual);
    if (source.points.empty()) {
        m_which = addChoice(tr("Corners"), {tr("All"), tr("Outside corners"), tr("Inside corners")},
                            tr("As seen from the material: the corners of a square hole are inside corners."));
        m_which->setCurrentIndex(
            static_cast<int>(cut == CornerCut::Dogbone ? WhichCorners::Inside : WhichCorners::All));
    } else {
        form().addRow(makeHint(tr("Only the selected corners are cut.")));
    }
    m_source = std::make_shared<const Source>(std::move(source));
    start();
}

CatchUp::Work CornerDialog::prepare()
{
    const auto which = m_which ? static_cast<WhichCorners>(m_which->currentIndex()) : WhichCorners::All;
    const double size = m_size->number() / (m_cut == CornerCut::Dogbone ? 2 : 1);
    return [this, source = m_source, cut = m_cut, which, size](const Progress& progress) {
        const std::vector<DrawnCurve>& curves = source->whole.curves;
        const std::vector<bool> holes = which == WhichCorners::All ? std::vector<bool>(curves.size())
                                                                   : holesIn(source->whole, stageOf(progress, 0, 0.3));
        const Progress ofCutting = stageOf(progress, 0.3, 1);
        auto made = std::make_shared<Drawing>();
        std::size_t count = 0;
        std::vector<Vec2> noRoom;
        for (std::size_t i = 0; i < curves.size(); ++i) {
            const CurveSpec& spec = curves[i].spec;
            if (!source->curves.contains(curves[i].id) || spec.points.size() < 2)
                continue;
            const auto points = source->points.find(curves[i].id);
            const bool hasMaterialOnLeft = (areaOf(Curve(spec).spline()) > 0) != holes[i];
            const auto isWanted = [&](const Corner& corner) {
                if (points != source->points.end())
                    return std::ranges::binary_search(points->second, corner.point);
                return which == WhichCorners::All ||
                       ((corner.degrees > 0) == hasMaterialOnLeft) == (which == WhichCorners::Outside);
            };
            CutCorners result = withCornersCut(spec, cut, size, isWanted, partOf(ofCutting, i, curves.size()));
            count += result.count;
            std::ranges::transform(result.noRoom, std::back_inserter(noRoom), &Corner::position);
            made->curves.push_back({curves[i].appearance, std::move(result.spec), curves[i].id});
        }
        return [this, made, count, noRoom] {
            if (!showResult([&](Edit& edit) { selectWhenAccepted(replaceCurves(edit, {}, *made, true)); }))
                return;
            QStringList lines{count + noRoom.size() == 0 ? tr("There is no such corner.")
                                                         : tr("Corners cut: %1").arg(count)};
            if (!noRoom.empty())
                lines.append(tr("Without room, and ringed: %1").arg(noRoom.size()));
            showStatus(lines.join(u'\n'), count > 0);
            workspace().analysis().setFlags(noRoom);
        };
    };
}

} // namespace batten
