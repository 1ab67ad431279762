#include "core/packing/repack/simplify.h"

#include "core/packing/repack/repacker.h"
#include "core/packing/repack/tree_bin.h"

#include <cmath>

namespace kerfplan::packing {
namespace {

/// The pattern's bin without its biggest remnant.
Vec roomInUse(const Instance& instance, const Pattern& pattern)
{
    const BinType& type = instance.types[pattern.type];
    const Stock& stock = instance.job.stock[type.stock];
    std::pair<double, int> shortest{std::numeric_limits<double>::infinity(), 0};
    for (int axis = 0; axis < instance.axes; ++axis) {
        const Length reach = instance.grid.position(stock, axis, reachOf(pattern, axis));
        shortest = std::min(shortest, {static_cast<double>(reach.nm) / static_cast<double>(stock.size[axis].nm), axis});
    }
    Vec room = type.room;
    room[shortest.second] = reachOf(pattern, shortest.second);
    return room;
}

/// Anneals one or two layouts at a time, through arrangements that hold all of their pieces.
class Simplifier {
public:
    Simplifier(const Desk& desk, Random& random)
        : m_desk(desk)
        , m_instance(desk.instance())
        , m_random(random)
        , m_repacker(m_instance, random)
        , m_plan(desk.best())
    {
    }

    void run()
    {
        constexpr int patience = 12; // rounds over the whole plan
        for (int round = 0, fruitless = 0; fruitless < patience && !over(); ++round) {
            bool gained = false;
            for (int layout = 0; layout < std::ssize(m_plan) && !over(); ++layout)
                gained |= anneal(round % 2 == 0 ? std::vector{layout} : withPartner(layout));
            if (gained)
                m_desk.submit(m_plan, Search::Ties::Replace);
            fruitless = gained ? 0 : fruitless + 1;
        }
    }

private:
    bool over() const { return m_desk.search().finished(); }

    /// Two layouts can trade pieces if they are run equally often.
    std::vector<int> withPartner(int layout)
    {
        const int other = m_random.below(m_plan.size());
        if (other == layout || m_plan[other].count != m_plan[layout].count || m_instance.limitsPieces())
            return {layout};
        return {layout, other};
    }

    /// Infinite if a bin has lost all its pieces.
    double sawWork()
    {
        double work = 0;
        for (const auto& slot : m_repacker.workspace().allSlots())
            work += slot.bin.pieceCount() > 0 ? slot.bin.sawWork(m_instance.types[slot.type].room)
                                              : std::numeric_limits<double>::infinity();
        return work;
    }

    bool anneal(const std::vector<int>& layouts)
    {
        constexpr int moves = 300;
        constexpr double heat = 1; // in cuts
        std::vector<Pattern> patterns;
        patterns.reserve(layouts.size());
        for (const int layout : layouts)
            patterns.push_back(m_plan[layout]);
        Workspace<TreeBin>& space = m_repacker.workspace();
        space.load({}, madeBy(m_instance, patterns));
        for (const Pattern& pattern : patterns)
            space.add(pattern, roomInUse(m_instance, pattern));
        m_repacker.aimAt({});
        const double before = sawWork();
        double work = before;
        double least = before;
        for (int move = 0; move < moves && std::isfinite(work) && !over(); ++move) {
            m_desk.search().count();
            const double allowed = work - heat * std::log(1 - m_random.uniform());
            m_repacker.rearrange();
            const double now = space.missingItems().empty() ? sawWork() : std::numeric_limits<double>::infinity();
            if (now > allowed) {
                space.rollBack();
                continue;
            }
            work = now;
            if (work < least) {
                least = work;
                patterns = space.patterns();
            }
        }
        for (std::size_t i = 0; i < layouts.size(); ++i)
            m_plan[layouts[i]] = std::move(patterns[i]);
        return least < before;
    }

    const Desk& m_desk;
    const Instance& m_instance;
    Random& m_random;
    Repacker<TreeBin> m_repacker;
    std::vector<Pattern> m_plan;
};

} // namespace

void simplifyCuts(const Desk& desk, Random& random)
{
    Simplifier(desk, random).run();
}

} // namespace kerfplan::packing
