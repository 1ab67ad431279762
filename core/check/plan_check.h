#pragma once

#include "core/model/front_order.h"
#include "core/model/plan.h"

#include <span>

/// The checker. It shares no code with the solvers. The job must have no blocking problem.
namespace kerfplan {

struct Violation {
    int layout = -1; ///< -1: the plan as a whole
    std::vector<int> pieces; ///< indices into that layout's pieces
    std::string message;
};

/// Whether every index in the layout is one of the job's.
bool namesKnownThings(const Job& job, const Layout& layout);

/// The rules of one layout: sizes, kerf, edge trim, cuts, stages, material and machine. The job's `fronts` spare it
/// a pass over all parts.
std::vector<Violation> checkLayout(const Job& job, const Layout& layout, int index,
                                   const std::optional<FrontOrder>& fronts = std::nullopt);

/// Every layout, and the limits that they share. Parts left short break no rule: they make a plan partial.
std::vector<Violation> checkLayouts(const Job& job, std::span<const Layout> layouts, int threads = 1);

/// The layouts, and what the plan says of itself: objective, bound, status and uncut parts.
std::vector<Violation> checkPlan(const Job& job, const Plan& plan, int threads = 1);

} // namespace kerfplan
