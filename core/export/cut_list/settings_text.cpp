#include "core/export/cut_list/report.h"
#include "core/export/wording.h"
#include "core/model/rules.h"
#include "core/model/text.h"

namespace kerfplan {
namespace {

std::string goalText(Goal goal)
{
    switch (goal) {
    case Goal::Fill:
        return translate("Output", "Goal: most value");
    case Goal::Deviation:
        return translate("Output", "Goal: least deviation");
    case Goal::Setups:
        return translate("Output", "Goal: fewest setups");
    case Goal::Cost:
        break;
    }
    return translate("Output", "Goal: least cost");
}

} // namespace

std::string settingsText(const Job& job, const Plan& plan)
{
    std::vector<std::string> facts{goalText(job.goal),
                                   translate("Output", "Kerf: %1").with(formatLengthWithUnit(job.kerf, job.unit))};
    if (job.kind != Kind::Linear && job.cuts == Cuts::Free) {
        facts.push_back(translate("Output", "Free cuts"));
    } else if (job.kind != Kind::Linear) {
        facts.push_back(translate("Output", "Guillotine cuts"));
        if (job.stages)
            facts.push_back(translate("Output", "Stages: %1").with(*job.stages));
        const auto binds = [&](const Layout& layout) { return holdsToFirstCut(job, machinesOf(job)[layout.machine]); };
        if (job.kind == Kind::Sheet && !plan.layouts.empty() && std::ranges::all_of(plan.layouts, binds)) {
            facts.push_back(job.firstCut == FirstCut::Length ? translate("Output", "First cut along the length")
                                                             : translate("Output", "First cut along the width"));
        }
    }
    if (job.minOffcut) {
        facts.push_back(
            translate("Output", "Smallest offcut: %1").with(formatSizeWithUnit(*job.minOffcut, job.axes(), job.unit)));
    }
    if (job.oversize != Length())
        facts.push_back(translate("Output", "Oversize: %1").with(formatLengthWithUnit(job.oversize, job.unit)));
    if (job.maxSetups)
        facts.push_back(translate("Output", "Most setups: %1").with(*job.maxSetups));
    if (job.goal == Goal::Setups)
        facts.push_back(translate("Output", "Most deviation: %1").with(formatNumber(job.maxDeviation)));
    if (job.maxLoadDifference)
        facts.push_back(translate("Output", "Most load difference: %1 min").with(formatNumber(*job.maxLoadDifference)));
    facts.push_back(translate("Output", "Method: %1").with(plan.method));
    return listOf(facts);
}

} // namespace kerfplan
