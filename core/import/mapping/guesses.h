#pragma once

#include "core/import/mapping/mapping.h"

/// The two ways in which guessMapping() fills in the fields. The mapping's other members are set.
namespace kerfplan::lists {

void guessByHeadings(const Table& table, Mapping& mapping);
void guessByPosition(const Table& table, Mapping& mapping);

/// The filled cells of a column in the first rows of the list.
std::vector<Cell> sampleOfColumn(const Table& table, const Mapping& mapping, int column);

/// The median length in the sample, in the mapping's unit; 0 if there is none.
double typicalValue(const Table& table, const Mapping& mapping, int column);

inline bool holdsUnit(const Cell& cell)
{
    return parseUnit(cell.text.toStdString()).has_value();
}

/// Whether the test holds for more than half of the cells.
bool mostly(const std::vector<Cell>& cells, const auto& test)
{
    return 2 * std::ranges::count_if(cells, test) > std::ssize(cells);
}

} // namespace kerfplan::lists
