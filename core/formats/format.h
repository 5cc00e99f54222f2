#pragma once

#include "document/drawing.h"
#include "document/guides.h"
#include "formats/table/table_options.h"

#include <batten/progress.h>

#include <QStringList>

class QIODevice;

namespace batten {

inline constexpr qint64 fileSizeLimit = qint64{1} << 30;
inline constexpr int nestingLimit = 256;
inline constexpr std::size_t sampleLimit = 100'000'000;

struct Format;

struct ReadOptions {
    QString encoding{}; ///< Detected if empty.
    TableOptions table{};
    /// What the numbers mean in a file that does not say.
    std::optional<Unit> unit{};
    Progress progress{};
};

struct ReadResult {
    Drawing drawing{};
    /// What was skipped, merged or guessed.
    QStringList notes{};
    const Format* format = nullptr;
    bool statesUnit = true; ///< Else the unit is that of the options, or the default.
};

/// Where a curve is sampled, and what is taken there.
struct Sampling {
    std::size_t count = 200;         ///< Evenly spaced in t, both ends included.
    std::optional<double> spacing{}; ///< Instead: at each such arc length, and at the end.
    int derivative = 0;
};

struct WriteOptions {
    /// How far a curve that the format cannot hold exactly may be moved, in the drawing's units.
    std::optional<double> tolerance{};
    bool showsPoints = false;
    bool showsPolygons = false;
    bool showsComb = false;
    PolygonKind polygonKind = PolygonKind::Bezier;
    double combScale = 1;
    bool asPolylines = false;            ///< Of a DXF.
    std::optional<double> dotsPerInch{}; ///< Of a PNG. Without it, the longer side has 2,000 pixels.
    Sampling sampling{};
    Progress progress{};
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
    bool isFigure = false; ///< Whether it can show points, polygons and combs.
};

std::span<const Format> formats();
const Format& projectFormat();
const Format& tableFormat();

/// The format of `text`: by how it begins, else by the extension of `path`, else a table.
const Format& formatToRead(QByteArrayView text, const QString& path);

/// The format that the extension of `path` asks to be written. Throws Error, listing those there are.
const Format& formatToWrite(const QString& path);

} // namespace batten
