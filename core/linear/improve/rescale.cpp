#include "core/linear/improve/rescale.h"

#include "core/linear/model/tally.h"
#include "core/model/rules.h"

#include <algorithm>
#include <cmath>

namespace kerfplan::linear {
namespace {

/// The most runs of this pattern that can join the tally.
Count runsAllowed(const Problem& problem, const Tally& tally, const Pattern& pattern)
{
    Count runs = tally.runsLeft(problem.feeds[pattern.feed]);
    for (const auto& [item, pieces] : pattern.portions)
        runs = std::min(runs, (problem.items[item].most - tally.made(item)) / pieces);
    return runs;
}

/// Enough runs for the least quantities, and beyond that the cheapest, or those of least deviation. The tally holds
/// all batches but this one.
Count bestRuns(const Problem& problem, const Tally& tally, const Batch& batch)
{
    Count needed = 1;
    double pull = 0;
    double squares = 0;
    for (const auto& [index, pieces] : batch.pattern.portions) {
        const Item& item = problem.items[index];
        const Count lacking = item.wanted - tally.made(index);
        needed = std::max(needed, (item.least - tally.made(index) + pieces - 1) / pieces);
        if (problem.job->goal == Goal::Cost && item.shortageCost > 0)
            needed = std::max(needed, std::min(batch.runs, lacking / pieces));
        pull += real(lacking) * real(pieces);
        squares += real(pieces * pieces);
    }
    return problem.job->goal == Goal::Cost ? needed : std::max<Count>(needed, std::llround(pull / squares));
}

} // namespace

Job scaledDown(const Job& job, double scale)
{
    const auto down = [&](Count count) { return static_cast<Count>(real(count) / scale); };
    const auto up = [&](Count count) { return static_cast<Count>(std::ceil(real(count) / scale)); };
    Job small = job;
    for (Part& part : small.parts) {
        const Count least = up(leastOf(job, part));
        const Count most = std::max(least, down(mostOf(job, part)));
        part.quantity = std::clamp<Count>(std::llround(real(part.quantity) / scale), least, most);
        part.minQuantity = least;
        part.maxQuantity = most;
    }
    for (Stock& stock : small.stock) {
        if (stock.quantity.value_or(0) > 0)
            stock.quantity = std::max<Count>(1, down(*stock.quantity));
    }
    for (Machine& machine : small.machines) {
        machine.setupCost /= scale;
        machine.setupMinutes /= scale;
        if (machine.availableMinutes)
            *machine.availableMinutes /= scale;
    }
    return small;
}

Batches withRunsTimes(const Problem& problem, Batches batches, double factor)
{
    std::ranges::stable_sort(batches, std::greater(), &Batch::runs);
    batches.resize(std::min<Count>(std::ssize(batches), problem.maxSetups));
    Tally tally(problem);
    for (Batch& batch : batches) {
        batch.runs =
            std::min<Count>(std::llround(real(batch.runs) * factor), runsAllowed(problem, tally, batch.pattern));
        if (batch.runs > 0)
            tally.add(batch);
    }
    std::erase_if(batches, [](const Batch& batch) { return batch.runs <= 0; });
    return batches;
}

int fitRuns(const Problem& problem, Batches& batches)
{
    constexpr int mostPasses = 200; // nearly parallel patterns converge very slowly
    Tally tally(problem, batches);
    int passes = 0;
    for (bool changed = true; changed && passes < mostPasses; ++passes) {
        changed = false;
        for (Batch& batch : batches) {
            tally.remove(batch);
            const Count most = std::max(batch.runs, runsAllowed(problem, tally, batch.pattern));
            const Count runs = std::min(most, bestRuns(problem, tally, batch));
            changed = changed || runs != batch.runs;
            batch.runs = runs;
            tally.add(batch);
        }
    }
    return passes;
}

} // namespace kerfplan::linear
