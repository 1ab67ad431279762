#include "core/packing/placing/placing.h"

#include "core/packing/placing/board_filler.h"
#include "core/packing/placing/improver.h"
#include "core/search/master/master.h"

#include <algorithm>

namespace kerfplan::packing::placing {
namespace {

/// The share of the time in which the master has more to gain than repacking single runs has.
double masterShareOf(const Search& search)
{
    using enum Feature;
    const Rulebook& rules = search.rules();
    if (!Master::suits(rules))
        return 0;
    const std::shared_ptr<const ScoredPlan> best = search.best();
    Count runs = 0;
    for (std::size_t index = 0; best && index < best->layouts.size(); ++index)
        runs += best->layouts[index].count;
    const bool repeats = best && runs > 3 * std::ssize(best->layouts);
    if (repeats || setupsMatter(rules)
        || rules.features().hasAny({RunMultiple, LoadBalance, MinPieces, AvailableMinutes}))
        return 0.7;
    return rules.features().hasAny({CycleTime, CutTime, ShortageCost, Fillers, UnderRun}) ? 0.3 : 0;
}

void improve(Search& search, const Shapes& shapes, Random& random, double untilShare)
{
    BoardFiller filler(shapes, search, random);
    Master master(search, std::bind_front(&BoardFiller::supply, &filler), random);
    Improver improver(search, shapes, random);
    const double masterShare = masterShareOf(search);
    const auto at = [&, from = search.spentShare()](double share) { return from + share * (untilShare - from); };
    if (masterShare > 0) {
        improver.run(at(0.5 * (1 - masterShare)), false);
        master.run(at(0.5 + 0.5 * masterShare));
    }
    const bool priced = search.rules().pricesPositions() || search.settings().polish;
    improver.run(at(priced ? 0.85 : 1), false);
    if (priced)
        improver.run(untilShare, true);
}

} // namespace

void solve(Search& search, double untilShare)
{
    const std::shared_ptr<const ScoredPlan> best = search.best();
    const bool needsPlan = !best || !best->score.complete() || search.job().goal == Goal::Fill;
    const auto isOver = [&] { return search.finished() || search.spentShare() >= untilShare; };
    if (!needsPlan && isOver())
        return;
    const Shapes shapes(search.rules());
    if (needsPlan) {
        Random random(search.settings().seed);
        const bool large = search.job().parts.size() > mostPartsFromScratch;
        offerPlanBoardByBoard(search, shapes, random, large ? search.bestLayouts() : std::vector<Layout>());
    }
    if (isOver())
        return;
    search.inParallel([&](int worker) {
        Random random(search.settings().seed + search.iterations(), worker + 1);
        improve(search, shapes, random, untilShare);
    });
}

} // namespace kerfplan::packing::placing
