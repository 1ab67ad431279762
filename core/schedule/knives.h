#pragma once

#include "core/model/plan.h"

#include <span>

namespace kerfplan {

struct LengthCount {
    Length length;
    int pieces = 0;
};

/// The lengths on a bar or roll, longest first.
std::vector<LengthCount> lengthsIn(const Layout& layout);

/// Orders the pieces of each layout in one machine's run: for a sawyer the longest first, so that equal lengths share a
/// stop; on a winder so that many knives stand where the layout before left them. It leaves alone a layout that has a
/// number or a mark, or whose places matter.
void arrangeBars(const Job& job, std::span<Layout> run);

} // namespace kerfplan
