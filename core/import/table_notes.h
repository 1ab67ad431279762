#pragma once

#include "core/import/reading.h"

namespace kerfplan::lists {

/// Notes what was guessed about the table as a whole, its titles, and its ignored columns.
void describeTable(const Table& table, const Mapping& mapping, Reading& reading);

/// Marks the row as skipped. The sentence has places for the row's number and its text.
void skipRow(const Table& table, int row, const QString& sentence, Reading& reading);

} // namespace kerfplan::lists
