#include "formats/workbook/sheet.h"

#include "document/drawing.h"
#include "document/text.h"
#include "formats/table/rows.h"
#include "formats/text/numbers.h"

#include <QCoreApplication>

namespace batten {
namespace {

struct Sheets {
    Q_DECLARE_TR_FUNCTIONS(Workbook)
};

} // namespace

void SheetText::addNumber(std::size_t column, double value, std::size_t count)
{
    std::string cell;
    appendNumber(cell, value);
    addCell(column, cell, count);
}

void SheetText::addText(std::size_t column, const QString& text, std::size_t count)
{
    std::string cell = QStringView(text).trimmed().left(400).toString().toStdString();
    const auto byComma = m_decimalMark == '.' ? std::nullopt : readSpelledLength(cell, ',');
    if (byComma && (m_decimalMark || cell.find(',') != std::string::npos)) {
        if (!m_decimalMark && m_notes.isEmpty() && readSpelledLength(cell, '.'))
            m_notes.append(Sheets::tr("The comma in the text '%1' is ambiguous. It was read as the decimal mark; if "
                                      "that is wrong, set the decimal mark.")
                               .arg(toQString(cell)));
        std::erase(cell, '.');
        std::ranges::replace(cell, ',', '.');
    }
    if (!cell.empty())
        addCell(column, cell, count);
}

void SheetText::addCell(std::size_t column, std::string_view cell, std::size_t count)
{
    if (column < m_nextColumn)
        fail(Sheets::tr("It is damaged: the cells after row %1 are out of order.").arg(m_nextRow));
    if (column + count > widestRow)
        fail(Sheets::tr("A cell is past the limit of 16,384 columns."));
    for (std::size_t at = column; at < column + count; ++at) {
        m_row.append(static_cast<qsizetype>(at - m_nextColumn) + (m_nextColumn > 0 ? 1 : 0), '\t');
        appendCell(m_row, cell);
        m_nextColumn = at + 1;
    }
}

void SheetText::endRow(std::size_t row, std::size_t count)
{
    if (m_row.isEmpty())
        return;
    if (row < m_nextRow)
        fail(Sheets::tr("It is damaged: row %1 is out of order.").arg(row + 1));
    if (row + count > 4 * pointLimit)
        fail(Sheets::tr("A cell is past the limit of 20 million rows."));
    m_row += '\n';
    requireWithinUnpackedLimit(static_cast<double>(m_text.size()) +
                               static_cast<double>(m_row.size()) * static_cast<double>(count));
    m_text.append(static_cast<qsizetype>(row - m_nextRow), '\n');
    m_text += m_row.repeated(static_cast<qsizetype>(count));
    m_row.clear();
    m_nextRow = row + count;
    m_nextColumn = 0;
}

XmlPart::XmlPart(ZipArchive& archive, const QString& name, Progress progress)
    : m_name(name), m_progress(std::move(progress))
{
    m_buffer.setData(archive.read(name));
    m_buffer.open(QIODevice::ReadOnly);
    m_xml.setDevice(&m_buffer);
}

bool XmlPart::next()
{
    while (!m_xml.atEnd()) {
        m_xml.readNext();
        if (m_xml.isDTD()) // No spreadsheet writes one, and its entities could multiply the text.
            m_xml.raiseError(Sheets::tr("It has a document type."));
        if (++m_steps % 16384 == 0)
            report(m_progress, static_cast<double>(m_buffer.pos()) / static_cast<double>(m_buffer.size()));
        if (m_xml.isStartElement() || m_xml.isEndElement())
            return true;
    }
    if (m_xml.hasError())
        fail(Sheets::tr("It is damaged at line %1 of its part '%2': %3")
                 .arg(m_xml.lineNumber())
                 .arg(m_name, m_xml.errorString()));
    return false;
}

QString XmlPart::attribute(QStringView name) const
{
    for (const QXmlStreamAttribute& attribute : m_xml.attributes()) {
        if (attribute.name() == name)
            return attribute.value().toString();
    }
    return {};
}

} // namespace batten
