#pragma once

#include "core/packing/model/instance.h"

namespace kerfplan::packing {

/// The fewest bins of this room that can hold so many of each item, by products of dual feasible functions (Fekete
/// and Schepers 2004; Carlier, Clautiaux and Moukrim 2007). It holds for free and guillotine cuts alike.
Count fewestBins(const Instance& instance, const Vec& room, std::span<const Count> counts);

} // namespace kerfplan::packing
