#include "ui/panels/picture_section.h"

#include "ui/widgets/forms.h"

#include <QCheckBox>
#include <QSlider>

namespace batten {

PictureSection::PictureSection(Workspace& workspace, QWidget* parent)
    : Section(workspace, tr("Picture"), parent), m_opacity(makeSlider()),
      m_locked(new QCheckBox(tr("Lock the picture")))
{
    m_opacity->setAccessibleName(tr("Picture opacity"));
    m_opacity->setToolTip(tr("How strongly the picture shows under the drawing."));
    m_opacity->setRange(0, 100);
    m_locked->setToolTip(tr("Unlocked, the picture can be dragged with the select tool."));
    addRow(tr("Opacity"), m_opacity);
    addRow({}, m_locked);

    Document* document = &workspace.document();
    connect(m_opacity, &QSlider::valueChanged, this,
            [this, document, gesture = Gesture(tr("Change Opacity"))](int percent) {
                this->workspace().preview(
                    gesture, changing([percent](Backdrop& backdrop) { backdrop.opacity = percent / 100.0; }));
                if (!m_opacity->isSliderDown())
                    document->commitPreview();
            });
    connect(m_opacity, &QSlider::sliderReleased, document, &Document::commitPreview);
    connect(m_locked, &QCheckBox::clicked, this, [this](bool locked) {
        this->workspace().edit(tr("Lock or Unlock Picture"),
                               changing([locked](Backdrop& backdrop) { backdrop.locked = locked; }));
    });
    connect(document, &Document::backdropChanged, this, [this] { present({}); });
    present({});
}

Document::Recipe PictureSection::changing(const std::function<void(Backdrop&)>& change) const
{
    return [change](Edit& edit) {
        std::optional<Backdrop> backdrop = edit.document().backdrop();
        if (backdrop)
            change(*backdrop);
        edit.setBackdrop(backdrop);
    };
}

bool PictureSection::refresh()
{
    const std::optional<Backdrop>& backdrop = workspace().document().backdrop();
    if (!backdrop)
        return false;
    const QSignalBlocker quiet(m_opacity);
    m_opacity->setValue(qRound(100 * backdrop->opacity));
    m_locked->setChecked(backdrop->locked);
    return true;
}

} // namespace batten
