#include "ui/widgets/form.h"

#include <QWidget>

namespace batten {

void Form::showRow(QWidget* field, bool visible)
{
    if (visible != m_hidden.contains(field))
        return;
    Place& place = m_hidden[field];
    if (!visible) {
        getWidgetPosition(field, &place.row, &place.role);
        place.label = labelForField(field);
    }
    for (const auto& [widget, role] : {std::pair(place.label, LabelRole), std::pair(field, place.role)}) {
        if (!widget)
            continue;
        if (visible)
            setWidget(place.row, role, widget);
        else
            removeWidget(widget);
        widget->setVisible(visible);
    }
    if (visible)
        m_hidden.erase(field);
}

QWidget* Form::labelOf(QWidget* field) const
{
    const auto hidden = m_hidden.find(field);
    return hidden == m_hidden.end() ? labelForField(field) : hidden->second.label;
}

} // namespace batten
