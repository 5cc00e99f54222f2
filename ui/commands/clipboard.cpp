#include "ui/commands/clipboard.h"

#include "document/text.h"
#include "formats/files.h"
#include "formats/table/table_writer.h"
#include "ui/commands/graph_commands.h"
#include "ui/widgets/number_text.h"
#include "ui/widgets/progress.h"

#include <batten/editing.h>

#include <QBuffer>
#include <QClipboard>
#include <QCoreApplication>
#include <QGuiApplication>
#include <QMimeData>

namespace batten {
namespace {

struct Clipboard {
    Q_DECLARE_TR_FUNCTIONS(Clipboard)
};

constexpr const char* projectType = "application/x-batten";
constexpr const char* svgType = "image/svg+xml";
constexpr const char* inkscapeType = "image/x-inkscape-svg";
constexpr const char* textType = "text/plain";

QByteArray columnsOf(const Drawing& drawing)
{
    QString text;
    for (const auto& [appearance, spec, id, relations] : drawing.curves) {
        if (drawing.curves.size() > 1)
            text += (text.isEmpty() ? "" : "\n") + tableTitle(appearance.name) + u'\n';
        const bool hasTimes = spec.settings.parametrization == Parametrization::Given && !spec.parameters.empty();
        for (std::size_t i = 0; i < spec.points.size(); ++i) {
            const Vec2 values = drawing.axes.valuesAt(spec.points[i]);
            text += exactNumber(values.x) + u'\t' + exactNumber(values.y);
            text += hasTimes ? u'\t' + exactNumber(spec.parameters[i]) + u'\n' : QString(u'\n');
        }
    }
    return text.toUtf8();
}

/// Writes each format only when a program asks for it.
class CopiedCurves final : public QMimeData {
public:
    explicit CopiedCurves(Drawing drawing) : m_drawing(std::move(drawing)) {}

    QStringList formats() const override { return {projectType, svgType, textType}; }

protected:
    QVariant retrieveData(const QString& mimeType, QMetaType /*type*/) const override
    {
        if (!formats().contains(mimeType))
            return {};
        if (mimeType == textType)
            return columnsOf(m_drawing);
        QBuffer buffer;
        buffer.open(QIODevice::WriteOnly);
        try {
            (mimeType == svgType ? formatToWrite(".svg") : projectFormat()).write(m_drawing, {}, buffer);
        } catch (const Error&) {
            return {}; // A lone point, say, makes no picture.
        }
        return buffer.data();
    }

private:
    Drawing m_drawing;
};

/// A spreadsheet offers a picture of its cells beside their text; a drawing program may offer a name or its markup
/// beside the picture.
QByteArray bytesToPaste(const QMimeData* data)
{
    if (!data)
        return {};
    if (QByteArray project = data->data(projectType); !project.isEmpty())
        return project;
    QByteArray text = data->text().toUtf8();
    const QByteArray inner = text.trimmed();
    const bool holdsCells =
        !inner.startsWith('<') && !data->hasFormat(inkscapeType) && (inner.contains('\t') || inner.contains('\n'));
    for (const char* type : {svgType, inkscapeType}) {
        if (QByteArray picture = holdsCells ? QByteArray() : data->data(type); !picture.isEmpty())
            return picture;
    }
    return text;
}

} // namespace

void copySelection(const Workspace& workspace)
{
    const Selection& selection = workspace.selection();
    std::vector<CurveId> ids = workspace.document().curveIds();
    std::erase_if(ids, [&](CurveId id) { return !selection.contains(id); });
    Drawing drawing = workspace.document().drawing(ids);
    drawing.page.reset();
    for (Layer layer : std::vector(drawing.layers.all())) {
        layer.visible = true;
        layer.locked = false;
        drawing.layers.replace(layer);
    }
    for (DrawnCurve& copy : drawing.curves) {
        copy.appearance.visible = true;
        copy.appearance.locked = false;
        if (!selection.points().empty()) {
            copy.spec = withOnlyPoints(copy.spec, selection.pointsOf(copy.id));
            copy.relations = {};
        }
    }
    QGuiApplication::clipboard()->setMimeData(new CopiedCurves(std::move(drawing)));
}

std::optional<ReadResult> readClipboard(Workspace& workspace, QWidget* window, const TableOptions& options)
{
    const QByteArray bytes = bytesToPaste(QGuiApplication::clipboard()->mimeData());
    const Unit unit = workspace.document().unit();
    const Axes axes = workspace.document().axes();
    const bool mayBecomeGraph = isEmpty(workspace.document());
    ReadResult result;
    try {
        const bool done = runWithProgress(window, Clipboard::tr("Pasting…"), [&](const Progress& progress) {
            result = readDrawing(bytes, {}, {.table = options, .usualUnit = unit, .progress = progress});
            noticeGraph(result, mayBecomeGraph);
            if (!mayBecomeGraph || result.drawing.unit != Unit::None)
                result.drawing = convertedTo(std::move(result.drawing), unit, axes);
            if (!result.notes.isEmpty() && !result.statesUnit)
                result.notes.append(Clipboard::tr("Pasted numbers are in the units of Edit → Document Units."));
        });
        return done ? std::optional(std::move(result)) : std::nullopt;
    } catch (const Error& error) {
        workspace.notify({Clipboard::tr("Cannot paste from the clipboard: %1").arg(messageOf(error))});
        return std::nullopt;
    }
}

bool pasteCurves(Workspace& workspace, QWidget* window)
{
    std::optional<ReadResult> result = readClipboard(workspace, window);
    if (!result)
        return false;
    std::vector<DrawnCurve>& curves = result->drawing.curves;
    if (result->format == &tableFormat() && curves.size() == 1 && curves[0].appearance.name == Clipboard::tr("Curve"))
        curves[0].appearance = workspace.newAppearance();
    result->drawing.page.reset();
    if (const Layer* layer =
            workspace.document().layers().find(curves.empty() ? LayerId{} : curves[0].appearance.layer);
        layer && result->format == &tableFormat())
        result->drawing.layers = Layers({*layer});
    if (!workspace.addDrawing(Clipboard::tr("Paste"), std::move(result->drawing)))
        return false;
    workspace.notify(result->notes);
    return true;
}

} // namespace batten
