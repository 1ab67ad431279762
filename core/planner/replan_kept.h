#pragma once

#include "core/model/run.h"

#include <span>

/// What a re-plan keeps, and what that leaves to solve.
namespace kerfplan {

/// An earlier plan, renumbered for today's job.
struct Carried {
    std::vector<Layout> kept; ///< pinned layouts, and the done runs of the others
    std::vector<Layout> whole; ///< every layout that still keeps to the rules, with all its runs
    std::vector<std::string> faults; ///< why `kept` cannot be part of any plan
};

Carried carryOver(const Job& job, const Run& earlier);

/// Raises the most quantity of each part that the kept layouts make too many of, which turns an ordered amount into a
/// plain count. Returns a sentence for each such part that tells the user to do the same.
std::vector<std::string> allowForKept(Job& job, std::span<const Layout> kept);

/// The kept layouts, with each that is partly cut running on for as long as it was planned and its parts are needed.
/// That needs no new setup.
std::vector<Layout> runningOn(const Job& job, const Carried& carried);

/// The job less what the kept layouts make and use. Its own parts and stock keep their indices.
Job restOf(const Job& job, std::span<const Layout> kept);

/// Adds the layouts of a plan for restOf() to the kept ones. One that repeats a kept layout lengthens its run.
std::vector<Layout> joinRest(const Job& job, std::vector<Layout> kept, std::span<const Layout> rest);

} // namespace kerfplan
