#pragma once

#include <QStringList>

class QTableView;
class QTableWidget;

namespace batten {

/// Gives a table the look of all others: compact rows, and columns that share the width.
void styleTable(QTableView& table, const QString& name);

/// A read-only table of results.
QTableWidget* makeResultTable(const QString& name, const QStringList& headers);

/// Fills the table, with the cells from `firstNumber` on aligned right.
void setRows(QTableWidget& table, const QList<QStringList>& rows, int firstNumber = 0);

} // namespace batten
