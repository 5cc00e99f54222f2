// A binary DXF has the groups of a text one: each a code, and then a value whose type follows from the code. Numbers
// are little-endian. Up to R12 a code is one byte, with 255 announcing a longer one; after that it is two.

#include "formats/dxf/dxf.h"

#include "document/text.h"
#include "formats/text/numbers.h"

#include <QCoreApplication>
#include <QtEndian>

namespace batten {
namespace {

constexpr QByteArrayView binarySentinel("AutoCAD Binary DXF\r\n\x1a\0", 22);

enum class GroupType { Text, Real, Byte, Short, Int, Long, Chunk };

GroupType typeOfGroup(int code)
{
    struct Range {
        int first;
        int last;
        GroupType type;
    };
    using enum GroupType;
    constexpr std::array<Range, 19> ranges{{{10, 59, Real},
                                            {60, 79, Short},
                                            {90, 99, Int},
                                            {110, 149, Real},
                                            {160, 169, Long},
                                            {170, 179, Short},
                                            {210, 239, Real},
                                            {270, 289, Short},
                                            {290, 299, Byte},
                                            {310, 319, Chunk},
                                            {370, 389, Short},
                                            {400, 409, Short},
                                            {420, 429, Int},
                                            {440, 459, Int},
                                            {460, 469, Real},
                                            {1004, 1004, Chunk},
                                            {1010, 1059, Real},
                                            {1060, 1070, Short},
                                            {1071, 1071, Int}}};
    const auto* const found =
        std::ranges::find_if(ranges, [=](const Range& range) { return code >= range.first && code <= range.last; });
    return found == ranges.end() ? Text : found->type;
}

class BinaryGroups {
public:
    explicit BinaryGroups(QByteArrayView bytes) : m_bytes(bytes), m_at(binarySentinel.size())
    {
        m_hasLongCodes = m_bytes.sliced(m_at).startsWith(QByteArrayView("\0\0", 2)) ||
                         m_bytes.sliced(m_at).startsWith("\xe7\x03"); // The first group is 0, or the comment 999.
    }

    bool atEnd() const { return m_at == m_bytes.size(); }

    int code()
    {
        const int first = m_hasLongCodes ? 255 : number<quint8>();
        return first == 255 ? number<quint16>() : first;
    }

    std::string value(int code)
    {
        std::string text;
        switch (typeOfGroup(code)) {
        case GroupType::Real:
            appendNumber(text, number<double>());
            return text;
        case GroupType::Byte:
            return std::to_string(number<quint8>());
        case GroupType::Short:
            return std::to_string(number<qint16>());
        case GroupType::Int:
            return std::to_string(number<qint32>());
        case GroupType::Long:
            return std::to_string(number<qint64>());
        case GroupType::Chunk:
            take(number<quint8>()); // Nothing that is drawn depends on one.
            return text;
        case GroupType::Text:
            break;
        }
        const QByteArrayView rest = m_bytes.sliced(m_at);
        const QByteArrayView bytes = take(std::ranges::find(rest, '\0') - rest.begin() + 1).chopped(1);
        std::ranges::replace_copy_if(
            bytes, std::back_inserter(text), [](char c) { return static_cast<unsigned char>(c) < ' '; }, ' ');
        return text;
    }

private:
    QByteArrayView take(qsizetype count)
    {
        if (count > m_bytes.size() - m_at)
            fail(QCoreApplication::translate("Dxf", "The binary DXF is damaged: it ends in the middle of a value, at "
                                                    "byte %1.")
                     .arg(m_bytes.size()));
        return m_bytes.sliced(std::exchange(m_at, m_at + count), count);
    }

    template <class Number>
    Number number()
    {
        return qFromLittleEndian<Number>(take(sizeof(Number)).data());
    }

    QByteArrayView m_bytes;
    qsizetype m_at;
    bool m_hasLongCodes = false;
};

} // namespace

bool isBinaryDxf(QByteArrayView head)
{
    return head.startsWith(binarySentinel);
}

QByteArray binaryDxfAsText(QByteArrayView bytes)
{
    QByteArray text;
    for (BinaryGroups groups(bytes); !groups.atEnd();) {
        const int code = groups.code();
        const std::string value = groups.value(code);
        text.append(QByteArray::number(code)).append('\n').append(value.data(), std::ssize(value)).append('\n');
        if (code == 0 && value == "EOF")
            break;
    }
    return text;
}

} // namespace batten
