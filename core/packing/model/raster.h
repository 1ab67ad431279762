#pragma once

#include "core/packing/model/instance.h"

namespace kerfplan::packing {

/// For every length up to the bin's on this axis, the most of it that a row of the pool's pieces can fill, however
/// often each is used. Empty where the grid is too fine for a table.
std::vector<int> longestRows(const Instance& instance, const GridRules& type, const Pool& pool, int axis);

} // namespace kerfplan::packing
