#include "ui/panels/stroke_section.h"

#include "ui/widgets/forms.h"
#include "ui/widgets/icons.h"

#include <QColorDialog>
#include <QLabel>
#include <QPushButton>

namespace batten {

StrokeSection::StrokeSection(Workspace& workspace, QWidget* parent)
    : Section(workspace, tr("Stroke"), parent), m_color(new QPushButton), m_width(new NumberField(tr("Stroke width")))
{
    m_color->setAccessibleName(tr("Stroke colour"));
    m_color->setToolTip(tr("The colour of the selected curves, on the canvas and in files."));
    m_width->setToolTip(tr("The real width of the line. Left blank, it looks the same at any size."));
    m_width->allowBlank(tr("Automatic"));
    m_width->setAccepted(isPositive);
    addRow(tr("Colour"), m_color);
    addRow(tr("Width"), makeRow({m_width, makeHint(tr("mm"))}));
    connect(m_color, &QPushButton::clicked, this, &StrokeSection::chooseColor);
    bind(m_width, tr("Change Width"), [this](Edit& edit) {
        changeAll(edit, [this](Appearance& appearance) { appearance.width = m_width->value(); });
    });
}

void StrokeSection::changeAll(Edit& edit, const std::function<void(Appearance&)>& change) const
{
    for (const CurveId selected : workspace().selection().curves()) {
        Appearance appearance = edit.document().appearance(selected);
        change(appearance);
        if (!appearance.locked)
            edit.setAppearance(selected, std::move(appearance));
    }
}

void StrokeSection::chooseColor()
{
    const QColor color =
        QColorDialog::getColor(workspace().document().appearance(id()).color, this, tr("Stroke Colour"));
    if (!color.isValid())
        return;
    workspace().edit(tr("Change Colour"), [&](Edit& edit) {
        changeAll(edit, [&](Appearance& appearance) { appearance.color = QColor::fromRgb(color.rgb()); });
    });
}

bool StrokeSection::refresh()
{
    const Appearance& appearance = workspace().document().appearance(id());
    if (m_color->text() != appearance.color.name()) {
        m_color->setText(appearance.color.name());
        m_color->setIcon(swatchIcon(appearance.color));
    }
    m_width->setValue(appearance.width);
    return true;
}

} // namespace batten
