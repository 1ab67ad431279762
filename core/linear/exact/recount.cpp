#include "core/linear/exact/recount.h"

#include "core/linear/exact/pattern_tree.h"

#include <algorithm>

namespace kerfplan::linear {

Recount::Recount(Blackboard& board, Effort& effort)
    : m_problem(board.problem())
    , m_board(board)
    , m_effort(effort)
    , m_useful(PatternTree::suits(m_problem, mostItems) && (m_problem.setupsMatter() || !m_problem.shedsFreely()))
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
        if (m_problem.loadOf(pattern).width + m_problem.items[item].width > m_problem.feeds[pattern.feed].room)
            continue;
        auto place = std::ranges::lower_bound(pattern.portions, item, {}, &Portion::item);
        if (place == pattern.portions.end() || place->item != item)
            place = pattern.portions.insert(place, {item, 0});
        ++place->pieces;
    }
    return pattern;
}

std::vector<Pattern> Recount::gatherPatterns(const RankedPlan& best)
{
    Random& random = m_effort.random;
    std::vector<Pattern> patterns;
    for (const Batch& batch : best.batches)
        patterns.push_back(batch.pattern);
    const bool stuck = !isComplete(best.rank);
    if (const auto sketch = m_board.sketch(); sketch && (stuck || random.chance(0.5))) {
        for (const Batch& batch : sketch->batches)
            patterns.push_back(batch.pattern);
    }
    const std::size_t size = patterns.size() + (8U << random.below(4));
    for (int attempt = 0; attempt < 1000 && !patterns.empty() && patterns.size() < size; ++attempt) {
        Pattern pattern = neighbourOf(patterns[random.below(patterns.size())]);
        const Feed& feed = m_problem.feeds[pattern.feed];
        const auto taken = [&](const Portion& portion) { return feed.takes(m_problem.items[portion.item]); };
        if (m_problem.allows(pattern) && std::ranges::all_of(pattern.portions, taken))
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
    const bool complete = isComplete(best->rank);
    const Measure measure = complete ? Objective : MissingValue;
    PatternTree(m_board, gatherPatterns(*best), measure, PatternTree::capsFor(measure, best->rank, !complete), m_effort)
        .advance((2 + m_problem.itemCount() / 4) * Effort::millisecond);
    m_failures = m_board.best() == best ? m_failures + 1 : 0;
}

} // namespace kerfplan::linear
