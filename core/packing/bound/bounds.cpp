#include "core/packing/bound/bounds.h"

#include "core/model/rules.h"
#include "core/packing/bound/dual_feasible.h"
#include "core/search/common_step.h"
#include "core/search/knapsack.h"

#include "core/model/machine_time.h"
#include "core/packing/bound/least_price.h"
#include <algorithm>
#include <cmath>
#include <numeric>
#include <utility>

namespace kerfplan::packing {
namespace {

constexpr double infinity = std::numeric_limits<double>::infinity();
constexpr int mostNodes = 20'000; // of a branch and bound
constexpr int mostSteps = 4'000'000; // its nodes times the stocks that each looks at

struct Supply {
    double volume = 0;
    double cost = 0;
    double onHand = 0;
};

/// One per stock of the group.
std::vector<Supply> suppliesOf(const Instance& instance, int group)
{
    std::vector<Supply> supplies;
    int lastStock = -1;
    for (const GridRules& type : instance.types) {
        if (type.group != group)
            continue;
        if (std::exchange(lastStock, type.stock()) != type.stock())
            supplies.push_back({type.volume, infinity, static_cast<double>(type.onHand())});
        supplies.back().cost = std::min(supplies.back().cost, leastPriceOf(instance, type).perRun);
    }
    std::ranges::stable_sort(supplies, {}, [](const Supply& supply) { return supply.cost / supply.volume; });
    return supplies;
}

double fractionalCover(std::span<const Supply> supplies, double volume)
{
    double cost = 0;
    for (const Supply& supply : supplies) {
        if (volume <= supply.onHand * supply.volume)
            return cost + std::max(0.0, volume) / supply.volume * supply.cost;
        cost += supply.onHand * supply.cost;
        volume -= supply.onHand * supply.volume;
    }
    return volume > 0.5 ? infinity : cost;
}

/// The cheapest whole bins with this much volume. Past `nodes` it settles for a lower limit.
double cheapestCover(std::span<const Supply> supplies, double volume, double known, int& nodes)
{
    if (volume <= 0)
        return 0;
    const double relaxed = fractionalCover(supplies, volume);
    if (supplies.empty() || relaxed >= known || --nodes < 0)
        return relaxed;
    const Supply& first = supplies.front();
    double best = known;
    const auto most = static_cast<Count>(std::min(first.onHand, std::ceil(volume / first.volume)));
    for (Count count = most; count >= 0; --count) {
        const auto bins = static_cast<double>(count);
        const double rest = volume - bins * first.volume;
        // With fewer of the cheapest bins the relaxed cost only rises, so it limits all that follow.
        const double limit = bins * first.cost + fractionalCover(supplies.subspan(1), rest);
        if (count < most && (limit >= best || --nodes < 0))
            return std::min(best, limit);
        best = std::min(best,
                        bins * first.cost + cheapestCover(supplies.subspan(1), rest, best - bins * first.cost, nodes));
    }
    return best;
}

/// The fewest bins for so many of each item of one group, were every bin as big as the biggest on each axis.
Count fewestOfGroup(const Instance& instance, int group, Count mostOfEach)
{
    Vec room{};
    Count knives = 1;
    for (const GridRules& type : instance.types) {
        if (type.group != group)
            continue;
        room = {std::max(room[0], type.room[0]), std::max(room[1], type.room[1]), std::max(room[2], type.room[2])};
        knives = std::max(knives, type.mostPieces);
    }
    std::vector<Count> counts;
    counts.reserve(instance.items.size());
    for (const Item& item : instance.items)
        counts.push_back(item.group == group ? std::min(item.least, mostOfEach) : 0);
    const Count pieces = std::reduce(counts.begin(), counts.end());
    return std::max(fewestBins(instance, room, counts), (pieces + knives - 1) / knives);
}

double stockBound(const Instance& instance, int group)
{
    double volume = 0;
    for (const Item& item : instance.items)
        volume += item.group == group ? static_cast<double>(item.least) * item.volume : 0;
    std::vector<Supply> supplies = suppliesOf(instance, group);
    int nodes = std::min(mostNodes, mostSteps / static_cast<int>(supplies.size() + 1));
    const double byVolume = cheapestCover(supplies, volume * (1 - 1e-12), infinity, nodes);

    for (Supply& supply : supplies)
        supply.volume = 1;
    std::ranges::sort(supplies, {}, &Supply::cost);
    const double bound =
        std::max(byVolume, fractionalCover(supplies, static_cast<double>(fewestOfGroup(instance, group, unlimited))));
    return bound < infinity ? bound : 0;
}

/// The lowest rates among the types of one group.
struct Rates {
    double perVolume = infinity;
    double perVolumeWithRun = infinity; ///< with the run's own cost spread over a full bin
    double perCut = infinity;
    double setup = infinity;
    Count stack = 1; ///< the highest
    Count different = 1; ///< the most
    std::int64_t width = 0; ///< the widest
    bool allRolls = true;
};

std::vector<Rates> ratesOf(const Instance& instance)
{
    std::vector<Rates> all(instance.groups);
    for (const GridRules& type : instance.types) {
        const LeastPrice least = leastPriceOf(instance, type);
        Rates& rates = all[type.group];
        rates = {std::min(rates.perVolume, least.perVolume),
                 std::min(rates.perVolumeWithRun, least.perVolume + least.perRun / type.volume),
                 std::min(rates.perCut, least.perCut),
                 std::min(rates.setup, type.setupCost()),
                 std::max(rates.stack, type.stack()),
                 std::max(rates.different, type.maxDifferent()),
                 std::max(rates.width, type.room[1]),
                 rates.allRolls && type.byLength};
    }
    for (Rates& rates : all) {
        if (rates.width == 0)
            rates = {0, 0, 0, 0, 1, 1, 1, false};
    }
    return all;
}

/// What the cuts and setups of any complete plan cost at least.
double workBound(const Instance& instance, const std::vector<Rates>& rates)
{
    double cost = 0;
    std::vector<Count> parts(instance.groups);
    for (const Item& item : instance.items) {
        cost += rates[item.group].perCut
            * static_cast<double>(cyclesOf(item.least, rates[item.group].stack) * item.pieces());
        parts[item.group] += item.least > 0 ? item.pieces() : 0;
    }
    for (int group = 0; group < instance.groups; ++group) {
        if (rates[group].setup > 0)
            cost += rates[group].setup
                * static_cast<double>(
                        std::max(fewestOfGroup(instance, group, 1), cyclesOf(parts[group], rates[group].different)));
    }
    return cost;
}

/// What the pieces pay for their volume, beside the runs' own cost. Rolls are used in whole cells, and a piece that
/// is wider than half of them has none of its kind beside it.
double volumeBound(const Instance& instance, const std::vector<Rates>& rates)
{
    struct Need {
        double volume = 0;
        double longest = 0;
        double inLine = 0;
    };
    std::vector<Need> needs(instance.groups);
    for (const Item& item : instance.items) {
        const std::int64_t width = rates[item.group].width;
        Need& need = needs[item.group];
        need.volume += static_cast<double>(item.least) * item.volume;
        std::int64_t length = unlimited;
        std::int64_t lengthInLine = unlimited;
        for (const Vec& way : item.ways) {
            if (way[1] <= width) {
                length = std::min(length, way[0]);
                lengthInLine = std::min(lengthInLine, 2 * way[1] > width ? way[0] : 0);
            }
        }
        if (item.least > 0 && length < unlimited) {
            need.longest = std::max(need.longest, static_cast<double>(length));
            need.inLine += static_cast<double>(item.least) * static_cast<double>(lengthInLine);
        }
    }
    std::vector<double> perCell(instance.groups, infinity);
    for (const GridRules& type : instance.types)
        perCell[type.group] =
            std::min(perCell[type.group], leastPriceOf(instance, type).perVolume * static_cast<double>(type.room[1]));
    double cost = 0;
    for (int group = 0; group < instance.groups; ++group) {
        const Need& need = needs[group];
        const double cells = std::ceil(need.volume / static_cast<double>(rates[group].width) * (1 - 1e-12));
        const double byLength =
            rates[group].allRolls ? perCell[group] * std::max({cells, need.longest, need.inLine}) : 0;
        cost += std::max(byLength, rates[group].perVolume * need.volume);
    }
    return cost;
}

/// Every piece that is ordered costs at least its shortage or its volume of the cheapest stock.
double shortageBound(const Instance& instance, const std::vector<Rates>& rates)
{
    double cost = 0;
    for (const Item& item : instance.items) {
        const double price = item.volume * rates[item.group].perVolumeWithRun;
        cost += static_cast<double>(item.least) * price
            + static_cast<double>(item.ordered - item.least) * std::min(item.shortageCost, price);
    }
    return cost * (1 - 1e-12);
}

/// The most value whose volume the stock has room for.
double valueBound(const Instance& instance, int group)
{
    double room = 0;
    for (const Supply& supply : suppliesOf(instance, group))
        room += supply.volume * supply.onHand;
    // Volumes are scaled down, and rounded down, where they would not fit whole numbers.
    const double scale = std::min(1.0, 1e15 / std::max(1.0, room));
    std::vector<KnapsackItem> pieces;
    for (const Item& item : instance.items) {
        if (item.group == group && item.wanted > 0)
            pieces.push_back(
                {static_cast<std::int64_t>(std::min(room + 1, item.volume) * scale), item.value, item.wanted});
    }
    return searchKnapsack(pieces, static_cast<std::int64_t>(room * scale) + (scale < 1 ? 1 : 0), mostNodes).bound;
}

} // namespace

double roundValueDown(const Instance& instance, double value)
{
    const double step = commonStep(instance.values());
    return step > 0 ? step * std::floor(value / step * (1 + 1e-11)) : value;
}

double roundRunsCostUp(const Instance& instance, double runsCost)
{
    std::vector<double> costs(instance.types.size());
    std::ranges::transform(instance.types, costs.begin(),
                           [&](const GridRules& type) { return leastPriceOf(instance, type).perRun; });
    const double step = commonStep(costs);
    return step > 0 ? step * std::ceil(runsCost / step * (1 - 1e-11)) : runsCost;
}

double quickRunsCost(const Instance& instance)
{
    double sum = 0;
    for (int group = 0; group < instance.groups; ++group)
        sum += stockBound(instance, group);
    return roundRunsCostUp(instance, sum);
}

double costBound(const Instance& instance, double runsCost)
{
    const std::vector<Rates> rates = ratesOf(instance);
    return std::max(runsCost + volumeBound(instance, rates), shortageBound(instance, rates))
        + workBound(instance, rates);
}

double quickValueBound(const Instance& instance)
{
    double sum = 0;
    for (int group = 0; group < instance.groups; ++group)
        sum += valueBound(instance, group);
    return roundValueDown(instance, sum);
}

} // namespace kerfplan::packing
