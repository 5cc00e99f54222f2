#include "ui/commands/layer_commands.h"

#include "document/text.h"

#include <QCoreApplication>

#include <set>

namespace batten {
namespace {

struct LayerCommands {
    Q_DECLARE_TR_FUNCTIONS(LayerCommands)
};

std::vector<CurveId> curvesOfLayer(const Document& document, LayerId layer)
{
    std::vector<CurveId> ids = document.curveIds();
    std::erase_if(ids, [&](CurveId id) { return document.appearance(id).layer != layer; });
    return ids;
}

/// Cutters tell layers apart by their colours, so a new one gets a colour that nothing else has, while there is one.
QColor freeColor(const Document& document)
{
    const Layers& layers = document.layers();
    std::set<QRgb> taken;
    for (const Layer& layer : layers.all())
        taken.insert(layer.color.rgb());
    for (const CurveId id : document.curveIds())
        taken.insert(document.look(id).color.rgb());
    for (std::size_t index = 0; index <= taken.size(); ++index) {
        if (!taken.contains(defaultColor(index).rgb()))
            return defaultColor(index);
    }
    return QColor::fromHsv(static_cast<int>(layers.all().size() * 137 % 360), 190, 190).toRgb().rgb();
}

} // namespace

void addLayer(Workspace& workspace, bool takesSelection)
{
    Layers layers = workspace.document().layers();
    const LayerId id = layers.add({.name = layers.freeName(LayerCommands::tr("Layer %1").arg(layers.all().size() + 1)),
                                   .color = freeColor(workspace.document())});
    workspace.edit(LayerCommands::tr("New Layer"), [&](Edit& edit) {
        edit.setLayers(layers);
        if (takesSelection)
            moveSelectionToLayer(edit, workspace.selection(), id);
    });
    workspace.selection().clear();
    workspace.setActiveLayer(id);
}

void deleteLayer(Workspace& workspace, LayerId id)
{
    const Layer* layer = workspace.document().layers().find(id);
    if (!layer)
        return;
    QStringList notes;
    if (!curvesOfLayer(workspace.document(), id).empty())
        notes.append(
            (layer->visible && !layer->construction
                 ? LayerCommands::tr("The curves of %1 are now on no layer.")
                 : LayerCommands::tr(
                       "The curves of %1 are now on no layer, and hidden so that they are still not exported."))
                .arg(layer->name));
    std::vector<Layer> rest = workspace.document().layers().all();
    std::erase_if(rest, [id](const Layer& other) { return other.id == id; });
    if (workspace.edit(LayerCommands::tr("Delete Layer"), [&](Edit& edit) { edit.setLayers(Layers(rest)); }))
        workspace.notify(notes);
}

void changeLayer(Edit& edit, LayerId id, const std::function<void(Layer&)>& change)
{
    Layers layers = edit.document().layers();
    if (!layers.find(id))
        return;
    Layer layer = *layers.find(id);
    change(layer);
    if (const Layer* namesake = layers.find(layer.name); namesake && namesake->id != id)
        fail(LayerCommands::tr("There is a layer called %1 already.").arg(namesake->name));
    layers.replace(layer);
    edit.setLayers(std::move(layers));
}

bool changeLayer(Workspace& workspace, LayerId id, const QString& title, const std::function<void(Layer&)>& change)
{
    return workspace.edit(title, [&](Edit& edit) { changeLayer(edit, id, change); });
}

void toggleLayerFlag(Workspace& workspace, LayerId id, bool Layer::*flag)
{
    changeLayer(workspace, id, LayerCommands::tr("Change Layer"),
                [flag](Layer& layer) { layer.*flag = !(layer.*flag); });
}

void raiseLayer(Workspace& workspace, LayerId id, bool up)
{
    const std::vector<Layer>& layers = workspace.document().layers().all();
    const std::ptrdiff_t place = std::ranges::find(layers, id, &Layer::id) - layers.begin() + (up ? 1 : -1);
    if (place >= 0 && place < std::ssize(layers))
        restackLayer(workspace, id, static_cast<std::size_t>(place));
}

void restackLayer(Workspace& workspace, LayerId id, std::size_t position)
{
    std::vector<Layer> layers = workspace.document().layers().all();
    const auto found = std::ranges::find(layers, id, &Layer::id);
    if (found == layers.end() || position >= layers.size())
        return;
    const Layer moved = *found;
    layers.erase(found);
    layers.insert(layers.begin() + static_cast<std::ptrdiff_t>(position), moved);
    workspace.edit(LayerCommands::tr("Reorder Layers"), [&](Edit& edit) { edit.setLayers(Layers(layers)); });
}

void moveSelectionToLayer(Edit& edit, const Selection& selection, LayerId id)
{
    for (const CurveId curve : selection.curves()) {
        const Look look = edit.document().look(curve);
        Appearance appearance = edit.document().appearance(curve);
        if (look.locked || appearance.layer == id)
            continue;
        appearance.layer = id;
        appearance.color = id == LayerId{} ? std::optional(look.color) : std::nullopt;
        appearance.colorIndex = 0;
        edit.setAppearance(curve, std::move(appearance));
    }
}

void moveSelectionToLayer(Workspace& workspace, LayerId id)
{
    workspace.edit(LayerCommands::tr("Move to Layer"),
                   [&](Edit& edit) { moveSelectionToLayer(edit, workspace.selection(), id); });
}

void selectCurvesOfLayer(Workspace& workspace, LayerId id)
{
    const std::vector<CurveId> ids = curvesOfLayer(workspace.document(), id);
    if (ids.empty())
        workspace.notify({LayerCommands::tr("There is no curve on this layer.")});
    workspace.selection().selectCurves(ids);
}

} // namespace batten
