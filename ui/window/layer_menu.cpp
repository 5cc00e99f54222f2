#include "ui/commands/layer_commands.h"
#include "ui/panels/curve_list.h"
#include "ui/widgets/icons.h"
#include "ui/window/actions.h"
#include "ui/window/main_window.h"

#include <QMenu>

namespace batten {
namespace {

struct LayerMenu {
    Q_DECLARE_TR_FUNCTIONS(LayerMenu)
};

QAction* addMoveToLayer(QMenu* parent, const WindowParts& parts)
{
    Workspace& workspace = parts.workspace;
    QMenu* menu = parent->addMenu(LayerMenu::tr("&Move to Layer"));
    QObject::connect(menu, &QMenu::aboutToShow, menu, [menu, parts, &workspace] {
        menu->clear();
        for (const Layer& layer : workspace.document().layers().fromTheTop()) {
            const QString name = menu->fontMetrics().elidedText(layer.name, Qt::ElideMiddle, 360).replace(u'&', "&&");
            addCommand(menu, {name}, [&workspace, id = layer.id] {
                moveSelectionToLayer(workspace, id);
            })->setIcon(swatchIcon(layer.color));
        }
        menu->addSeparator();
        addCommand(menu, {LayerMenu::tr("A &New Layer")}, [parts] {
            addLayer(parts.workspace, true);
            parts.curveList.renameCurrent();
        });
        addCommand(menu, {LayerMenu::tr("N&o Layer")}, [&workspace] { moveSelectionToLayer(workspace, {}); });
    });
    return enabledWhen(menu->menuAction(), workspace,
                       [&workspace] { return workspace.selection().current().has_value(); });
}

} // namespace

void addLayerMenu(QMenu* parent, const WindowParts& parts)
{
    QMenu* menu = parent->addMenu(LayerMenu::tr("La&yer"));
    Workspace& workspace = parts.workspace;
    const auto add = [&](const ActionLook& look, const std::function<void(const Layer&)>& run) {
        return enabledWhen(addCommand(menu, look, [&workspace, run] { run(Layer(*workspace.activeLayer())); }),
                           workspace, [&workspace] { return workspace.activeLayer() != nullptr; });
    };
    const auto flips = [&workspace](bool Layer::*flag) {
        return [&workspace, flag](const Layer& layer) { toggleLayerFlag(workspace, layer.id, flag); };
    };
    const auto restacks = [&workspace](bool up) {
        return [&workspace, up](const Layer& layer) { raiseLayer(workspace, layer.id, up); };
    };

    QAction* create = addCommand(menu,
                                 {LayerMenu::tr("&New Layer"), nullptr, Qt::SHIFT | Qt::Key_N,
                                  LayerMenu::tr("Adds a layer, on which the next curves are drawn.")},
                                 [parts] {
                                     addLayer(parts.workspace, false);
                                     parts.curveList.renameCurrent();
                                 });
    QAction* move = addMoveToLayer(menu, parts);
    QAction* select = add({LayerMenu::tr("&Select Its Curves")},
                          [&workspace](const Layer& layer) { selectCurvesOfLayer(workspace, layer.id); });
    QAction* separator = menu->addSeparator();
    add({LayerMenu::tr("&Rename Layer")}, [parts](const Layer& /*layer*/) {
        parts.workspace.selection().clear();
        parts.curveList.renameCurrent();
    });
    add({LayerMenu::tr("&Hide or Show Layer")}, flips(&Layer::visible));
    add({LayerMenu::tr("&Lock or Unlock Layer")}, flips(&Layer::locked));
    add({LayerMenu::tr("For &Construction or Not"),
         nullptr,
         {},
         LayerMenu::tr("Curves for construction are never exported.")},
        flips(&Layer::construction));
    add({LayerMenu::tr("R&aise Layer")}, restacks(true));
    add({LayerMenu::tr("Lo&wer Layer")}, restacks(false));
    menu->addSeparator();
    QAction* remove = add({LayerMenu::tr("&Delete Layer"), nullptr, {}, LayerMenu::tr("Its curves stay, on no layer.")},
                          [&workspace](const Layer& layer) { deleteLayer(workspace, layer.id); });
    parts.curveList.addActions({separator, create, move, select, remove});
    parts.contextMenu.addAction(move);
}

} // namespace batten
