#include "core/packing/repack/rolls.h"

#include "core/packing/bins/free_bin.h"
#include "core/packing/bins/tree_bin.h"
#include "core/packing/fill/beam.h"
#include "core/packing/fill/bottom_up.h"
#include "core/packing/fill/skyline.h"
#include "core/packing/fill/slab_filler.h"
#include "core/packing/repack/descent.h"
#include "core/packing/repack/repacker.h"
#include <algorithm>
#include <cmath>

namespace kerfplan::packing {
namespace {

/// One layout's pieces, to be laid out again on a roll of some type.
class RollLength {
public:
    RollLength(const Instance& instance, const Pattern& pattern, int type)
        : m_instance(instance)
        , m_count(std::ssize(pattern.pieces))
    {
        m_instance.types = {instance.types[type]};
        for (Item& item : m_instance.items)
            item.wanted = 0;
        for (const Placement& piece : pattern.pieces)
            ++m_instance.items[piece.item].wanted;
        for (const Item& item : m_instance.items)
            m_values.push_back(std::pow(item.volume, 1 + tuning.bigFirstInBeams));
        m_wanted = m_instance.wanted();
        m_shortest = static_cast<std::int64_t>(
            std::ceil(filledVolume(pattern) / static_cast<double>(instance.types[type].room[1])));
    }

    /// By volume.
    std::int64_t shortest() const { return m_shortest; }

    const Instance& cutTo(std::int64_t length)
    {
        GridRules& type = m_instance.types[0];
        type.room[0] = length;
        type.volume = volumeOf(type.room);
        return m_instance;
    }

    Pool pool() const { return {m_values, m_wanted}; }
    bool holdsAll(const Pattern& pattern) const { return std::ssize(pattern.pieces) == m_count; }

private:
    Instance m_instance;
    Count m_count;
    std::vector<double> m_values;
    std::vector<Count> m_wanted;
    std::int64_t m_shortest = 0;
};

template <typename Bin>
class RollShortening {
public:
    RollShortening(const PlanExchange& plans, Random& random, double untilShare)
        : m_plans(plans)
        , m_instance(plans.instance())
        , m_search(plans.search())
        , m_random(random)
        , m_untilShare(untilShare)
        , m_repacker(m_instance, random)
    {
    }

    void run()
    {
        const double patience = 2000 + 1000 * std::pow(std::min(1e4, m_instance.pieces()), 3);
        Count lastGain = m_search.iterations();
        for (int round = 0; !over() && static_cast<double>(m_search.iterations() - lastGain) < patience && pickLayout();
             ++round) {
            const Count known = m_search.improvements();
            const double start = m_search.spentShare();
            fillAnew(round);
            const double slice = std::clamp(m_search.spentShare() - start, tuning.leastRollSlice, tuning.mostRollSlice);
            if (pickLayout())
                fillWithoutTrim(m_search.spentShare() + slice * tuning.rollSkylineSlices);
            if (pickLayout() && suitsRepacking(m_instance))
                repack(m_search.spentShare() + slice, patience);
            if (m_search.improvements() != known)
                lastGain = m_search.iterations();
        }
    }

private:
    bool over() const { return m_plans.over(m_untilShare); }

    /// Mostly the shortest, which has most to gain from the others.
    bool pickLayout()
    {
        m_best = m_plans.best();
        std::pair<double, int> picked{std::numeric_limits<double>::infinity(), -1};
        const bool any = m_random.chance(0.4);
        for (int index = 0; index < std::ssize(m_best); ++index) {
            const double rank = any ? m_random.uniform() : static_cast<double>(reachOf(m_best[index], 0));
            if (m_instance.types[m_best[index].type].byLength)
                picked = std::min(picked, {rank, index});
        }
        m_picked = picked.second;
        m_search.count();
        return m_picked >= 0 && !over();
    }

    /// Another roll that takes the picked layout's pieces and has enough on hand, or its own.
    int pickType()
    {
        const Pattern& pattern = m_best[m_picked];
        const int index = m_random.below(m_instance.types.size());
        const GridRules& type = m_instance.types[index];
        Count used = pattern.count;
        for (const Pattern& other : m_best)
            used += m_instance.types[other.type].stock() == type.stock() ? other.count : 0;
        const auto held = [&](const Placement& piece) { return type.holds(m_instance.items[piece.item]); };
        const bool suits = type.byLength && !type.flawed && type.stockPrice() > 0 && used <= type.onHand()
            && type.runsAtMost(pattern.count) == pattern.count && std::ranges::all_of(pattern.pieces, held);
        return suits ? index : pattern.type;
    }

    /// The most length of this type that costs less than the picked layout's.
    std::int64_t lengthToBeat(int index) const
    {
        const Pattern& pattern = m_best[m_picked];
        const std::int64_t reach = reachOf(pattern, 0);
        if (index == pattern.type)
            return reach - 1;
        const auto perCell = [&](const GridRules& type) {
            return type.stockPrice() / static_cast<double>(type.room[0]);
        };
        const GridRules& type = m_instance.types[index];
        const double length = static_cast<double>(reach) * perCell(m_instance.types[pattern.type]) / perCell(type);
        return static_cast<std::int64_t>(std::min(length, static_cast<double>(type.room[0])));
    }

    void submitInPlace(int type, std::vector<Placement> pieces)
    {
        std::vector<Pattern> patterns = m_best;
        patterns[m_picked] = {type, patterns[m_picked].count, std::move(pieces)};
        m_plans.submit(std::move(patterns));
    }

    Pattern fillOnce(const Instance& instance, const Pool& pool, int round)
    {
        const double effort = std::pow(tuning.rollEffortGrowth, std::min(round, 40));
        if (round % 3 == 2 && instance.guillotine && suitsBottomUp(instance))
            return buildBottomUp(instance, 0, pool,
                                 {static_cast<std::size_t>(std::min(10 * effort, tuning.widestBuilds)), 0, 0},
                                 m_search);
        if (round > 0 && instance.suits(beamFeatures) && instance.wantedPieces() <= tuning.mostPiecesToRepack) {
            const double leastFill = round % 2 == 0 ? wholly : nearlyFull;
            const ClusterBoard board(
                instance, 0, pool,
                makeClusters(instance, instance.types[0], pool, leastFill, tuning.pricingClusters + round));
            return searchBeam(board, std::min(static_cast<int>(effort), tuning.widestBeam), m_search);
        }
        const SlabEffort slabs{.breadth = std::min(static_cast<int>(effort), SlabEffort::mostBreadth),
                               .noise = round > 0 ? m_random.uniform(0, tuning.correctionNoise) : 0};
        m_search.count(slabs.breadth);
        return fillBySlabs(instance, 0, pool, slabs, m_random);
    }

    /// Halves the gap to the shortest length for as long as that succeeds, and then tries ever smaller steps.
    void fillAnew(int round)
    {
        const int type = pickType();
        RollLength strip(m_instance, m_best[m_picked], type);
        std::int64_t longest = lengthToBeat(type);
        int misses = 0;
        for (std::int64_t shortest = strip.shortest(); shortest <= longest && (round == 0 || misses < 2) && !over();) {
            const std::int64_t length =
                longest - (longest - shortest) / (round == 0 ? 2 : 4) * (round == 0 || misses == 0 ? 1 : 0);
            Pattern pattern = fillOnce(strip.cutTo(length), strip.pool(), round);
            if (strip.holdsAll(pattern)) {
                longest = reachOf(pattern, 0) - 1;
                submitInPlace(type, std::move(pattern.pieces));
            } else {
                shortest = length + 1;
                ++misses;
            }
        }
    }

    void fillWithoutTrim(double untilShare)
    {
        const int type = m_best[m_picked].type;
        RollLength strip(m_instance, m_best[m_picked], type);
        const Instance& instance = strip.cutTo(strip.shortest());
        if (strip.shortest() > lengthToBeat(type) || !SkylineSearch::suits(instance, 0))
            return;
        SkylineSearch skyline(instance, 0, m_random);
        for (bool going = true; going && !m_plans.over(std::min(untilShare, m_untilShare));
             going = !skyline.exhausted()) {
            const Count nodes = nodesOfAnAttempt(m_random);
            Pattern pattern = skyline.attempt(nodes);
            m_search.count(nodes / 10);
            if (strip.holdsAll(pattern))
                submitInPlace(type, std::move(pattern.pieces));
        }
    }

    /// Every roll keeps its length, but the picked one loses some.
    void shrink()
    {
        Workspace<Bin>& space = m_repacker.workspace();
        space.load({}, madeBy(m_instance, m_best));
        for (int index = 0; index < std::ssize(m_best); ++index) {
            Pattern pattern = m_best[index];
            Vec room = m_instance.types[pattern.type].room;
            if (m_instance.types[pattern.type].byLength)
                room[0] = std::max<std::int64_t>(1, reachOf(pattern, 0) - (index == m_picked ? 1 : 0));
            std::erase_if(pattern.pieces,
                          [&](const Placement& piece) { return piece.at[0] + piece.size[0] > room[0]; });
            space.add(pattern, room);
        }
        m_repacker.aimAt({});
        m_shrunkAt = m_search.improvements();
    }

    /// Goes on where it left off, unless the best plan has changed.
    void repack(double untilShare, double mostMoves)
    {
        if (m_shrunkAt != m_search.improvements() || m_best.size() > 1)
            shrink();
        for (Count move = 0; static_cast<double>(move) < mostMoves
             && (move % 16 != 0 || !m_plans.over(std::min(untilShare, m_untilShare)));
             ++move) {
            m_repacker.step(tuning.steadyHeat);
            m_search.count();
            if (m_repacker.shortfall() > 0)
                continue;
            m_shrunkAt = -1;
            if (!m_plans.submit(m_repacker.workspace().patterns()) || !pickLayout())
                return;
            shrink();
        }
    }

    const PlanExchange& m_plans;
    const Instance& m_instance;
    Search& m_search;
    Random& m_random;
    double m_untilShare;
    Repacker<Bin> m_repacker;
    Count m_shrunkAt = -1; ///< the search's improvements when the repacker was loaded
    std::vector<Pattern> m_best;
    int m_picked = -1; ///< in m_best
};

} // namespace

void shortenRolls(const PlanExchange& plans, Random& random, double untilShare)
{
    if (plans.instance().guillotine)
        RollShortening<TreeBin>(plans, random, untilShare).run();
    else
        RollShortening<FreeBin>(plans, random, untilShare).run();
}

} // namespace kerfplan::packing
