#include "core/packing/engine.h"

#include "core/packing/bins/free_bin.h"
#include "core/packing/bins/tree_bin.h"
#include "core/packing/bound/bounds.h"
#include "core/packing/fill/slab_filler.h"
#include "core/packing/model/tuning.h"
#include "core/packing/placing/placing.h"
#include "core/packing/plan/layout_supply.h"
#include "core/packing/plan/proofs.h"
#include "core/packing/plan/sequential.h"
#include "core/packing/portfolio.h"
#include "core/packing/repack/descent.h"
#include "core/packing/repack/polish.h"
#include "core/packing/repack/recount.h"
#include "core/packing/repack/refine.h"

#include <algorithm>
#include <cmath>

namespace kerfplan::packing {
namespace {

/// These need positions in the search, which only the placing search has.
constexpr Features positionalRules{Feature::Defects, Feature::KeepFromEdge, Feature::MinWaste};

bool countsMatter(const Instance& instance)
{
    return !instance.filling()
        && (instance.setupsMatter() || instance.limitsRuns() || instance.stackWorthFilling() > 1);
}

bool paysForShortage(const Instance& instance)
{
    return instance.uses(Feature::ShortageCost) && instance.uses(Feature::UnderRun);
}

/// Whether it pays to move pieces on the same stock. Rolls have a search of their own.
bool positionsCostMoney(const Instance& instance)
{
    const bool cutsCost = instance.uses(Feature::CutTime) && instance.uses(Feature::HourlyCost) && instance.guillotine;
    return !instance.filling() && (cutsCost || instance.uses(Feature::OffcutCredit));
}

/// The share of the budget that goes to stock alone.
double stockShare(const Instance& instance, const Search& search)
{
    if (!suitsRepacking(instance))
        return 1;
    if (positionsCostMoney(instance) || instance.stackWorthFilling() > 1)
        return instance.uses(Feature::ByLength) ? tuning.stockShareBeforeSetups : tuning.stockShareBeforePrices;
    if (countsMatter(instance) || instance.setupsMatter() || instance.limitsLoads() || paysForShortage(instance))
        return tuning.stockShareBeforeSetups;
    return search.settings().polish ? tuning.stockShare : 1;
}

/// A search that is given a further budget must not repeat its first.
Random randomFor(const Search& search, int worker)
{
    return Random(search.settings().seed, worker + search.allIterations() - search.iterations());
}

int provingWorker(const Search& search)
{
    return std::min(1, search.settings().threads - 1);
}

void runLane(const PlanExchange& plans, const std::vector<Turn>& lane, Random& random, double untilShare)
{
    const double from = plans.search().spentShare();
    for (const Turn& turn : lane) {
        // Where setups count, the lanes look for fewer of those too.
        const bool leastStock = !plans.instance().filling() && !plans.instance().setupsMatter() && !plans.partial()
            && plans.usesLeastStock(plans.best());
        if (!plans.settled() && !leastStock)
            turn.run(plans, random, turn.until == 1 ? untilShare : from + turn.until * (untilShare - from));
    }
}

/// Run counts, optional pieces, ties and the price of cuts and offcuts.
template <typename Bin>
void finish(const PlanExchange& plans, Random& random, int worker, double untilShare)
{
    const Instance& instance = plans.instance();
    const auto after = [&](double share) { return std::lerp(plans.search().spentShare(), untilShare, share); };
    const bool oneRun = plans.bestRuns() == 1 && instance.types.size() == 1 && !plans.partial();
    if ((countsMatter(instance) && !oneRun) || instance.limitsLoads() || paysForShortage(instance)) {
        const double countedBy = after(tuning.recountShare);
        // Each worker leads with another search, and takes up the other if that stalls.
        const int threads = plans.search().settings().threads;
        if (worker == 0)
            supplyMaster(plans, random,
                         threads == 1 && countsMatter(instance) ? after(tuning.recountShare / 2) : countedBy);
        if (countsMatter(instance))
            recount<Bin>(plans, random, countedBy);
        if (worker > 0)
            supplyMaster(plans, random, countedBy);
    }
    if (positionsCostMoney(instance) && !plans.partial()) {
        polish<Bin>(plans, random, after(tuning.polishShareBeforePrices));
        refine<Bin>(plans, random, Saving::Money, untilShare);
        return;
    }
    // Polishing often stalls early. The time left then goes back to the stock.
    polish<Bin>(plans, random, untilShare);
    const Count polished = plans.search().improvements();
    if (!instance.uses(Feature::ByLength))
        descend<Bin>(plans, random, untilShare - tuning.secondPolishShare);
    if (plans.search().improvements() != polished)
        polish<Bin>(plans, random, untilShare);
}

void proveQuickly(const PlanExchange& plans, const Instance& proof)
{
    if (proof.filling())
        plans.search().proveBound(quickValueBound(proof));
    else
        plans.proveRunsCost(proof, quickRunsCost(proof));
}

/// Whether every front is a full rectangle, so that it takes as much room as its item.
bool frontsAreSolid(const Instance& instance)
{
    return std::ranges::all_of(instance.items, [&](const Item& item) {
        const auto widthOf = [&](int part) { return instance.job.parts[part].size[1]; };
        return std::ranges::all_of(item.parts, [&](int part) { return widthOf(part) == widthOf(item.parts[0]); });
    });
}

void searchOnGrid(const PlanExchange& plans, const Instance& proof, double untilShare)
{
    const Instance& instance = plans.instance();
    Search& search = plans.search();
    const Portfolio portfolio = portfolioFor(plans);
    const std::array<std::vector<Turn>, 2>& lanes = portfolio.lanes;
    const double share = std::min(untilShare, stockShare(instance, search));
    const auto prove = [&] {
        proveStockMix(plans, proof, search.spentShare() + tuning.proofShare * share);
        proveSmallJob(plans, proof, search.spentShare() + tuning.proofShare * share);
    };
    Random jointRandom = randomFor(search, 0);
    runLane(plans, portfolio.joint, jointRandom, share);
    search.inParallel([&](int worker) {
        Random random = randomFor(search, worker);
        if (worker == provingWorker(search))
            prove();
        if (search.settings().threads == 1)
            runLane(plans, lanes[1], random, share / 2);
        runLane(plans, lanes[std::min(worker, 1)], random, share);
        if (share < untilShare && suitsRepacking(instance))
            (instance.guillotine ? finish<TreeBin> : finish<FreeBin>)(plans, random, worker, untilShare);
    });
}

/// The slab filler avoids slivers only by passing pieces over. The placing search does better, but is slower.
bool startsWithSlabs(const Instance& instance)
{
    const bool large = instance.job.parts.size() > placing::mostPartsFromScratch;
    return instance.types.empty() || instance.suits(large ? slabFeatures | Features{Feature::MinWaste} : slabFeatures);
}

/// Whether the searches on the grid can take up the best plan, and stand a chance of bettering it.
bool mayLeadOnGrid(const PlanExchange& plans)
{
    const auto isFlawed = [&](const Layout& layout) {
        return !plans.instance().job.stock[layout.stock].defects.empty();
    };
    return plans.instance().suits(slabFeatures) && !plans.partial()
        && std::ranges::none_of(plans.search().best()->layouts, isFlawed);
}

/// The searches on the grid do what they can with the sound stock. The placing search then uses all of it.
void searchWithPositions(const PlanExchange& plans, const Instance& proof, double untilShare)
{
    const Instance& instance = plans.instance();
    Search& search = plans.search();
    if (mayLeadOnGrid(plans)) {
        if (search.finished())
            return;
        searchOnGrid(plans, proof, tuning.soundStockShare);
    } else {
        placing::solve(search, 0);
        proveSmallJob(plans, proof, search.spentShare() + tuning.proofShare / 2);
    }
    const bool refining = positionsCostMoney(instance) && instance.guillotine;
    placing::solve(search, refining ? tuning.placingShare : untilShare);
    if (refining && search.best() && !search.finished()) {
        search.inParallel([&](int worker) {
            Random random = randomFor(search, worker);
            refine<TreeBin>(plans, random, Saving::Money, untilShare);
        });
    }
}

} // namespace

Features handledFeatures()
{
    return slabFeatures | positionalRules;
}

void solve(Search& search)
{
    const Instance instance(search.job());
    const std::optional<Instance> apart =
        instance.hasFronts() ? std::make_optional<Instance>(search.job(), Instance::Fronts::Apart) : std::nullopt;
    const Instance& proof = apart ? *apart : instance;
    const PlanExchange plans(instance, search);
    const bool simplifying = search.settings().polish && instance.guillotine;
    const double untilShare = simplifying ? 1 - tuning.simplifyShare : 1;

    const bool firstBudget = search.allIterations() == search.iterations();
    search.inParallel([&](int worker) {
        if (worker == 0 && (!search.best() || (firstBudget && plans.partial())) && startsWithSlabs(instance))
            submitFirstPlan(plans);
        if (worker != provingWorker(search))
            return;
        proveQuickly(plans, proof);
        if (apart && frontsAreSolid(instance))
            proveQuickly(plans, instance);
    });
    if (instance.types.empty())
        return;
    if (instance.rules.features().hasAny(positionalRules))
        searchWithPositions(plans, proof, untilShare);
    else if (!search.finished())
        searchOnGrid(plans, proof, untilShare);
    if (simplifying && !search.finished()) {
        Random random = randomFor(search, 0);
        refine<TreeBin>(plans, random, Saving::SawWork, 1);
    }
}

} // namespace kerfplan::packing
