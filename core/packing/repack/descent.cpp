#include "core/packing/repack/descent.h"

#include "core/model/totals.h"
#include "core/packing/bins/free_bin.h"
#include "core/packing/bins/tree_bin.h"
#include "core/packing/repack/repacker.h"

#include "core/packing/model/tuning.h"
#include <cmath>

namespace kerfplan::packing {
namespace {

constexpr int movesPerBatch = 16;

template <typename Bin>
class Descent {
public:
    Descent(const PlanExchange& plans, Random& random, double untilShare)
        : m_plans(plans)
        , m_instance(plans.instance())
        , m_search(plans.search())
        , m_random(random)
        , m_repacker(m_instance, random)
        , m_untilShare(untilShare)
        , m_patience(2000 + 1000 * std::pow(std::min(1e4, m_instance.pieces()), 3))
    {
    }

    void run()
    {
        while (!over()) {
            if (m_instance.filling() || m_plans.partial())
                gainValue();
            else
                lowerCost();
        }
    }

private:
    bool over() const { return m_plans.over(m_untilShare) || m_idleMoves > m_patience; }

    void step(double heat)
    {
        m_repacker.step(heat);
        ++m_idleMoves;
    }

    bool submit()
    {
        const bool better = m_plans.submit(m_repacker.workspace().patterns());
        if (better)
            m_idleMoves = 0;
        return better;
    }

    /// One cooling run from the best plan, or for a small job often from nothing. Runs from the best grow longer.
    void gainValue()
    {
        const bool afresh = m_instance.pieces() <= 50 && m_random.chance(0.7);
        m_repacker.workspace().load(afresh ? std::vector<Pattern>() : inShortRuns(m_instance, m_plans.best()),
                                    m_instance.wanted(), overRuns(m_instance));
        // Rising weights lead to other choices of pieces, and to a complete plan where there is one.
        const bool rising = m_random.chance(m_instance.filling() ? 0.1 : 0.5);
        m_repacker.aimAt({.mostValue = !rising || m_instance.filling(),
                          .risingWeights = rising,
                          .costLimit = std::numeric_limits<double>::infinity()});
        double record = m_repacker.shortfall();
        m_runLength *= afresh ? 1 : 1.1;
        for (double move = 0; move < m_runLength && !over(); move += movesPerBatch) {
            const double heat = tuning.firstHeat * std::pow(0.1, move / m_runLength);
            for (int i = 0; i < movesPerBatch; ++i) {
                step(heat);
                const double shortfall = m_repacker.shortfall();
                if (shortfall == 0 || shortfall < record * (1 - 1e-12)) {
                    record = shortfall;
                    submit();
                }
                if (shortfall == 0)
                    return m_search.count(i + 1);
            }
            m_search.count(movesPerBatch);
        }
    }

    /// Allows less stock than the best plan uses, and repacks until every piece is in again.
    void lowerCost()
    {
        const double objective = m_search.bestScore()->objective;
        std::vector<Pattern> best = m_plans.best();
        const double limit = stockCostOf(m_instance, best) * (1 - 1e-9);
        if (limit <= 0 || m_plans.usesLeastStock(best)) {
            m_idleMoves = m_patience + 1;
            return;
        }
        Workspace<Bin>& space = m_repacker.workspace();
        space.load(inShortRuns(m_instance, std::move(best)), m_instance.wanted(), overRuns(m_instance));
        while (space.cost() > limit && !over())
            dropEmptiestRun();
        m_repacker.aimAt({.costLimit = limit});
        for (Count seen = m_search.improvements(); !over();) {
            for (int i = 0; i < movesPerBatch && m_repacker.shortfall() > 0; ++i)
                step(tuning.steadyHeat);
            m_search.count(movesPerBatch);
            if (m_repacker.shortfall() == 0) {
                // Less stock may lose to the best plan's fuller stacks, and would again.
                m_idleMoves += submit() ? 0 : movesPerBatch + (m_instance.stackWorthFilling() > 1 ? m_patience / 2 : 0);
                return;
            }
            if (std::exchange(seen, m_search.improvements()) != m_search.improvements()
                && m_search.bestScore()->objective < objective)
                return;
        }
    }

    void dropEmptiestRun()
    {
        Workspace<Bin>& space = m_repacker.workspace();
        const auto emptiest = std::ranges::min_element(space.allSlots(), {}, [&](const auto& slot) {
            const double cost = slot.count == 0 ? 0 : m_instance.types[slot.type].runCost;
            return cost > 0 ? slot.filled / cost : std::numeric_limits<double>::infinity();
        });
        const Pattern rest{emptiest->type, m_instance.types[emptiest->type].runsAtMost(emptiest->count - 1),
                           emptiest->bin.placements()};
        space.close(static_cast<int>(emptiest - space.allSlots().begin()));
        if (rest.count > 0)
            space.add(rest, m_instance.types[rest.type].room);
    }

    const PlanExchange& m_plans;
    const Instance& m_instance;
    Search& m_search;
    Random& m_random;
    Repacker<Bin> m_repacker;
    double m_untilShare;
    double m_patience; ///< moves without a better plan after which a small job is given up
    double m_idleMoves = 0;
    double m_runLength = 2000; ///< moves
};

} // namespace

template <typename Bin>
void descend(const PlanExchange& plans, Random& random, double untilShare)
{
    if (suitsRepacking(plans.instance()))
        Descent<Bin>(plans, random, untilShare).run();
}

template void descend<TreeBin>(const PlanExchange&, Random&, double);
template void descend<FreeBin>(const PlanExchange&, Random&, double);

std::vector<Pattern> inShortRuns(const Instance& instance, std::vector<Pattern> patterns, Count runs)
{
    const auto mostSlots = static_cast<std::size_t>(instance.job.maxSetups.value_or(unlimited));
    const std::size_t layouts = patterns.size();
    double budget = tuning.mostSinglePieces;
    for (bool split = true; split;) {
        split = false;
        for (std::size_t i = 0; i < layouts && budget > 0 && patterns.size() < mostSlots; ++i) {
            const GridRules& type = instance.types[patterns[i].type];
            const Count taken = type.runsAtLeast(runs);
            if (type.runsAtMost(patterns[i].count - taken) == 0)
                continue;
            patterns[i].count -= taken;
            patterns.push_back({patterns[i].type, taken, patterns[i].pieces});
            budget -= static_cast<double>(patterns[i].pieces.size());
            split = true;
        }
    }
    return patterns;
}

bool overRuns(const Instance& instance)
{
    return instance.setupsMatter() || instance.limitsRuns();
}

bool suitsRepacking(const Instance& instance)
{
    const double volume = instance.wantedVolume();
    const double pieces = instance.wantedPieces();
    return instance.suits(repackingFeatures) && pieces > 0
        && std::ranges::all_of(instance.types, [&](const GridRules& type) {
               return std::min({pieces, type.volume * pieces / volume, static_cast<double>(type.mostPieces)})
                   <= tuning.mostPiecesToRepack;
           });
}

} // namespace kerfplan::packing
