#pragma once

#include "formats/table/table_options.h"

#include <vector>

namespace batten {

/// Numbers as they are typed: between commas, semicolons or spaces, where FROM:STEP:TO stands for a run of them. With a
/// `decimalMark` that is a comma, commas do not separate. Throws Error, quoting what is no number.
std::vector<double> readTypedList(const QString& text, char decimalMark = '.');

/// The numbers of a text file: one on each line, all on one, or the first column of a table. Lines above them are
/// passed over, as are comments. Throws Error, naming the line.
std::vector<double> readListFile(QByteArray bytes, std::optional<char> decimalMark);

} // namespace batten
