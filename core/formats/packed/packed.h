#pragma once

// Files that hold their contents compressed: gzip, as in .svgz, and zip, as in workbooks.

#include <QByteArray>
#include <QString>

#include <memory>
#include <optional>

struct zip;

namespace batten {

inline constexpr qint64 unpackedSizeLimit = qint64{512} << 20;

/// Throws Error past that limit.
void requireWithinUnpackedLimit(double bytes);

bool isGzip(QByteArrayView head);
/// Throws Error if it is damaged or too large.
QByteArray gunzipped(QByteArrayView bytes);

bool isZip(QByteArrayView head);

class ZipArchive {
public:
    /// Throws Error if it is damaged.
    explicit ZipArchive(QByteArray bytes);

    bool contains(const QString& name) const;
    /// Throws Error if the entry is missing or damaged, or takes all that was read so far past the limit.
    QByteArray read(const QString& name);

private:
    QByteArray m_bytes;
    std::unique_ptr<zip, void (*)(zip*)> m_zip;
    double m_unpacked = 0;
};

} // namespace batten
