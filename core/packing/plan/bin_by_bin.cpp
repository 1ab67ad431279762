#include "core/packing/plan/bin_by_bin.h"

#include "core/packing/bound/bounds.h"
#include "core/packing/fill/beam.h"
#include "core/packing/fill/bottom_up.h"
#include "core/packing/fill/corner_search.h"
#include "core/packing/fill/skyline.h"
#include "core/packing/fill/stage_table.h"
#include "core/packing/plan/sequential.h"

#include <algorithm>
#include <cmath>

namespace kerfplan::packing {
namespace {

void submitFirstBin(const Desk& desk, Pattern first)
{
    if (!first.pieces.empty())
        submitWithRest(desk, {std::move(first)});
}

/// Many short attempts and a few long ones, until one has been through its whole tree.
template <typename DepthFirst>
void restart(DepthFirst tree, const Desk& desk, Random& random, double untilShare)
{
    const std::vector<double> values = desk.instance().values();
    double record = 0;
    for (bool going = true; going && !desk.over(untilShare); going = !tree.exhausted()) {
        const auto nodes = static_cast<Count>(300 * std::pow(30, std::pow(random.uniform(), 3)));
        Pattern pattern = tree.attempt(nodes);
        desk.search().count(nodes / 10);
        if (const double worth = worthOf(pattern, values); worth > record) {
            record = worth;
            submitFirstBin(desk, std::move(pattern));
        }
    }
}

} // namespace

void widenBeams(const Desk& desk, double leastFill, double untilShare)
{
    constexpr std::size_t mostClusters = 5000;
    constexpr double bigFirst = 0.03;
    constexpr int widest = 400; // bounds the memory that the states take
    const Instance& instance = desk.instance();
    Search& search = desk.search();
    const std::vector<double> values = startingValues(desk, bigFirst);
    const std::vector<Count> wanted = instance.wanted();
    std::optional<ClusterBoard> firstBoard; // the same in every round
    const auto makeBoard = [&](int type, const Pool& pool) {
        return ClusterBoard(instance, type, pool,
                            makeClusters(instance, instance.types[type], pool, leastFill, mostClusters));
    };
    // A round takes about twice as long as the last. One that cannot end in time is begun only as the last method.
    double roundShare = 0;
    for (int width = 1; width <= widest && !desk.settled();
         width = static_cast<int>(std::ceil(width * std::sqrt(2.0)))) {
        const double before = search.spentShare();
        if (untilShare < 1 && before + 2 * roundShare > untilShare)
            return;
        const Filler filler = [&](int type, const Pool& pool) {
            if (search.finished())
                return Pattern{};
            if (type == 0 && std::ranges::equal(pool.left, wanted)) {
                if (!firstBoard)
                    firstBoard.emplace(makeBoard(type, pool));
                return searchBeam(*firstBoard, width, instance.guillotine, search);
            }
            ClusterBoard board = makeBoard(type, pool);
            return searchBeam(board, width, instance.guillotine, search);
        };
        desk.submit(fillInSequence(instance, {}, values, filler));
        roundShare = search.spentShare() - before;
    }
}

void widenBuilds(const Desk& desk, Random& random, double untilShare)
{
    constexpr double widest = 4000;
    const Instance& instance = desk.instance();
    if (instance.types.size() != 1 || !suitsBottomUp(instance))
        return;
    const std::vector<double> values = instance.values();
    const std::vector<Count> wanted = instance.wanted();
    double roundShare = 0;
    for (double width = 10; width <= widest && !desk.settled(); width *= 1.3) {
        const double before = desk.search().spentShare();
        if (untilShare < 1 && before + 2 * roundShare > untilShare)
            return;
        double toBeat = 0;
        for (const Pattern& pattern : desk.best())
            toBeat = std::max(toBeat, worthOf(pattern, values));
        const BottomUpRound round{static_cast<std::size_t>(width), random.uniform(0, 0.7), toBeat};
        submitFirstBin(desk, buildBottomUp(instance, 0, {values, wanted}, round, desk.search()));
        roundShare = desk.search().spentShare() - before;
    }
}

void fillWithoutTrim(const Desk& desk, Random& random, double untilShare)
{
    const Instance& instance = desk.instance();
    if (instance.types.size() != 1)
        return;
    if (SkylineSearch::suits(instance, 0))
        restart(SkylineSearch(instance, 0, random), desk, random, untilShare);
    else if (CornerSearch::suits(instance, 0))
        restart(CornerSearch(instance, 0, random), desk, random, untilShare);
}

void fillByTable(const Desk& desk)
{
    constexpr std::size_t mostTypes = 8;
    constexpr std::size_t mostPoints = 600;
    const Instance& instance = desk.instance();
    const std::vector<double> values = instance.values();
    const std::vector<Count> wanted = instance.wanted();
    const Pool pool{values, wanted};
    bool exact = instance.guillotine;
    double bound = 0;
    for (int type = 0; type < std::ssize(instance.types); ++type) {
        StageTable table(instance, type, pool, mostPoints);
        if (!table.usable() || instance.types.size() > mostTypes || desk.settled())
            return;
        auto [pattern, most] = table.solve(pool);
        exact &= most.has_value();
        bound += most.value_or(0) * static_cast<double>(instance.onHand[instance.types[type].stock]);
        submitFirstBin(desk, std::move(pattern));
    }
    if (exact && instance.filling())
        desk.search().proveBound(roundValueDown(instance, bound));
}

} // namespace kerfplan::packing
