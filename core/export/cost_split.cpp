#include "core/export/cost_split.h"

#include "core/cuts/cut_list.h"
#include "core/export/material_unit.h"
#include "core/model/machine_time.h"
#include "core/model/rules.h"
#include "core/model/text.h"

namespace kerfplan {

double moneyOf(const Totals& totals)
{
    return totals.cost() - totals.toleranceCharge;
}

std::vector<CostShare> costSplitOf(const Totals& totals)
{
    std::vector<CostShare> shares{{translate("Output", "Stock"), totals.stockCost}};
    const auto add = [&](const std::string& name, double amount) {
        if (!nearlyEqual(amount, 0))
            shares.push_back({name, amount});
    };
    add(translate("Output", "Trim"), totals.trimCost);
    add(translate("Output", "Machine time"), totals.machineCost);
    add(translate("Output", "Setups"), totals.setupCost);
    add(translate("Output", "Offcut credit"), -totals.offcutCredit);
    add(translate("Output", "Shortage"), totals.shortageCost - totals.toleranceCharge);
    add(translate("Output", "Over-run"), totals.holdingCost);
    add(translate("Output", "Lateness"), totals.latenessCost);
    return shares;
}

double cutLengthOf(const Job& job, const Plan& plan)
{
    double length = 0;
    for (std::size_t index = 0; index < plan.layouts.size() && isSawnInSteps(job); ++index) {
        const Layout& layout = plan.layouts[index];
        const Count stack = stackOf(job, job.stock[layout.stock], machinesOf(job)[layout.machine]);
        length +=
            static_cast<double>(cyclesOf(layout.count, stack)) * sawCutsOf(job, layout).length.in(largeUnitOf(job));
    }
    return length;
}

} // namespace kerfplan
