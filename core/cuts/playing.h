#pragma once

#include "core/cuts/cut_list.h"

#include <span>

namespace kerfplan {

/// The operator's cuts for these steps of a sheet or block. None unless they free every piece.
std::optional<CutList> playSteps(const Job& job, const Layout& layout, std::span<const Step> steps);

} // namespace kerfplan
