#include "ui/panels/properties_panel.h"

#include "ui/panels/end_section.h"
#include "ui/panels/function_section.h"
#include "ui/panels/layer_choice_section.h"
#include "ui/panels/layer_section.h"
#include "ui/panels/picture_section.h"
#include "ui/panels/point_section.h"
#include "ui/panels/quality_section.h"
#include "ui/panels/relation_section.h"
#include "ui/panels/shape_section.h"
#include "ui/panels/span_section.h"
#include "ui/panels/spline_section.h"
#include "ui/panels/stroke_section.h"
#include "ui/widgets/forms.h"

#include <QLabel>
#include <QScrollBar>
#include <QVBoxLayout>

namespace batten {

PropertiesPanel::PropertiesPanel(Workspace& workspace, QWidget* parent)
    : QScrollArea(parent), m_workspace(workspace), m_hint(makeHint()),
      m_layer(new LayerSection(workspace)), m_sections{new LayerChoiceSection(workspace),
                                                       new RelationSection(workspace)}
{
    m_ofOwnPoints = {new ShapeSection(workspace),         new SplineSection(workspace),
                     new PointSection(workspace),         new FunctionSection(workspace),
                     new SpanSection(workspace),          new EndSection(workspace, Side::Start),
                     new EndSection(workspace, Side::End)};
    m_sections.insert(m_sections.end(), m_ofOwnPoints.begin(), m_ofOwnPoints.end());
    m_sections.insert(m_sections.end(), {new QualitySection(workspace), new StrokeSection(workspace)});
    setAccessibleName(tr("Properties"));
    setFrameShape(NoFrame);
    setFocusPolicy(Qt::NoFocus);
    setWidgetResizable(true);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    auto* content = new QWidget;
    auto* layout = new QVBoxLayout(content);
    layout->setContentsMargins(8, 8, 10, 8);
    layout->setSpacing(12);
    layout->addWidget(m_layer);
    layout->addWidget(m_hint);
    for (Section* section : m_sections)
        layout->addWidget(section);
    layout->addWidget(new PictureSection(workspace, content));
    layout->addStretch();
    setWidget(content);
    setMinimumWidth(content->minimumSizeHint().width() + verticalScrollBar()->sizeHint().width());

    connect(&workspace.document(), &Document::changed, this, &PropertiesPanel::refresh);
    connect(&workspace.document(), &Document::previewEnded, this, &PropertiesPanel::refresh, Qt::QueuedConnection);
    connect(&workspace.selection(), &Selection::changed, this, &PropertiesPanel::refresh);
    connect(&workspace, &Workspace::activeLayerChanged, this, &PropertiesPanel::refresh);
    refresh();
}

void PropertiesPanel::refresh()
{
    const std::optional<CurveId> id = m_workspace.selection().current();
    const bool locked = id && m_workspace.document().look(*id).locked;
    m_hint->setText(locked ? tr("This curve or its layer is locked. Unlock it in the list to edit it.")
                           : tr("Select a curve to see its settings."));
    m_layer->present({});
    m_hint->setVisible((!id && !m_workspace.activeLayer()) || locked);
    for (Section* section : m_sections) {
        section->setEnabled(!locked);
        if (id && (m_workspace.document().hasOwnPoints(*id) || std::ranges::count(m_ofOwnPoints, section) == 0))
            section->present(*id);
        else
            section->hide();
    }
}

} // namespace batten
