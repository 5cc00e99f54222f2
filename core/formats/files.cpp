#include "formats/files.h"

#include "document/joining.h"
#include "document/limits.h"
#include "document/text.h"
#include "formats/packed/packed.h"

#include <batten/curve_spec.h>

#include <QCoreApplication>
#include <QFile>
#include <QFileInfo>
#include <QSaveFile>

namespace batten {
namespace {

struct Files {
    Q_DECLARE_TR_FUNCTIONS(Files)
};

/// Qt's system messages come without a full stop.
QString asSentence(const QString& message)
{
    return message.endsWith(u'.') ? message : message + u'.';
}

[[noreturn]] void failReading(const QString& path, const Error& error)
{
    fail(path.isEmpty() ? messageOf(error) : Files::tr("Cannot read %1: %2").arg(path, asSentence(messageOf(error))));
}

void nameAndColor(Drawing& drawing, const QString& path, bool colors)
{
    const QString base = path.isEmpty() ? Files::tr("Curve") : QFileInfo(path).completeBaseName();
    for (std::size_t i = 0; i < drawing.curves.size(); ++i) {
        Appearance& appearance = drawing.curves[i].appearance;
        if (appearance.name.isEmpty())
            appearance.name = drawing.curves.size() == 1 ? base : base + u' ' + QString::number(i + 1);
        if (colors)
            appearance.color = defaultColor(i);
    }
}

} // namespace

QByteArray readBytes(QIODevice& device)
{
    const auto requireWithinLimit = [](qint64 size) {
        if (size > fileSizeLimit)
            fail(Files::tr("It is larger than the limit of 1 GiB."));
    };
    requireWithinLimit(device.size());
    QByteArray bytes;
    // One byte more than is expected finds the end without growing; a pipe's size is not known.
    for (qint64 room = std::max<qint64>(device.size() + 1, 1 << 16), used = 0;;) {
        bytes.resize(room);
        const qint64 count = device.read(bytes.data() + used, room - used);
        if (count < 0)
            fail(device.errorString());
        used += count;
        requireWithinLimit(used);
        if (count == 0) {
            bytes.truncate(used);
            return bytes;
        }
        if (used == room)
            room = std::min(2 * room, fileSizeLimit + 1);
    }
}

QByteArray readBytes(const QString& path)
{
    try {
        QFile file(path);
        if (QFileInfo(path).isDir())
            fail(Files::tr("It is a folder."));
        if (!file.open(QIODevice::ReadOnly | QIODevice::Unbuffered))
            fail(file.errorString());
        return readBytes(file);
    } catch (const Error& error) {
        failReading(path, error);
    }
}

ReadResult readSource(const Source& source, const QString& path, ReadOptions options)
{
    options.table = source.table;
    const QString sheet = source.sheets.value(source.sheet);
    ReadResult result;
    try {
        if (QByteArrayView(source.utf8).trimmed().isEmpty())
            fail(Files::tr("It is empty."));
        result = source.format->read(source.utf8, options);
    } catch (const Error& error) {
        if (source.sheets.size() < 2)
            throw;
        fail(Files::tr("In the sheet '%1': %2").arg(sheet, messageOf(error)));
    }
    result.format = source.format;
    result.sheet = source.sheets.isEmpty() ? std::nullopt : std::optional(sheet);
    result.notes = source.sheets.isEmpty() ? result.notes + source.notes : source.notes + result.notes;
    if (source.format != &projectFormat())
        nameAndColor(result.drawing, path, source.format == &tableFormat() || source.format == &pictureFormat());
    requireSavable(result.drawing);
    return result;
}

ReadResult readDrawing(QByteArray bytes, const QString& path, const ReadOptions& options)
{
    try {
        const double share = isZip(bytes) ? 0.8 : 0; // A workbook's XML is most of its work.
        ReadOptions staged = options;
        staged.progress = stageOf(options.progress, 0, share);
        const Source source = openSource(std::move(bytes), path, staged);
        staged.progress = stageOf(options.progress, share, 1);
        return readSource(source, path, staged);
    } catch (const Error& error) {
        failReading(path, error);
    }
}

void joinWhatMeets(ReadResult& result, const Progress& progress)
{
    if (result.format == &projectFormat())
        return;
    const Remarks remarks = joinImported(result.drawing, result.format == &tableFormat(), progress);
    result.notes += textsOf(remarks);
    result.places = placesOf(remarks);
}

void writeAtomically(const QString& path, const std::function<void(QIODevice&)>& write)
{
    try {
        if (const QFileInfo old(path); old.exists() && !old.isFile())
            fail(Files::tr("It is not an ordinary file."));
        // Unbuffered, so that a full disk fails a write() and not a flush that commit() may overlook.
        QSaveFile file(path);
        if (!file.open(QIODevice::WriteOnly | QIODevice::Unbuffered))
            fail(file.errorString());
        write(file);
        if (!file.flush() || !file.commit())
            fail(file.errorString());
    } catch (const Error& error) {
        fail(Files::tr("Cannot write %1: %2").arg(path, asSentence(messageOf(error))));
    }
}

QStringList writeFile(const QString& path, const Format& format, const Drawing& drawing, const WriteOptions& options)
{
    QStringList notes;
    writeAtomically(path, [&](QIODevice& device) { notes = format.write(drawing, options, device); });
    return notes;
}

} // namespace batten
