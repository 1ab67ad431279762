#pragma once

#include "core/import/rows/shape.h"

/// Turns the row that a CellReader stands on into a part or a stock. Mistakes go to the reader.
namespace kerfplan::lists {

Part readPart(CellReader& cells, const Mapping& mapping, const Shape& shape);
Stock readStock(CellReader& cells, const Mapping& mapping, const Shape& shape);

/// Adds the row's carried text. Under a heading that the part has already, it joins what is there.
void carryText(const Row& row, const Mapping& mapping, Part& part);

} // namespace kerfplan::lists
