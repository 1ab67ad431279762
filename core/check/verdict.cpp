#include "core/check/verdict.h"

#include "core/model/machine_time.h"
#include "core/model/rules.h"
#include "core/model/score.h"
#include "core/model/text.h"
#include "core/model/totals.h"

#include <algorithm>
#include <cmath>

namespace kerfplan {
namespace {

/// Why the plan has no room for one more piece of a part that does fit some stock.
std::string whyShort(const Job& job, const Part& part, const Totals& totals)
{
    if (totals.spoiled[&part - job.parts.data()] > 0)
        return translate("Check", "Spoiled pieces must be cut again. Choose \"Solve the rest\".");
    bool stockLeft = false;
    bool timeLeft = false;
    for (std::size_t s = 0; s < job.stock.size() && !timeLeft; ++s) {
        const Stock& stock = job.stock[s];
        if (totals.used[s] >= stock.quantity.value_or(unlimited) || !canBeCutFrom(job, part, stock))
            continue;
        stockLeft = true;
        for (std::size_t m = 0; m < totals.load.size(); ++m) {
            const Machine& machine = machinesOf(job)[m];
            timeLeft |= (machine.parents || takes(machine, stock)) && mayCut(machine, part)
                && runsThatFit(machine, totals.load[m], stackOf(job, stock, machine), 1) >= machine.minRuns;
        }
    }
    if (!stockLeft)
        return translate("Check", "All the stock that it fits is used up. Add more stock.");
    if (!timeLeft)
        return translate("Check", "The machines that can cut it have no time left. Give them more minutes.");
    if (totals.setups >= job.maxSetups.value_or(unlimited))
        return translate("Check", "The limit on setups (%1) is reached. Allow more.").with(*job.maxSetups);
    if (std::ranges::any_of(job.machines, [](const Machine& machine) { return machine.minPieces || machine.maxTrim; }))
        return translate(
            "Check",
            "No layout for it keeps to the machines' least pieces or most trim. Relax these, or allow over-run.");
    if (std::ranges::any_of(job.machines,
                            [](const Machine& machine) { return machine.minRuns > 1 || machine.runMultiple > 1; }))
        return translate("Check", "The machines' least runs or run multiples would make too many. Allow over-run.");
    if (job.maxLoadDifference)
        return translate("Check",
                         "Cutting it would put the machines' loads out of balance. Allow a bigger difference.");
    return translate("Check", "It has no place in the plan yet. Solve again, or place it by hand.");
}

} // namespace

bool settle(const Job& job, Plan& plan, std::optional<double> bound)
{
    const Totals totals = totalsOf(job, plan.layouts);
    plan.objective = totals.objective(job.goal);
    plan.uncut.clear();
    for (std::size_t i = 0; i < job.parts.size(); ++i) {
        const Part& part = job.parts[i];
        if (const Count missing = leastOf(job, part) - totals.made[i]; missing > 0) {
            const std::optional<std::string> misfit = whyItFitsNothing(job, part);
            plan.uncut.push_back({static_cast<int>(i), missing, misfit ? *misfit : whyShort(job, part, totals)});
        }
    }
    if (!plan.uncut.empty()) {
        plan.bound.reset();
        plan.status = Status::Partial;
        return true;
    }
    const bool beaten =
        bound && !nearlyEqual(*bound, plan.objective) && (*bound > plan.objective) != (job.goal == Goal::Fill);
    if (!bound || beaten)
        bound = trivialBound(job);
    const bool met = nearlyEqual(*bound, plan.objective);
    plan.bound = met ? plan.objective : *bound;
    plan.status = met ? Status::Optimal : Status::Feasible;
    return !beaten;
}

std::string verdictOf(const Job& job, const Plan& plan)
{
    if (plan.status == Status::Optimal)
        return plan.boundKeeps ? translate("Check", "Proven optimal, given what is cut or pinned")
                               : translate("Check", "Proven optimal");
    if (plan.status == Status::Partial || !plan.bound) {
        Count missing = 0;
        for (const Uncut& uncut : plan.uncut)
            missing += uncut.quantity;
        if (missing == 1)
            return translate("Check", "1 piece is left uncut");
        return translate("Check", "%1 pieces are left uncut").with(missing);
    }
    const double gap = std::abs(plan.objective - *plan.bound);
    if (*plan.bound <= 0 || job.goal == Goal::Setups || job.goal == Goal::Deviation)
        return (plan.boundKeeps ? translate("Check", "At most %1 above the best possible, given what is cut or pinned")
                                : translate("Check", "At most %1 above the best possible"))
            .with(formatNumber(gap));
    // Rounded up, so that the sentence stays true.
    const std::string percent = formatNumber(std::max(1.0, std::ceil(1000 * gap / *plan.bound - 1e-9)) / 10, 1);
    if (plan.boundKeeps)
        return (job.goal == Goal::Fill
                    ? translate("Check", "At most %1 % below the best possible, given what is cut or pinned")
                    : translate("Check", "At most %1 % above the best possible, given what is cut or pinned"))
            .with(percent);
    if (job.goal == Goal::Fill)
        return translate("Check", "At most %1 % below the best possible").with(percent);
    return translate("Check", "At most %1 % above the best possible").with(percent);
}

} // namespace kerfplan
