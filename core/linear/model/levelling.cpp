#include "core/linear/model/levelling.h"

#include "core/linear/model/tally.h"

#include <algorithm>
#include <cmath>
#include <map>
#include <utility>

namespace kerfplan::linear {
namespace {

class Leveller {
public:
    Leveller(const Problem& problem, PatternPlan& layouts)
        : m_problem(problem)
        , m_layouts(layouts)
        , m_usage(problem)
    {
        for (int feed = 0; feed < problem.feedCount(); ++feed)
            m_alike[{problem.feeds[feed].stock(), problem.feeds[feed].group}].push_back(feed);
        for (const PatternRuns& layout : layouts)
            m_usage.change(problem.feeds[layout.pattern.feed], layout.runs, layout.pattern.pieces(), 1);
    }

    /// Whole layouts first, since those cost no setup.
    void run()
    {
        constexpr int mostPasses = 40;
        bool splits = false;
        for (int pass = 0; pass < mostPasses && m_usage.minutesOver() > 0; ++pass) {
            bool moved = false;
            for (std::size_t index = 0, count = m_layouts.size(); index < count && m_usage.minutesOver() > 0; ++index)
                moved = move(index, splits) || moved;
            if (!moved && std::exchange(splits, true))
                break;
        }
    }

private:
    bool suits(const Feed& feed, const Pattern& pattern, const Filling& filling) const
    {
        const auto isTaken = [&](const Portion& portion) { return feed.takes(m_problem.items[portion.item]); };
        return Problem::allows(feed, filling) && std::ranges::all_of(pattern.portions, isTaken);
    }

    bool move(std::size_t index, bool splits)
    {
        PatternRuns& layout = m_layouts[index];
        const Feed& from = m_problem.feeds[layout.pattern.feed];
        const Filling filling = m_problem.fillingOf(layout.pattern);
        const Count cuts = filling.pieces;
        const double busy = m_usage.minutes(from.machine());
        int bestFeed = -1;
        Count bestRuns = 0;
        double bestGain = 1e-6;
        for (const int feed : m_alike[{from.stock(), from.group}]) {
            const Feed& to = m_problem.feeds[feed];
            const double idle = m_usage.minutes(to.machine());
            if (idle >= busy || !suits(to, layout.pattern, filling))
                continue;
            Count runs = layout.runs;
            if (splits) {
                const double perRun = (from.minutes(runs, cuts) + to.minutes(runs, cuts)) / real(runs);
                runs = static_cast<Count>(std::clamp(std::round((busy - idle) / (perRun + 1e-12)), 1.0, real(runs)));
            }
            const Count kept = layout.runs - runs;
            const double relieved = busy - from.minutes(layout.runs, cuts) + from.minutes(kept, cuts);
            const double burdened = idle + to.minutes(runs, cuts);
            const double gain = busy - idle - std::abs(relieved - burdened);
            if (gain > bestGain && relieved > idle - 1e-9 && burdened < busy + 1e-9 && to.runsDown(runs) == runs
                && from.runsDown(kept) == kept
                && burdened <= m_problem.machineOf(to).availableMinutes.value_or(burdened)) {
                bestFeed = feed;
                bestRuns = runs;
                bestGain = gain;
            }
        }
        if (bestFeed < 0)
            return false;
        m_usage.change(from, layout.runs, cuts, -1);
        m_usage.change(m_problem.feeds[bestFeed], bestRuns, cuts, 1);
        if (bestRuns == layout.runs) {
            layout.pattern.feed = bestFeed;
        } else {
            m_usage.change(from, layout.runs -= bestRuns, cuts, 1);
            m_layouts.push_back({{bestFeed, layout.pattern.portions}, bestRuns});
        }
        return true;
    }

    const Problem& m_problem;
    PatternPlan& m_layouts;
    Usage m_usage;
    std::map<std::pair<int, int>, std::vector<int>> m_alike; ///< feeds, by stock and group
};

} // namespace

PatternPlan levelled(const Problem& problem, PatternPlan layouts)
{
    Leveller(problem, layouts).run();
    return layouts;
}

} // namespace kerfplan::linear
