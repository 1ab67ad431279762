#pragma once

#include "core/model/plan.h"

#include <memory>

namespace kerfplan {

/// A share of a job that can be solved on its own.
struct Subjob {
    std::shared_ptr<const Job> job; ///< the whole job itself, if this is all of it
    std::vector<int> parts; ///< each part's index in the whole job
    std::vector<int> stock;

    /// Renumbers layouts of this subjob for the whole job.
    std::vector<Layout> lift(std::vector<Layout> layouts) const;

    /// Picks this subjob's layouts from a plan of the whole job, and renumbers them.
    std::vector<Layout> pick(const std::vector<Layout>& layouts) const;
};

struct Split {
    std::vector<Subjob> subjobs;
    double fixedObjective = 0; ///< what the parts that fit nothing add to every plan
    bool boundsHold = true; ///< false: the subjobs allow fewer plans than the job does
    bool leavesPartsOut = false; ///< some of those are needed, so no plan is complete
};

/// One subjob per material where they share no machine time and no limit on setups, and one per family where those
/// share no limited stock either. Under goals cost and fill, parts that fit nothing are left out.
Split splitJob(const std::shared_ptr<const Job>& job);

} // namespace kerfplan
