#include "core/packing/plan/bin_by_bin.h"

#include "core/packing/bound/bounds.h"
#include "core/packing/fill/beam.h"
#include "core/packing/fill/bottom_up.h"
#include "core/packing/fill/corner_search.h"
#include "core/packing/fill/skyline.h"
#include "core/packing/fill/stage_table.h"
#include "core/packing/plan/sequential.h"

#include "core/packing/model/tuning.h"
#include <algorithm>
#include <cmath>

namespace kerfplan::packing {
namespace {

/// The last round took `spent` of the budget. Where two more would not fit into what is left, one takes it all.
int nextWidth(int width, double spent, double left)
{
    const double growth = tuning.beamGrowth;
    const double widest = width * std::sqrt(std::max(0.0, tuning.lastBeamShare * left) / std::max(spent, 1e-12));
    const double next = widest < width * growth * std::hypot(1, growth) ? widest : std::ceil(width * growth);
    return static_cast<int>(std::min<double>(next, tuning.widestBeam));
}

/// Attempt after attempt, until one has been through its whole tree.
template <typename DepthFirst>
void restart(DepthFirst tree, const PlanExchange& plans, Random& random, double untilShare)
{
    const std::vector<double> values = plans.instance().values();
    double record = 0;
    for (bool going = true; going && !plans.over(untilShare); going = !tree.exhausted()) {
        const Count nodes = nodesOfAnAttempt(random);
        Pattern pattern = tree.attempt(nodes);
        plans.search().count(nodes / 10);
        if (const double worth = worthOf(pattern, values); worth > record) {
            record = worth;
            submitFirstBin(plans, std::move(pattern));
        }
    }
}

} // namespace

void submitFirstBin(const PlanExchange& plans, Pattern first)
{
    const GridRules& type = plans.instance().types[first.type];
    if (!first.pieces.empty() && !type.flawed && type.fewestRuns() == 1)
        submitWithRest(plans, {std::move(first)});
}

void widenBeams(const PlanExchange& plans, double leastFill, double untilShare, Workers workers)
{
    const Instance& instance = plans.instance();
    Search& search = plans.search();
    const std::vector<double> values = startingValues(plans, tuning.bigFirstInBeams);
    const std::vector<Count> wanted = instance.wanted();
    std::optional<ClusterBoard> firstBoard; // the same in every round
    const auto makeBoard = [&](int type, const Pool& pool, std::size_t clusters) {
        return ClusterBoard(instance, type, pool,
                            makeClusters(instance, instance.types[type], pool, leastFill, clusters));
    };
    for (int width = 1; !plans.over(untilShare);) {
        double beamShare = 0;
        const auto timedBeam = [&](const ClusterBoard& board) {
            const double before = search.spentShare();
            Pattern pattern = searchBeam(board, width, search, workers);
            beamShare += search.spentShare() - before;
            return pattern;
        };
        const Filler filler = [&](int type, const Pool& pool) {
            if (search.finished())
                return Pattern{};
            if (type != 0 || !std::ranges::equal(pool.left, wanted))
                return timedBeam(makeBoard(type, pool, tuning.beamClusters));
            if (!firstBoard)
                firstBoard.emplace(
                    makeBoard(type, pool, instance.axes == 3 ? tuning.oneBinClusters : tuning.beamClusters));
            return timedBeam(*firstBoard);
        };
        const double before = search.spentShare();
        plans.submit(fillInSequence(instance, {}, values, filler));
        const double otherShare = width == 1 ? 0 : search.spentShare() - before - beamShare;
        const int last = width;
        width = nextWidth(width, beamShare, untilShare - search.spentShare() - otherShare);
        if (width <= last)
            return;
    }
}

void widenBuilds(const PlanExchange& plans, Random& random, double untilShare)
{

    const Instance& instance = plans.instance();
    if (instance.types.size() != 1 || !suitsBottomUp(instance))
        return;
    const std::vector<double> values = instance.values();
    const std::vector<Count> wanted = instance.wanted();
    double roundShare = 0;
    for (double width = 10; width <= tuning.widestBuilds && !plans.settled(); width *= 1.3) {
        const double before = plans.search().spentShare();
        if (untilShare < 1 && before + 2 * roundShare > untilShare)
            return;
        double toBeat = 0;
        for (const Pattern& pattern : plans.best())
            toBeat = std::max(toBeat, worthOf(pattern, values));
        const BottomUpRound round{static_cast<std::size_t>(width), random.uniform(0, 0.7), toBeat};
        submitFirstBin(plans, buildBottomUp(instance, 0, {values, wanted}, round, plans.search()));
        roundShare = plans.search().spentShare() - before;
    }
}

void fillWithoutTrim(const PlanExchange& plans, Random& random, double untilShare)
{
    const Instance& instance = plans.instance();
    if (instance.types.size() != 1)
        return;
    if (SkylineSearch::suits(instance, 0))
        restart(SkylineSearch(instance, 0, random), plans, random, untilShare);
    else if (CornerSearch::suits(instance, 0))
        restart(CornerSearch(instance, 0, random), plans, random, untilShare);
}

void fillByTable(const PlanExchange& plans)
{
    constexpr std::size_t mostTypes = 8;
    const Instance& instance = plans.instance();
    const std::vector<double> values = instance.values();
    const std::vector<Count> wanted = instance.wanted();
    const Pool pool{values, wanted};
    bool exact = instance.guillotine;
    double bound = 0;
    for (int type = 0; type < std::ssize(instance.types); ++type) {
        StageTable table(instance, type, pool, tuning.fillingPoints);
        if (!table.usable() || instance.types.size() > mostTypes || plans.settled())
            return;
        auto [pattern, most] = table.solve(pool);
        exact &= most.has_value();
        bound += most.value_or(0) * static_cast<double>(instance.onHand[instance.types[type].stock()]);
        submitFirstBin(plans, std::move(pattern));
    }
    if (exact && instance.filling())
        plans.search().proveBound(roundValueDown(instance, bound));
}

} // namespace kerfplan::packing
