#include "core/linear/obstacle.h"

#include "core/model/rules.h"
#include "core/model/text.h"

#include <algorithm>

namespace kerfplan::linear {
namespace {

/// What stands between the plan and one more piece of this item. Empty if nothing plainly does.
std::string limitOn(const Problem& problem, const Item& item, const Tally& tally)
{
    const Job& job = *problem.job;
    const std::string& part = labelOf(job.parts[item.part]);
    bool fits = false;
    bool inStock = false;
    bool inTime = false;
    bool fussy = false;
    for (const Feed& feed : problem.feeds) {
        if (!feed.takes(item))
            continue;
        fits = true;
        inStock = inStock || tally.used(feed.stock()) < problem.onHand[feed.stock()];
        inTime = inTime || tally.runsLeft(feed) > 0;
        fussy = fussy || !Problem::allows(feed, Filling().with(item, 1));
    }
    if (!fits)
        return translate("Linear", "No machine has stock and time for part \"%1\".").with(part);
    if (!inStock)
        return translate("Linear", "The stock for part \"%1\" runs out.").with(part);
    if (!inTime)
        return translate("Linear", "The machines for part \"%1\" run out of time.").with(part);
    if (tally.setups() >= problem.maxSetups)
        return translate("Check", "The limit on setups (%1) is reached. Allow more.").with(problem.maxSetups);
    if (item.fewestRuns > 1)
        return translate("Linear", "The machines' least runs or run multiple leave part \"%1\" short.").with(part);
    if (item.needsSecondPass)
        return translate("Linear", "The second pass gets too few parent rolls for part \"%1\".").with(part);
    if (fussy)
        return translate("Linear", "The machines' least pieces or most trim leave part \"%1\" short.").with(part);
    if (problem.isBalanced())
        return translate("Linear", "The limit on load difference leaves part \"%1\" short.").with(part);
    return {};
}

} // namespace

Obstacle obstacleOf(const Blackboard& board)
{
    const Problem& problem = board.problem();
    const auto best = board.best();
    const Tally tally(problem, best->layouts);
    const bool valid = best->score[Breach] == 0;
    const auto shortfall = [&](int index) {
        return (valid ? problem.items[index].least : problem.items[index].wanted) - tally.made(index);
    };
    int shortest = 0;
    for (int index = 1; index < problem.itemCount(); ++index)
        shortest = shortfall(index) > shortfall(shortest) ? index : shortest;
    Obstacle obstacle{limitOn(problem, problem.items[shortest], tally), valid ? board.incomplete() : board.settled()};
    if (!valid) {
        obstacle.rule = translate("Linear", "The deviation must be at most %1. %2")
                            .with(formatNumber(problem.job->maxDeviation), obstacle.rule);
    }
    return obstacle;
}

} // namespace kerfplan::linear
