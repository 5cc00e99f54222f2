#include "ui/dialogs/import_preview.h"

#include "document/text.h"
#include "formats/files.h"
#include "ui/commands/graph_commands.h"

#include <batten/editing.h>

namespace batten {

ImportPreview::ImportPreview(const QByteArray& bytes, const QString& path, ImportChoices choices,
                             const Progress& progress)
{
    try {
        choices.reading.progress = progress;
        source = openSource(bytes, path, choices.reading);
        if (isTable())
            surveyTable();
        if (layout && !choices.reading.unit)
            choices.reading.unit = layout->likeliestUnit;
        result = readSource(source, path, choices.reading);
        noticeGraph(result, !choices.reading.unit);
        reshape(choices);
        QStringList solverNotes;
        isReadable = true;
        Figure figure = makeShownFigure(result.drawing, {.showsPoints = points <= 300}, solverNotes);
        result.notes += solverNotes;
        Box ranges;
        for (const DrawnCurve& curve : result.drawing.curves)
            ranges.add(Box::around(curve.spec.points));
        size = (result.drawing.unit == Unit::None ? ranges : figure.curveBounds).extent();
        width = size.x / std::abs(choices.scale);
        sheet =
            std::make_shared<const FigurePreview::Sheet>(FigurePreview::Sheet{std::move(figure), {}, result.places});
    } catch (const Error& error) {
        failure = messageOf(error);
    }
}

void ImportPreview::surveyTable()
{
    const auto takeCells = [&](const QByteArray& text, const Dialect& dialect) {
        cells.clear();
        RowReader reader(viewOf(text), dialect, 40);
        for (Row row; cells.size() < 200 && reader.next(row);)
            std::ranges::transform(row.cells, std::back_inserter(cells.emplace_back(QString::number(row.line))),
                                   toQString);
    };
    takeCells(source.utf8, {source.table.separator.value_or(',')}); // Something to look at, should no layout be found.
    const Table table = openTable(source.utf8, source.table);
    layout = table.layout;
    takeCells(table.text, table.layout.dialect);
}

void ImportPreview::reshape(const ImportChoices& choices)
{
    for (DrawnCurve& curve : result.drawing.curves) {
        CurveSpec& spec = curve.spec;
        if (isTable() && !spec.parameters.empty())
            spec.settings.parametrization = Parametrization::Given;
        if (choices.sorted)
            spec = sortedByX(spec);
        if (isTable())
            spec = withClosed(std::move(spec), choices.closed);
    }
    result.drawing = scaledBy(std::move(result.drawing), choices.scale);
    if (choices.joins)
        joinWhatMeets(result, choices.reading.progress);
    for (const DrawnCurve& curve : result.drawing.curves)
        points += curve.spec.points.size();
}

} // namespace batten
