#pragma once

#include "core/search/search.h"

namespace kerfplan {

/// A job of sheets or blocks as a job of bars, with the same parts, stock and machines.
struct Restatement {
    Job job;
    std::function<Layout(const Layout& bar)> lift; ///< the same pieces on the sheet or block
    bool exact = true; ///< every layout of the job is also a bar, so that bounds carry over
};

/// Where no two pieces can lie side by side, each layout is a row along one axis.
std::optional<Restatement> asRows(const Rulebook& rules);

/// Gives the fullest layout for a job of one stock and one part under goal fill, and whether that is proven.
using SlotCounter = std::function<std::pair<Layout, bool>(const Job&)>;

/// Where the parts of each material have one size, as in a gang run, a stock is a bar with so many slots.
std::optional<Restatement> asSlots(const Rulebook& rules, const SlotCounter& countSlots);

} // namespace kerfplan
