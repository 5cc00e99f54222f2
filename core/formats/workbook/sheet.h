#pragma once

// A workbook is read by turning one of its sheets into text, with a line for each row and tabs between the cells.

#include "formats/packed/packed.h"

#include <batten/progress.h>

#include <QBuffer>
#include <QStringList>
#include <QXmlStreamReader>

namespace batten {

/// Collects the cells of a sheet, from left to right and from the top. Empty ones cost nothing until a cell follows.
class SheetText {
public:
    /// `decimalMark` is that of the numbers that were stored as text, if it is known.
    explicit SheetText(std::optional<char> decimalMark) : m_decimalMark(decimalMark) {}

    /// These two fill `count` cells, from `column`, which counts from 0.
    void addNumber(std::size_t column, double value, std::size_t count = 1);
    void addText(std::size_t column, const QString& text, std::size_t count = 1);
    /// The cells since the last call were those of `count` rows from `row`, which counts from 0.
    void endRow(std::size_t row, std::size_t count = 1);

    const QByteArray& text() const { return m_text; }
    const QStringList& notes() const { return m_notes; }

private:
    void addCell(std::size_t column, std::string_view cell, std::size_t count);

    std::optional<char> m_decimalMark;
    QByteArray m_text;
    QByteArray m_row;
    std::size_t m_nextRow = 0;
    std::size_t m_nextColumn = 0;
    QStringList m_notes;
};

struct Sheet {
    QString name;
    bool isHidden = false;
    /// Throws Error. It refers to the archive.
    std::function<SheetText()> read{};
};

/// An XML part of a workbook, parsed a piece at a time.
class XmlPart {
public:
    XmlPart(ZipArchive& archive, const QString& name, Progress progress = {});

    /// Moves to the next start or end of an element. Throws Error at a mistake.
    bool next();
    bool starts(QStringView name) const { return m_xml.isStartElement() && m_xml.name() == name; }
    bool ends(QStringView name) const { return m_xml.isEndElement() && m_xml.name() == name; }
    /// Of the element that starts here, in any namespace.
    QString attribute(QStringView name) const;
    QXmlStreamReader& xml() { return m_xml; }

private:
    QString m_name;
    Progress m_progress;
    QBuffer m_buffer;
    QXmlStreamReader m_xml;
    std::size_t m_steps = 0;
};

/// Of an Excel workbook, or none if the archive is something else.
std::vector<Sheet> sheetsOfXlsx(ZipArchive& archive, std::optional<char> decimalMark, const Progress& progress);
/// The same of an OpenDocument spreadsheet.
std::vector<Sheet> sheetsOfOds(ZipArchive& archive, std::optional<char> decimalMark, const Progress& progress);

} // namespace batten
