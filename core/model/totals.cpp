#include "core/model/totals.h"

#include "core/model/machine_time.h"
#include "core/model/rules.h"

#include <algorithm>
#include <cmath>

namespace kerfplan {
namespace {

void addLayout(const Job& job, const Layout& layout, Totals& totals)
{
    const Stock& stock = job.stock[layout.stock];
    const Machine& machine = machinesOf(job)[layout.machine];
    const auto runs = static_cast<double>(layout.count);
    for (const Piece& piece : layout.pieces)
        totals.made[piece.part] += layout.count;
    for (const Offcut& offcut : layout.offcuts)
        totals.offcutMeasure += runs * measureOf(job, offcut.size);
    totals.used[layout.stock] += layout.count;
    totals.load[layout.machine] += minutesOf(machine, layout.count);
    totals.stockUsed += layout.count;
    totals.setups += 1;
    totals.stockCost += runs * costOf(job, stock);
    totals.setupCost += machine.setupCost;
    totals.stockMeasure += runs * measureOf(job, stock.size);
    if (!job.trimCost.empty())
        totals.trimCost += runs * trimCostOf(job, trimOf(job, layout));
}

void addPart(const Job& job, const Part& part, Count made, Totals& totals)
{
    const Count missing = std::max<Count>(0, leastOf(job, part) - made);
    const auto surplus = static_cast<double>(made - part.quantity);
    totals.shortageCost += part.shortageCost * std::max(0.0, -surplus);
    totals.value += static_cast<double>(made) * valueOf(job, part);
    totals.pieceMeasure += static_cast<double>(made) * measureOf(job, part.size);
    totals.deviation += surplus * surplus;
    totals.missingPieces += missing;
    totals.missingValue += static_cast<double>(missing) * valueOf(job, part);
}

} // namespace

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
    totals.used.assign(job.stock.size(), 0);
    totals.load.assign(machinesOf(job).size(), 0);
    for (const Layout& layout : layouts)
        addLayout(job, layout, totals);
    for (std::size_t part = 0; part < job.parts.size(); ++part)
        addPart(job, job.parts[part], totals.made[part], totals);
    return totals;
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
