#include "formats/source.h"

#include "document/text.h"
#include "formats/dxf/dxf.h"
#include "formats/packed/packed.h"
#include "formats/picture/picture.h"
#include "formats/text/decoding.h"
#include "formats/workbook/workbook.h"

#include <QCoreApplication>

namespace batten {

Source openSource(QByteArray bytes, const QString& path, const ReadOptions& options)
{
    if (options.picture)
        return {&pictureFormat(), std::move(bytes)};
    if (isPicture(bytes))
        fail(QCoreApplication::translate(
            "Files", "It is a picture. Trace it with --trace, or in the editor with Tools → Picture."));
    if (isZip(bytes))
        return openWorkbook(std::move(bytes), options);
    if (isGzip(bytes))
        bytes = gunzipped(bytes);
    if (isBinaryDxf(bytes))
        bytes = binaryDxfAsText(bytes);
    DecodedText text = decodeText(std::move(bytes), options.encoding);
    Source source{&formatToRead(text.utf8, path), std::move(text.utf8), text.encoding, options.table};
    if (text.guessed)
        source.notes.append(QCoreApplication::translate("Files", "The text is not valid UTF-8, and was read as %1. If "
                                                                 "names look wrong, set the encoding.")
                                .arg(text.encoding));
    return source;
}

} // namespace batten
