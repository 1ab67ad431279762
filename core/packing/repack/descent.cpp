#include "core/packing/repack/descent.h"

#include "core/model/totals.h"
#include "core/packing/repack/free_bin.h"
#include "core/packing/repack/repacker.h"
#include "core/packing/repack/tree_bin.h"

#include <cmath>

namespace kerfplan::packing {
namespace {

constexpr int movesPerBatch = 16;
constexpr double mostSinglePieces = 1000;
constexpr double steadyHeat = 0.03;
constexpr double firstHeat = 0.12; // of a cooling run, which ends at a tenth of it

/// Splits single runs off the repeated layouts, so that each can be repacked on its own, while the pieces stay few.
std::vector<Pattern> withSingleRuns(const Instance& instance, std::vector<Pattern> patterns)
{
    const auto mostSlots = static_cast<std::size_t>(instance.job.maxSetups.value_or(unlimited));
    const std::size_t layouts = patterns.size();
    double budget = mostSinglePieces;
    for (bool split = true; split;) {
        split = false;
        for (std::size_t i = 0; i < layouts && budget > 0 && patterns.size() < mostSlots; ++i) {
            if (patterns[i].count == 1)
                continue;
            --patterns[i].count;
            patterns.push_back({patterns[i].type, 1, patterns[i].pieces});
            budget -= static_cast<double>(patterns[i].pieces.size());
            split = true;
        }
    }
    return patterns;
}

template <typename Bin>
class Descent {
public:
    Descent(const Desk& desk, Random& random, double untilShare)
        : m_desk(desk)
        , m_instance(desk.instance())
        , m_search(desk.search())
        , m_random(random)
        , m_repacker(m_instance, random)
        , m_untilShare(untilShare)
        , m_patience(2000 + 1000 * std::pow(std::min(1e4, m_instance.pieces()), 3))
    {
    }

    void run()
    {
        while (!over()) {
            if (m_instance.filling() || m_desk.partial())
                gainValue();
            else
                lowerCost();
        }
    }

private:
    bool over() const { return m_desk.over(m_untilShare) || m_idleMoves > m_patience; }

    void step(double heat)
    {
        m_repacker.step(heat);
        ++m_idleMoves;
    }

    bool submit()
    {
        const bool better = m_desk.submit(m_repacker.workspace().patterns());
        if (better)
            m_idleMoves = 0;
        return better;
    }

    /// One cooling run from the best plan, or for a small job often from nothing. Runs from the best grow longer.
    void gainValue()
    {
        const bool afresh = m_instance.pieces() <= 50 && m_random.chance(0.7);
        m_repacker.workspace().load(afresh ? std::vector<Pattern>() : withSingleRuns(m_instance, m_desk.best()),
                                    m_instance.wanted());
        // Rising weights lead to other choices of pieces, and to a complete plan where there is one.
        const bool rising = m_random.chance(m_instance.filling() ? 0.1 : 0.5);
        m_repacker.aimAt({.mostValue = !rising || m_instance.filling(),
                          .risingWeights = rising,
                          .costLimit = std::numeric_limits<double>::infinity()});
        double record = m_repacker.shortfall();
        m_runLength *= afresh ? 1 : 1.1;
        for (double move = 0; move < m_runLength && !over(); move += movesPerBatch) {
            const double heat = firstHeat * std::pow(0.1, move / m_runLength);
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
        std::vector<Pattern> best = m_desk.best();
        const double limit = stockCostOf(m_instance, best) * (1 - 1e-9);
        if (limit <= 0) {
            m_idleMoves = m_patience + 1;
            return;
        }
        Workspace<Bin>& space = m_repacker.workspace();
        space.load(withSingleRuns(m_instance, std::move(best)), m_instance.wanted());
        while (space.cost() > limit && !over())
            dropEmptiestRun();
        m_repacker.aimAt({.costLimit = limit});
        for (Count seen = m_search.improvements(); !over();) {
            for (int i = 0; i < movesPerBatch && m_repacker.shortfall() > 0; ++i)
                step(steadyHeat);
            m_search.count(movesPerBatch);
            if (m_repacker.shortfall() == 0) {
                m_idleMoves += movesPerBatch;
                submit();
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
            const double cost = slot.count == 0 ? 0 : m_instance.types[slot.type].cost;
            return cost > 0 ? slot.filled / cost : std::numeric_limits<double>::infinity();
        });
        const Pattern rest{emptiest->type, emptiest->count - 1, emptiest->bin.placements()};
        space.close(static_cast<int>(emptiest - space.allSlots().begin()));
        if (rest.count > 0)
            space.add(rest, m_instance.types[rest.type].room);
    }

    const Desk& m_desk;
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
void descend(const Desk& desk, Random& random, double untilShare)
{
    if (suitsRepacking(desk.instance()))
        Descent<Bin>(desk, random, untilShare).run();
}

template void descend<TreeBin>(const Desk&, Random&, double);
template void descend<FreeBin>(const Desk&, Random&, double);

bool suitsRepacking(const Instance& instance)
{
    constexpr double mostPiecesInABin = 1000;
    const double volume = instance.wantedVolume();
    const double pieces = instance.wantedPieces();
    return pieces > 0 && std::ranges::all_of(instance.types, [&](const BinType& type) {
               return std::min({pieces, type.volume * pieces / volume, static_cast<double>(type.maxPieces)})
                   <= mostPiecesInABin;
           });
}

} // namespace kerfplan::packing
