#pragma once

#include "core/export/export.h"

namespace kerfplan {

/// An offcut that lies in the rack, whatever plan left it.
struct OffcutLabel {
    std::string id;
    std::string size; ///< with its unit
    std::string material;
    std::string place;
    std::string note;
    std::optional<Qt::Orientation> grain; ///< horizontal: along the first size
};

/// Of the options, only the format and the start count.
Result<Pages> offcutLabelPages(std::vector<OffcutLabel> offcuts, const LabelOptions& options);

} // namespace kerfplan
