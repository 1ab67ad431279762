#pragma once

#include "core/import/mapping/mapping.h"

/// Cells that hold a size together with something else: "4 x 2450", "720 x 560 x 2", "Angle 45x45x4 L=1730".
namespace kerfplan::lists {

/// For a column of sizes in a list with no header and no quantities: the field that it holds if one number in its
/// cells counts pieces, and is not a side, a thickness or a section.
std::optional<Field> countedFieldOf(const std::vector<Cell>& cells, const Mapping& mapping);

/// The size that a name holds, and the rest of the name. Both are empty if it holds none.
std::pair<QString, QString> splitSizeFromName(const QString& name, Kind kind);

/// Leaves the sizes in the mapping's joined column, and moves the rest into a new last column.
void setSizesApart(Table& table, Mapping& mapping);

} // namespace kerfplan::lists
