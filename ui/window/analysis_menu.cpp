#include "ui/dialogs/study_window.h"
#include "ui/window/actions.h"
#include "ui/window/main_window.h"

#include <QCoreApplication>
#include <QMenu>
#include <QToolBar>

namespace batten {
namespace {

struct AnalysisMenu {
    Q_DECLARE_TR_FUNCTIONS(AnalysisMenu)
};

} // namespace

void addAnalysisMenu(QMenu* parent, const WindowParts& parts)
{
    QMenu* menu = parent->addMenu(AnalysisMenu::tr("Anal&yse"));
    Workspace& workspace = parts.workspace;
    parts.mainBar.addSeparator();
    parts.mainBar.addAction(
        addSwitch(menu, workspace, &ViewOptions::comb, "view/comb",
                  {AnalysisMenu::tr("Curvature &Comb"), "comb", Qt::Key_K,
                   AnalysisMenu::tr("Shows how sharply the selected curves bend. A fair curve has an even comb.")}));
    const auto scaleComb = [&workspace](double factor) {
        workspace.setOption(&ViewOptions::comb, true);
        workspace.setOption(&ViewOptions::combScale, std::clamp(workspace.view().combScale * factor, 1.0 / 16, 16.0));
    };
    addCommand(menu, {AnalysisMenu::tr("&Longer Teeth"), nullptr, Qt::CTRL | Qt::Key_Period},
               [=] { scaleComb(std::sqrt(2)); });
    addCommand(menu, {AnalysisMenu::tr("&Shorter Teeth"), nullptr, Qt::CTRL | Qt::Key_Comma},
               [=] { scaleComb(std::sqrt(0.5)); });
    menu->addSeparator();
    parts.mainBar.addAction(addSwitch(
        menu, workspace, &ViewOptions::marks, "view/marks",
        {AnalysisMenu::tr("Quality &Marks"), "marks", Qt::Key_I,
         AnalysisMenu::tr(
             "Marks inflections with a tick, crossings with a cross, and the tightest bend with its circle.")}));
    addSwitch(menu, workspace, &ViewOptions::residuals, "view/residuals",
              {AnalysisMenu::tr("&Residuals"),
               nullptr,
               {},
               AnalysisMenu::tr("Joins each point to its place on a curve that only approximates it.")});
    parts.mainBar.addAction(
        addSwitch(menu, workspace, &ViewOptions::compares, nullptr,
                  {AnalysisMenu::tr("Com&pare on the Canvas"), "compare", Qt::CTRL | Qt::Key_K,
                   AnalysisMenu::tr("Draws the current curve under other parametrizations, or by other methods.")}));
    menu->addSeparator();
    const ActionLook study{AnalysisMenu::tr("&Function Study…"),
                           nullptr,
                           {},
                           AnalysisMenu::tr("Measures how well a method follows a formula.")};
    addCommand(menu, study, [parts] { showOnce<StudyWindow>(parts.window); });
}

} // namespace batten
