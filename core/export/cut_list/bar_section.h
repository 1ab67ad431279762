#pragma once

#include "core/export/cut_list/layout_heading.h"

namespace kerfplan {

/// A bar with its stop lengths, or a roll with its knives and the second passes that cut up its parents.
void addBar(Flow& flow, const Report& report, std::size_t index, const LayoutHeading& heading);

} // namespace kerfplan
