#pragma once

#include "core/rules/rulebook.h"

#include <functional>

namespace kerfplan {

/// All that an engine does for the master: it lays out one stock so that its pieces are worth much at these values,
/// with no more than `most` of each. Both are by part. Effort 0 is quick, and 1 better. It may give several layouts, or
/// none. They need be neither realised nor valid: the master turns down those that break a rule.
using LayoutSource = std::function<std::vector<Layout>(const LayoutRules& feed, std::span<const double> values,
                                                       std::span<const Count> most, int effort)>;

} // namespace kerfplan
