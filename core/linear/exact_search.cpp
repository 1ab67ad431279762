#include "core/linear/exact_search.h"

#include "core/linear/pricer.h"

#include <algorithm>
#include <cmath>
#include <utility>

namespace kerfplan::linear {
namespace {

constexpr std::size_t mostPatterns = 8000;

bool suitsDenseProgram(const Problem& problem, int mostItems)
{
    return problem.itemCount() <= mostItems && problem.onHand.size() <= 100 && problem.feedCount() <= 400;
}

/// What a plan must meet to count in the search for this measure.
Rank capsFor(Measure measure, const Rank& best, bool incomplete)
{
    if (best[Breach] == 0 && (incomplete || best[MissingPieces] == 0))
        return best;
    Rank caps{};
    std::fill(caps.begin() + measure, caps.end(), Simplex::infinity);
    return caps;
}

} // namespace

ExactSearch::ExactSearch(Board& board, Effort& effort)
    : m_problem(board.problem())
    , m_board(board)
    , m_effort(effort)
    , m_small(suitsDenseProgram(m_problem, 250))
{
}

double ExactSearch::share() const
{
    if (!m_small || m_stuck || done())
        return 0;
    if (m_listed && !m_all) {
        const Rank best = m_board.best()->rank;
        const bool hopeful = m_board.prices() && best[MissingPieces] == 0 && best[Objective] < m_tooManyAt;
        return !m_board.settled() && (m_tree || hopeful) ? 0.5 : 0;
    }
    // The more items, the less likely is a tree that does not close soon to close at all.
    const double patience = (m_problem.itemCount() <= 8 ? 3000 : 10) * real(Effort::millisecond);
    return 0.2 + 8 * patience / (patience + real(m_work));
}

std::optional<std::vector<Pattern>> ExactSearch::promisingPatterns(const Rank& best)
{
    const Goal goal = m_problem.job->goal;
    const auto prices = m_board.prices();
    m_tooManyAt = best[Objective];
    if (!prices || m_measure != Objective || best[MissingPieces] > 0 || (goal != Goal::Cost && goal != Goal::Fill))
        return std::nullopt;
    std::vector<double> runPrices = prices->feed;
    for (int feed = 0; feed < m_problem.feedCount() && goal == Goal::Cost; ++feed)
        runPrices[feed] += m_problem.feeds[feed].cost;
    const double gap = cutoffBelow(prices->grain, best[Objective]) - prices->bound;
    const double spare = goal == Goal::Cost && m_problem.setupsMatter()
        ? best[Objective] - m_board.leastSetupCost() - prices->bound
        : gap;
    return Pricer(m_problem, m_effort)
        .enumerate({prices->item, prices->caps, runPrices, goal == Goal::Cost ? 1.0 : 0.0},
                   -spare - 1e-9 * std::abs(best[Objective]), mostPatterns);
}

void ExactSearch::plant()
{
    m_tree.reset();
    if (!std::exchange(m_listed, true)) {
        std::vector<Count> caps;
        caps.reserve(m_problem.items.size());
        for (const Item& item : m_problem.items)
            caps.push_back(item.most);
        const std::vector<double> zeros(std::max(m_problem.items.size(), m_problem.feeds.size()));
        m_all = Pricer(m_problem, m_effort).enumerate({zeros, caps, zeros}, -1, mostPatterns);
    }
    const Rank best = m_board.best()->rank;
    const Rank caps = capsFor(m_measure, best, m_wasIncomplete);
    if (m_all)
        m_tree.emplace(m_board, *m_all, m_measure, caps, m_effort);
    else if (const auto patterns = m_board.prices() ? promisingPatterns(best) : std::nullopt)
        m_tree.emplace(m_board, *patterns, m_measure, caps, m_effort);
}

void ExactSearch::advance()
{
    if (m_board.incomplete() && !std::exchange(m_wasIncomplete, true)) {
        m_measure = MissingValue;
        m_tree.reset();
    }
    const auto reached = [&] {
        const Rank best = m_board.best()->rank;
        double bound = m_board.bound(m_measure);
        if (m_wasIncomplete && m_measure == Objective) // the board's bound is for complete plans
            bound = m_tree ? m_tree->bound() : -Simplex::infinity;
        return m_board.settled() && best[m_measure] <= bound + 1e-9 + 1e-11 * std::abs(best[m_measure]);
    };
    for (; !done() && reached(); m_tree.reset())
        m_measure =
            static_cast<Measure>(m_measure + (m_measure == Objective && m_problem.job->goal == Goal::Cost ? 2 : 1));
    if (done())
        return;
    if (!m_tree || m_tree->outdated())
        plant();
    if (!m_tree)
        return;
    m_tree->advance(Effort::millisecond);
    m_work += Effort::millisecond;
    const double bound = m_tree->bound();
    if (bound == Simplex::infinity && m_measure == Objective)
        m_board.proveIncomplete();
    else
        m_board.prove(m_measure, bound);
    m_stuck = m_tree->exhausted() && !reached() && m_board.incomplete() == m_wasIncomplete;
}

Recount::Recount(Board& board, Effort& effort)
    : m_problem(board.problem())
    , m_board(board)
    , m_effort(effort)
    , m_useful(suitsDenseProgram(m_problem, 150) && (m_problem.setupsMatter() || !m_problem.shedsFreely()))
{
}

double Recount::share() const
{
    if (!m_useful || m_board.settled())
        return 0;
    return m_problem.isBalanced() ? 4 : 2.0 / (1 + m_failures);
}

std::vector<Pattern> Recount::gatherPatterns(const RankedPlan& best)
{
    Random& random = m_effort.random;
    std::vector<Pattern> patterns;
    for (const Batch& batch : best.batches)
        patterns.push_back(batch.pattern);
    const bool stuck = best.rank[Breach] > 0 || best.rank[MissingPieces] > 0;
    if (const auto sketch = m_board.sketch(); sketch && (stuck || random.chance(0.5))) {
        for (const Batch& batch : sketch->batches)
            patterns.push_back(batch.pattern);
    }
    const std::size_t size = patterns.size() + (8U << random.below(4));
    for (int attempt = 0; attempt < 1000 && !patterns.empty() && patterns.size() < size; ++attempt) {
        Pattern pattern = patterns[random.below(patterns.size())];
        if (random.chance(0.3))
            pattern.feed = random.below(m_problem.feeds.size());
        for (int removals = random.below(3); removals > 0; --removals)
            --pattern.portions[random.below(pattern.portions.size())].pieces;
        std::erase_if(pattern.portions, [](const Portion& portion) { return portion.pieces <= 0; });
        const Feed& feed = m_problem.feeds[pattern.feed];
        for (int additions = random.below(12); additions > 0; --additions) {
            const int item = random.below(m_problem.items.size());
            if (m_problem.loadOf(pattern).width + m_problem.items[item].width > feed.room)
                continue;
            const auto place = std::ranges::lower_bound(pattern.portions, item, {}, &Portion::item);
            ++(place != pattern.portions.end() && place->item == item ? place
                                                                      : pattern.portions.insert(place, {item, 0}))
                  ->pieces;
        }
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
    const bool complete = best->rank[Breach] == 0 && best->rank[MissingPieces] == 0;
    const Measure measure = complete ? Objective : MissingValue;
    PatternTree(m_board, gatherPatterns(*best), measure, capsFor(measure, best->rank, !complete), m_effort)
        .advance((2 + m_problem.itemCount() / 4) * Effort::millisecond);
    m_failures = m_board.best() == best ? m_failures + 1 : 0;
}

} // namespace kerfplan::linear
