#include "core/packing/repack/refine.h"

#include "core/model/totals.h"
#include "core/packing/bins/free_bin.h"
#include "core/packing/bins/tree_bin.h"
#include "core/packing/repack/descent.h"
#include "core/search/merging.h"
#include <algorithm>
#include <numeric>

namespace kerfplan::packing {
namespace {

struct Replacement {
    std::vector<Layout> old;
    std::vector<Layout> fresh;
};

template <typename Bin>
class Refinement {
public:
    Refinement(const PlanExchange& plans, Random& random, Saving saving, double untilShare)
        : m_instance(plans.instance())
        , m_search(plans.search())
        , m_random(random)
        , m_saving(saving)
        , m_untilShare(untilShare)
        , m_annealer(m_instance, m_search, random, saving)
    {
    }

    void run()
    {
        for (int round = 0, fruitless = 0; fruitless < tuning.pricePatience && !over(); ++round) {
            fruitless = sweep(round) ? 0 : fruitless + 1;
            m_effort *= m_saving == Saving::Money ? tuning.priceGrowth : 1;
        }
    }

private:
    bool over() const
    {
        return m_search.finished() || m_search.spentShare() >= m_untilShare
            || (m_saving == Saving::Money && m_search.proven());
    }

    /// The first sweep takes each layout alone, which is quick. Later ones let them trade pieces.
    bool sweep(int round)
    {
        constexpr std::size_t layoutsPerOffer = 20; // an offer takes time for every layout of the plan
        std::vector<Layout> layouts = m_search.bestLayouts();
        const std::size_t batch = 1 + layouts.size() / layoutsPerOffer;
        std::erase_if(layouts, [&](const Layout& layout) {
            return !m_instance.job.stock[layout.stock].defects.empty()
                || std::ssize(layout.pieces) > tuning.mostPiecesToRepack;
        });
        m_random.shuffle(layouts);
        const bool byRuns = m_saving == Saving::SawWork || m_random.chance(0.5);
        std::ranges::stable_sort(layouts, std::greater(), [&](const Layout& layout) {
            return std::pair(m_instance.rules.groupOf(layout.pieces[0].part), byRuns ? layout.count : 0);
        });
        bool gained = false;
        for (std::span<Layout> rest = layouts; !rest.empty() && !over();) {
            const int most =
                m_saving == Saving::Money ? 2 + m_random.below(tuning.layoutsPricedTogether - 1) : 1 + round % 2;
            const std::size_t count = std::min<std::size_t>(rest.size(), round == 0 ? 1 : most);
            anneal(rest.first(count));
            rest = rest.subspan(count);
            gained |= m_found.size() >= batch && offer();
        }
        return offer() || gained;
    }

    void anneal(std::span<Layout> layouts)
    {
        std::vector<Pattern> start;
        double pieces = 0;
        for (const Layout& layout : layouts) {
            start.push_back(m_instance.toPattern(layout));
            pieces += static_cast<double>(start.back().pieces.size());
        }
        std::vector<Layout> realised(layouts.begin(), layouts.end());
        for (Layout& layout : realised) {
            if (layout.steps.empty())
                m_instance.rules.realise({&layout, 1});
        }
        if (m_saving == Saving::Money)
            vary(start);
        const double moves =
            m_saving == Saving::Money ? m_effort * pieces : std::min<double>(tuning.simplifyMoves, 3 * pieces * pieces);
        if (auto better = m_annealer.improve(
                realised, start, static_cast<Count>(std::min(moves, m_effort * pieces * pieces)) + 1, m_untilShare))
            m_found.push_back({{layouts.begin(), layouts.end()}, std::move(*better)});
    }

    /// Now and then starts from other stock, or with a short run's layouts apart where that is free.
    void vary(std::vector<Pattern>& start)
    {
        constexpr Count shortRun = 3;
        Pattern& pattern = start[m_random.below(start.size())];
        const int index = m_random.below(m_instance.types.size());
        const GridRules& type = m_instance.types[index];
        const auto fitsThere = [&](const Placement& piece) {
            return type.admits(m_instance.items[piece.item]) && fits(Box::at(piece.at, piece.size).high, type.room);
        };
        if (m_random.chance(0.3) && !type.flawed && type.runsAtMost(pattern.count) == pattern.count
            && std::ranges::all_of(pattern.pieces, fitsThere))
            pattern.type = index;
        if (!m_instance.setupsMatter() && !m_instance.uses(Feature::HourlyCost) && m_random.chance(0.5)
            && std::ranges::max(start, {}, &Pattern::count).count <= shortRun)
            start = inShortRuns(m_instance, std::move(start));
    }

    bool keepsPlanRules(const std::vector<Layout>& layouts) const
    {
        return std::ssize(layouts) <= m_instance.job.maxSetups.value_or(unlimited)
            && keepsLoadLimits(m_instance.job, layouts)
            && std::ranges::equal(totalsOf(m_instance.job, layouts).used, m_instance.onHand, std::less_equal());
    }

    /// Another worker may have changed the best plan meanwhile. What is still there is replaced.
    bool offer()
    {
        if (m_found.empty())
            return false;
        std::vector<Layout> layouts = m_search.bestLayouts();
        bool changed = false;
        for (Replacement& found : std::exchange(m_found, {})) {
            if (!std::ranges::all_of(found.old,
                                     [&](const Layout& old) { return std::ranges::count(layouts, old) == 1; }))
                continue;
            for (const Layout& old : found.old)
                std::erase(layouts, old);
            std::ranges::move(found.fresh, std::back_inserter(layouts));
            changed = true;
        }
        std::ranges::stable_sort(layouts, std::greater(), &Layout::count);
        return changed && keepsPlanRules(layouts) && m_search.offer(std::move(layouts), Search::Ties::Replace);
    }

    const Instance& m_instance;
    Search& m_search;
    Random& m_random;
    Saving m_saving;
    double m_untilShare;
    LayoutAnnealer<Bin> m_annealer;
    double m_effort = tuning.priceMovesPerPiece;
    std::vector<Replacement> m_found;
};

} // namespace

template <typename Bin>
void refine(const PlanExchange& plans, Random& random, Saving saving, double untilShare)
{
    Refinement<Bin>(plans, random, saving, untilShare).run();
}

template void refine<TreeBin>(const PlanExchange&, Random&, Saving, double);
template void refine<FreeBin>(const PlanExchange&, Random&, Saving, double);

} // namespace kerfplan::packing
