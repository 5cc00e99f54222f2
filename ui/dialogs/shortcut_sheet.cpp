#include "ui/dialogs/shortcut_sheet.h"

#include "ui/dialogs/menu_commands.h"

#include <QHeaderView>
#include <QMenuBar>
#include <QScreen>
#include <QTreeWidget>
#include <QVBoxLayout>

namespace batten {
namespace {

QTreeWidgetItem* addGroup(QTreeWidget* tree, const QString& title)
{
    auto* group = new QTreeWidgetItem(tree, {title});
    QFont font = tree->font();
    font.setWeight(QFont::DemiBold);
    group->setFont(0, font);
    return group;
}

} // namespace

ShortcutSheet::ShortcutSheet(QWidget* parent) : QDialog(parent)
{
    setWindowTitle(tr("Shortcuts"));
    auto* tree = new QTreeWidget;
    tree->setAccessibleName(tr("Shortcuts"));
    tree->setColumnCount(2);
    tree->setHeaderHidden(true);
    tree->setRootIsDecorated(false);
    QTreeWidgetItem* canvas = addGroup(tree, tr("On the canvas"));
    for (const QStringList& row :
         {QStringList{tr("Wheel"), tr("Zoom at the cursor")},
          {tr("Middle or Space+drag"), tr("Pan")},
          {tr("Two fingers on a touchpad"), tr("Pan; pinch, or hold Ctrl, to zoom")},
          {tr("Ctrl+click"), tr("Add a point, into a span or at the nearer end")},
          {tr("Shift+click"), tr("Add to the selection, or take from it")},
          {tr("Shift while dragging"), tr("Hold the direction to 15° steps")},
          {tr("Ctrl while dragging"), tr("Suspend snapping")},
          {tr("Alt while dragging a handle"), tr("Make a corner")},
          {tr("Esc while dragging"), tr("Put everything back")},
          {tr("Arrows"), tr("Nudge; with Shift, ten times as far")},
          {tr("x,y  @dx,dy  @length<angle"), tr("With the pen: type the next point")},
          {tr("P, L, A"), tr("With the pen: go on with a free span, a line, an arc")},
          {tr("C, S"), tr("With the pen: make the last point a corner, or smooth")},
          {tr("60,40,5  3/8in  15.9-3"), tr("With a shape, or in any field: sizes, units and arithmetic")},
          {tr("Backspace, Enter"), tr("With the pen: take a point back, end the curve")}})
        new QTreeWidgetItem(canvas, row);
    QTreeWidgetItem* group = canvas;
    for (const MenuCommand& command : commandsOf(*parent->findChild<QMenuBar*>())) {
        if (command.action->shortcut().isEmpty())
            continue;
        group = group->text(0) == command.menus[0] ? group : addGroup(tree, command.menus[0]);
        new QTreeWidgetItem(group, {command.action->shortcut().toString(QKeySequence::NativeText), command.name});
    }
    tree->expandAll();
    tree->header()->setSectionResizeMode(QHeaderView::ResizeToContents);
    (new QVBoxLayout(this))->addWidget(tree);
    resize(QSize(tree->header()->length() + 60, 720).expandedTo({600, 0}).boundedTo(screen()->availableSize() * 0.88));
}

} // namespace batten
