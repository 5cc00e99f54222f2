#pragma once

// DXF is read and written here rather than through dxflib, which reads a malformed number as 0, and reports neither
// the line of a mistake nor the entities that it passes over.

#include <batten/vec2.h>

#include <QCoreApplication>

#include <optional>
#include <string_view>
#include <vector>

namespace batten {

/// A code on one line and its value on the next.
struct DxfGroup {
    int code = 0;
    std::string_view value;
    std::size_t line = 0; ///< Of the value.

    /// These throw an Error that names the line.
    double number() const;
    int integer() const;
};

/// A group with code 0, and all up to the next: an entity, a table entry, or the start or end of a section.
struct DxfRecord {
    std::string_view type;
    std::size_t line = 0;
    std::vector<DxfGroup> groups;

    const DxfGroup* find(int code) const;
    double number(int code, double otherwise = 0) const { return find(code) ? find(code)->number() : otherwise; }
    int integer(int code, int otherwise = 0) const { return find(code) ? find(code)->integer() : otherwise; }
    bool hasFlag(unsigned flag) const { return (static_cast<unsigned>(integer(70)) & flag) != 0; }
    /// From `code` and `code` + 10.
    Vec2 point(int code) const { return {number(code), number(code + 10)}; }
    QString text(int code) const;
    std::vector<double> numbers(int code) const;
    std::vector<Vec2> points(int code) const;
    /// Batten's own extended data, and the name in it.
    std::span<const DxfGroup> ownData() const;
    QString ownName() const;
};

class DxfScanner {
    Q_DECLARE_TR_FUNCTIONS(Dxf)

public:
    explicit DxfScanner(std::string_view text) : m_text(text) { advance(); }

    /// Fills `record`, or returns false at the end.
    bool next(DxfRecord& record);
    double fractionRead() const { return static_cast<double>(m_at) / static_cast<double>(m_text.size() + 1); }

private:
    std::string_view nextLine();
    void advance();

    std::string_view m_text;
    std::size_t m_at = 0;
    std::size_t m_line = 0;
    std::optional<DxfGroup> m_ahead;
};

/// Text as DXF holds it: ASCII, with `\U+XXXX` for all else and for what DXF would give a meaning to.
QString escapedForDxf(const QString& text);
QString unescapedFromDxf(const QString& text);

} // namespace batten
