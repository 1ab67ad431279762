#include "core/planner/finishing.h"

#include "core/check/verdict.h"
#include "core/cuts/offcuts.h"
#include "core/schedule/run_order.h"

namespace kerfplan {

Plan finishPlan(const Job& job, std::vector<Layout> layouts, std::optional<double> bound)
{
    putInRunOrder(job, layouts);
    for (Layout& layout : layouts)
        layout.offcuts = offcutsOf(job, layout);
    Plan plan{.layouts = std::move(layouts)};
    settle(job, plan, bound);
    return plan;
}

} // namespace kerfplan
