#pragma once

#include "core/model/job.h"

namespace kerfplan::papers {

/// The bound that a method itself may see, and stop at. It comes from measures alone, kerfs included: the stock that
/// the least quantities fill, the setups that one piece of each part fills, or the most value that the stock on hand
/// has room for. `leastRuns` is a count of stock that the caller has proven every plan to need.
double simpleBound(const Job& job, Count leastRuns = 0);

} // namespace kerfplan::papers
