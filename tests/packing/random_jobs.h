#pragma once

#include "core/model/job.h"
#include "core/search/random.h"

namespace kerfplan::test {

/// A valid sheet or block job with a random mix of every rule.
Job randomPackingJob(Random& random);

/// The same with saw time, stacks, credit, rolls, fronts, families and the rules on runs and strips as well.
Job randomShopJob(Random& random);

/// One stock, and the parts that so many edge-to-edge cuts at random make of each of `bins` of it.
Job cutUpAtRandom(Random& random, int axes, int bins, int cutsPerBin);

} // namespace kerfplan::test
