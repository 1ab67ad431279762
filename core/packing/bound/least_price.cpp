#include "core/packing/bound/least_price.h"

#include "core/model/rules.h"
#include <algorithm>

namespace kerfplan::packing {

LeastPrice leastPriceOf(const Instance& instance, const GridRules& type)
{
    const Job& job = instance.job;
    const Stock& stock = job.stock[type.stock()];
    const Length step = instance.grid.step();
    const Size usable = usableSize(stock);
    LeastPrice least{type.costPerRun()};
    if (type.byLength) {
        // A run pays for the cells that it reaches, and for the edge trims less the last piece's kerf.
        const double perCell = type.stockPrice() * static_cast<double>(step.nm) / static_cast<double>(stock.size[0].nm);
        const double endCells =
            static_cast<double>((stock.size[0] - usable[0] - job.kerf).nm) / static_cast<double>(step.nm);
        least.perRun += perCell * std::max(0.0, endCells) - type.stockPrice();
        least.perVolume = perCell / static_cast<double>(type.room[1])
            * (1 + std::min(0.0, endCells) / static_cast<double>(instance.smallest[0]));
    } else if (type.creditPerMeasure() > 0) {
        // With a kerf added to each, pieces and offcuts lie side by side in the usable stock and its kerf.
        double cells = 1;
        for (int axis = 0; axis < instance.axes; ++axis)
            cells *= static_cast<double>((usable[axis] + job.kerf).nm) / static_cast<double>(step.nm);
        const double mostCredit = type.creditPerMeasure() * measureOf(job, usable);
        least.perRun -= mostCredit;
        least.perVolume = mostCredit / cells;
    }
    // A saw may free its last piece with no cut of its own. Then a cycle can seem to pay out, but only once a run.
    least.perCut = type.costPerCut();
    double perCycle = type.costPerCycle();
    if (instance.guillotine) {
        least.perCut = std::min(least.perCut, perCycle + least.perRun);
        perCycle -= least.perCut;
    }
    least.perRun =
        std::max(0.0, least.perRun + (perCycle < 0 ? perCycle : perCycle / static_cast<double>(type.stack())));
    return least;
}

} // namespace kerfplan::packing
