#include "ui/commands/part_commands.h"
#include "ui/dialogs/part_dialogs.h"
#include "ui/window/actions.h"
#include "ui/window/main_window.h"
#include "ui/window/window_parts.h"

#include <QMenuBar>

namespace batten {
namespace {

struct PartMenu {
    Q_DECLARE_TR_FUNCTIONS(PartMenu)
};

} // namespace

void addPartMenu(const WindowParts& parts)
{
    QMenu* menu = parts.window.menuBar()->addMenu(PartMenu::tr("Pa&rt"));
    Workspace& workspace = parts.workspace;
    QWidget* window = &parts.window;
    const auto add = [&](const ActionLook& look, const std::function<void()>& run) {
        return addCurveEdit(menu, workspace, look, run);
    };
    const auto combines = [&](Combination combination) {
        return [=, &workspace] { combineSelection(workspace, combination, window); };
    };
    const auto cuts = [&](CornerCut cut) { return [=, &workspace] { CornerDialog(workspace, cut, window).exec(); }; };

    parts.contextMenu.addAction(
        add({PartMenu::tr("&Join"), nullptr, Qt::CTRL | Qt::Key_J,
             PartMenu::tr("Joins the selected curves where their ends meet, or two selected ends however far apart.")},
            [=, &workspace] { joinSelection(workspace, window); }));
    add({PartMenu::tr("Join Across &Gaps…"), nullptr, Qt::CTRL | Qt::SHIFT | Qt::Key_J,
         PartMenu::tr("Also joins ends that are a little apart, with a line.")},
        [=, &workspace] { JoinDialog(workspace, window).exec(); });
    add({PartMenu::tr("Split at C&rossings"),
         nullptr,
         {},
         PartMenu::tr("Cuts the selected curves wherever they meet a curve.")},
        [=, &workspace] { splitAtCrossings(workspace, window); });
    menu->addSeparator();
    add({PartMenu::tr("&Union"), nullptr, Qt::SHIFT | Qt::Key_U,
         PartMenu::tr("Makes one outline of those that overlap. Holes stay.")},
        combines(Combination::Union));
    add({PartMenu::tr("&Subtract"), nullptr, Qt::SHIFT | Qt::Key_X,
         PartMenu::tr("Cuts the other selected shapes, as holes or notches, out of the one that was selected first.")},
        combines(Combination::Difference));
    add({PartMenu::tr("&Intersect"), nullptr, Qt::SHIFT | Qt::Key_I,
         PartMenu::tr("Keeps what the shape that was selected first shares with the others.")},
        combines(Combination::Intersection));
    menu->addSeparator();
    parts.contextMenu.addAction(add({PartMenu::tr("&Fillet…"), nullptr, Qt::CTRL | Qt::SHIFT | Qt::Key_F,
                                     PartMenu::tr("Rounds the selected corners, or all, with tangent arcs.")},
                                    cuts(CornerCut::Fillet)));
    add({PartMenu::tr("&Chamfer…"),
         nullptr,
         {},
         PartMenu::tr("Cuts the selected corners, or all, off straight: a bevel.")},
        cuts(CornerCut::Chamfer));
    add({PartMenu::tr("&Dogbone…"),
         nullptr,
         {},
         PartMenu::tr("Makes room for a round bit to reach into the inside corners.")},
        cuts(CornerCut::Dogbone));
}

} // namespace batten
