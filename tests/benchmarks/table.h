#pragma once

#include "core/model/plan.h"

#include <iosfwd>

namespace kerfplan::bench {

/// Sums over the plans of some jobs.
struct Tally {
    int plans = 0;
    int proven = 0;
    std::array<double, 6> sums{}; ///< stock, setups, yield, objective, bound, seconds

    /// The plan must be complete.
    void add(const Job& job, const Plan& plan);
    Tally& operator+=(const Tally& other);
};

void printHeader(std::ostream& out);

/// The means, as a row of a Markdown table.
void printRow(std::ostream& out, const std::string& name, const Tally& tally);

} // namespace kerfplan::bench
