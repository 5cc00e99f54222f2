#include "formats/packed/packed.h"

#include "document/text.h"

#include <QCoreApplication>
#include <QScopeGuard>

#define ZLIB_CONST
#include <zip.h>
#include <zlib.h>

namespace batten {
namespace {

struct Packed {
    Q_DECLARE_TR_FUNCTIONS(Files)
};

[[noreturn]] void failUnpacking(const char* reason)
{
    fail(Packed::tr("It is a compressed file, but cannot be unpacked: %1.").arg(QString::fromUtf8(reason)));
}

} // namespace

void requireWithinUnpackedLimit(double bytes)
{
    if (bytes > static_cast<double>(unpackedSizeLimit))
        fail(Packed::tr("Unpacked, it is larger than the limit of 512 MiB."));
}

bool isGzip(QByteArrayView head)
{
    return head.startsWith("\x1f\x8b\x08");
}

QByteArray gunzipped(QByteArrayView bytes)
{
    z_stream stream{};
    if (inflateInit2(&stream, MAX_WBITS + 16) != Z_OK) // 16 asks for gzip's wrapping.
        throw std::bad_alloc();
    const auto end = qScopeGuard([&] { inflateEnd(&stream); });
    stream.next_in = reinterpret_cast<const Bytef*>(bytes.data());
    stream.avail_in = static_cast<uInt>(bytes.size());
    QByteArray result;
    QByteArray chunk(1 << 18, Qt::Uninitialized);
    for (;;) {
        stream.next_out = reinterpret_cast<Bytef*>(chunk.data());
        stream.avail_out = static_cast<uInt>(chunk.size());
        const int status = inflate(&stream, Z_NO_FLUSH);
        if (status != Z_OK && status != Z_STREAM_END)
            failUnpacking(stream.msg ? stream.msg : "it ends too soon");
        const qsizetype count = chunk.size() - stream.avail_out;
        requireWithinUnpackedLimit(static_cast<double>(result.size() + count));
        result.append(chunk.constData(), count);
        if (status != Z_STREAM_END)
            continue;
        if (!isGzip(bytes.last(stream.avail_in))) // Files that were packed apart may have been joined.
            return result;
        inflateReset(&stream);
    }
}

bool isZip(QByteArrayView head)
{
    return head.startsWith("PK\x03\x04");
}

ZipArchive::ZipArchive(QByteArray bytes) : m_bytes(std::move(bytes)), m_zip(nullptr, zip_discard)
{
    zip_error_t error;
    zip_error_init(&error);
    const auto end = qScopeGuard([&] { zip_error_fini(&error); });
    zip_source_t* source =
        zip_source_buffer_create(m_bytes.constData(), static_cast<zip_uint64_t>(m_bytes.size()), 0, &error);
    m_zip.reset(source ? zip_open_from_source(source, ZIP_RDONLY, &error) : nullptr);
    if (!m_zip) {
        zip_source_free(source);
        failUnpacking(zip_error_strerror(&error));
    }
}

bool ZipArchive::contains(const QString& name) const
{
    return zip_name_locate(m_zip.get(), qUtf8Printable(name), ZIP_FL_NOCASE) >= 0;
}

QByteArray ZipArchive::read(const QString& name)
{
    zip_stat_t entry;
    if (zip_stat(m_zip.get(), qUtf8Printable(name), ZIP_FL_NOCASE, &entry) != 0)
        fail(Packed::tr("It is damaged: its part '%1' is missing.").arg(name));
    requireWithinUnpackedLimit(m_unpacked += static_cast<double>(entry.size));
    const std::unique_ptr<zip_file_t, int (*)(zip_file_t*)> file(zip_fopen_index(m_zip.get(), entry.index, 0),
                                                                 zip_fclose);
    if (!file)
        failUnpacking(zip_strerror(m_zip.get()));
    // One byte more shows a size that was stated wrongly, and has the checksum tested.
    QByteArray bytes(static_cast<qsizetype>(entry.size) + 1, Qt::Uninitialized);
    const zip_int64_t count = zip_fread(file.get(), bytes.data(), entry.size + 1);
    if (count < 0 || zip_fread(file.get(), bytes.data() + entry.size, 1) < 0)
        failUnpacking(zip_file_strerror(file.get()));
    if (count != bytes.size() - 1)
        failUnpacking("a part is not of the size that it states");
    bytes.chop(1);
    return bytes;
}

} // namespace batten
