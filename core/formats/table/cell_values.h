#pragma once

#include "formats/table/layout.h"

#include <QCoreApplication>

namespace batten {

/// Turns the cells of points into coordinates in one unit, and notes the first of each reading that is open to doubt.
class CellValues {
    Q_DECLARE_TR_FUNCTIONS(Table)

public:
    /// With `heedsHeaders`, a number without a unit has that of its column's header, if that has one.
    CellValues(const TableLayout& layout, Unit unit, bool heedsHeaders);

    /// `number` is that in the cell at `column`.
    double coordinate(SpelledLength number, const Row& row, std::size_t column);
    QStringList notes() const;

private:
    /// A cell and its place, as a note quotes them.
    QString quoted(const Row& row, std::size_t column) const;
    void watchFraction(const Row& row, std::size_t column);
    void watchNextWord(const Row& row, std::size_t column);

    const TableLayout& m_layout;
    Unit m_unit;
    std::vector<double> m_headerUnits; ///< In millimetres, or 0.
    QString m_bare;
    QString m_converted;
    QString m_fractionNote;
    QString m_wordNote;
};

} // namespace batten
