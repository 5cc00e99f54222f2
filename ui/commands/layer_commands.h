#pragma once

// Commands on layers. Each is one undo step.

#include "ui/workspace.h"

namespace batten {

/// Adds a layer on top and makes it the active one; with the selected curves on it, or else with nothing selected.
void addLayer(Workspace& workspace, bool takesSelection);

/// Its curves stay, on no layer.
void deleteLayer(Workspace& workspace, LayerId id);

/// Throws Error for a name that another layer has.
void changeLayer(Edit& edit, LayerId id, const std::function<void(Layer&)>& change);
/// The same, but the Error becomes a notice. Returns whether all went well.
bool changeLayer(Workspace& workspace, LayerId id, const QString& title, const std::function<void(Layer&)>& change);

void toggleLayerFlag(Workspace& workspace, LayerId id, bool Layer::*flag);

/// One place up the list, or down.
void raiseLayer(Workspace& workspace, LayerId id, bool up);
/// Moves a layer to that place in Layers::all().
void restackLayer(Workspace& workspace, LayerId id, std::size_t position);

/// The selected curves that are not locked go to that layer, or to none, and take its colour.
void moveSelectionToLayer(Edit& edit, const Selection& selection, LayerId id);
void moveSelectionToLayer(Workspace& workspace, LayerId id);

void selectCurvesOfLayer(Workspace& workspace, LayerId id);

} // namespace batten
