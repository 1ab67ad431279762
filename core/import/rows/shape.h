#pragma once

#include "core/import/rows/cell_reader.h"

namespace kerfplan::lists {

/// A row's size, and the material that all its other cells describe.
struct Shape {
    Size size{};
    Material material;
    bool symmetric = true; ///< a bar's section looks the same upside down
};

Shape readShape(CellReader& cells, const Mapping& mapping);

/// "70 × 45 mm". The same under every locale, since materials are matched by their names.
QString sectionText(const std::vector<Length>& section, Unit unit);

} // namespace kerfplan::lists
