#include "ui/dialogs/formula_dialog.h"
#include "ui/window/actions.h"
#include "ui/window/window_parts.h"

#include <QMainWindow>
#include <QMenuBar>

namespace batten {
namespace {

struct CurveMenu {
    Q_DECLARE_TR_FUNCTIONS(CurveMenu)
};

} // namespace

void addCurveMenu(const WindowParts& parts)
{
    QMenu* menu = parts.window.menuBar()->addMenu(CurveMenu::tr("&Curve"));
    addCommand(menu, {CurveMenu::tr("Curve from &Formula…")},
               [parts] { FormulaDialog(parts.canvas, &parts.window).exec(); });
}

} // namespace batten
