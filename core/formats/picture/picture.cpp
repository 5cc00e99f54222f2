#include "formats/picture/picture.h"

#include "document/text.h"

#include <batten/editing.h>

#include <QBuffer>
#include <QCoreApplication>
#include <QImageReader>
#include <QPainter>
#include <QtEndian>

namespace batten {
namespace {

struct Pictures {
    Q_DECLARE_TR_FUNCTIONS(Picture)
};

constexpr int usualDensity = 3780; ///< In pixels to the metre: 96 to the inch.

/// Qt fills the rest of such a picture with grey, and says nothing.
bool isCutShortJpeg(const QByteArray& file)
{
    qsizetype at = 2; // Past the segments before the scan, as a thumbnail among them has an end of its own.
    while (at + 4 < file.size() && file[at] == '\xff' && file[at + 1] != '\xda' && file[at + 1] != '\xff')
        at += 2 + qFromBigEndian<quint16>(file.constData() + at + 2);
    return file.startsWith("\xff\xd8") && file.indexOf("\xff\xd9", std::min(at, file.size())) < 0;
}

} // namespace

bool isPicture(const QByteArray& file)
{
    const auto startsWith = [&](QByteArrayView mark) { return file.startsWith(mark); };
    using Mark = QByteArrayView;
    return std::ranges::any_of(
               std::array{Mark("\x89PNG"), Mark("\xff\xd8\xff"), Mark("GIF8"), Mark("II*\0", 4), Mark("MM\0*", 4)},
               startsWith) ||
           (startsWith("BM") && file.mid(6, 4) == QByteArray(4, '\0')) ||
           (startsWith("RIFF") && file.mid(8, 4) == "WEBP");
}

QImage decodePicture(const QByteArray& file)
{
    QBuffer buffer;
    buffer.setData(file);
    QImageReader::setAllocationLimit(1024); // In MiB: room for the limit below, at the 16 bytes of the deepest pixel.
    QImageReader reader(&buffer);
    reader.setAutoTransform(true);
    if (qint64{reader.size().width()} * reader.size().height() > 64'000'000)
        fail(Pictures::tr("The picture is past the limit of 64 million pixels."));
    const bool isCutShortBmp =
        file.startsWith("BM") && file.size() > 6 && qFromLittleEndian<quint32>(file.constData() + 2) > file.size();
    if (isCutShortJpeg(file) || isCutShortBmp)
        fail(Pictures::tr("The picture is damaged: its file ends too soon."));
    QImage image(reader.size(), reader.imageFormat()); // It keeps this density unless the file has one.
    image.setDotsPerMeterX(usualDensity);
    image.setDotsPerMeterY(usualDensity);
    if (!reader.read(&image))
        fail(reader.error() == QImageReader::UnsupportedFormatError
                 ? Pictures::tr(
                       "The picture is damaged, or in a format that Batten does not read. PNG and JPEG will do.")
                 : Pictures::tr("The picture is damaged: %1.").arg(reader.errorString()));
    image.convertTo(image.hasAlphaChannel() ? QImage::Format_ARGB32_Premultiplied : QImage::Format_RGB32);
    return image;
}

SquaredPicture squaredUp(const QImage& picture, const std::array<Vec2, 4>& corners, Vec2 sheetSize)
{
    const auto densityAlong = [&](std::size_t side, double length) {
        return distance(corners[side], corners[(side + 1) % 4]) / length;
    };
    const double density = std::min(std::max({densityAlong(0, sheetSize.x), densityAlong(1, sheetSize.y),
                                              densityAlong(2, sheetSize.x), densityAlong(3, sheetSize.y)}),
                                    std::sqrt(4e7 / (sheetSize.x * sheetSize.y)));
    const Vec2 size = sheetSize * density;
    const QSize whole(static_cast<int>(std::min(size.x + 0.5, 1e6)), static_cast<int>(std::min(size.y + 0.5, 1e6)));
    QPolygonF seen;
    for (const Vec2 corner : corners)
        seen.append({corner.x, picture.height() - corner.y});
    QTransform map;
    const QPolygonF wanted(
        QPolygonF{{{0, 0}, {size.x, 0}, {size.x, -size.y}, {0, -size.y}}}.translated(0, whole.height()));
    if (std::min(whole.width(), whole.height()) < 8 || std::max(whole.width(), whole.height()) > 30000 ||
        !QTransform::quadToQuad(seen, wanted, map))
        fail(Pictures::tr("These are not the corners of a sheet of that size."));

    QImage sheet(whole, QImage::Format_RGB32);
    sheet.fill(Qt::white);
    {
        // Only the sheet's part: the rest may reach past the horizon.
        const QRect part = seen.boundingRect().toAlignedRect().adjusted(-2, -2, 2, 2) & picture.rect();
        QPainter painter(&sheet);
        painter.setRenderHint(QPainter::SmoothPixmapTransform);
        painter.setTransform(map);
        painter.drawImage(part, picture, part);
    }
    QBuffer buffer;
    if (!buffer.open(QIODevice::WriteOnly) || !(sheet.save(&buffer, "JPEG", 95) || sheet.save(&buffer, "PNG")))
        fail(Pictures::tr("The picture could not be made."));
    return {buffer.data(), 1 / density};
}

ReadResult readPicture(const QByteArray& file, const ReadOptions& options)
{
    const PictureOptions how = options.picture.value_or(PictureOptions());
    const QImage picture = decodePicture(file);
    ReadResult result{.drawing = {options.unit.value_or(options.usualUnit)}, .statesUnit = false};
    const double metre = conversionFactor(Unit::Metre, result.drawing.unit);
    const auto sizeAt = [&](int density) {
        return how.pixel.value_or(metre / (density == usualDensity ? 96 / 0.0254 : density));
    };
    const Vec2 pixel{sizeAt(picture.dotsPerMeterX()), sizeAt(picture.dotsPerMeterY())};
    if (!how.pixel)
        result.notes.append(Pictures::tr("The picture was taken to have %1 pixels to the inch, as its file says or "
                                         "else is usual. That holds for "
                                         "a scan, but not for a photo.")
                                .arg(qRound(picture.dotsPerMeterX() * 0.0254)));
    const Traced traced = trace(shadesOf(picture, how.color), how.trace, options.progress);
    for (const std::string& note : traced.notes)
        result.notes.append(toQString(note));
    for (const CurveSpec& spec : traced.curves)
        result.drawing.curves.push_back({{}, transformed(spec, Affine::scaling(pixel.x, pixel.y))});
    return result;
}

} // namespace batten
