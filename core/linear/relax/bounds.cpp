#include "core/linear/relax/bounds.h"

#include "core/linear/model/cost_steps.h"
#include "core/linear/relax/relaxation.h"

#include "core/linear/tuning.h"
#include <algorithm>
#include <cmath>
#include <map>

namespace kerfplan::linear {
namespace {

/// The fewest bars of this room that hold so many of each item (Martello and Toth 1990).
Count leastBars(std::span<const Item> items, std::int64_t room, const std::function<Count(const Item&)>& piecesOf)
{
    const auto widthOf = [&](const Item& item) {
        return static_cast<long double>(item.width) * static_cast<long double>(piecesOf(item));
    };
    long double width = 0;
    Count wide = 0;
    for (const Item& item : items) {
        width += widthOf(item);
        wide += 2 * item.width > room ? piecesOf(item) : 0;
    }
    // Going from the narrowest item up, each is dropped in turn, and those that leave it no room count as full bars.
    long double most = width;
    auto full = items.begin();
    for (auto item = items.rbegin(); item != items.rend() && 2 * item->width <= room; ++item) {
        for (; full->width > room - item->width; ++full)
            width += static_cast<long double>(room) * static_cast<long double>(piecesOf(*full)) - widthOf(*full);
        most = std::max(most, width);
        width -= widthOf(*item);
    }
    const long double bars = std::ceil(most / static_cast<long double>(room) * (1 - 1e-15L));
    return std::max(wide, static_cast<Count>(std::min<long double>(bars, unlimited)));
}

struct GroupBound {
    Count setups = 0;
    double cost = 0; ///< of the runs
};

/// For the items of one group. What a second pass cuts lies in the first pass's stock too, under no count of knives.
GroupBound boundOfGroup(const Problem& problem, std::span<const Item> items, std::span<const Feed* const> feeds)
{
    std::int64_t room = 1;
    Count knives = 1;
    Count different = 1;
    std::vector<double> costs;
    double perCell = Simplex::infinity;
    double perCut = Simplex::infinity;
    for (const Feed* feed : feeds) {
        room = std::max(room, feed->room);
        knives = std::max(knives, feed->mostPieces);
        different = std::max(different, std::min(feed->mostPieces, feed->maxDifferent()));
        perCut = std::min(perCut, feed->costPerCut() / real(feed->stack()));
        const double cost = problem.leastRunCost(*feed);
        if (feed->parent < 0 || cost < 0) {
            costs.push_back(cost);
            perCell = std::min(perCell, cost / real(feed->room));
        }
    }
    const auto needed = [&](const Item& item) -> Count { return problem.needs(item); };
    const Count kinds = std::ranges::count_if(items, needed);
    GroupBound bound{std::max(leastBars(items, room, needed), (kinds + different - 1) / different), -Simplex::infinity};
    if (perCell < 0 || costs.empty())
        return bound;
    double width = 0;
    Count pieces = 0;
    for (const Item& item : items) {
        width += real(item.width) * real(item.least);
        pieces += item.least;
    }
    const Count bars = std::max(leastBars(items, room, [](const Item& item) { return item.least; }),
                                problem.has(Feature::SecondPass) ? 0 : (pieces + knives - 1) / knives);
    bound.cost = perCut * real(pieces) * (1 - 1e-12)
        + std::max(roundUpTo(commonStep(costs), perCell * width * (1 - 1e-11)), std::ranges::min(costs) * real(bars));
    return bound;
}

} // namespace

void proveByWidths(Blackboard& board)
{
    const Problem& problem = board.problem();
    std::map<int, std::pair<std::vector<Item>, std::vector<const Feed*>>> groups;
    for (const Feed& feed : problem.feeds)
        groups[feed.group].second.push_back(&feed);
    for (const Item& item : problem.items) {
        if (const auto group = groups.find(item.group); group != groups.end() && !item.isParent())
            group->second.first.push_back(item);
    }
    GroupBound sum;
    for (const auto& [number, group] : groups) {
        const GroupBound bound = boundOfGroup(problem, group.first, group.second);
        sum = {sum.setups + bound.setups, sum.cost + bound.cost};
    }
    board.proveSetups(sum.setups);
    board.proveRunCost(sum.cost);
}

void proveLeastSetups(Blackboard& board, Effort& effort)
{
    const Problem& problem = board.problem();
    if (problem.has(Feature::SecondPass) || problem.itemCount() > 10 * tuning.mostSetupBoundItems)
        return;
    Job job{.kind = Kind::Linear, .kerf = problem.job->kerf, .stock = problem.job->stock};
    job.materials = problem.job->materials;
    for (kerfplan::Material& material : job.materials)
        material.trimCost.clear();
    for (Stock& stock : job.stock) {
        stock.cost = 1;
        stock.quantity.reset();
        stock.defects.clear();
    }
    for (const Machine& machine : problem.job->machines) {
        job.machines.push_back({.id = machine.id,
                                .stock = machine.stock,
                                .maxPieces = machine.maxPieces,
                                .maxDifferent = machine.maxDifferent,
                                .minSize = machine.minSize,
                                .outOfService = machine.outOfService});
    }
    for (const Item& item : problem.items) {
        const Part& part = problem.job->parts[item.part];
        // A mitred piece counts as a square one of the least length that it takes.
        const Length length = problem.placer ? problem.placer->ends().leastSpan(item.part) - job.kerf : item.length;
        if (problem.needs(item) && length > Length() && (length == item.length || !problem.has(Feature::MinSize)))
            job.parts.push_back({.size = {length},
                                 .material = part.material,
                                 .machines = part.machines,
                                 .value = 1,
                                 .family = part.family});
    }
    if (job.parts.empty() || std::ssize(job.parts) > tuning.mostSetupBoundItems)
        return;
    const Rulebook rules(job);
    const Problem oneOfEach(rules);
    if (!Relaxation::fits(oneOfEach))
        return;
    Relaxation relaxation(oneOfEach, Cost, effort);
    relaxation.restrict(Tally(oneOfEach), std::vector<Relaxation::Range>(job.stock.size(), {0, unlimited}), true);
    const double bound = relaxation.solve({.until = effort.spent() + 30 * Effort::millisecond}).bound;
    if (bound > 0)
        board.proveSetups(std::llround(roundUpTo(1, bound)));
}

} // namespace kerfplan::linear
