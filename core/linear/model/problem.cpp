#include "core/linear/model/problem.h"

#include "core/model/machine_time.h"
#include "core/model/rules.h"
#include "core/search/grid.h"

#include <algorithm>
#include <cmath>
#include <map>
#include <utility>

namespace kerfplan::linear {
namespace {

/// Stands in for "unlimited". A plan that makes more is beaten by one that leaves its longest runs out.
Count mostWorthMaking(const Job& job, const Part& part)
{
    if (job.goal == Goal::Setups)
        return part.quantity + static_cast<Count>(std::min(1e12, std::sqrt(job.maxDeviation + 1e-6)));
    return 1000 * limits::quantity;
}

} // namespace

Problem::Problem(const Job& source)
    : job(&source)
    , machines(machinesOf(source))
    , maxSetups(source.maxSetups.value_or(unlimited))
{
    const Grid grid(source);
    step = grid.step();
    std::map<std::string, int> materials;
    const auto materialOf = [&](const std::string& name) {
        return materials.try_emplace(name, static_cast<int>(materials.size())).first->second;
    };
    for (const Part& part : source.parts) {
        Item item{.part = itemCount(),
                  .width = grid.cells(part.size[0]),
                  .least = leastOf(source, part),
                  .wanted = part.quantity,
                  .most = std::min(mostOf(source, part), mostWorthMaking(source, part)),
                  .shortageCost = part.shortageCost,
                  .value = valueOf(source, part),
                  .filler = isFiller(source, part),
                  .material = materialOf(part.material)};
        for (std::size_t machine = 0; machine < machines.size(); ++machine)
            item.machines[machine] = mayCut(machines[machine], part);
        items.push_back(item);
    }
    std::ranges::stable_sort(items, std::greater(), &Item::width);
    for (const Stock& stock : source.stock) {
        const int index = static_cast<int>(onHand.size());
        onHand.push_back(stock.quantity.value_or(unlimited));
        for (const Machine& machine : machines) {
            const Feed feed{.stock = index,
                            .machine = static_cast<int>(&machine - machines.data()),
                            .material = materialOf(stock.material),
                            .room = grid.room(stock, 0),
                            .length = stock.size[0],
                            .cost = costOf(source, stock),
                            .minPieces = std::max<Count>(1, machine.minPieces.value_or(1)),
                            .maxPieces = std::min(limits::piecesPerLayout, machine.maxPieces.value_or(unlimited)),
                            .maxTrim = machine.maxTrim.value_or(stock.size[0])};
            if (takes(machine, stock) && feed.room > 0 && onHand.back() > 0 && runsThatFit(machine, 0) > 0)
                feeds.push_back(feed);
        }
    }
}

Load Problem::loadOf(const Pattern& pattern) const
{
    Load load;
    for (const auto& [item, pieces] : pattern.portions)
        load = load.with(items[item], pieces);
    return load;
}

double Problem::trimCost(const Feed& feed, const Load& load) const
{
    return job->trimCost.empty() ? 0 : trimCostOf(job->trimCost, job->unit, trimOf(feed, load));
}

double Problem::runCost(const Pattern& pattern) const
{
    const Feed& feed = feeds[pattern.feed];
    return feed.cost + (job->trimCost.empty() ? 0 : trimCost(feed, loadOf(pattern)));
}

double Problem::leastRunCost(const Feed& feed) const
{
    double least = 0;
    Length from;
    for (const TrimBand& band : job->trimCost) {
        // Trim comes in steps: a stock's length less whole cells, plus kerfs.
        const Length low = from == Length() && job->kerf == Length() && feed.length.nm % step.nm == 0 ? step : from;
        const Length high = std::min(feed.maxTrim, band.upTo.value_or(feed.length));
        if (low <= high) {
            for (const Length trim : {low, high})
                least = std::min(least, band.perUnit * trim.in(job->unit) + band.fixed);
        }
        from = std::max(from, high);
    }
    return feed.cost + least;
}

bool Problem::setupsMatter() const
{
    return maxSetups < unlimited || job->goal == Goal::Setups
        || std::ranges::any_of(machines, [&](const Machine& machine) {
               return (job->goal == Goal::Cost && machine.setupCost > 0)
                   || (machine.setupMinutes > 0 && (machine.availableMinutes || job->maxLoadDifference));
           });
}

bool Problem::shedsFreely() const
{
    return job->trimCost.empty() && !isBalanced()
        && std::ranges::all_of(feeds,
                               [](const Feed& feed) { return feed.minPieces == 1 && feed.maxTrim >= feed.length; })
        && std::ranges::none_of(items, [](const Item& item) { return item.filler && item.shortageCost > 0; });
}

bool Problem::needs(const Item& item) const
{
    const auto wanted = real(item.wanted);
    return item.least > 0 || (job->goal == Goal::Setups && wanted * wanted > job->maxDeviation + 1e-6);
}

std::vector<Layout> Problem::layoutsOf(const Batches& batches) const
{
    std::vector<Layout> layouts;
    layouts.reserve(batches.size());
    std::vector<PartCount> contents;
    for (const auto& [pattern, runs] : batches) {
        contents.clear();
        for (const auto& [item, pieces] : pattern.portions)
            contents.push_back({items[item].part, pieces});
        layouts.push_back(barLayout(*job, feeds[pattern.feed].stock, feeds[pattern.feed].machine, runs, contents));
    }
    return layouts;
}

Batches Problem::batchesOf(std::span<const Layout> layouts) const
{
    std::vector<int> itemOfPart(items.size());
    for (int item = 0; item < itemCount(); ++item)
        itemOfPart[items[item].part] = item;
    Batches batches;
    for (const Layout& layout : layouts) {
        const auto feed = std::ranges::find_if(
            feeds, [&](const Feed& other) { return other.stock == layout.stock && other.machine == layout.machine; });
        if (feed == feeds.end())
            continue;
        std::map<int, Count> contents;
        for (const Piece& piece : layout.pieces)
            ++contents[itemOfPart[piece.part]];
        Batch& batch = batches.emplace_back(Batch{{static_cast<int>(feed - feeds.begin())}, layout.count});
        for (const auto& [item, pieces] : contents)
            batch.pattern.portions.push_back({item, pieces});
    }
    return batches;
}

void mergeBatches(Batches& batches)
{
    std::ranges::sort(batches, {}, &Batch::pattern);
    for (std::size_t index = batches.size(); index-- > 1;) {
        if (batches[index].pattern == batches[index - 1].pattern)
            batches[index - 1].runs += std::exchange(batches[index].runs, 0);
    }
    std::erase_if(batches, [](const Batch& batch) { return batch.runs <= 0 || batch.pattern.portions.empty(); });
}

} // namespace kerfplan::linear
