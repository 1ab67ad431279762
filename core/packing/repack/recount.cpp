#include "core/packing/repack/recount.h"

#include "core/packing/bins/free_bin.h"
#include "core/packing/bins/tree_bin.h"
#include "core/packing/fill/slab_filler.h"
#include "core/packing/plan/sequential.h"
#include "core/packing/repack/descent.h"
#include "core/packing/repack/repacker.h"
#include <algorithm>
#include <cmath>
#include <numeric>

namespace kerfplan::packing {
namespace {

template <typename Bin>
class Recount {
public:
    Recount(const PlanExchange& plans, Random& random, double untilShare)
        : m_plans(plans)
        , m_instance(plans.instance())
        , m_random(random)
        , m_repacker(m_instance, random)
        , m_untilShare(untilShare)
        , m_stack(m_instance.stackWorthFilling())
    {
    }

    void run()
    {
        if (m_plans.partial())
            return;
        standAt(m_plans.best());
        const double patience = std::min<double>(tuning.recountPatience, 10 * std::pow(m_plans.bestRuns(), 2));
        for (int idle = 0; m_failures < patience && !m_plans.over(m_untilShare); ++m_failures) {
            const double before = m_cost;
            if (std::optional<std::vector<Pattern>> next = propose(); next && repack(*next))
                consider(m_repacker.workspace().patterns());
            idle = m_cost < before * (1 - 1e-9) ? 0 : idle + 1;
            if (idle == tuning.recountsPerStart) {
                startAfresh();
                idle = 0;
            }
        }
    }

private:
    double likelyCostOf(const std::vector<Pattern>& patterns) const
    {
        double cost = 0;
        for (const Pattern& pattern : patterns)
            cost += m_instance.likelyPriceOf(pattern).of(pattern.count);
        const std::vector<Count> made = madeBy(m_instance, patterns);
        for (std::size_t item = 0; item < made.size(); ++item)
            cost += m_instance.items[item].holdingCost
                * static_cast<double>(std::max<Count>(0, made[item] - m_instance.items[item].ordered));
        return cost;
    }

    void standAt(std::vector<Pattern> patterns)
    {
        m_current =
            m_instance.setupsMatter() ? std::move(patterns) : inShortRuns(m_instance, std::move(patterns), m_stack);
        m_cost = likelyCostOf(m_current);
        double runs = 0;
        double pieces = 0;
        for (const Pattern& pattern : m_current) {
            runs += static_cast<double>(pattern.count);
            pieces += static_cast<double>(pattern.count * m_instance.piecesIn(pattern));
        }
        m_meanCuts = pieces / runs * (m_instance.guillotine ? tuning.cutsPerPiece : 1);
    }

    void consider(std::vector<Pattern> patterns)
    {
        constexpr double nearly = 1.002; // the cuts are only guessed
        const double cost = likelyCostOf(patterns);
        if (cost > m_cost * nearly)
            return;
        if (cost < m_cheapest * nearly && m_plans.submit(patterns))
            m_failures = 0;
        m_cheapest = std::min(m_cheapest, cost);
        standAt(std::move(patterns));
    }

    /// From the best plan, or from a quick one in stacks of some height.
    void startAfresh()
    {
        std::vector<Pattern> patterns;
        if (m_stack > 1 && m_random.chance(0.6)) {
            const SlabEffort effort{.breadth = 8, .noise = tuning.correctionNoise};
            const Filler filler = [&](int type, const Pool& pool) {
                m_plans.search().count(effort.breadth);
                return m_plans.settled() ? Pattern{} : fillBySlabs(m_instance, type, pool, effort, m_random);
            };
            patterns = fillInSequence(m_instance, {}, startingValues(m_plans, tuning.bigFirstInStrips), filler,
                                      {.stack = m_random.between((m_stack + 1) / 2, m_stack)});
        }
        const std::vector<Count> made = madeBy(m_instance, patterns);
        const bool complete = std::ranges::equal(made, m_instance.wanted(), std::greater_equal());
        standAt(complete && !patterns.empty() ? std::move(patterns) : m_plans.best());
    }

    /// What these counts would cost if every layout had the mean cuts.
    double costOfCounts(int index, const std::vector<Count>& counts) const
    {
        const GridRules& type = m_instance.types[index];
        const RunPrice price{type.setupCost(), type.costPerRun(), type.costPerCycle() + m_meanCuts * type.costPerCut(),
                             type.stack()};
        double cost = 0;
        for (const Count runs : counts)
            cost += price.of(runs);
        return cost;
    }

    /// Two to four layouts of one type, more likely those whose last stack is low.
    std::vector<int> pickLayouts()
    {
        std::vector<std::pair<double, int>> ranked;
        const int type = m_current[m_random.below(m_current.size())].type;
        const Count stack = m_instance.types[type].stack();
        for (int index = 0; index < std::ssize(m_current); ++index) {
            const Count runs = m_current[index].count;
            const double lowness =
                m_instance.setupsMatter() ? 1 / std::sqrt(static_cast<double>(runs)) : (runs % stack == 0 ? 0.3 : 1);
            if (m_current[index].type == type)
                ranked.emplace_back(std::log(1 - m_random.uniform()) / lowness, index);
        }
        std::ranges::sort(ranked, std::greater());
        ranked.resize(std::min<std::size_t>(ranked.size(), 2 + m_random.below(3)));
        std::vector<int> picked(ranked.size());
        std::ranges::transform(ranked, picked.begin(), &std::pair<double, int>::second);
        std::ranges::stable_sort(picked, std::greater(), [&](int index) { return m_current[index].count; });
        return picked;
    }

    /// So many runs in up to so many layouts, longest first: evenly, in full stacks, or at random.
    std::vector<Count> shareOut(const GridRules& type, Count runs, Count layouts)
    {
        const int way = m_random.below(3);
        std::vector<Count> counts;
        for (; runs > 0 && layouts > 0; --layouts) {
            Count share = (runs + layouts - 1) / layouts;
            if (way == 1)
                share = (share + type.stack() - 1) / type.stack() * type.stack();
            else if (way == 2)
                share = m_random.between(share, std::max(share, runs - layouts + 1));
            counts.push_back(type.runsAtLeast(std::min(share, runs)));
            runs -= counts.back();
        }
        std::ranges::sort(counts, std::greater());
        return counts;
    }

    /// The current plan with other counts that would cost less, or now and then as much.
    std::optional<std::vector<Pattern>> propose()
    {
        double spare = -m_instance.wantedVolume();
        std::vector<Count> used(m_instance.onHand.size());
        for (const Pattern& pattern : m_current) {
            spare += static_cast<double>(pattern.count) * m_instance.types[pattern.type].volume;
            used[m_instance.types[pattern.type].stock()] += pattern.count;
        }
        const double mostRise = m_random.chance(0.25) ? 1e-9 : -1e-9;
        m_plans.search().count();
        for (int tries = 0; tries < 30; ++tries) {
            const std::vector<int> picked = pickLayouts();
            const int index = m_current[picked[0]].type;
            const GridRules& type = m_instance.types[index];
            std::vector<Count> old(picked.size());
            std::ranges::transform(picked, old.begin(), [&](int layout) { return m_current[layout].count; });
            const Count runs = std::reduce(old.begin(), old.end());
            const Count change = m_random.between(-1, 1) * m_random.between(1, 1 + runs / 30);
            const std::vector<Count> counts = shareOut(type, runs + change, std::ssize(old) + m_random.between(-1, 1));
            const Count added = std::reduce(counts.begin(), counts.end()) - runs;
            if (counts.empty() || counts == old || spare + static_cast<double>(added) * type.volume < 0
                || used[type.stock()] + added > type.onHand()
                || std::ssize(m_current) + std::ssize(counts) - std::ssize(old)
                    > m_instance.job.maxSetups.value_or(unlimited)
                || costOfCounts(index, counts) > costOfCounts(index, old) * (1 + mostRise))
                continue;
            return withCounts(picked, counts);
        }
        return std::nullopt;
    }

    /// The longest runs keep their pieces first.
    std::vector<Pattern> withCounts(const std::vector<int>& picked, const std::vector<Count>& counts) const
    {
        std::vector<Pattern> patterns = m_current;
        for (std::size_t place = 0; place < std::max(picked.size(), counts.size()); ++place) {
            if (place < picked.size())
                patterns[picked[place]].count = place < counts.size() ? counts[place] : 0;
            else
                patterns.push_back({m_current[picked[0]].type, counts[place], m_current[picked[0]].pieces});
        }
        std::erase_if(patterns, [](const Pattern& pattern) { return pattern.count == 0; });
        std::ranges::stable_sort(patterns, std::greater(), &Pattern::count);
        std::vector<Count> left(m_instance.items.size());
        std::ranges::transform(m_instance.items, left.begin(), &Item::most);
        for (Pattern& pattern : patterns)
            clip(pattern, left);
        return patterns;
    }

    /// Goes on for as long as ever fewer pieces are missing.
    bool repack(const std::vector<Pattern>& patterns)
    {
        m_repacker.workspace().load(patterns, m_instance.wanted(), true);
        m_repacker.aimAt({});
        const int stall = tuning.recountStall + 2 * m_failures;
        double record = m_repacker.shortfall();
        for (int move = 0, idle = 0; idle < stall && record > 0; ++move) {
            if (move % 16 == 0 && m_plans.over(m_untilShare))
                return false;
            m_repacker.step(tuning.steadyHeat);
            m_plans.search().count();
            idle = m_repacker.shortfall() < record ? 0 : idle + 1;
            record = std::min(record, m_repacker.shortfall());
        }
        return record == 0;
    }

    const PlanExchange& m_plans;
    const Instance& m_instance;
    Random& m_random;
    Repacker<Bin> m_repacker;
    double m_untilShare;
    Count m_stack;
    std::vector<Pattern> m_current;
    double m_cost = 0; ///< the likely cost of m_current
    double m_cheapest = std::numeric_limits<double>::infinity(); ///< of all that it has stood at
    double m_meanCuts = 0; ///< in a run of m_current
    int m_failures = 0;
};

} // namespace

template <typename Bin>
void recount(const PlanExchange& plans, Random& random, double untilShare)
{
    Recount<Bin>(plans, random, untilShare).run();
}

template void recount<TreeBin>(const PlanExchange&, Random&, double);
template void recount<FreeBin>(const PlanExchange&, Random&, double);

} // namespace kerfplan::packing
