#pragma once

#include "core/packing/plan/desk.h"

namespace kerfplan::packing {

/// Proves what a catalogue of every guillotine layout can, until the search has spent `untilShare`. Returns at once
/// for free cuts and for large jobs.
void proveSmallJob(const Desk& desk, double untilShare);

} // namespace kerfplan::packing
