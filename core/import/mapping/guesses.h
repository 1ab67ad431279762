#pragma once

#include "core/import/mapping/content.h"

/// The steps of guessMapping().
namespace kerfplan::lists {

/// The mapping of one table, given its header's index or -1. The blank has its rows, subject, kind and unit.
Mapping guessBlock(const Table& table, Mapping blank, int header);

/// The two ways to fill in the fields, once the headings and units are set.
void guessByHeadings(const Table& table, Mapping& mapping);
void guessByPosition(const Table& table, Mapping& mapping);

/// Whether the row, just under a header, only names the columns' units.
bool holdsUnits(const Row& row);

/// Whether the row above this header groups its columns.
bool hasGroupRow(const Table& table, int header);

} // namespace kerfplan::lists
