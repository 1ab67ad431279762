#pragma once

#include "core/cuts/cut_list.h"

namespace kerfplan {

/// The order in which to paint boxes that do not overlap, so that each covers those behind it. `towardsEye` points from
/// them to a distant eye.
std::vector<int> backToFront(const std::vector<Panel>& boxes, const std::array<double, 3>& towardsEye);

} // namespace kerfplan
