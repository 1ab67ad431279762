#pragma once

#include "core/papers/common/bars.h"

namespace kerfplan::papers::salles {

/// KOMBI's step: fewer patterns that make the same pieces from the same amount of stock as these two to four.
/// None if the bounded search finds none.
std::optional<std::vector<PatternRun>> combine(const Bars& bars, std::span<const PatternRun* const> runs);

} // namespace kerfplan::papers::salles
