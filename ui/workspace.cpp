#include "ui/workspace.h"

#include "document/text.h"

namespace batten {

Workspace::Workspace(QObject* parent) : QObject(parent), m_selection(m_document), m_analysis(m_document, m_selection)
{
    connect(this, &Workspace::viewChanged, this, [this] { m_analysis.setComparing(m_view.compares); });
}

bool Workspace::edit(const QString& title, const Document::Recipe& recipe)
{
    m_document.commitPreview();
    const bool done = preview(title, recipe);
    m_document.commitPreview();
    return done;
}

bool Workspace::preview(const QString& title, const Document::Recipe& recipe)
{
    try {
        m_document.preview(title, recipe);
        return true;
    } catch (const Error& error) {
        notify({messageOf(error)});
        return false;
    }
}

bool Workspace::addCurves(const QString& title, std::vector<DrawnCurve> curves)
{
    std::vector<CurveId> added;
    const bool done = edit(title, [&](Edit& edit) {
        for (DrawnCurve& curve : curves)
            added.push_back(edit.addCurve(std::move(curve)));
    });
    if (done)
        m_selection.selectCurves(added);
    return done;
}

void Workspace::notify(const QStringList& lines)
{
    if (!lines.isEmpty())
        emit noticed(lines);
}

} // namespace batten
