#include "ui/canvas/canvas_view.h"
#include "ui/commands/arrange_commands.h"
#include "ui/commands/curve_commands.h"
#include "ui/dialogs/fitting_dialog.h"
#include "ui/dialogs/formula_dialog.h"
#include "ui/dialogs/repeat_dialog.h"
#include "ui/dialogs/transform_dialog.h"
#include "ui/panels/curve_list.h"
#include "ui/widgets/forms.h"
#include "ui/window/actions.h"
#include "ui/window/main_window.h"

#include <QActionGroup>
#include <QCoreApplication>
#include <QMenuBar>

namespace batten {
namespace {

struct CurveMenu {
    Q_DECLARE_TR_FUNCTIONS(CurveMenu)
};

void addMethods(QMenu* parent, Workspace& workspace)
{
    QMenu* menu = parent->addMenu(CurveMenu::tr("Metho&d"));
    auto* group = new QActionGroup(menu);
    for (const MethodInfo& method : methods()) {
        const ActionLook look{.text = translatedFromLibrary(method.title),
                              .tip = translatedFromLibrary(method.summary)};
        QAction* action =
            addCurveEdit(menu, workspace, look, [&workspace, id = method.id] { setMethod(workspace, id); });
        action->setCheckable(true);
        group->addAction(action);
        QObject::connect(menu, &QMenu::aboutToShow, action, [action, &workspace, id = method.id] {
            const std::optional<CurveId> current = workspace.selection().current();
            action->setChecked(current && workspace.document().spec(*current).settings.method == id);
        });
    }
}

void addStructure(QMenu* menu, const WindowParts& parts)
{
    Workspace& workspace = parts.workspace;
    parts.contextMenu.addActions({
        addCurveEdit(menu, workspace, {CurveMenu::tr("&Close or Open"), nullptr, Qt::CTRL | Qt::Key_L},
                     [&] { toggleClosed(workspace); }),
        addCurveEdit(menu, workspace,
                     {CurveMenu::tr("&Reverse"), nullptr, Qt::CTRL | Qt::Key_R,
                      CurveMenu::tr("Swaps the start and the end, and keeps the shape.")},
                     [&] { reverseCurves(workspace); }),
    });
}

void addTransforms(QMenu* menu, const WindowParts& parts)
{
    Workspace& workspace = parts.workspace;
    const ActionLook look{CurveMenu::tr("&Transform…"), nullptr, Qt::CTRL | Qt::Key_T,
                          CurveMenu::tr("Moves, rotates and scales by number.")};
    parts.contextMenu.addAction(addCurveEdit(menu, workspace, look, [parts] {
        if (TransformDialog(parts.workspace, &parts.window).exec() == QDialog::Accepted)
            parts.canvas.revealSelection();
    }));
    addCurveEdit(menu, workspace, {CurveMenu::tr("&Mirror Left to Right"), nullptr, Qt::SHIFT | Qt::Key_H},
                 [&] { mirrorSelection(workspace, Qt::Horizontal); });
    addCurveEdit(menu, workspace, {CurveMenu::tr("Mirror Top to &Bottom"), nullptr, Qt::SHIFT | Qt::Key_V},
                 [&] { mirrorSelection(workspace, Qt::Vertical); });
}

void addArranging(QMenu* parent, const WindowParts& parts)
{
    Workspace& workspace = parts.workspace;
    addCurveEdit(parent, workspace,
                 {CurveMenu::tr("Re&peat…"), nullptr, Qt::CTRL | Qt::SHIFT | Qt::Key_D,
                  CurveMenu::tr("Copies the selection in an array: a row, round a centre or along a curve.")},
                 [parts] {
                     if (RepeatDialog(parts.workspace, &parts.window).exec() == QDialog::Accepted)
                         parts.canvas.revealSelection();
                 });
    QMenu* menu = parent->addMenu(CurveMenu::tr("Ali&gn and Distribute"));
    const auto add = [&](const QString& text, Alignment alignment) {
        addCurveEdit(menu, workspace, {text}, [&workspace, alignment] { alignSelection(workspace, alignment); });
    };
    add(CurveMenu::tr("Align &Left Sides"), {&Vec2::x, 0});
    add(CurveMenu::tr("Align &Centres in a Column"), {&Vec2::x, 0.5});
    add(CurveMenu::tr("Align &Right Sides"), {&Vec2::x, 1});
    menu->addSeparator();
    add(CurveMenu::tr("Align &Tops"), {&Vec2::y, 1});
    add(CurveMenu::tr("Align Centres in a R&ow"), {&Vec2::y, 0.5});
    add(CurveMenu::tr("Align &Bottoms"), {&Vec2::y, 0});
    menu->addSeparator();
    const QString tip = CurveMenu::tr("Spaces the centres evenly between the outermost two.");
    addCurveEdit(menu, workspace, {CurveMenu::tr("&Distribute Left to Right"), nullptr, {}, tip},
                 [&] { distributeSelection(workspace, &Vec2::x); });
    addCurveEdit(menu, workspace, {CurveMenu::tr("D&istribute Top to Bottom"), nullptr, {}, tip},
                 [&] { distributeSelection(workspace, &Vec2::y); });
}

void addFitting(QMenu* menu, const WindowParts& parts)
{
    using Operation = FittingDialog::Operation;
    const auto add = [&](Operation operation, const ActionLook& look) {
        addCurveEdit(menu, parts.workspace, look,
                     [parts, operation] { FittingDialog(parts.workspace, operation, &parts.window).exec(); });
    };
    add(Operation::Fair, {CurveMenu::tr("Fa&ir…"), nullptr, Qt::CTRL | Qt::Key_F,
                          CurveMenu::tr("Moves the points a little, to smooth the curvature.")});
    add(Operation::Simplify, {CurveMenu::tr("&Simplify…"), nullptr, Qt::CTRL | Qt::Key_M,
                              CurveMenu::tr("Finds the same shape with as few points as it can.")});
    add(Operation::Resample,
        {CurveMenu::tr("R&esample…"), nullptr, {}, CurveMenu::tr("Spreads points evenly along the curve.")});
    add(Operation::ToControl,
        {CurveMenu::tr("Con&vert to Control Points…"),
         nullptr,
         {},
         CurveMenu::tr("Finds the same shape as a B-spline that is steered by its control points.")});
    add(Operation::Offset,
        {CurveMenu::tr("&Offset…"), nullptr, {}, CurveMenu::tr("Adds a parallel curve, such as a wall or a margin.")});
}

void addListCommands(QMenu* menu, const WindowParts& parts)
{
    Workspace& workspace = parts.workspace;
    const auto add = [&](const ActionLook& look, const std::function<void()>& run) {
        parts.curveList.addAction(enabledWhen(addCommand(menu, look, run), workspace,
                                              [&] { return workspace.selection().current().has_value(); }));
    };
    parts.curveList.setContextMenuPolicy(Qt::ActionsContextMenu);
    parts.curveList.addAction(enabledWhen(
        addCommand(menu, {CurveMenu::tr("Re&name"), nullptr, Qt::Key_F2}, [parts] { parts.curveList.renameCurrent(); }),
        workspace, [&] { return workspace.selection().current() || workspace.activeLayer(); }));
    add({CurveMenu::tr("&Hide or Show"), nullptr, Qt::CTRL | Qt::Key_H},
        [&] { toggleFlag(workspace, &Appearance::visible, CurveMenu::tr("Show or Hide Curve")); });
    add({CurveMenu::tr("Loc&k or Unlock"), nullptr, Qt::CTRL | Qt::SHIFT | Qt::Key_L},
        [&] { toggleFlag(workspace, &Appearance::locked, CurveMenu::tr("Lock or Unlock Curve")); });
    add({CurveMenu::tr("R&aise"), nullptr, Qt::CTRL | Qt::Key_BracketRight}, [&] { restackCurves(workspace, true); });
    add({CurveMenu::tr("Lo&wer"), nullptr, Qt::CTRL | Qt::Key_BracketLeft}, [&] { restackCurves(workspace, false); });
}

} // namespace

void addCurveMenu(const WindowParts& parts)
{
    QMenu* menu = parts.window.menuBar()->addMenu(CurveMenu::tr("&Curve"));
    addCommand(menu, {CurveMenu::tr("Curve from &Formula…"), nullptr, {}, CurveMenu::tr("Plots a function of x.")},
               [parts] { FormulaDialog(parts.canvas, &parts.window).exec(); });
    menu->addSeparator();
    parts.contextMenu.addSeparator();
    addMethods(menu, parts.workspace);
    addStructure(menu, parts);
    menu->addSeparator();
    addTransforms(menu, parts);
    addArranging(menu, parts);
    menu->addSeparator();
    addFitting(menu, parts);
    addRelationsMenu(menu, parts);
    menu->addSeparator();
    addListCommands(menu, parts);
}

} // namespace batten
