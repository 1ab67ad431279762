#include "core/packing/repack/recombine.h"

#include "core/packing/bins/free_bin.h"
#include "core/packing/bins/tree_bin.h"
#include "core/packing/plan/pattern_cover.h"
#include "core/packing/repack/descent.h"
#include "core/packing/repack/repacker.h"

namespace kerfplan::packing {
namespace {

template <typename Bin>
class Recombiner {
public:
    Recombiner(const PlanExchange& plans, Random& random, double untilShare)
        : m_plans(plans)
        , m_instance(plans.instance())
        , m_random(random)
        , m_repacker(m_instance, random)
        , m_cover(m_instance)
        , m_untilShare(untilShare)
    {
    }

    void run()
    {
        constexpr Count iterationsPerSolve = 50;
        const LinearProgram::Stop stop = [&] {
            m_plans.search().count(iterationsPerSolve);
            return m_plans.over(m_untilShare);
        };
        for (int round = 0, fruitless = 0; fruitless < m_instance.pieces() && !m_plans.over(m_untilShare); ++round) {
            std::vector<Pattern> best = m_plans.best();
            if (m_plans.usesLeastStock(best))
                return;
            const double limit = stockCostOf(m_instance, best) * (1 - 1e-9);
            for (const Pattern& pattern : best)
                m_cover.collect(pattern.type, pattern.pieces);
            const auto start = round > 0 ? m_cover.dive(limit, m_random, stop) : std::vector<Pattern>();
            fruitless = repack(start, limit) ? 0 : fruitless + 1;
        }
    }

private:
    /// True if that gives a better plan.
    bool repack(const std::vector<Pattern>& start, double limit)
    {
        Workspace<Bin>& space = m_repacker.workspace();
        space.load(start, m_instance.wanted());
        m_repacker.aimAt({.costLimit = limit});
        const std::function<void()> collect = [&] {
            for (std::size_t index = 0; index < space.touchedCount(); ++index) {
                const auto& slot = space.allSlots()[space.touched(index)];
                if (slot.count > 0)
                    m_cover.collect(slot.type, slot.bin.placements());
            }
        };
        const double moves = tuning.coverMovesPerPiece * m_instance.pieces();
        for (int move = 0;
             move < moves && m_repacker.shortfall() > 0 && (move % 16 != 0 || !m_plans.over(m_untilShare)); ++move) {
            m_repacker.step(tuning.steadyHeat, collect);
            m_plans.search().count();
        }
        return m_repacker.shortfall() == 0 && m_plans.submit(space.patterns());
    }

    const PlanExchange& m_plans;
    const Instance& m_instance;
    Random& m_random;
    Repacker<Bin> m_repacker;
    PatternCover m_cover;
    double m_untilShare;
};

} // namespace

void recombine(const PlanExchange& plans, Random& random, double untilShare)
{
    if (plans.instance().guillotine)
        Recombiner<TreeBin>(plans, random, untilShare).run();
    else
        Recombiner<FreeBin>(plans, random, untilShare).run();
}

bool suitsRecombining(const PlanExchange& plans)
{
    const Instance& instance = plans.instance();
    const double runs = plans.bestRuns();
    return suitsRepacking(instance) && !instance.filling() && !plans.partial() && !overRuns(instance)
        && !instance.limitsLoads() && !instance.limitsPieces() && instance.stackWorthFilling() == 1
        && instance.pieces() <= tuning.mostPiecesToCover && runs >= 4
        && instance.pieces() <= tuning.piecesInACoveringRun * runs
        && instance.types.front().stock() != instance.types.back().stock() && stockCostOf(instance, plans.best()) > 0;
}

} // namespace kerfplan::packing
