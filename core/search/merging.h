#pragma once

#include "core/rules/rulebook.h"

namespace kerfplan {

/// Adds up the counts of layouts with the same stock, machine and pieces, wherever those lie, and drops empty ones.
/// The first of them gives the positions.
std::vector<Layout> mergeEqualLayouts(std::vector<Layout> layouts);

/// The same, with the positions that cost least, and only where the plan gets no dearer and keeps its machines' loads
/// within their limits. Where positions have a price, the layouts must be realised.
std::vector<Layout> mergeWithinRules(const Rulebook& rules, std::vector<Layout> layouts);

/// Whether these layouts keep to the machines' minutes and balance.
bool keepsLoadLimits(const Job& job, std::span<const Layout> layouts);

/// Puts them in run order, unless they are less late or change grade less often as they are.
void putInCheapestOrder(const Job& job, Features features, std::vector<Layout>& layouts);

} // namespace kerfplan
