#pragma once

#include "core/packing/fill/beam.h"
#include "core/packing/plan/plan_exchange.h"
#include "core/search/random.h"

/// The strong single-bin methods, for plans of one bin or a few. Each runs until the search has spent `untilShare`.
namespace kerfplan::packing {

/// Hands in a plan that begins with one run of this layout, where its stock and machine allow that.
void submitFirstBin(const PlanExchange& plans, Pattern first);

/// Fills bin after bin by beam search, wider each round. Pieces are glued into clusters that are at least
/// `leastFill` full.
void widenBeams(const PlanExchange& plans, double leastFill, double untilShare, Workers workers);

/// Builds the first bin bottom up, with more builds kept each round.
void widenBuilds(const PlanExchange& plans, Random& random, double untilShare);

/// Looks for a first bin with no trim at all.
void fillWithoutTrim(const PlanExchange& plans, Random& random, double untilShare);

/// Sheets: takes the stage table's layouts, and under goal fill its bound where that is exact.
void fillByTable(const PlanExchange& plans);

} // namespace kerfplan::packing
