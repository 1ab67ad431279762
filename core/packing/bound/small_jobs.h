#pragma once

#include "core/packing/model/instance.h"
#include "core/search/search.h"

namespace kerfplan::packing {

/// Proves what a catalogue of every guillotine layout can, until the search has spent `untilShare`. Returns at once
/// for free cuts and for large jobs.
void proveSmallJob(const Instance& instance, Search& search, double untilShare);

} // namespace kerfplan::packing
