#pragma once

#include "document/parts.h"
#include "formats/write_options.h"
#include "ui/dialogs/figure_preview.h"

namespace batten {

/// What the user has asked to export. Its functions may run on any thread.
struct ExportRequest {
    Drawing drawing;
    std::optional<double> kerf;
    WriteOptions options;
    std::optional<Drawing> whole{}; ///< If `drawing` is only a selection from it.

    /// The drawing to write: with the kerf, if there is one.
    KerfedDrawing finished(const Progress& progress) const;

    struct Preview {
        FigurePreview::Sheet sheet;
        Remarks remarks{};
        std::optional<Vec2> drawnSize{}; ///< If there is a kerf.
    };
    Preview preview(const Progress& progress) const;
};

} // namespace batten
