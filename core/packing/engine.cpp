#include "core/packing/engine.h"

#include "core/packing/bound/bounds.h"
#include "core/packing/plan/sequential.h"
#include "core/packing/plan/small_jobs.h"
#include "core/packing/portfolio.h"
#include "core/packing/repack/descent.h"
#include "core/packing/repack/free_bin.h"
#include "core/packing/repack/polish.h"
#include "core/packing/repack/simplify.h"
#include "core/packing/repack/tree_bin.h"

#include <algorithm>

namespace kerfplan::packing {
namespace {

constexpr double proofShare = 0.1; // of one worker's budget
constexpr double simplifyShare = 0.05;

/// The share of the budget that goes to stock alone. The rest goes to setups, optional pieces and offcuts.
double stockShare(const Instance& instance, const Search& search)
{
    const auto paysForShortage = [](const Part& part) { return part.shortageCost > 0 && part.minQuantity; };
    if (instance.setupsMatter() || std::ranges::any_of(instance.job.parts, paysForShortage))
        return 0.6;
    return search.settings().polish ? 0.85 : 1;
}

void runLane(const Desk& desk, const std::vector<Turn>& lane, Random& random, double untilShare)
{
    const double from = desk.search().spentShare();
    for (const Turn& turn : lane) {
        if (!desk.settled())
            turn.run(desk, random, turn.until == 1 ? untilShare : from + turn.until * (untilShare - from));
    }
}

/// Polishing often stalls early. The time left then goes back to the stock.
template <typename Bin>
void finish(const Desk& desk, Random& random, double untilShare)
{
    constexpr double secondPolishShare = 0.02;
    polish<Bin>(desk, random, untilShare);
    const Count polished = desk.search().improvements();
    descend<Bin>(desk, random, untilShare - secondPolishShare);
    if (desk.search().improvements() != polished)
        polish<Bin>(desk, random, untilShare);
}

} // namespace

void solve(Search& search)
{
    const Instance instance(search.job());
    const Desk desk(instance, search);
    submitFirstPlan(desk);
    search.proveBound(quickBound(instance));
    if (instance.types.empty())
        return;

    const std::array<std::vector<Turn>, 2> lanes = lanesFor(desk);
    const double share = stockShare(instance, search);
    const bool simplifying = search.settings().polish && instance.guillotine && suitsRepacking(instance);
    search.inParallel([&](int worker) {
        Random random(search.settings().seed, worker);
        if (worker == std::min(1, search.settings().threads - 1))
            proveSmallJob(desk, proofShare);
        if (search.settings().threads == 1)
            runLane(desk, lanes[1], random, share / 2);
        runLane(desk, lanes[std::min(worker, 1)], random, share);
        if (share < 1 && suitsRepacking(instance))
            (instance.guillotine ? finish<TreeBin> : finish<FreeBin>)(desk, random,
                                                                      simplifying ? 1 - simplifyShare : 1);
    });
    if (simplifying) {
        Random random(search.settings().seed);
        simplifyCuts(desk, random);
    }
}

} // namespace kerfplan::packing
