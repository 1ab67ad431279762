#include "core/packing/plan/proofs.h"

#include "core/packing/bound/bounds.h"
#include "core/packing/bound/cheapest_stock.h"

#include "core/packing/model/tuning.h"
#include <algorithm>
#include <utility>

namespace kerfplan::packing {
namespace {

constexpr Count mostWork = 100'000'000; // bounds the memory under a long time limit
constexpr Count workPerIteration = 500;

bool suitsCatalogue(const Instance& instance)
{
    constexpr double mostPiecesToFill = 10; // under goal fill, only a complete catalogue proves anything
    return instance.guillotine && !instance.uses(Feature::ByLength) && !instance.types.empty()
        && instance.items.size() <= tuning.catalogueItems && instance.onHand.size() <= Catalogue::mostStocks
        && (!instance.filling() || instance.pieces() <= mostPiecesToFill);
}

/// Were each stock filled as if it were the only one.
double mostValue(const Instance& instance, const Catalogue& catalogue)
{
    const std::vector<Catalogue::Choice> choices = catalogue.best(instance.values());
    double value = 0;
    for (std::size_t stock = 0; stock < choices.size(); ++stock)
        value += static_cast<double>(instance.onHand[stock]) * choices[stock].worth;
    return value;
}

} // namespace

void proveSmallJob(const PlanExchange& plans, const Instance& instance, double untilShare)
{
    Search& search = plans.search();
    if (!suitsCatalogue(instance))
        return;
    std::vector<Count> pieces(instance.items.size());
    std::ranges::transform(instance.items, pieces.begin(), instance.filling() ? &Item::wanted : &Item::least);
    Catalogue catalogue(instance, pieces);
    const auto settled = [&] { return plans.settled(); };
    Count counted = 0;
    const auto spent = [&] {
        const Count iterations = catalogue.work() / workPerIteration;
        search.count(iterations - std::exchange(counted, iterations));
        return plans.over(untilShare) || catalogue.work() > mostWork;
    };
    // The biggest pieces alone often settle the cost, so a bound is taken each time that the work has trebled.
    for (Count nextBound = 10'000; !settled(); nextBound = 3 * catalogue.work()) {
        bool growing = true;
        while (growing && catalogue.work() < nextBound)
            growing = catalogue.grow(spent);
        if (!instance.filling())
            plans.proveRunsCost(instance, cheapestStock(instance, catalogue, settled));
        else if (catalogue.complete())
            search.proveBound(roundValueDown(instance, mostValue(instance, catalogue)));
        if (!growing)
            return;
    }
}

void proveStockMix(const PlanExchange& plans, const Instance& instance, double untilShare)
{
    constexpr Count iterationsPerRound = 100;
    if (instance.filling() || instance.uses(Feature::ByLength) || instance.types.empty() || plans.over(untilShare)
        || instance.types.front().stock() == instance.types.back().stock()
        || instance.items.size() * instance.types.size() > tuning.stockMixColumns)
        return;
    const auto spent = [&] {
        plans.search().count(iterationsPerRound);
        return plans.over(untilShare);
    };
    plans.proveRunsCost(instance, cheapestStockMix(instance, spent));
}

} // namespace kerfplan::packing
