#pragma once

#include "core/model/solution.h"

#include <span>

/// What a re-plan keeps of an earlier plan.
namespace kerfplan {

/// An earlier plan, renumbered for today's job.
struct Carried {
    Job job; ///< today's, with the offcuts of done runs as stock and the earlier plan's parents
    std::vector<Stock> withheld; ///< the offcuts that `job` does not offer
    std::vector<Layout> kept; ///< pinned layouts, and the done runs of the others
    std::vector<Layout> whole; ///< every layout, with all its runs if they still keep to the rules
    std::vector<std::string> faults; ///< why `kept` cannot be part of any plan

    /// Whether this kept layout is still on its machine or yet to come, so that more runs need no new setup.
    bool isOpen(const Layout& layout) const;
};

/// Without `offerOffcuts`, only those offcuts are stock that are cut up already.
Carried carryOver(const Job& job, const Solution& earlier, bool offerOffcuts = true);

/// Raises the most quantity of each part that the kept layouts make too many of, which turns an ordered amount into a
/// plain count. Returns a sentence for each such part that tells the user to do the same.
std::vector<std::string> allowForKept(Job& job, const Carried& carried);

/// The kept layouts, with each that is partly cut running on for as long as it was planned and its parts are needed.
std::vector<Layout> runningOn(const Carried& carried);

/// Puts an earlier layout, with its number, in the place of each new one that holds the same and costs no less, so
/// that what is printed changes as little as it can.
void preferEarlierLayouts(const Job& job, std::span<const Layout> earlier, std::vector<Layout>& layouts);

/// Stock, machine, and the parts of its pieces in ascending order.
std::vector<int> contentsKeyOf(const Layout& layout);

} // namespace kerfplan
