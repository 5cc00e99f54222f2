#pragma once

// Zip and gzip files whose contents are stored rather than compressed.

#include <QDataStream>
#include <QIODevice>
#include <QMap>

namespace batten::test {

inline quint32 crcOf(const QByteArray& bytes)
{
    quint32 crc = ~0U;
    for (const char byte : bytes) {
        crc ^= static_cast<quint8>(byte);
        for (int bit = 0; bit < 8; ++bit)
            crc = (crc >> 1U) ^ ((crc & 1U) != 0 ? 0xedb88320U : 0U);
    }
    return ~crc;
}

template <class... Numbers>
QByteArray littleEndian(Numbers... numbers)
{
    QByteArray bytes;
    QDataStream out(&bytes, QIODevice::WriteOnly);
    out.setByteOrder(QDataStream::LittleEndian);
    ((out << numbers), ...);
    return bytes;
}

/// Of less than 64 KiB.
inline QByteArray gzipped(const QByteArray& bytes)
{
    const auto size = static_cast<quint16>(bytes.size());
    return QByteArray("\x1f\x8b\x08\0\0\0\0\0\0\x03\x01", 11) + littleEndian(size, static_cast<quint16>(~size)) +
           bytes + littleEndian(crcOf(bytes), quint32{size});
}

/// With `statedSize`, each part claims to unpack to that.
inline QByteArray zipped(const QMap<QByteArray, QByteArray>& parts, quint32 statedSize = 0)
{
    QByteArray entries;
    QByteArray directory;
    for (const auto& [name, bytes] : parts.asKeyValueRange()) {
        const auto size = static_cast<quint32>(bytes.size());
        const QByteArray header =
            littleEndian(quint16{20}, quint32{0}, quint32{0}, crcOf(bytes), size, statedSize > 0 ? statedSize : size,
                         static_cast<quint16>(name.size()), quint16{0});
        directory += "PK\x01\x02" + littleEndian(quint16{20}) + header + QByteArray(10, '\0') +
                     littleEndian(static_cast<quint32>(entries.size())) + name;
        entries += "PK\x03\x04" + header + name + bytes;
    }
    const auto count = static_cast<quint16>(parts.size());
    return entries + directory + "PK\x05\x06" +
           littleEndian(quint32{0}, count, count, static_cast<quint32>(directory.size()),
                        static_cast<quint32>(entries.size()), quint16{0});
}

/// `tables` are the elements of its sheets, in the namespaces t and o.
inline QByteArray odsOf(const QByteArray& tables)
{
    return zipped(
        {{"content.xml", "<o:document-content xmlns:o='office' xmlns:t='table' xmlns:x='text'><o:body><o:spreadsheet>" +
                             tables + "</o:spreadsheet></o:body></o:document-content>"}});
}

inline QByteArray odsSheet(const QByteArray& name, std::initializer_list<std::initializer_list<double>> rows)
{
    QByteArray xml = "<t:table t:name='" + name + "'>";
    for (const auto& row : rows) {
        xml += "<t:table-row>";
        for (const double value : row)
            xml += "<t:table-cell o:value-type='float' o:value='" + QByteArray::number(value, 'g', 17) +
                   "'><x:p>0</x:p></t:table-cell>";
        xml += "</t:table-row>";
    }
    return xml + "</t:table>";
}

} // namespace batten::test
