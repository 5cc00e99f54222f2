#include "formats/table/cell_values.h"

#include "document/text.h"
#include "formats/table/columns.h"

#include <bit>

namespace batten {

CellValues::CellValues(const TableLayout& layout, Unit unit, bool heedsHeaders) : m_layout(layout), m_unit(unit)
{
    for (std::size_t column = 0; heedsHeaders && column < layout.columns.size(); ++column)
        m_headerUnits.push_back(millimetresIn(unitInHeader(layout, column).toStdString()));
}

double CellValues::coordinate(SpelledLength number, const Row& row, std::size_t column)
{
    if (number.millimetres == 0 && column < m_headerUnits.size())
        number.millimetres = m_headerUnits[column];
    if (m_fractionNote.isEmpty() && row.cells[column].find('/') != std::string_view::npos)
        watchFraction(row, column);
    if (m_wordNote.isEmpty() && m_layout.dialect.separator == ' ' && column + 1 < row.cells.size())
        watchNextWord(row, column);
    if (m_wordNote.isEmpty() && !row.leftOut.empty() && !row.leftOut.starts_with('#'))
        m_wordNote = tr("Left out '%1' in %2.").arg(excerptOf(row.leftOut), m_layout.nameOfLine(row.line));
    if (number.millimetres == 0 && number.value != 0 && m_bare.isEmpty())
        m_bare = quoted(row, column);
    const double millimetres = infoOf(m_unit).millimetres;
    if (number.millimetres == 0 || number.millimetres == millimetres)
        return number.value;
    if (m_converted.isEmpty())
        m_converted = quoted(row, column);
    return withoutRounding(number.value * number.millimetres / millimetres);
}

QString CellValues::quoted(const Row& row, std::size_t column) const
{
    return tr("'%1' in %2").arg(excerptOf(row.cells[column]), m_layout.nameOfLine(row.line));
}

void CellValues::watchFraction(const Row& row, std::size_t column)
{
    const std::string_view cell = row.cells[column];
    const std::size_t slash = cell.find('/');
    const unsigned denominator = toQString(cell.substr(slash + 1)).toUInt();
    const bool mayBeDate = cell.find_first_not_of("0123456789") == slash && denominator > 0 && denominator <= 31 &&
                           !std::has_single_bit(denominator);
    if (mayBeDate)
        m_fractionNote = tr("Read %1 as a fraction, not as a date.").arg(quoted(row, column));
    else if (m_layout.dialect.separator == ' ' && cell.find(' ') < slash)
        m_fractionNote = tr("Read %1 as one number, though spaces also separate the columns.").arg(quoted(row, column));
}

/// Between spaces, a word after a number may be a label, or else belong to the number.
void CellValues::watchNextWord(const Row& row, std::size_t column)
{
    const std::string_view next = row.cells[column + 1];
    const bool isOwnColumn =
        row.cells.size() == m_layout.width && (m_layout.isNumeric(column + 1) || !m_layout.headers.isEmpty());
    if (!isOwnColumn && !next.starts_with('#') && !next.starts_with("//") && !numberIn(next, m_layout.dialect))
        m_wordNote = tr("Left out '%1' after %2.").arg(excerptOf(next), quoted(row, column));
}

QStringList CellValues::notes() const
{
    QStringList notes{m_fractionNote, m_wordNote};
    notes.removeAll(QString());
    const QString unit = toQString(infoOf(m_unit == Unit::None ? Unit::Millimetre : m_unit).name);
    if (!m_converted.isEmpty() && !m_bare.isEmpty())
        notes.append(tr("Numbers with a unit, such as %1, were converted to %2. Those without, such as %3, were read "
                        "as %2; set the units to change that.")
                         .arg(m_converted, unit, m_bare));
    return notes;
}

} // namespace batten
