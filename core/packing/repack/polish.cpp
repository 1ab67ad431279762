#include "core/packing/repack/polish.h"

#include "core/packing/bins/free_bin.h"
#include "core/packing/bins/tree_bin.h"
#include "core/packing/model/tuning.h"
#include "core/packing/repack/descent.h"
#include "core/packing/repack/repacker.h"

namespace kerfplan::packing {
namespace {

/// Each wish changes the bins or the order so that pieces are left out. It comes true if repacking gets them all in.
template <typename Bin>
class Polish {
public:
    Polish(const PlanExchange& plans, Random& random)
        : m_plans(plans)
        , m_instance(plans.instance())
        , m_random(random)
        , m_repacker(m_instance, random)
    {
    }

    void run(double untilShare)
    {
        Search& search = m_plans.search();
        const int pieces = static_cast<int>(std::min(1e3, m_instance.pieces())); // a few have few arrangements
        const int patience = m_instance.setupsMatter() ? tuning.polishPatienceWithSetups
                                                       : std::min(tuning.polishPatience, 10 + 5 * pieces);
        for (int failures = 0; failures < patience && !search.finished() && search.spentShare() < untilShare;) {
            if (std::exchange(m_seen, search.improvements()) != search.improvements())
                m_best = m_plans.best();
            const bool wished = !m_best.empty() && wish();
            failures = wished && repack(std::min(100 + 50 * std::min(failures, 100), 50 + 20 * pieces * pieces))
                ? 0
                : failures + 1;
        }
    }

private:
    bool wish()
    {
        m_wanted = madeBy(m_instance, m_best);
        for (std::size_t item = 0; item < m_wanted.size() && !m_instance.filling(); ++item)
            m_wanted[item] = std::min(m_wanted[item], m_instance.items[item].ordered);
        return (m_random.chance(0.3) && wishOneMorePiece()) || (m_random.chance(0.7) && wishLessFreeStock())
            || (m_random.chance(m_instance.setupsMatter() ? 0.9 : 0.5) && wishOneLayoutFewer()) || wishBiggerOffcut();
    }

    bool wishOneMorePiece()
    {
        std::vector<int> shortItems;
        for (int item = 0; item < std::ssize(m_wanted); ++item) {
            if (m_wanted[item] < m_instance.items[item].ordered)
                shortItems.push_back(item);
        }
        if (shortItems.empty())
            return false;
        ++m_wanted[shortItems[m_random.below(shortItems.size())]];
        m_repacker.workspace().load(m_best, m_wanted, overRuns(m_instance));
        return true;
    }

    /// Stock that costs nothing, such as an offcut from the rack, goes back if the other bins can take its pieces.
    bool wishLessFreeStock()
    {
        const auto isFree = [&](const Pattern& pattern) { return m_instance.types[pattern.type].runCost == 0; };
        if (m_instance.filling() || std::ranges::none_of(m_best, isFree))
            return false;
        std::vector<Pattern> patterns = inShortRuns(m_instance, m_best);
        m_random.shuffle(patterns);
        double spare = 0;
        for (const Pattern& pattern : patterns)
            spare +=
                static_cast<double>(pattern.count) * (m_instance.types[pattern.type].volume - filledVolume(pattern));
        bool wished = false;
        for (Pattern& pattern : patterns) {
            const double volume = static_cast<double>(pattern.count) * m_instance.types[pattern.type].volume;
            if (isFree(pattern) && volume <= spare && (!wished || m_random.chance(0.3))) {
                spare -= volume;
                pattern.count = 0;
                wished = true;
            }
        }
        std::erase_if(patterns, [](const Pattern& pattern) { return pattern.count == 0; });
        m_repacker.workspace().load(patterns, m_wanted, overRuns(m_instance));
        return wished;
    }

    /// One layout takes over the runs of another. The other layouts give up the pieces that it then makes.
    bool wishOneLayoutFewer()
    {
        const auto repeatable = [&](const Pattern& pattern) {
            double volume = 0;
            for (const auto& [item, pieces] : contentsOf(pattern))
                volume += static_cast<double>(std::min(pieces, m_wanted[item] / (pattern.count + 1)))
                    * m_instance.items[item].volume;
            return volume / m_instance.types[pattern.type].volume;
        };
        const int kept = bestOfSome(repeatable);
        const int dropped = bestOfSome([&](const Pattern& pattern) {
            const bool alike = &pattern != &m_best[kept] && pattern.type == m_best[kept].type;
            return alike ? 1 / static_cast<double>(pattern.count) : 0;
        });
        if (kept == dropped || m_best[kept].type != m_best[dropped].type || repeatable(m_best[kept]) == 0)
            return false;
        std::vector<Pattern> patterns = m_best;
        patterns[kept].count += std::exchange(patterns[dropped].count, 0);
        std::swap(patterns[0], patterns[kept]);
        std::erase_if(patterns, [](const Pattern& pattern) { return pattern.count == 0; });
        std::ranges::stable_sort(patterns, std::greater(), &Pattern::count);
        std::vector<Count> left = m_wanted;
        for (std::size_t item = 0; item < left.size() && m_instance.setupsMatter(); ++item)
            left[item] = m_instance.items[item].most;
        for (Pattern& pattern : patterns)
            clip(pattern, left);
        m_repacker.workspace().load(patterns, m_wanted, overRuns(m_instance));
        return true;
    }

    /// The emptiest layout gets a shorter bin.
    bool wishBiggerOffcut()
    {
        std::vector<Pattern> patterns = m_best;
        const auto emptiest = std::ranges::max_element(patterns, {}, [&](const Pattern& pattern) {
            return (m_instance.types[pattern.type].volume - filledVolume(pattern)) / static_cast<double>(pattern.count);
        });
        Pattern shrunk = std::move(*emptiest);
        patterns.erase(emptiest);

        Vec room = m_instance.types[shrunk.type].room;
        double share = 1;
        for (const int axis : {0, 1, 2})
            share = std::min(share, static_cast<double>(reachOf(shrunk, axis)) / static_cast<double>(room[axis]));
        const int axis = m_random.below(m_instance.axes);
        const double step = m_random.chance(0.5) ? 0 : m_random.uniform(0, 0.15);
        room[axis] = static_cast<std::int64_t>(share * (1 - step) * static_cast<double>(room[axis]) - 0.5);
        if (room[axis] < m_instance.smallest[axis])
            return false;
        std::erase_if(shrunk.pieces,
                      [&](const Placement& piece) { return piece.at[axis] + piece.size[axis] > room[axis]; });
        m_repacker.workspace().load(patterns, m_wanted, overRuns(m_instance));
        m_repacker.workspace().add(shrunk, room);
        return true;
    }

    /// The best of a few layouts drawn at random.
    int bestOfSome(const std::function<double(const Pattern&)>& merit)
    {
        std::pair<double, int> best{-1, 0};
        for (int draws = 2 + m_random.below(4); draws > 0; --draws) {
            const int index = m_random.below(m_best.size());
            if (const double value = merit(m_best[index]); value > best.first)
                best = {value, index};
        }
        return best.second;
    }

    bool repack(int moves)
    {
        m_repacker.aimAt({});
        for (int move = 0; move < moves && m_repacker.shortfall() > 0; ++move) {
            if (move % 16 == 0 && m_plans.search().finished())
                return false;
            m_repacker.step(tuning.polishHeat);
            m_plans.search().count();
        }
        return m_repacker.shortfall() == 0 && m_plans.submit(m_repacker.workspace().patterns());
    }

    const PlanExchange& m_plans;
    const Instance& m_instance;
    Random& m_random;
    Repacker<Bin> m_repacker;
    std::vector<Pattern> m_best;
    Count m_seen = -1; ///< the improvements that m_best shows
    std::vector<Count> m_wanted;
};

} // namespace

template <typename Bin>
void polish(const PlanExchange& plans, Random& random, double untilShare)
{
    Polish<Bin>(plans, random).run(untilShare);
}

template void polish<TreeBin>(const PlanExchange&, Random&, double);
template void polish<FreeBin>(const PlanExchange&, Random&, double);

} // namespace kerfplan::packing
