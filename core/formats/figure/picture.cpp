#include "formats/figure/picture.h"

#include "document/text.h"

#include <QBuffer>
#include <QCoreApplication>
#include <QImageReader>

namespace batten {

QImage decodePicture(const QByteArray& file)
{
    QBuffer buffer;
    buffer.setData(file);
    QImageReader::setAllocationLimit(1024); // In MiB: room for the limit below, at the 16 bytes of the deepest pixel.
    QImageReader reader(&buffer);
    reader.setAutoTransform(true);
    if (qint64{reader.size().width()} * reader.size().height() > 64'000'000)
        fail(QCoreApplication::translate("Picture", "The picture is past the limit of 64 million pixels."));
    const QImage image = reader.read();
    if (image.isNull())
        fail(QCoreApplication::translate("Picture", "The picture cannot be read: %1.").arg(reader.errorString()));
    return image.convertToFormat(image.hasAlphaChannel() ? QImage::Format_ARGB32_Premultiplied : QImage::Format_RGB32);
}

} // namespace batten
