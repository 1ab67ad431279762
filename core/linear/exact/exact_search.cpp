#include "core/linear/exact/exact_search.h"

#include "core/linear/model/cost_steps.h"
#include "core/linear/relax/pricer.h"

#include "core/linear/tuning.h"
#include <algorithm>
#include <cmath>
#include <utility>

namespace kerfplan::linear {

ExactSearch::ExactSearch(Blackboard& board, Effort& effort)
    : m_problem(board.problem())
    , m_board(board)
    , m_effort(effort)
    , m_small(PatternTree::suits(m_problem, tuning.mostExactItems))
{
}

double ExactSearch::share() const
{
    if (!m_small || m_stuck || done())
        return 0;
    if (m_listed && !m_all) {
        const Score best = m_board.best()->score;
        const bool hopeful = m_board.prices() && best[MissingPieces] == 0 && best[Objective] < m_tooManyAt;
        return !m_board.settled() && (m_tree || hopeful) ? 0.5 : 0;
    }
    // The more items, the less likely is a tree that does not close soon to close at all.
    const double patience = (m_problem.itemCount() <= 8 ? 3000 : 10) * real(Effort::millisecond);
    return 0.2 + 8 * patience / (patience + real(m_work));
}

std::optional<std::vector<Pattern>> ExactSearch::promisingPatterns(const Score& best)
{
    const Goal goal = m_problem.job->goal;
    const auto prices = m_board.prices();
    m_tooManyAt = best[Objective];
    if (!prices || m_measure != Objective || best[MissingPieces] > 0 || (goal != Goal::Cost && goal != Goal::Fill))
        return std::nullopt;
    std::vector<double> runPrices = prices->feed;
    for (int feed = 0; feed < m_problem.feedCount() && goal == Goal::Cost; ++feed)
        runPrices[feed] += m_problem.feeds[feed].rate;
    const double gap = cutoffBelow(prices->costStep, best[Objective]) - prices->bound;
    const double spare = goal == Goal::Cost && m_problem.setupsMatter()
        ? best[Objective] - m_board.leastSetupCost() - prices->bound
        : gap;
    return Pricer(m_problem, m_effort)
        .enumerate({prices->item, prices->caps, runPrices, prices->piece, goal == Goal::Cost ? 1.0 : 0.0},
                   -spare - 1e-9 * std::abs(best[Objective]), tuning.mostExactPatterns);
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
        m_all = Pricer(m_problem, m_effort).enumerate({zeros, caps, zeros, zeros}, -1, tuning.mostExactPatterns);
    }
    const Score best = m_board.best()->score;
    const Score caps = PatternTree::capsFor(m_measure, best, m_wasIncomplete);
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
        const Score best = m_board.best()->score;
        double bound = m_board.bound(m_measure);
        if (m_wasIncomplete && m_measure == Objective) // the board's bound is for complete plans
            bound = m_tree ? m_tree->bound() : -Simplex::infinity;
        return m_board.settled() && meetsBound(best[m_measure], bound);
    };
    for (; !done() && reached(); m_tree.reset()) {
        const bool costIsProven = m_measure == Objective && m_problem.job->goal == Goal::Cost;
        m_measure = costIsProven ? Deviation : static_cast<Measure>(m_measure + 1);
    }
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

} // namespace kerfplan::linear
