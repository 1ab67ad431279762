#pragma once

#include "core/cuts/cut_list.h"

#include <span>

namespace kerfplan {

/// Cuts that one stroke of the saw makes, through like strips that lie side by side: indices into the cut list.
using SawStroke = std::vector<int>;

/// In the order of their first cuts. Strips are alike if they come from one panel and are cut up in the same way.
std::vector<SawStroke> strokesOf(const Job& job, std::span<const Cut> cuts);

} // namespace kerfplan
