#include "ui/workspace.h"

#include "document/text.h"

namespace batten {

Workspace::Workspace(QObject* parent) : QObject(parent), m_selection(m_document), m_analysis(m_document, m_selection)
{
    connect(&m_document.undoStack(), &History::forgotOldest, this,
            [this] { notify({tr("The oldest undo steps were forgotten, to save memory.")}); });
    connect(&m_document, &Document::noted, this, &Workspace::notify, Qt::QueuedConnection); // After a command's own.
    const auto followCurrentCurve = [this] {
        if (const std::optional<CurveId> id = m_selection.current())
            setActiveLayer(m_document.appearance(*id).layer);
    };
    connect(&m_selection, &Selection::changed, this, followCurrentCurve);
    connect(&m_document, &Document::changed, this, followCurrentCurve);
    connect(&m_document, &Document::wasReset, this, [this] {
        const std::vector<Layer>& layers = m_document.layers().all();
        const auto usable =
            std::ranges::find_if(layers, [](const Layer& layer) { return layer.visible && !layer.locked; });
        setActiveLayer(usable == layers.end() ? LayerId{} : usable->id);
    });
}

bool Workspace::edit(const QString& title, const Document::Recipe& recipe)
{
    m_document.commitPreview();
    const bool done = preview(Gesture(title), recipe);
    m_document.commitPreview();
    return done;
}

bool Workspace::preview(const Gesture& gesture, const Document::Recipe& recipe)
{
    try {
        m_document.preview(gesture, recipe);
        return true;
    } catch (const Error& error) {
        notify({messageOf(error)});
        return false;
    }
}

bool Workspace::addCurves(const QString& title, std::vector<DrawnCurve> curves)
{
    std::vector<CurveId> added;
    const bool done = edit(title, [&](Edit& edit) { added = edit.addCurves(std::move(curves)); });
    if (done)
        m_selection.selectCurves(added);
    return done;
}

bool Workspace::addDrawing(const QString& title, Drawing drawing)
{
    std::vector<CurveId> added;
    const bool done = edit(title, [&](Edit& edit) { added = edit.addDrawing(std::move(drawing)); });
    if (!done)
        return false;
    m_selection.selectCurves(added);
    const auto hidden = std::ranges::find_if(added, [this](CurveId id) {
        const Layer* layer = m_document.layers().find(m_document.appearance(id).layer);
        return layer && !layer->visible;
    });
    if (hidden != added.end())
        notify({tr("Some of the new curves are on the layer %1, which is hidden.")
                    .arg(m_document.layers().find(m_document.appearance(*hidden).layer)->name)});
    return true;
}

void Workspace::setNextAxis(std::optional<MirrorLine> axis)
{
    if (std::exchange(m_nextAxis, axis) != axis)
        emit viewChanged();
}

void Workspace::setActiveLayer(LayerId id)
{
    if (std::exchange(m_activeLayer, id) != id)
        emit activeLayerChanged();
}

Appearance Workspace::newAppearance(const QString& noun)
{
    const Layer* layer = activeLayer();
    const bool isUsable = layer && layer->visible && !layer->locked;
    if (layer && !isUsable)
        notify({(layer->visible ? tr("The layer %1 is locked, so the new curve is on no layer.")
                                : tr("The layer %1 is hidden, so the new curve is on no layer."))
                    .arg(layer->name)});
    return m_document.newAppearance(noun, isUsable ? layer->id : LayerId{});
}

void Workspace::report(const Remarks& remarks)
{
    notify(textsOf(remarks));
    m_analysis.setFlags(placesOf(remarks));
}

void Workspace::notify(const QStringList& lines)
{
    if (!lines.isEmpty())
        emit noticed(lines);
}

} // namespace batten
