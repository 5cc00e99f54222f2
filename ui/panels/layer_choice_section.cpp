#include "ui/panels/layer_choice_section.h"

#include "ui/commands/layer_commands.h"
#include "ui/widgets/forms.h"
#include "ui/widgets/icons.h"

namespace batten {

LayerChoiceSection::LayerChoiceSection(Workspace& workspace, QWidget* parent)
    : Section(workspace, {}, parent),
      m_layer(makeCombo(tr("Layer"), tr("Moves the selected curves to a layer, whose colour they take.")))
{
    addRow(tr("Layer"), m_layer);
    connect(&workspace.document(), &Document::layersChanged, this, &LayerChoiceSection::listLayers);
    connect(m_layer, &QComboBox::activated, this,
            [this] { moveSelectionToLayer(this->workspace(), LayerId{m_layer->currentData().toUInt()}); });
}

void LayerChoiceSection::listLayers()
{
    m_layer->clear();
    for (const Layer& layer : workspace().document().layers().fromTheTop())
        m_layer->addItem(swatchIcon(layer.color), layer.name, static_cast<uint>(layer.id));
    m_layer->addItem(tr("None"), 0U);
}

bool LayerChoiceSection::refresh()
{
    m_layer->setCurrentIndex(m_layer->findData(static_cast<uint>(workspace().document().appearance(id()).layer)));
    return m_layer->count() > 1;
}

} // namespace batten
