#pragma once

#include "formats/table/table_options.h"
#include "formats/write_options.h"

#include <batten/tracing.h>

#include <QStringList>

class QIODevice;

namespace batten {

inline constexpr qint64 fileSizeLimit = qint64{1} << 30;
inline constexpr int nestingLimit = 256;

struct Format;

/// How a picture is turned into curves.
struct PictureOptions {
    TraceOptions trace{};          ///< Its lengths are in pixels.
    std::optional<QColor> color{}; ///< Only marks of this colour count.
    std::optional<double> pixel{}; ///< Its size in the drawing. Without it, what the file says.
};

struct ReadOptions {
    QString encoding{}; ///< Detected if empty.
    TableOptions table{};
    /// What the user says that the numbers mean, in a file that does not state it.
    std::optional<Unit> unit{};
    /// What they mean if nothing else tells.
    Unit usualUnit = Unit::Millimetre;
    QString sheet{}; ///< Of a workbook, by name or by number from 1. If empty, the first that has points.
    /// The px to an inch in an SVG. Without it, those of the program that saved the file.
    std::optional<double> pixelsPerInch{};
    bool keepsControlPoints = false;         ///< A DXF spline with even knots becomes a `control` curve.
    std::optional<PictureOptions> picture{}; ///< Without them, a picture is refused.
    Progress progress{};
};

struct ReadResult {
    Drawing drawing{};
    /// What was skipped, merged or guessed.
    QStringList notes{};
    const Format* format = nullptr;
    bool statesUnit = true;         ///< Else the unit is that of the options, or the default.
    std::vector<Vec2> places{};     ///< Those that the notes are about.
    std::optional<QString> sheet{}; ///< The one that was read, of a workbook.
    /// Of an SVG whose size depends on them.
    std::optional<double> pixelsPerInch{};
    bool hasControlPoints = false;     ///< Whether ReadOptions::keepsControlPoints makes a difference.
    Axes headers{};                    ///< What a table calls x and y.
    std::array<bool, 2> namesLength{}; ///< Whether it gives each a unit of length.
    QStringList notesOnUnits{};        ///< Those of the notes that do not hold if it has none.
};

/// Reports, now and then, that item `index` of `count` in part `part` of `parts` has been reached.
inline void reportWithin(const Progress& progress, std::size_t part, std::size_t parts, std::size_t index,
                         std::size_t count)
{
    if (index % 4096 == 0)
        partOf(progress, part, parts)(static_cast<double>(index) / static_cast<double>(count));
}

/// One row of the table of file formats.
struct Format {
    std::string_view name; ///< Also its usual extension.
    const char* title;     ///< Untranslated; its context is "Format".
    /// Whether text that begins so is of this format. Null if it cannot be read.
    bool (*recognises)(QByteArrayView head);
    ReadResult (*read)(const QByteArray& utf8, const ReadOptions& options);
    /// Returns notes. Null if it cannot be written.
    QStringList (*write)(const Drawing& drawing, const WriteOptions& options, QIODevice& device);
    FormatOptions (*options)() = nullptr; ///< Of writing. Null if it is not for export.
    std::string_view otherExtensions{};   ///< Of files that it reads, with spaces between.
};

std::span<const Format> formats();
const Format& projectFormat();
const Format& tableFormat();
/// It is not among the formats(), as it is read only on request.
const Format& pictureFormat();

/// The format of `text`: by how it begins, else by the extension of `path`, else a table.
const Format& formatToRead(QByteArrayView text, const QString& path);

/// The format that the extension of `path` asks to be written. Throws Error, listing those there are.
const Format& formatToWrite(const QString& path);

} // namespace batten
