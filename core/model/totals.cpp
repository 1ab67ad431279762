#include "core/model/totals.h"

#include "core/model/amounts.h"
#include "core/model/machine_time.h"
#include "core/model/rules.h"

#include <algorithm>
#include <cmath>
#include <utility>

namespace kerfplan {
namespace {

void addLayout(const Job& job, const Layout& layout, Totals& totals)
{
    const Stock& stock = job.stock[layout.stock];
    const Machine& machine = machinesOf(job)[layout.machine];
    const auto runs = static_cast<double>(layout.count);
    for (const Piece& piece : layout.pieces) {
        totals.made[piece.part] += layout.count;
        totals.cut[piece.part] += layout.done;
    }
    for (const Spoiled& spoiled : layout.spoiled) {
        const int part = layout.pieces[spoiled.piece].part;
        --totals.made[part];
        --totals.cut[part];
        ++totals.spoiled[part];
    }
    for (const Offcut& offcut : layout.offcuts)
        totals.offcutMeasure += runs * measureOf(job, offcut.size);
    const Count stack = stackOf(job, stock, machine);
    totals.used[layout.stock] += layout.count;
    totals.load[layout.machine] += minutesOf(machine, layout.count, stack, cutsOf(job, layout));
    totals.cycles += cyclesOf(layout.count, stack);
    totals.cuts += cyclesOf(layout.count, stack) * cutsOf(job, layout);
    totals.setups += 1;
    totals.stockCost += runs * stockPriceOf(job, layout);
    totals.offcutCredit += runs * offcutCreditOf(job, layout);
    totals.setupCost += machine.setupCost;
    if (const std::vector<TrimBand>& bands = trimBandsOf(job, stock); !bands.empty())
        totals.trimCost += runs * trimCostOf(bands, job.unit, trimOf(job, layout));
    if (stock.parent)
        return;
    Size taken = stock.size;
    taken[0] = stock.byLength ? lengthUsedBy(job, layout) : taken[0];
    totals.stockUsed += layout.count;
    if (stock.leftBy) // it is counted already, as part of the stock that left it
        totals.offcutMeasure -= runs * measureOf(job, taken);
    else
        totals.stockMeasure += runs * measureOf(job, taken);
}

void addPart(const Job& job, const Part& part, Count made, Totals& totals)
{
    const Count missing = std::max<Count>(0, leastOf(job, part) - made);
    const auto surplus = static_cast<double>(made - part.quantity);
    const double shortage = part.shortageCost * std::max(0.0, -surplus);
    totals.shortageCost += shortage;
    totals.toleranceCharge += hasToleranceCharge(part) ? shortage : 0;
    totals.holdingCost += part.holdingCost * std::max(0.0, surplus);
    totals.value += static_cast<double>(made) * valueOf(job, part);
    totals.pieceMeasure += static_cast<double>(made) * measureOf(job, meanSizeOf(job, part));
    totals.deviation += surplus * surplus;
    totals.missingPieces += missing;
}

void addMachines(const Job& job, std::span<const Layout> layouts, Totals& totals)
{
    const auto machines = machinesOf(job);
    std::vector<const std::string*> grades(machines.size());
    for (const Layout& layout : layouts) {
        const std::string* grade = &job.stock[layout.stock].material;
        const std::string* before = std::exchange(grades[layout.machine], grade);
        if (before && machines[layout.machine].gradeChangeMinutes > 0 && *before != *grade)
            totals.load[layout.machine] += machines[layout.machine].gradeChangeMinutes;
    }
    for (std::size_t machine = 0; machine < machines.size(); ++machine)
        totals.machineCost += totals.load[machine] / 60 * machines[machine].costPerHour;
}

double latenessCostOf(const Job& job, std::span<const Layout> layouts)
{
    if (std::ranges::none_of(job.parts, [](const Part& part) { return part.latenessCost > 0; }))
        return 0;
    const std::vector<std::optional<Moment>> finished = finishingTimesOf(job, layouts);
    double cost = 0;
    for (std::size_t part = 0; part < finished.size(); ++part) {
        if (finished[part])
            cost += job.parts[part].latenessCost * daysLate(job.parts[part], *finished[part]);
    }
    return cost;
}

} // namespace

double Totals::cost() const
{
    return stockCost + trimCost + setupCost + shortageCost + machineCost + holdingCost + latenessCost - offcutCredit;
}

double Totals::objective(Goal goal) const
{
    switch (goal) {
    case Goal::Fill:
        return value;
    case Goal::Deviation:
        return deviation;
    case Goal::Setups:
        return static_cast<double>(setups);
    case Goal::Cost:
        break;
    }
    return cost();
}

Totals totalsOf(const Job& job, std::span<const Layout> layouts)
{
    Totals totals;
    totals.made.assign(job.parts.size(), 0);
    totals.cut.assign(job.parts.size(), 0);
    totals.spoiled.assign(job.parts.size(), 0);
    totals.used.assign(job.stock.size(), 0);
    totals.load.assign(machinesOf(job).size(), 0);
    for (const Layout& layout : layouts)
        addLayout(job, layout, totals);
    for (std::size_t part = 0; part < job.parts.size(); ++part) {
        if (!job.parts[part].parent)
            addPart(job, job.parts[part], totals.made[part], totals);
    }
    if (totals.missingPieces > 0) {
        const std::vector<double> urgency = urgencyOf(job);
        for (std::size_t part = 0; part < job.parts.size(); ++part) {
            const Count missing = std::max<Count>(0, leastOf(job, job.parts[part]) - totals.made[part]);
            totals.missingValue += static_cast<double>(missing) * valueOf(job, job.parts[part]) * urgency[part];
        }
    }
    addMachines(job, layouts, totals);
    totals.latenessCost = latenessCostOf(job, layouts);
    return totals;
}

double loadDifferenceOf(const Job& job, const Totals& totals)
{
    std::vector<double> loads;
    for (std::size_t machine = 0; machine < job.machines.size(); ++machine) {
        if (!job.machines[machine].outOfService)
            loads.push_back(totals.load[machine]);
    }
    return loads.empty() ? 0 : std::ranges::max(loads) - std::ranges::min(loads);
}

double stockPriceOf(const Job& job, const Layout& layout)
{
    const Stock& stock = job.stock[layout.stock];
    if (!stock.byLength)
        return costOf(job, stock);
    return costOf(job, stock) * static_cast<double>(lengthUsedBy(job, layout).nm)
        / static_cast<double>(stock.size[0].nm);
}

double offcutCreditOf(const Job& job, const Layout& layout)
{
    double measure = 0;
    for (const Offcut& offcut : layout.offcuts)
        measure += measureOf(job, offcut.size);
    return measure * creditPerMeasureOf(job, job.stock[layout.stock]);
}

Length lengthUsedBy(const Job& job, const Layout& layout)
{
    Length reach;
    for (const Piece& piece : layout.pieces)
        reach = std::max(reach, piece.at[0] + piece.size[0]);
    return reach + job.stock[layout.stock].edgeTrim[0].high;
}

Length trimOf(const Job& job, const Layout& layout)
{
    Length trim = job.stock[layout.stock].size[0];
    for (const Piece& piece : layout.pieces)
        trim -= piece.size[0];
    return trim;
}

bool nearlyEqual(double first, double second)
{
    return std::abs(first - second) <= std::max(1e-9, 1e-11 * std::min(std::abs(first), std::abs(second)));
}

} // namespace kerfplan
