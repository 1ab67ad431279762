#include "core/linear/first_plan.h"

#include "core/linear/model/tally.h"

#include <algorithm>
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
        , m_feeds(problem.feeds.size())
    {
        std::iota(m_next.begin(), m_next.end(), 0);
        for (const Item& item : problem.items) {
            const bool optional = problem.job->goal == Goal::Cost && item.shortageCost == 0;
            m_left.push_back(optional ? item.least : item.wanted);
            m_widths.push_back(item.width);
            take(static_cast<int>(m_left.size()) - 1, 0);
        }
        std::iota(m_feeds.begin(), m_feeds.end(), 0);
        std::ranges::stable_sort(m_feeds, {},
                                 [&](int feed) { return problem.feeds[feed].cost / real(problem.feeds[feed].room); });
    }

    Batches run()
    {
        Batches batches;
        for (int lead = live(0); lead < m_problem.itemCount() && m_tally.setups() < m_problem.maxSetups;
             lead = live(lead)) {
            Batch batch{bestPatternFor(lead), unlimited};
            if (batch.pattern.portions.empty()) {
                take(lead, m_left[lead]);
                continue;
            }
            batch.runs = m_tally.runsLeft(m_problem.feeds[batch.pattern.feed]);
            for (const auto& [item, pieces] : batch.pattern.portions)
                batch.runs = std::min(batch.runs, m_left[item] / pieces);
            for (const auto& [item, pieces] : batch.pattern.portions)
                take(item, pieces * batch.runs);
            m_tally.add(batch);
            batches.push_back(std::move(batch));
        }
        return batches;
    }

private:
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
        for (auto feed = m_feeds.begin(); feed != m_feeds.end() && (tries > 0 || best.portions.empty()); ++feed) {
            m_feed = &m_problem.feeds[*feed];
            if (!m_feed->takes(m_problem.items[lead]) || m_tally.runsLeft(*m_feed) <= 0)
                continue;
            --tries;
            m_path.feed = *feed;
            m_bestWidth = 0;
            m_nodesLeft =
                hurry ? 0 : std::clamp(2'000'000 / m_problem.itemCount() / std::min(8, m_problem.feedCount()), 20, 400);
            place(lead, {});
            if (m_bestWidth == 0)
                continue;
            double price = (m_problem.runCost(m_best) + 1e-9 * real(m_feed->room)) / real(m_bestWidth);
            if (m_problem.job->maxLoadDifference)
                price = m_tally.minutes(m_feed->machine) + 1e-3 * price;
            if (best.portions.empty() || price < bestPrice) {
                best = m_best;
                bestPrice = price;
            }
        }
        return best;
    }

    /// Within a ten-thousandth of the room, a search for better would only use up the small pieces.
    bool done() const
    {
        return m_bestWidth > 0 ? m_nodesLeft < 0 || m_bestWidth >= m_feed->room - m_feed->room / 10'000
                               : m_nodesLeft < -5000;
    }

    /// Puts in one or more of this item, then narrower ones.
    void place(int index, const Load& load)
    {
        constexpr std::size_t mostPortions = 3000; // bounds the recursion
        const Item& item = m_problem.items[index];
        Count pieces =
            std::min({m_left[index], (m_feed->room - load.width) / item.width, m_feed->maxPieces - load.pieces});
        for (; pieces > 0 && !done(); --pieces) {
            --m_nodesLeft;
            const Load next = load.with(item, pieces);
            m_path.portions.push_back({index, pieces});
            if (next.pieces < m_feed->maxPieces && m_path.portions.size() < mostPortions) {
                const auto fitting = std::lower_bound(m_widths.begin() + index + 1, m_widths.end(),
                                                      m_feed->room - next.width, std::greater());
                for (int other = live(static_cast<int>(fitting - m_widths.begin()));
                     other < m_problem.itemCount() && !done(); other = live(other + 1)) {
                    if (!m_feed->takes(m_problem.items[other]))
                        continue;
                    place(other, next);
                    // If not even two of the narrowest fit, no narrower item can do better.
                    if (m_feed->room - next.width < 2 * m_widths.back())
                        break;
                }
            }
            if (next.width > m_bestWidth && m_problem.allows(*m_feed, next)) {
                m_bestWidth = next.width;
                m_best = m_path;
            }
            m_path.portions.pop_back();
        }
    }

    const Problem& m_problem;
    Effort& m_effort;
    Tally m_tally;
    std::vector<int> m_next;
    std::vector<int> m_feeds; ///< cheapest per cell first
    std::vector<Count> m_left;
    std::vector<std::int64_t> m_widths;
    const Feed* m_feed = nullptr;
    Pattern m_path;
    Pattern m_best;
    std::int64_t m_bestWidth = 0;
    int m_nodesLeft = 0;
};

} // namespace

Batches firstPlan(const Problem& problem, Effort& effort)
{
    return TightFill(problem, effort).run();
}

} // namespace kerfplan::linear
