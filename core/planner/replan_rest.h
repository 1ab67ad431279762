#pragma once

#include "core/planner/replan_kept.h"

/// What is left to solve beside the layouts that a re-plan keeps.
namespace kerfplan {

/// The job less what the kept layouts make and use. Its own parts and stock keep their indices. Each machine with a
/// calendar starts when its done runs are over, and not before `now`.
Job restOf(const Job& job, std::span<const Layout> kept, const std::string& now);

/// Gives each layout with open runs a start such that those begin no earlier than `now`.
void keepOutOfThePast(const Job& job, std::vector<Layout>& layouts, const std::string& now);

/// Layouts, and the job whose indices they use.
struct WholePlan {
    Job job;
    std::vector<Layout> layouts;
};

/// Adds the layouts of a plan for restOf() to the kept ones. One that repeats an open layout lengthens its run.
/// `restJob` is that plan's job, with its parents.
WholePlan joinRest(const Carried& carried, std::vector<Layout> kept, const Job& restJob, std::span<const Layout> rest);

/// How the bound of a rest becomes one for all plans that keep the layouts.
struct RestBound {
    double added = 0; ///< what the kept layouts add to the objective, less the setups that running on could save
    std::optional<Job> relaxed; ///< the job to bound, where restOf() forbids more than keeping the layouts does
};

/// None where the objective does not add up over the two.
std::optional<RestBound> restBoundOf(const Carried& carried, const std::string& now);

} // namespace kerfplan
