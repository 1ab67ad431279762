#pragma once

#include "core/cuts/cut_list.h"

namespace kerfplan {

/// The choices that tell one cut tree of a layout from another.
struct CutStyle {
    int firstAxis = 0;
    /// Neighbouring strips that end at the same place stay together until one cut has taken the trim off them all.
    bool shareTrimCuts = false;
};

/// Walks the cut tree in saw order. The pieces must lie within the usable stock. None if some cannot be parted.
std::optional<CutList> cutTreeOf(const Job& job, const Layout& layout, CutStyle style);

} // namespace kerfplan
