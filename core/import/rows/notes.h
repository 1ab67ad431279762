#pragma once

#include "core/import/reading.h"
#include "core/import/rows/roles.h"

namespace kerfplan::lists {

/// Notes what was guessed about the sheet as a whole, and its ignored columns.
void describeTable(const Table& table, const Mapping& mapping, Reading& reading);

/// Marks the rows that are not read as skipped, with one note for each reason.
void describeRows(const Table& table, const std::vector<Role>& roles, Reading& reading);

/// "1–3, 9", cut short if there are many. The indexes ascend.
QString namesOfRows(const Table& table, const std::vector<int>& rows);

} // namespace kerfplan::lists
