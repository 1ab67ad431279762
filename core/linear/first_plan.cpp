#include "core/linear/first_plan.h"

#include "core/linear/model/tally.h"
#include "core/search/ranking.h"

#include <algorithm>
#include <cmath>
#include <map>
#include <numeric>

namespace kerfplan::linear {
namespace {

class TightFill {
public:
    TightFill(const Problem& problem, Effort& effort)
        : m_problem(problem)
        , m_effort(effort)
        , m_tally(problem)
        , m_next(problem.items.size() + 1)
    {
        for (const Item& item : problem.items)
            m_widths.push_back(item.width);
        for (int feed = 0; feed < problem.feedCount(); ++feed)
            m_feeds[problem.feeds[feed].group].push_back(feed);
        for (auto& [group, feeds] : m_feeds)
            sortByKey(feeds, [&](int feed) { return problem.feeds[feed].rate / real(problem.feeds[feed].room); });
    }

    PatternPlan run()
    {
        if (m_problem.has(Feature::SecondPass))
            runPass(true);
        runPass(false);
        dropRunsWithoutParents();
        return m_layouts;
    }

private:
    void runPass(bool second)
    {
        m_second = second;
        std::iota(m_next.begin(), m_next.end(), 0);
        m_left.clear();
        for (int index = 0; index < m_problem.itemCount(); ++index) {
            const Item& item = m_problem.items[index];
            const bool optional = (m_problem.job->goal == Goal::Cost && item.shortageCost == 0) || item.isParent();
            m_left.push_back(item.needsSecondPass != second ? 0 : (optional ? m_tally.lacking(index) : item.wanted));
            take(index, 0);
        }
        // Where not all may be made, the earliest orders lead.
        std::vector<int> leads(m_problem.items.size());
        std::iota(leads.begin(), leads.end(), 0);
        if (m_problem.features.hasAny({Feature::StockOnHand, Feature::AvailableMinutes, Feature::LatenessCost})) {
            std::ranges::stable_sort(leads, std::greater(), [&](int index) {
                const Item& item = m_problem.items[index];
                return item.value > 0 ? std::round(8 * item.missingValue / item.value) : 8;
            });
        }
        for (const int lead : leads) {
            while (m_left[lead] > 0 && m_tally.setups() < m_problem.maxSetups)
                addLayoutFor(lead);
        }
    }

    void addLayoutFor(int lead)
    {
        PatternRuns layout{bestPatternFor(lead)};
        if (layout.pattern.portions.empty()) {
            take(lead, m_left[lead]);
            return;
        }
        const Feed& feed = m_problem.feeds[layout.pattern.feed];
        layout.runs = m_tally.runsLeft(feed, layout.pattern.pieces());
        for (const auto& [item, pieces] : layout.pattern.portions)
            layout.runs = std::min(layout.runs, std::max(feed.usefulRuns, m_left[item] / pieces));
        const Count safe = m_tally.runsThatStrandNothing(layout.pattern, layout.runs);
        layout.runs = safe >= feed.usefulRuns ? safe : feed.runsDown(layout.runs);
        for (const auto& [item, pieces] : layout.pattern.portions)
            take(item, std::min(m_left[item], pieces * layout.runs));
        m_tally.add(layout);
        m_layouts.push_back(std::move(layout));
    }

    void dropRunsWithoutParents()
    {
        for (PatternRuns& layout : m_layouts) {
            const int parent = m_problem.feeds[layout.pattern.feed].parent;
            if (const Count lacking = parent < 0 ? 0 : m_tally.lacking(parent); lacking > 0) {
                m_tally.remove(layout);
                layout.runs -= std::min(layout.runs, lacking);
                m_tally.add(layout);
            }
        }
        std::erase_if(m_layouts, [](const PatternRuns& layout) { return layout.runs == 0; });
    }

    /// The most pieces of this item in a pattern that runs as few times as the feed allows.
    Count available(int index) const
    {
        const Count runs = m_feed->usefulRuns;
        if (runs == 1)
            return m_left[index];
        const Item& item = m_problem.items[index];
        return std::min((m_left[index] + runs - 1) / runs,
                        (item.isParent() ? m_left[index] : item.most - m_tally.made(index)) / runs);
    }

    /// The first item from this one on that has pieces left.
    int live(int item)
    {
        while (m_next[item] != item)
            item = m_next[item] = m_next[m_next[item]];
        return item;
    }

    void take(int item, Count pieces)
    {
        m_left[item] -= pieces;
        if (m_left[item] == 0)
            m_next[item] = item + 1;
    }

    Pattern bestPatternFor(int lead)
    {
        const bool hurry = m_effort.stopped();
        Pattern best;
        double bestPrice = 0;
        int tries = hurry ? 1 : 8;
        std::vector<int>& feeds = m_feeds[m_problem.items[lead].group];
        auto feed = feeds.begin();
        for (; feed != feeds.end() && (tries > 0 || best.portions.empty()); ++feed) {
            m_feed = &m_problem.feeds[*feed];
            if (!m_feed->takes(m_problem.items[lead]) || (m_feed->parent >= 0) != m_second || isSpent(*feed))
                continue;
            --tries;
            m_path.feed = *feed;
            m_lead = lead;
            m_bestWidth = 0;
            m_nodesLeft =
                hurry ? 0 : std::clamp(2'000'000 / m_problem.itemCount() / std::min(8, m_problem.feedCount()), 20, 400);
            place(lead, 0, {});
            if (m_bestWidth == 0)
                continue;
            double price = (m_problem.runCost(m_best) + (m_second ? 1 : 1e-9) * real(m_feed->room)) / real(m_bestWidth);
            if (m_problem.job->maxLoadDifference)
                price = m_tally.minutes(m_feed->machine()) + 1e-3 * price;
            if (best.portions.empty() || price < bestPrice) {
                best = m_best;
                bestPrice = price;
            }
        }
        // Spent feeds gather at the cheap end, where every layout would have to pass them again.
        feeds.erase(std::remove_if(feeds.begin(), feed, [&](int passed) { return isSpent(passed); }), feed);
        return best;
    }

    bool isSpent(int feed) const { return m_tally.runsLeft(m_problem.feeds[feed]) < m_problem.feeds[feed].usefulRuns; }

    /// Within a ten-thousandth of the room, a search for better would only use up the small pieces.
    bool done() const
    {
        return m_bestWidth > 0 ? m_nodesLeft < 0 || m_bestWidth >= m_feed->room - m_feed->room / 10'000
                               : m_nodesLeft < -5000;
    }

    /// Puts in one or more of this item, then those from `rest` on.
    void place(int index, int rest, const Filling& filling)
    {
        constexpr std::size_t mostPortions = 3000; // bounds the recursion
        const Item& item = m_problem.items[index];
        Count pieces = std::min(
            {available(index), (m_feed->room - filling.width) / item.width, m_feed->mostPieces - filling.pieces});
        for (; pieces > 0 && !done(); --pieces) {
            --m_nodesLeft;
            const Filling next = filling.with(item, pieces);
            m_path.portions.push_back({index, pieces});
            if (next.pieces < m_feed->mostPieces && next.different < m_feed->maxDifferent()
                && m_path.portions.size() < mostPortions) {
                const auto fitting = std::lower_bound(m_widths.begin() + rest, m_widths.end(),
                                                      m_feed->room - next.width, std::greater());
                for (int other = live(static_cast<int>(fitting - m_widths.begin()));
                     other < m_problem.itemCount() && !done(); other = live(other + 1)) {
                    if (other == m_lead || !m_feed->takes(m_problem.items[other]))
                        continue;
                    const std::int64_t before = m_bestWidth;
                    place(other, other + 1, next);
                    // If not even two of the narrowest fit, no narrower item can do better.
                    if (m_feed->room - next.width < 2 * m_widths.back() && (m_bestWidth > before || !m_problem.placer))
                        break;
                }
            }
            if (next.width > m_bestWidth && Problem::allows(*m_feed, next))
                keepPath(next);
            m_path.portions.pop_back();
        }
    }

    void keepPath(const Filling& filling)
    {
        Pattern pattern = m_path;
        std::ranges::sort(pattern.portions);
        if (m_tally.runsLeft(*m_feed, filling.pieces) >= m_feed->usefulRuns
            && m_problem.fitOf(pattern, m_effort) == Fit::Yes) {
            m_bestWidth = filling.width;
            m_best = std::move(pattern);
        }
    }

    const Problem& m_problem;
    Effort& m_effort;
    Tally m_tally;
    std::vector<int> m_next;
    std::map<int, std::vector<int>> m_feeds; ///< by group, cheapest per cell first
    std::vector<Count> m_left;
    std::vector<std::int64_t> m_widths;
    const Feed* m_feed = nullptr;
    bool m_second = false; ///< the pass at hand
    int m_lead = 0;
    PatternPlan m_layouts;
    Pattern m_path;
    Pattern m_best;
    std::int64_t m_bestWidth = 0;
    int m_nodesLeft = 0;
};

} // namespace

PatternPlan firstPlan(const Problem& problem, Effort& effort)
{
    return TightFill(problem, effort).run();
}

} // namespace kerfplan::linear
