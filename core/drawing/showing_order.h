#pragma once

#include "core/model/plan.h"

#include <span>

namespace kerfplan {

struct ShownLayout {
    int layout = 0;
    int under = -1; ///< of a second pass: the first layout that cuts its parent roll, if any does
    Length start; ///< where that parent lies there, for DrawOptions::barStart
    bool operator==(const ShownLayout&) const = default;
};

/// The plan's order, but with each second-pass layout straight after the one that cuts its parent.
std::vector<ShownLayout> showingOrderOf(const Job& job, std::span<const Layout> layouts);

} // namespace kerfplan
