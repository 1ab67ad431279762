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
    Count runs = tally.runsLeft(problem.feeds[pattern.feed], pattern.pieces());
    for (const auto& [item, pieces] : pattern.portions)
        runs = std::min(runs, (problem.items[item].most - tally.made(item)) / pieces);
    return problem.feeds[pattern.feed].runsDown(runs);
}

/// Enough runs for the least quantities, and beyond that the cheapest, or those of least deviation. The tally holds
/// all layouts but this one.
Count bestRuns(const Problem& problem, const Tally& tally, const PatternRuns& layout)
{
    Count needed = 1;
    double pull = 0;
    double squares = 0;
    for (const auto& [index, pieces] : layout.pattern.portions) {
        const Item& item = problem.items[index];
        const Count lacking = item.wanted - tally.made(index);
        needed = std::max(needed, (item.least - tally.made(index) + pieces - 1) / pieces);
        if (problem.job->goal == Goal::Cost && item.shortageCost > 0)
            needed = std::max(needed, std::min(layout.runs, lacking / pieces));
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
        machine.gradeChangeMinutes /= scale;
        machine.minRuns = up(machine.minRuns);
        machine.runMultiple = 1;
        if (machine.availableMinutes)
            *machine.availableMinutes /= scale;
    }
    return small;
}

PatternPlan withRunsTimes(const Problem& problem, PatternPlan layouts, double factor)
{
    std::ranges::stable_sort(layouts, std::greater(), &PatternRuns::runs);
    layouts.resize(std::min<Count>(std::ssize(layouts), problem.maxSetups));
    Tally tally(problem);
    for (PatternRuns& layout : layouts) {
        layout.runs = std::min(problem.feeds[layout.pattern.feed].runsDown(std::llround(real(layout.runs) * factor)),
                               runsAllowed(problem, tally, layout.pattern));
        if (layout.runs > 0)
            tally.add(layout);
    }
    std::erase_if(layouts, [](const PatternRuns& layout) { return layout.runs <= 0; });
    return layouts;
}

int fitRuns(const Problem& problem, PatternPlan& layouts)
{
    constexpr int mostPasses = 200; // nearly parallel patterns converge very slowly
    Tally tally(problem, layouts);
    int passes = 0;
    for (bool changed = true; changed && passes < mostPasses; ++passes) {
        changed = false;
        for (PatternRuns& layout : layouts) {
            tally.remove(layout);
            const Count most = std::max(layout.runs, runsAllowed(problem, tally, layout.pattern));
            const Count runs =
                std::min(most, problem.feeds[layout.pattern.feed].runsUp(bestRuns(problem, tally, layout)));
            changed = changed || runs != layout.runs;
            layout.runs = runs;
            tally.add(layout);
        }
    }
    return passes;
}

} // namespace kerfplan::linear
