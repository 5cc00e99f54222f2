#include "ui/panels/layer_section.h"

#include "ui/commands/layer_commands.h"
#include "ui/widgets/forms.h"
#include "ui/widgets/text_field.h"

#include <QCheckBox>
#include <QLabel>
#include <QPushButton>

namespace batten {

LayerSection::LayerSection(Workspace& workspace, QWidget* parent)
    : Section(workspace, tr("Layer"), parent), m_name(new TextField), m_color(new QPushButton),
      m_kerf(new NumberField(tr("Layer kerf")))
{
    m_name->setAccessibleName(tr("Layer name"));
    m_color->setAccessibleName(tr("Layer colour"));
    m_color->setToolTip(tr("Laser software chooses the operation by it."));
    addRow(tr("Name"), m_name);
    addRow(tr("Colour"), m_color);
    m_kerf->setToolTip(tr(
        "The width of the cut on this layer. With 0, as for engraving, its curves stay as drawn and make no holes."));
    m_kerf->allowBlank(tr("That of the export"));
    m_kerf->setAccepted(isNotNegative);
    m_kerf->setQuantity([] { return Quantity::length(Unit::Millimetre); });
    addRow(tr("Kerf"), makeRow({m_kerf, makeHint(tr("mm"))}));
    bind(m_kerf, tr("Change Kerf"),
         [this](Edit& edit) { changeLayer(edit, m_layer, [this](Layer& layer) { layer.kerf = m_kerf->value(); }); });
    addFlag(&Layer::visible, tr("Visible"), tr("A hidden layer is left out of exports."));
    addFlag(&Layer::locked, tr("Locked"), tr("Its curves cannot be edited, but can be snapped to."));
    addFlag(&Layer::construction, tr("Construction"), tr("Its curves are there to draw by, and are never exported."));

    connect(m_name, &QLineEdit::editingFinished, this, [this] {
        const QString name = m_name->text().trimmed();
        const bool wasTyped = m_name->isModified();
        m_name->setModified(false);
        if (wasTyped && !name.isEmpty())
            changeLayer(this->workspace(), m_layer, tr("Rename Layer"), [&](Layer& layer) { layer.name = name; });
        refresh();
    });
    connect(m_color, &QPushButton::clicked, this, [this] {
        if (const std::optional<QColor> color = askForColor(*m_color, tr("Layer Colour")))
            changeLayer(this->workspace(), m_layer, tr("Change Colour"), [&](Layer& layer) {
                layer.color = *color;
                layer.colorIndex = 0;
            });
    });
}

void LayerSection::addFlag(bool Layer::*flag, const QString& text, const QString& tip)
{
    auto* box = new QCheckBox(text);
    box->setToolTip(tip);
    addRow({}, box);
    m_flags.emplace_back(box, flag);
    connect(box, &QCheckBox::clicked, this, [this, flag](bool on) {
        changeLayer(workspace(), m_layer, tr("Change Layer"), [&](Layer& layer) { layer.*flag = on; });
    });
}

bool LayerSection::refresh()
{
    const Layer* layer = workspace().activeLayer();
    if (!layer || workspace().selection().current())
        return false;
    if (std::exchange(m_layer, layer->id) != layer->id || !m_name->isModified())
        m_name->setText(layer->name);
    showColor(*m_color, layer->color);
    m_kerf->setValue(layer->kerf);
    for (const auto& [box, flag] : m_flags)
        box->setChecked(layer->*flag);
    return true;
}

} // namespace batten
