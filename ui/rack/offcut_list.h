#pragma once

#include "core/files/whole_file.h"
#include "core/store/rack_offcut.h"

namespace kerfplan {

/// The offcuts of a list that was read as lists::Subject::Offcuts. A row with a quantity stands for that many.
Result<std::vector<RackOffcut>> offcutsIn(const std::vector<Part>& rows, Kind kind);

} // namespace kerfplan
