#include "core/planner/finishing.h"

#include "core/check/verdict.h"

namespace kerfplan {

Plan finishPlan(const Job& job, std::vector<Layout> layouts, std::optional<double> bound)
{
    Plan plan{.layouts = std::move(layouts)};
    settle(job, plan, bound);
    return plan;
}

} // namespace kerfplan
