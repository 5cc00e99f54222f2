#include "ui/commands/curve_commands.h"
#include "ui/commands/graph_commands.h"
#include "ui/commands/point_commands.h"
#include "ui/commands/span_commands.h"
#include "ui/window/actions.h"
#include "ui/window/main_window.h"

#include <batten/turns.h>

#include <QCoreApplication>
#include <QMenuBar>
#include <QToolBar>

namespace batten {
namespace {

struct PointMenu {
    Q_DECLARE_TR_FUNCTIONS(PointMenu)
};

} // namespace

void addPointMenu(const WindowParts& parts)
{
    QMenu* menu = parts.window.menuBar()->addMenu(PointMenu::tr("&Point"));
    Workspace& workspace = parts.workspace;
    const auto hasCurve = [&workspace] { return workspace.selection().current().has_value(); };
    const auto hasPoints = [&workspace] { return !workspace.selection().points().empty(); };
    const auto hasSpans = [&workspace, hasPoints] { return hasPoints() || workspace.selection().span(); };
    const auto anyPoint = [&workspace](bool (*test)(const CurveSpec&, std::size_t)) {
        return [&workspace, test] {
            return std::ranges::any_of(workspace.selection().points(), [&](const auto& entry) {
                const CurveSpec& spec = workspace.document().spec(entry.first);
                return std::ranges::any_of(
                    std::span(entry.second).first(std::min<std::size_t>(entry.second.size(), 1000)),
                    [&](std::size_t point) { return test(spec, point); });
            });
        };
    };
    const auto takesKinds = anyPoint(takesJoint);
    const auto add = [&](const ActionLook& look, const std::function<bool()>& applies,
                         const std::function<void()>& run) {
        return enabledWhen(addCommand(menu, look, run), workspace, applies);
    };
    const auto makes = [&workspace](PointKind kind) {
        return [&workspace, kind] { setKindOfSelection(workspace, kind); };
    };

    const QList<QAction*> shapes{
        add({PointMenu::tr("&Smooth"), nullptr, Qt::Key_S, PointMenu::tr("Lets the solver choose the handles.")},
            takesKinds, makes(PointKind::Smooth)),
        add({PointMenu::tr("&Tangent"), nullptr, Qt::Key_T, PointMenu::tr("Pins the handles where they are.")},
            anyPoint([](const CurveSpec& spec, std::size_t point) {
                return takesTangents(spec) && takesJoint(spec, point);
            }),
            makes(PointKind::Tangent)),
        add({PointMenu::tr("&Corner"), nullptr, Qt::Key_C, PointMenu::tr("Lets the curve turn sharply.")}, takesKinds,
            makes(PointKind::Corner)),
        add({PointMenu::tr("Turn the Other &Way"),
             nullptr,
             {},
             PointMenu::tr("Puts a loop into a Spiro curve at this point, or takes it out.")},
            anyPoint([](const CurveSpec& spec, std::size_t point) { return turnAt(spec, point).has_value(); }),
            [&] { reverseSelectedTurns(workspace); }),
        menu->addSeparator(),
        add({PointMenu::tr("Make Span &Free"), nullptr, Qt::SHIFT | Qt::Key_S,
             PointMenu::tr("Lets the method shape the span.")},
            hasSpans, [&] { setKindOfSpans(workspace, SpanKind::Free); }),
        add({PointMenu::tr("Make Span a Li&ne"), nullptr, Qt::SHIFT | Qt::Key_L}, hasSpans,
            [&] { setKindOfSpans(workspace, SpanKind::Line); }),
        add({PointMenu::tr("Make Span an &Arc"), nullptr, Qt::SHIFT | Qt::Key_A}, hasSpans,
            [&] { setKindOfSpans(workspace, SpanKind::Arc); }),
        menu->addSeparator(),
        add({PointMenu::tr("S&plit Curve Here"), nullptr, Qt::CTRL | Qt::Key_B}, hasPoints,
            [&] { splitAtSelectedPoints(workspace); }),
    };
    parts.contextMenu.insertActions(parts.contextMenu.actions().value(0), shapes);
    parts.pointBar.addActions({
        add({PointMenu::tr("&Insert Point"), "add", Qt::Key_Insert,
             PointMenu::tr("Adds a point after the selected one.")},
            hasCurve, [&] { insertPointAfterSelection(workspace); }),
        add({PointMenu::tr("&Delete Points"), "remove"}, hasPoints, [&] { deleteSelection(workspace); }),
        add({PointMenu::tr("Move &Earlier"), "up", Qt::CTRL | Qt::SHIFT | Qt::Key_Up}, hasPoints,
            [&] { shiftSelectedPoints(workspace, false); }),
        add({PointMenu::tr("Move &Later"), "down", Qt::CTRL | Qt::SHIFT | Qt::Key_Down}, hasPoints,
            [&] { shiftSelectedPoints(workspace, true); }),
    });
    addCurveEdit(menu, workspace,
                 {PointMenu::tr("Sort &by x"),
                  nullptr,
                  {},
                  PointMenu::tr("Puts the points in the order that a function needs.")},
                 [&] { sortSelectionByX(workspace); });
    addCurveEdit(menu, workspace,
                 {PointMenu::tr("Avera&ge Repeated x"),
                  nullptr,
                  {},
                  PointMenu::tr("Sorts by x, and makes one point of those with the same x.")},
                 [&] { averageRepeatedX(workspace); });
    menu->addSeparator();
    add({PointMenu::tr("Select Next P&oint"), nullptr, Qt::Key_BracketRight}, hasCurve,
        [&] { selectNeighbour(workspace, 1); });
    add({PointMenu::tr("Select P&revious Point"), nullptr, Qt::Key_BracketLeft}, hasCurve,
        [&] { selectNeighbour(workspace, -1); });
    add({PointMenu::tr("Select Ne&xt Span"), nullptr, Qt::Key_BraceRight}, hasCurve,
        [&] { selectNeighbouringSpan(workspace, 1); });
    add({PointMenu::tr("Select Pre&vious Span"), nullptr, Qt::Key_BraceLeft}, hasCurve,
        [&] { selectNeighbouringSpan(workspace, -1); });
}

} // namespace batten
