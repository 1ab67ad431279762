#include "core/packing/plan/proofs.h"

#include "core/packing/bound/best_first.h"
#include "core/packing/bound/bounds.h"
#include "core/packing/bound/cheapest_stock.h"
#include "core/packing/fill/bottom_up.h"
#include "core/packing/model/tuning.h"
#include "core/packing/plan/bin_by_bin.h"
#include "core/search/common_step.h"

#include <algorithm>
#include <cmath>
#include <utility>

namespace kerfplan::packing {
namespace {

constexpr Count mostWork = 100'000'000; // bounds the memory under a long time limit
constexpr Count workPerIteration = 500;

bool suitsCatalogue(const Instance& instance)
{
    constexpr double mostPiecesToFill = 10; // under goal fill, only a complete catalogue proves anything
    return !instance.uses(Feature::ByLength) && !instance.types.empty()
        && instance.items.size() <= tuning.catalogueItems && instance.onHand.size() <= Catalogue::mostStocks
        && (!instance.filling() || instance.pieces() <= mostPiecesToFill);
}

bool suitsBestFirst(const Instance& instance)
{
    return instance.filling() && instance.guillotine && instance.axes == 2 && !instance.hasFronts()
        && instance.types.size() == 1 && instance.onHand[instance.types[0].stock()] == 1
        && instance.items.size() <= tuning.bottomUpItems && instance.pieces() <= tuning.mostPiecesToProve;
}

/// By item: no layout holds more of the pieces that are wanted.
std::vector<Count> mostOnASheet(const Instance& instance)
{
    const GridRules& type = instance.types[0];
    std::vector<Count> most(instance.items.size());
    std::ranges::transform(instance.items, most.begin(), [&](const Item& item) {
        const auto byVolume = static_cast<Count>(std::min(1e9, type.volume / item.volume * (1 + 1e-9)));
        return type.holds(item) ? std::min(item.wanted, byVolume) : 0;
    });
    return most;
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

void proveOneSheet(const PlanExchange& plans, double untilShare)
{
    constexpr std::size_t mostBuilds = 500'000; // about 200 MB
    const Instance& instance = plans.instance();
    Search& search = plans.search();
    if (!suitsBestFirst(instance))
        return;
    const std::vector<double> values = instance.values();
    const std::vector<Count> most = mostOnASheet(instance);
    if (std::ranges::max(most) > BestFirst::mostOfAnItem)
        return;
    const Pool pool{values, most};
    const auto known = [&] { return plans.partial() ? 0 : search.bestScore().value_or(Score()).objective; };
    const auto prove = [&](double limit) { search.proveBound(roundValueDown(instance, limit * (1 + 1e-10))); };
    const std::optional<RestTable> table = RestTable::make(instance, pool, known(), [&](double limit, Count work) {
        prove(limit);
        search.count(1 + work / workPerIteration / 10);
        return !plans.over(untilShare);
    });
    if (!table)
        return;
    // Where every value is a multiple of a step, so is every gain.
    const double step = commonStep(values);
    BestFirst tree(instance, pool, *table);
    for (bool going = true; going && !plans.over(untilShare) && tree.builds() < mostBuilds;) {
        const double toBeat = known();
        tree.mustBeat(std::max(toBeat, tree.bestWorth()) + 0.99 * step);
        for (Count work = 0; going && work < 100 * workPerIteration;) {
            const std::optional<Count> joins = tree.advance();
            going = joins.has_value();
            work += joins.value_or(0);
        }
        search.count(20);
        if (tree.bestWorth() > toBeat && suitsBottomUp(instance) && !instance.limitsPieces())
            submitFirstBin(plans, tree.bestPattern());
        const double reached = std::max(toBeat, tree.bestWorth());
        if (tree.limit() > reached)
            prove(tree.limit());
        else
            search.proveBound(reached);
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
