#pragma once

#include "core/import/mapping/mapping.h"

#include <algorithm>

/// What the cells of a column look like, whatever its heading says.
namespace kerfplan::lists {

/// The filled cells of a column in the first rows of the table, without those of titles and totals.
std::vector<Cell> sampleOfColumn(const Table& table, const Block& block, int column);

/// The median length in the sample, in the mapping's unit; 0 if there is none.
double typicalValue(const Table& table, const Mapping& mapping, int column);

/// A bare number or length, read as it is most likely meant.
std::optional<double> figureIn(const Cell& cell);

/// The figures of these columns, for each sampled row that has them all.
std::vector<std::vector<double>> figuresByRow(const Table& table, const Block& block, const std::vector<int>& columns);

bool isCount(const Cell& cell);
bool isAmount(const Cell& cell);
bool holdsWholeSize(const Cell& cell);
bool holdsUnit(const Cell& cell);

/// Whether the test holds for more than half of the cells.
bool mostly(const std::vector<Cell>& cells, const auto& test)
{
    return 2 * std::ranges::count_if(cells, test) > std::ssize(cells);
}

/// A third is enough: profiles taken for names would be cut from one bar, which is worse than the reverse.
bool holdsProfiles(const std::vector<Cell>& cells);

/// 1, 2, 3 or 10, 20, 30, with few gaps.
bool numbersRows(const std::vector<Cell>& cells);

/// The millimetres of common boards, among them one that no other figure is likely to be.
bool holdsThicknesses(const std::vector<Cell>& cells);

qsizetype distinctTexts(const std::vector<Cell>& cells);

} // namespace kerfplan::lists
