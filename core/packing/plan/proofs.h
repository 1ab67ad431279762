#pragma once

#include "core/packing/plan/plan_exchange.h"

namespace kerfplan::packing {

/// Proves what a catalogue of every layout can, until the search has spent `untilShare`. Returns at once for large
/// jobs. The instance has its fronts apart.
void proveSmallJob(const PlanExchange& plans, const Instance& instance, double untilShare);

/// Under goal fill, finds and proves the best guillotine layout of a job's one sheet, likewise. Where time runs out,
/// it has still lowered the bound.
void proveOneSheet(const PlanExchange& plans, double untilShare);

/// Proves what sharing the pieces out among several sizes of stock can, likewise.
void proveStockMix(const PlanExchange& plans, const Instance& instance, double untilShare);

} // namespace kerfplan::packing
