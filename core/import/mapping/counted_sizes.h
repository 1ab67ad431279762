#pragma once

#include "core/import/mapping/mapping.h"

/// Cells that hold a quantity and a size together, as people type them: "4 x 2450", "720 x 560 x 2".
namespace kerfplan::lists {

/// For a column of sizes in a list with no header and no quantities: the field that it holds if one number in its
/// cells counts pieces, and is not a side, a thickness or a section.
std::optional<Field> countedFieldOf(const std::vector<Cell>& cells, const Mapping& mapping);

/// Moves the quantities of the mapping's counted column into a new last column, and leaves the sizes.
void setCountsApart(Table& table, Mapping& mapping);

} // namespace kerfplan::lists
