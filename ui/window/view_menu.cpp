#include "ui/canvas/canvas_view.h"
#include "ui/window/actions.h"
#include "ui/window/main_window.h"
#include "ui/window/status_line.h"

#include <QActionGroup>
#include <QCoreApplication>
#include <QMenuBar>
#include <QToolBar>

namespace batten {
namespace {

struct ViewMenu {
    Q_DECLARE_TR_FUNCTIONS(ViewMenu)
};

void addCameraCommands(QMenu* menu, const WindowParts& parts)
{
    CanvasView& canvas = parts.canvas;
    parts.mainBar.addSeparator();
    parts.mainBar.addAction(
        addCommand(menu, {ViewMenu::tr("&Fit All"), "fit", Qt::Key_F}, [&canvas] { canvas.fitAll(); }));
    addCommand(menu, {ViewMenu::tr("Fit Se&lection"), nullptr, Qt::SHIFT | Qt::Key_F},
               [&canvas] { canvas.fitSelection(); });
    addCommand(menu, {ViewMenu::tr("Zoom &In"), nullptr, Qt::CTRL | Qt::Key_Plus}, [&canvas] {
        canvas.zoom(1.5);
    })->setShortcuts({Qt::CTRL | Qt::Key_Plus, Qt::CTRL | Qt::Key_Equal});
    addCommand(menu, {ViewMenu::tr("Zoom &Out"), nullptr, Qt::CTRL | Qt::Key_Minus},
               [&canvas] { canvas.zoom(1 / 1.5); });
}

void addStretching(QMenu* parent, const WindowParts& parts)
{
    QMenu* menu = parent->addMenu(ViewMenu::tr("Stretc&h"));
    CanvasView& canvas = parts.canvas;
    const QString tip = ViewMenu::tr("Scales x and y apart, in the view alone.");
    addCommand(menu, {ViewMenu::tr("Stretch Height &By…"), nullptr, Qt::Key_Z, tip},
               [parts] { parts.window.findChild<StatusLine*>()->askForStretch(); });
    const auto stretches = [&canvas](double factor) {
        return [&canvas, factor] { canvas.zoomAlong(Qt::Vertical, factor, canvas.camera().viewport().center()); };
    };
    addCommand(menu, {ViewMenu::tr("&Taller"), nullptr, Qt::CTRL | Qt::Key_Up, tip}, stretches(2));
    addCommand(menu, {ViewMenu::tr("&Flatter"), nullptr, Qt::CTRL | Qt::Key_Down, tip}, stretches(0.5));
    addCommand(menu, {ViewMenu::tr("Fill the &View"), nullptr, Qt::SHIFT | Qt::Key_Z, tip},
               [&canvas] { canvas.fillView(); });
    addCommand(menu, {ViewMenu::tr("True &Proportions"), nullptr, Qt::CTRL | Qt::Key_0},
               [&canvas] { canvas.setStretch(1); });
}

void addShownParts(QMenu* menu, const WindowParts& parts)
{
    const auto add = [&](bool ViewOptions::*option, const char* key, const ActionLook& look) {
        QAction* action = addSwitch(menu, parts.workspace, option, key, look);
        if (look.icon)
            parts.mainBar.addAction(action);
    };
    add(&ViewOptions::grid, "view/grid", {ViewMenu::tr("&Grid"), "grid", Qt::Key_G});
    add(&ViewOptions::points, "view/points",
        {ViewMenu::tr("&Points"), "points", Qt::Key_O,
         ViewMenu::tr("Marks the points that each curve is solved from.")});
    add(&ViewOptions::polygons, "view/polygons",
        {ViewMenu::tr("&Control Polygons"), "polygon", Qt::Key_B,
         ViewMenu::tr("Shows the Bézier control points of each span.")});
    add(&ViewOptions::deBoor, "view/deBoor",
        {ViewMenu::tr("&de Boor Polygon Instead"), nullptr, Qt::SHIFT | Qt::Key_B,
         ViewMenu::tr("Shows the control points of the B-spline form in place of the Bézier ones.")});
}

void addSnapping(QMenu* parent, const WindowParts& parts)
{
    QMenu* menu = parent->addMenu(ViewMenu::tr("&Snap"));
    const QString tip = ViewMenu::tr("Hold Ctrl to suspend snapping.");
    const auto add = [&](bool ViewOptions::*option, const char* key, const QString& text,
                         const QKeySequence& shortcut = {}) {
        addSwitch(menu, parts.workspace, option, key, {text, nullptr, shortcut, tip});
    };
    add(&ViewOptions::snapsToGrid, "snap/grid", ViewMenu::tr("Snap to &Grid"), Qt::SHIFT | Qt::Key_G);
    add(&ViewOptions::snapsToPoints, "snap/points", ViewMenu::tr("Snap to &Points"), Qt::SHIFT | Qt::Key_P);
    add(&ViewOptions::snapsToCurves, "snap/curves", ViewMenu::tr("Snap to C&urves"), Qt::SHIFT | Qt::Key_C);
    menu->addSeparator();
    add(&ViewOptions::snapsToCenters, "snap/centers", ViewMenu::tr("Snap to &Centres"));
    add(&ViewOptions::snapsToMidpoints, "snap/midpoints", ViewMenu::tr("Snap to &Midpoints"));
    add(&ViewOptions::snapsToQuadrants, "snap/quadrants", ViewMenu::tr("Snap to &Quadrants"));
    add(&ViewOptions::snapsToCrossings, "snap/crossings", ViewMenu::tr("Snap to C&rossings"));
    add(&ViewOptions::snapsToTangents, "snap/tangents", ViewMenu::tr("Snap to &Tangents"));
    add(&ViewOptions::snapsToPerpendiculars, "snap/perpendiculars", ViewMenu::tr("Snap to P&erpendiculars"));
    parts.mainBar.addSeparator();
    addMenuButton(parts.mainBar, {ViewMenu::tr("Snap"), "snap", {}, ViewMenu::tr("Chooses what the cursor snaps to.")},
                  menu->actions());
}

void addThemes(QMenu* parent)
{
    QMenu* menu = parent->addMenu(ViewMenu::tr("&Theme"));
    auto* group = new QActionGroup(menu);
    const QStringList titles{ViewMenu::tr("&System"), ViewMenu::tr("&Light"), ViewMenu::tr("&Dark")};
    for (const Theme theme : {Theme::System, Theme::Light, Theme::Dark}) {
        QAction* action = addCommand(menu, {titles[static_cast<int>(theme)]}, [theme] {
            rememberTheme(theme);
            applyTheme(theme);
        });
        action->setCheckable(true);
        action->setChecked(theme == rememberedTheme());
        group->addAction(action);
    }
}

} // namespace

QMenu* addViewMenu(const WindowParts& parts)
{
    QMenu* menu = parts.window.menuBar()->addMenu(ViewMenu::tr("&View"));
    addCameraCommands(menu, parts);
    addStretching(menu, parts);
    menu->addSeparator();
    addShownParts(menu, parts);
    menu->addSeparator();
    addAnalysisMenu(menu, parts);
    addSnapping(menu, parts);
    addThemes(menu);
    return menu;
}

} // namespace batten
