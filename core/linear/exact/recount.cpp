#include "core/linear/exact/recount.h"

#include "core/linear/exact/pattern_tree.h"

#include "core/linear/tuning.h"
#include <algorithm>

namespace kerfplan::linear {

Recount::Recount(Blackboard& board, Effort& effort)
    : m_problem(board.problem())
    , m_board(board)
    , m_effort(effort)
    , m_useful(PatternTree::suits(m_problem, tuning.mostRecountItems)
               && (m_problem.setupsMatter() || m_problem.hasStacks() || !m_problem.shedsFreely()))
{
}

double Recount::share() const
{
    if (!m_useful || m_board.settled())
        return 0;
    return m_problem.isBalanced() ? 4 : 2.0 / (1 + m_failures);
}

/// The pattern with a few pieces less and more, perhaps on another feed. It may break the rules.
Pattern Recount::neighbourOf(Pattern pattern)
{
    Random& random = m_effort.random;
    if (random.chance(0.3))
        pattern.feed = random.below(m_problem.feeds.size());
    for (int removals = random.below(3); removals > 0; --removals)
        --pattern.portions[random.below(pattern.portions.size())].pieces;
    std::erase_if(pattern.portions, [](const Portion& portion) { return portion.pieces <= 0; });
    for (int additions = random.below(12); additions > 0; --additions) {
        const int item = random.below(m_problem.items.size());
        if (m_problem.fillingOf(pattern).width + m_problem.items[item].width > m_problem.feeds[pattern.feed].room)
            continue;
        auto place = std::ranges::lower_bound(pattern.portions, item, {}, &Portion::item);
        if (place == pattern.portions.end() || place->item != item)
            place = pattern.portions.insert(place, {item, 0});
        ++place->pieces;
    }
    return pattern;
}

std::vector<Pattern> Recount::gatherPatterns(const ScoredPatterns& best)
{
    Random& random = m_effort.random;
    std::vector<Pattern> patterns;
    for (const PatternRuns& layout : best.layouts)
        patterns.push_back(layout.pattern);
    const bool stuck = !best.score.complete();
    if (const auto sketch = m_board.sketch(); sketch && (stuck || random.chance(0.5))) {
        for (const PatternRuns& layout : sketch->layouts)
            patterns.push_back(layout.pattern);
    }
    const std::size_t size = patterns.size() + (8U << random.below(4));
    for (int attempt = 0; attempt < 1000 && !patterns.empty() && patterns.size() < size; ++attempt) {
        Pattern pattern = neighbourOf(patterns[random.below(patterns.size())]);
        const Feed& feed = m_problem.feeds[pattern.feed];
        const auto taken = [&](const Portion& portion) { return feed.takes(m_problem.items[portion.item]); };
        if (std::ranges::all_of(pattern.portions, taken) && m_problem.allows(pattern, m_effort))
            patterns.push_back(std::move(pattern));
    }
    std::ranges::sort(patterns);
    patterns.erase(std::unique(patterns.begin(), patterns.end()), patterns.end());
    m_effort.spend(30'000);
    return patterns;
}

void Recount::advance()
{
    const auto best = m_board.best();
    const bool complete = best->score.complete();
    const Measure measure = complete ? Objective : MissingValue;
    PatternTree(m_board, gatherPatterns(*best), measure, PatternTree::capsFor(measure, best->score, !complete),
                m_effort)
        .advance((2 + m_problem.itemCount() / 4) * Effort::millisecond);
    m_failures = m_board.best() == best ? m_failures + 1 : 0;
}

} // namespace kerfplan::linear
