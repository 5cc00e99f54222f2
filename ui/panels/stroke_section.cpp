#include "ui/panels/stroke_section.h"

#include "ui/widgets/forms.h"
#include "ui/widgets/icons.h"

#include <QCheckBox>
#include <QLabel>
#include <QPushButton>

namespace batten {

StrokeSection::StrokeSection(Workspace& workspace, QWidget* parent)
    : Section(workspace, tr("Stroke"), parent),

      m_color(new QPushButton), m_followsLayer(new QCheckBox(tr("That of the layer"))),
      m_width(new NumberField(tr("Stroke width")))
{
    m_color->setAccessibleName(tr("Stroke colour"));
    m_color->setToolTip(tr("The colour of the selected curves, on the canvas and in files."));
    m_width->setToolTip(tr("The real width of the line. Left blank, it looks the same at any size."));
    m_width->allowBlank(tr("Automatic"));
    m_width->setAccepted(isPositive);
    m_width->setQuantity([] { return Quantity::length(Unit::Millimetre); });

    addRow(tr("Colour"), m_color);
    addRow({}, m_followsLayer);
    addRow(tr("Width"), makeRow({m_width, makeHint(tr("mm"))}));
    connect(m_color, &QPushButton::clicked, this, [this] {
        if (const std::optional<QColor> color = askForColor(*m_color, tr("Stroke Colour")))
            setColor(color);
    });
    connect(m_followsLayer, &QCheckBox::clicked, this, [this](bool follows) {
        setColor(follows ? std::nullopt : std::optional(this->workspace().document().look(id()).color));
    });
    bind(m_width, tr("Change Width"), [this](Edit& edit) {
        changeAll(edit, [this](Appearance& appearance) { appearance.width = m_width->value(); });
    });
}

void StrokeSection::changeAll(Edit& edit, const std::function<void(Appearance&)>& change) const
{
    for (const CurveId selected : workspace().selection().curves()) {
        Appearance appearance = edit.document().appearance(selected);
        change(appearance);
        if (!edit.document().look(selected).locked)
            edit.setAppearance(selected, std::move(appearance));
    }
}

void StrokeSection::setColor(std::optional<QColor> color)
{
    workspace().edit(tr("Change Colour"), [&](Edit& edit) {
        changeAll(edit, [&](Appearance& appearance) {
            if (color || appearance.layer != LayerId{})
                appearance.color = color;
            appearance.colorIndex = 0;
        });
    });
}

bool StrokeSection::refresh()
{
    const Appearance& appearance = workspace().document().appearance(id());
    showColor(*m_color, workspace().document().look(id()).color);

    m_followsLayer->setChecked(!appearance.color);
    m_width->setValue(appearance.width);

    showRow(m_followsLayer, appearance.layer != LayerId{});
    return true;
}

} // namespace batten
