#include "core/rules/features.h"

#include "core/model/machine_time.h"
#include "core/model/rules.h"

#include <algorithm>
#include <bit>

namespace kerfplan {
namespace {

using enum Feature;

void addPartFeatures(const Job& job, const Part& part, Features& used)
{
    used.add(Families, part.family != job.parts.front().family);
    used.add(PartMachines, part.machines.has_value());
    used.add(Fillers, isFiller(job, part));
    used.add(KeepFromEdge, part.keepFromEdge > Length());
    used.add(Match, !part.match.empty());
    used.add(Mitres, part.ends != Ends{});
    used.add(UnderRun, !part.parent && job.goal == Goal::Cost && leastOf(job, part) < part.quantity);
    used.add(OverRun, !part.parent && job.goal == Goal::Cost && mostOf(job, part) > part.quantity);
    used.add(ShortageCost, part.shortageCost > 0);
    used.add(HoldingCost, part.holdingCost > 0 && mostOf(job, part) > part.quantity);
    used.add(LatenessCost,
             part.latenessCost > 0 && !part.due.empty()
                 && std::ranges::any_of(job.machines, [](const Machine& machine) { return !machine.start.empty(); }));
}

void addMachineFeatures(const Job& job, const Machine& machine, Features& used)
{
    used.add(MachineStock, machine.stock || machine.outOfService);
    used.add(MinPieces, machine.minPieces > 1);
    used.add(MaxPieces, machine.maxPieces.has_value());
    used.add(MaxDifferent, machine.maxDifferent.has_value());
    used.add(MaxTrim, machine.maxTrim.has_value());
    used.add(MinSize, machine.minSize > Length());
    used.add(MaxStrip, machine.maxStrip.has_value());
    used.add(MinWaste, machine.minWaste > Length());
    used.add(MinRuns, machine.minRuns > 1);
    used.add(RunMultiple, machine.runMultiple > 1);
    used.add(AvailableMinutes, machine.availableMinutes.has_value());
    used.add(SecondPass, machine.parents.has_value());
    used.add(SetupCost, machine.setupCost > 0);
    used.add(HourlyCost, machine.costPerHour > 0);
    if (machine.costPerHour > 0 || machine.availableMinutes || used.hasAny({LoadBalance, LatenessCost})) {
        const auto otherGrade = [&](const Part& part) { return part.material != job.parts.front().material; };
        used.add(CycleTime, machine.minutesPerCycle > 0);
        used.add(CutTime, machine.minutesPerCut > 0);
        used.add(GradeChange, machine.gradeChangeMinutes > 0 && std::ranges::any_of(job.parts, otherGrade));
    }
}

} // namespace

std::optional<Feature> Features::first() const
{
    return m_bits == 0 ? std::nullopt : std::optional(static_cast<Feature>(std::countr_zero(m_bits)));
}

Features featuresOf(const Job& job)
{
    Features used;
    used.add(Stages, job.stages.has_value());
    used.add(MaxSetups, job.maxSetups.has_value());
    used.add(LoadBalance, job.maxLoadDifference && job.machines.size() > 1);
    for (const Part& part : job.parts)
        addPartFeatures(job, part, used);
    for (const Stock& stock : job.stock) {
        used.add(StockOnHand, stock.quantity.has_value());
        used.add(Defects, !stock.defects.empty());
        used.add(ByLength, stock.byLength);
        used.add(TrimCost, !trimBandsOf(job, stock).empty());
        used.add(OffcutCredit, job.offcutCredit > 0 && minOffcutOf(job, stock) && !stock.byLength);
    }
    for (const Machine& machine : job.machines)
        addMachineFeatures(job, machine, used);
    return used;
}

std::string_view fieldOf(Feature feature)
{
    // In the order of Feature.
    constexpr auto fields = std::to_array<std::string_view>({"family",
                                                             "machines",
                                                             "stock",
                                                             "min_pieces",
                                                             "max_pieces",
                                                             "max_different",
                                                             "max_trim",
                                                             "min_size",
                                                             "min_quantity",
                                                             "stages",
                                                             "defects",
                                                             "keep_from_edge",
                                                             "max_strip",
                                                             "min_waste",
                                                             "match",
                                                             "ends",
                                                             "quantity",
                                                             "min_quantity",
                                                             "max_quantity",
                                                             "min_runs",
                                                             "run_multiple",
                                                             "max_setups",
                                                             "available_minutes",
                                                             "max_load_difference",
                                                             "parents",
                                                             "setup_cost",
                                                             "trim_cost",
                                                             "shortage_cost",
                                                             "holding_cost",
                                                             "lateness_cost",
                                                             "cost_per_hour",
                                                             "minutes_per_cycle",
                                                             "minutes_per_cut",
                                                             "grade_change_minutes",
                                                             "offcut_credit",
                                                             "by_length"});
    static_assert(fields.size() == featureCount);
    return fields[static_cast<std::size_t>(feature)];
}

} // namespace kerfplan
