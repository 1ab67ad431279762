#include "core/planner/finishing.h"

#include "core/check/verdict.h"
#include "core/model/own_fault.h"
#include "core/model/parents.h"
#include "core/model/stretches.h"
#include "core/search/search.h"

namespace kerfplan {

Plan finishPlan(const Job& job, std::vector<Layout> layouts, std::optional<double> bound, int threads)
{
    putInCheapestOrder(job, featuresOf(job), layouts);
    const FrontOrder fronts(job);
    inStretches(layouts.size(), threads, [&](std::size_t first, std::size_t end) {
        for (Layout& layout : std::span(layouts).subspan(first, end - first)) {
            // The checker names any broken rule.
            if (layout.steps.empty() && layout.offcuts.empty() && layout.done == 0)
                LayoutRules(job, layout.stock, layout.machine, fronts).realise(layout);
        }
    });
    Plan plan{.layouts = std::move(layouts), .parents = parentsOf(job)};
    if (!settle(job, plan, bound) && bound)
        reportOwnFault(beatenBoundMessage(plan.objective, *bound));
    return plan;
}

} // namespace kerfplan
