#include "core/packing/bound/bounds.h"

#include "core/model/rules.h"
#include "core/packing/bound/dual_feasible.h"
#include "core/search/common_step.h"
#include "core/search/knapsack.h"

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

/// One per stock of the material.
std::vector<Supply> suppliesOf(const Instance& instance, int material)
{
    std::vector<Supply> supplies;
    int lastStock = -1;
    for (const BinType& type : instance.types) {
        if (type.material == material && std::exchange(lastStock, type.stock) != type.stock)
            supplies.push_back({type.volume, type.cost, static_cast<double>(instance.onHand[type.stock])});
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

/// The fewest bins for so many of each item of one material, were every bin as big as the biggest on each axis.
Count fewestOfMaterial(const Instance& instance, int material, Count mostOfEach)
{
    Vec room{};
    Count knives = 1;
    for (const BinType& type : instance.types) {
        if (type.material != material)
            continue;
        room = {std::max(room[0], type.room[0]), std::max(room[1], type.room[1]), std::max(room[2], type.room[2])};
        knives = std::max(knives, type.maxPieces);
    }
    std::vector<Count> counts;
    counts.reserve(instance.items.size());
    for (const Item& item : instance.items)
        counts.push_back(item.material == material ? std::min(item.least, mostOfEach) : 0);
    const Count pieces = std::reduce(counts.begin(), counts.end());
    return std::max(fewestBins(instance, room, counts), (pieces + knives - 1) / knives);
}

double stockBound(const Instance& instance, int material)
{
    double volume = 0;
    for (const Item& item : instance.items)
        volume += item.material == material ? static_cast<double>(item.least) * item.volume : 0;
    std::vector<Supply> supplies = suppliesOf(instance, material);
    int nodes = std::min(mostNodes, mostSteps / static_cast<int>(supplies.size() + 1));
    const double byVolume = cheapestCover(supplies, volume * (1 - 1e-12), infinity, nodes);

    for (Supply& supply : supplies)
        supply.volume = 1;
    std::ranges::sort(supplies, {}, &Supply::cost);
    const double bound = std::max(
        byVolume, fractionalCover(supplies, static_cast<double>(fewestOfMaterial(instance, material, unlimited))));
    return bound < infinity ? bound : 0;
}

/// Every piece that is ordered costs at least its shortage or its volume of the cheapest stock.
double shortageBound(const Instance& instance)
{
    double price = infinity;
    for (const BinType& type : instance.types)
        price = std::min(price, type.price());
    double cost = 0;
    for (std::size_t index = 0; index < instance.items.size() && price < infinity; ++index) {
        const Item& item = instance.items[index];
        const Part& part = instance.job.parts[index];
        cost += static_cast<double>(item.least) * item.volume * price
            + static_cast<double>(part.quantity - item.least) * std::min(part.shortageCost, item.volume * price);
    }
    return cost * (1 - 1e-12);
}

double setupBound(const Instance& instance)
{
    const double cheapest = std::ranges::min(machinesOf(instance.job), {}, &Machine::setupCost).setupCost;
    double cost = 0;
    for (int material = 0; material < instance.materials && cheapest > 0; ++material)
        cost += cheapest * static_cast<double>(fewestOfMaterial(instance, material, 1));
    return cost;
}

/// The most value whose volume the stock has room for.
double valueBound(const Instance& instance, int material)
{
    double room = 0;
    for (const Supply& supply : suppliesOf(instance, material))
        room += supply.volume * supply.onHand;
    // Volumes are scaled down, and rounded down, where they would not fit whole numbers.
    const double scale = std::min(1.0, 1e15 / std::max(1.0, room));
    std::vector<KnapsackItem> pieces;
    for (const Item& item : instance.items) {
        if (item.material == material && item.wanted > 0)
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

double boundFromStockCost(const Instance& instance, double stockCost)
{
    std::vector<double> costs(instance.types.size());
    std::ranges::transform(instance.types, costs.begin(), &BinType::cost);
    const double step = commonStep(costs);
    return (step > 0 ? step * std::ceil(stockCost / step * (1 - 1e-11)) : stockCost) + setupBound(instance);
}

double quickBound(const Instance& instance)
{
    double sum = 0;
    for (int material = 0; material < instance.materials; ++material)
        sum += instance.filling() ? valueBound(instance, material) : stockBound(instance, material);
    if (instance.filling())
        return roundValueDown(instance, sum);
    return std::max(boundFromStockCost(instance, sum), shortageBound(instance) + setupBound(instance));
}

} // namespace kerfplan::packing
