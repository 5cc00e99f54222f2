#pragma once

#include "formats/source.h"
#include "formats/table/layout.h"
#include "ui/dialogs/figure_preview.h"

namespace batten {

/// What the user has set in the import dialog.
struct ImportChoices {
    ReadOptions reading;
    double scale = 1;
    bool closed = false;
    bool sorted = false;
    bool joins = true;
};

/// All that a file gives under those choices. It is made off the UI thread.
class ImportPreview {
public:
    ImportPreview(const QByteArray& bytes, const QString& path, ImportChoices choices, const Progress& progress);

    bool isTable() const { return source.format == &tableFormat(); }

    Source source;
    std::optional<TableLayout> layout;
    QList<QStringList> cells; ///< The first rows of a table, each after the number of its line.
    ReadResult result;
    bool isReadable = false; ///< Even if its curves cannot be solved.
    QString failure;
    std::size_t points = 0;
    double width = 0; ///< Before scaling.
    Vec2 size;
    std::shared_ptr<const FigurePreview::Sheet> sheet;

private:
    void surveyTable();
    void reshape(const ImportChoices& choices);
};

} // namespace batten
