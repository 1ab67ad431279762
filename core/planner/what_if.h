#pragma once

#include "core/planner/planner.h"

/// Questions that are answered by solving the job in several ways. Once stopped, they give no answer.
namespace kerfplan {

/// What one way comes to.
struct Alternative {
    std::string group; ///< the alternatives of a group are rivals
    std::string name; ///< empty for the job as it stands: every size, or all orders pooled
    bool complete = false; ///< every piece is cut
    double cost = 0;
    Count stockUsed = 0;
    double yield = 0;
};

/// Whether some material can be bought in two sizes or more.
bool hasSizesToCompare(const Job& job);

/// For each such material, its parts cut from each size alone with no limit on it, and then from all. Offcuts on hand
/// stay in every one. `settings.seconds` is for the whole answer.
std::vector<Alternative> compareSizes(const Job& job, const Settings& settings, const std::stop_token& stop);

/// The job's lists, or where it has fewer than two, its customers' orders. None if there are hundreds.
std::vector<std::string> pooledOrdersOf(const Job& job);

/// Each of those cut alone, one after another from the stock that is then left; and last, all pooled.
std::vector<Alternative> comparePooling(const Job& job, const Settings& settings, const std::stop_token& stop);

} // namespace kerfplan
