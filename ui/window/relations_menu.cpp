#include "ui/dialogs/fitting_dialog.h"
#include "ui/tools/blend_tool.h"
#include "ui/tools/mirror_tool.h"
#include "ui/tools/pen_tool.h"
#include "ui/window/actions.h"
#include "ui/window/main_window.h"
#include "ui/window/match_bar.h"

#include <QMenu>

namespace batten {
namespace {

struct RelationsMenu {
    Q_DECLARE_TR_FUNCTIONS(RelationsMenu)
};

void addMirroring(QMenu* menu, const WindowParts& parts)
{
    CanvasView& canvas = parts.canvas;
    auto* tool = makePassingTool<MirrorTool>(canvas);
    QObject::connect(tool, &MirrorTool::wantsPen, &canvas, [&canvas](const MirrorLine& axis) {
        canvas.workspace().setNextAxis(axis);
        activateTool(canvas, canvas.findChild<PenTool*>());
    });
    const auto starts = [&canvas, tool](MirrorTool::Line line,
                                        MirrorTool::Result result = MirrorTool::Result::Symmetry) {
        return [&canvas, tool, line, result] {
            tool->prepare(line, result);
            activateTool(canvas, tool);
        };
    };
    const QString tip = RelationsMenu::tr(
        "Mirrors the selected curve, or the next that you draw, so that each side follows the other.");
    addCommand(menu, {RelationsMenu::tr("Symmetric About a &Vertical Line"), nullptr, Qt::SHIFT | Qt::Key_M, tip},
               starts(MirrorTool::Line::Vertical));
    addCommand(menu, {RelationsMenu::tr("Symmetric About a &Horizontal Line"), nullptr, {}, tip},
               starts(MirrorTool::Line::Horizontal));
    addCommand(menu, {RelationsMenu::tr("Symmetric About &Any Line"), nullptr, {}, tip},
               starts(MirrorTool::Line::TwoClicks));
    addCurveEdit(menu, parts.workspace,
                 {RelationsMenu::tr("&Mirrored Copy"),
                  nullptr,
                  {},
                  RelationsMenu::tr("Adds a plain copy, mirrored in the line through two clicks.")},
                 starts(MirrorTool::Line::TwoClicks, MirrorTool::Result::Copy));
}

void addMatching(QMenu* menu, const WindowParts& parts)
{
    auto* bar = new MatchBar(parts.canvas);
    const auto add = [&](const QString& text, Continuity continuity) {
        addCommand(menu,
                   {text, nullptr, {}, RelationsMenu::tr("Has the selected end follow the curve that it lies on.")},
                   [bar, continuity] { bar->choose(continuity); });
    };
    add(RelationsMenu::tr("Match End in &Position"), Continuity::Position);
    add(RelationsMenu::tr("Match End in &Tangent"), Continuity::Tangent);
    add(RelationsMenu::tr("Match End in &Curvature"), Continuity::Curvature);
}

void addBlending(QMenu* menu, CanvasView& canvas)
{
    auto* tool = makePassingTool<BlendTool>(canvas);
    const auto add = [&](const QString& text, const QKeySequence& shortcut, Continuity continuity) {
        addCommand(menu,
                   {text, nullptr, shortcut,
                    RelationsMenu::tr("Adds a curve between two ends that you click, which follows both.")},
                   [&canvas, tool, continuity] {
                       tool->setContinuity(continuity);
                       activateTool(canvas, tool);
                   });
    };
    add(RelationsMenu::tr("Blend in Ta&ngent"), {}, Continuity::Tangent);
    add(RelationsMenu::tr("&Blend in Curvature"), Qt::Key_J, Continuity::Curvature);
}

} // namespace

void addRelationsMenu(QMenu* parent, const WindowParts& parts)
{
    QMenu* menu = parent->addMenu(RelationsMenu::tr("Re&lations"));
    Workspace& workspace = parts.workspace;
    addMirroring(menu, parts);
    menu->addSeparator();
    addMatching(menu, parts);
    menu->addSeparator();
    addBlending(menu, parts.canvas);
    addCurveEdit(menu, workspace,
                 {RelationsMenu::tr("Live &Offset…"),
                  nullptr,
                  {},
                  RelationsMenu::tr("Adds a parallel curve that follows its source.")},
                 [parts] {
                     FittingDialog dialog(parts.workspace, FittingDialog::Operation::Offset, &parts.window);
                     dialog.followSource();
                     dialog.exec();
                 });
    menu->addSeparator();
    const auto followsAny = [&workspace] {
        const Document& document = workspace.document();
        return !document.relatedIds().empty() && std::ranges::any_of(workspace.selection().curves(), [&](CurveId id) {
            return document.relatedIds().contains(id);
        });
    };
    enabledWhen(addCommand(menu,
                           {RelationsMenu::tr("&Release"),
                            nullptr,
                            {},
                            RelationsMenu::tr("Leaves ordinary curves of the same shape, which follow nothing.")},
                           [&workspace] { releaseSelection(workspace); }),
                workspace, followsAny);
    addSwitch(menu, workspace, &ViewOptions::joins, "view/joins",
              {RelationsMenu::tr("Contin&uity Marks"), nullptr, Qt::SHIFT | Qt::Key_J,
               RelationsMenu::tr("Shows the gap, the angle and the jump in curvature wherever two ends meet.")});
}

} // namespace batten
