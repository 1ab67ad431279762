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

/// Lays out each bar or roll of one machine's run anew, so that many of its knives stand where the one before left
/// them.
void keepKnivesStanding(const Job& job, std::span<Layout> run);

} // namespace kerfplan
