#pragma once

#include "core/import/cell_reader.h"

/// Turns the row that a CellReader stands on into a part or a stock. Mistakes go to the reader.
namespace kerfplan::lists {

Part readPart(CellReader& cells, const Mapping& mapping);
Stock readStock(CellReader& cells, const Mapping& mapping);

/// With the thickness that a name like "ABS (1 mm x 22 mm)" gives.
Tape tapeNamed(const std::string& id);

} // namespace kerfplan::lists
