#include "core/linear/relax/bounds.h"

#include "core/linear/model/cost_steps.h"
#include "core/linear/relax/relaxation.h"

#include <algorithm>
#include <cmath>

namespace kerfplan::linear {
namespace {

/// The fewest bars of this room that hold so many of each item (Martello and Toth 1990).
Count leastBars(const Problem& problem, std::int64_t room, const std::function<Count(const Item&)>& piecesOf)
{
    const auto widthOf = [&](const Item& item) {
        return static_cast<long double>(item.width) * static_cast<long double>(piecesOf(item));
    };
    long double width = 0;
    Count wide = 0;
    for (const Item& item : problem.items) {
        width += widthOf(item);
        wide += 2 * item.width > room ? piecesOf(item) : 0;
    }
    // Going from the narrowest item up, each is dropped in turn, and those that leave it no room count as full bars.
    long double most = width;
    auto full = problem.items.begin();
    for (auto item = problem.items.rbegin(); item != problem.items.rend() && 2 * item->width <= room; ++item) {
        for (; full->width > room - item->width; ++full)
            width += static_cast<long double>(room) * static_cast<long double>(piecesOf(*full)) - widthOf(*full);
        most = std::max(most, width);
        width -= widthOf(*item);
    }
    const long double bars = std::ceil(most / static_cast<long double>(room) * (1 - 1e-15L));
    return std::max(wide, static_cast<Count>(std::min<long double>(bars, unlimited)));
}

} // namespace

void proveByWidths(Blackboard& board)
{
    const Problem& problem = board.problem();
    if (problem.feeds.empty())
        return;
    const std::int64_t room = std::ranges::max(problem.feeds, {}, &Feed::room).room;
    const Count knives = std::ranges::max(problem.feeds, {}, &Feed::maxPieces).maxPieces;
    const auto needed = [&](const Item& item) -> Count { return problem.needs(item); };
    const Count kinds = std::ranges::count_if(problem.items, needed);
    board.proveSetups(std::max(leastBars(problem, room, needed), (kinds + knives - 1) / knives));

    std::vector<double> costs;
    double perCell = Simplex::infinity;
    for (const Feed& feed : problem.feeds) {
        costs.push_back(problem.leastRunCost(feed));
        perCell = std::min(perCell, costs.back() / real(feed.room));
    }
    if (perCell < 0)
        return;
    double width = 0;
    Count pieces = 0;
    for (const Item& item : problem.items) {
        width += real(item.width) * real(item.least);
        pieces += item.least;
    }
    const Count bars =
        std::max(leastBars(problem, room, [](const Item& item) { return item.least; }), (pieces + knives - 1) / knives);
    board.proveRunCost(
        std::max(roundUpTo(commonStep(costs), perCell * width * (1 - 1e-11)), std::ranges::min(costs) * real(bars)));
}

void proveLeastSetups(Blackboard& board, Effort& effort)
{
    const Problem& problem = board.problem();
    Job job{.kind = Kind::Linear, .kerf = problem.job->kerf, .stock = problem.job->stock};
    for (Stock& stock : job.stock) {
        stock.cost = 1;
        stock.quantity.reset();
    }
    for (const Machine& machine : problem.job->machines)
        job.machines.push_back({.id = machine.id, .stock = machine.stock, .maxPieces = machine.maxPieces});
    for (const Item& item : problem.items) {
        const Part& part = problem.job->parts[item.part];
        if (problem.needs(item))
            job.parts.push_back({.size = part.size, .material = part.material, .machines = part.machines, .value = 1});
    }
    constexpr std::size_t mostParts = 150; // beyond this, the relaxation does not finish in the work that it gets
    const Problem oneOfEach(job);
    if (job.parts.empty() || job.parts.size() > mostParts || !Relaxation::fits(oneOfEach))
        return;
    Relaxation relaxation(oneOfEach, Cost, effort);
    relaxation.restrict(Tally(oneOfEach), std::vector<Relaxation::Range>(job.stock.size(), {0, unlimited}), true);
    const double bound = relaxation.solve({.until = effort.spent() + 30 * Effort::millisecond}).bound;
    if (bound > 0)
        board.proveSetups(std::llround(roundUpTo(1, bound)));
}

} // namespace kerfplan::linear
