#include "core/linear/relax/stock_search.h"

#include "core/linear/model/cost_steps.h"

#include <algorithm>
#include <cmath>

namespace kerfplan::linear {

StockSearch::StockSearch(const Problem& problem, Measure measure, Blackboard& board, Effort& effort)
    : m_problem(problem)
    , m_measure(measure)
    , m_board(board)
    , m_effort(effort)
{
    for (const Count count : problem.onHand)
        m_root.stockUse.push_back({0, count});
}

StockSearch::StockSearch(const LikeItems& like, Measure measure, Blackboard& board, Effort& effort)
    : StockSearch(like.problem(), measure, board, effort)
{
    m_like = &like;
}

double StockSearch::share() const
{
    const bool complete = m_board.best()->score[MissingPieces] == 0;
    if (m_measure == MissingValue && (complete || !m_board.prices()))
        return 0;
    if (m_board.settled() && complete && m_rootSolved)
        return 0;
    if (!m_rootSolved)
        return 20;
    if (m_nodes.empty() || (m_board.settled() && m_failures > 3))
        return 0;
    if (m_problem.has(Feature::MinRuns) && !m_problem.setupsMatter() && m_measure == Cost)
        return 12; // its dives, even those that fail, are the best places to start from
    return m_problem.setupsMatter() || m_board.incomplete() ? 4.0 / (1 + m_failures) : 4;
}

double StockSearch::bestValue() const
{
    const auto best = m_board.best();
    if (best->score[Breach] > 0 || !boundsHold() || (m_measure != MissingValue && best->score[MissingPieces] > 0))
        return m_ownBest;
    double value = best->score[m_measure];
    if (m_measure == Cost) {
        for (const PatternRuns& layout : best->layouts)
            value -= m_problem.feeds[layout.pattern.feed].setupCost();
    }
    return std::min(m_ownBest, value);
}

double StockSearch::cutoff() const
{
    return cutoffBelow(m_relaxation->costStep(), bestValue());
}

void StockSearch::publishBound()
{
    if (!boundsHold())
        return;
    const double costStep = m_relaxation->costStep();
    const double best = bestValue();
    double bound = costStep > 0 ? roundUpTo(costStep, cutoffBelow(costStep, best) + 2e-6 * costStep) : best;
    if (!m_rootSolved)
        bound = std::min(bound, roundUpTo(costStep, m_root.bound));
    for (const Node& node : m_nodes)
        bound = std::min(bound, roundUpTo(costStep, node.bound));
    if (!std::isfinite(bound))
        return;
    if (m_measure == Cost)
        m_board.proveRunCost(bound);
    else
        m_board.prove(m_measure, bound);
}

void StockSearch::solveRoot()
{
    const bool first = !m_relaxation;
    if (first)
        m_relaxation.emplace(m_problem, m_measure, m_effort);
    m_relaxation->restrict(Tally(m_problem), m_root.stockUse, true);
    if (first && !m_like) {
        const auto best = m_board.best(); // held, since another worker may replace it
        for (const PatternRuns& layout : best->layouts) {
            if (const auto usable = m_relaxation->usable(layout.pattern))
                m_relaxation->add(usable->pattern);
        }
    }
    const auto outcome = m_relaxation->solve({.known = m_root.bound, .until = m_effort.spent() + Effort::millisecond});
    m_root.bound = outcome.bound;
    m_rootSolved = outcome.finished;
    if (!m_rootSolved)
        return;
    m_nodes.push_back(m_root);
    if (m_measure != MissingValue)
        m_board.setPrices(m_like ? m_like->spread(m_relaxation->prices()) : m_relaxation->prices());
}

bool StockSearch::dive(std::vector<Relaxation::Range> stockUse, int attempt)
{
    for (Relaxation::Range& range : stockUse)
        range.least = 0;
    Random& random = m_effort.random;
    Dive::Style style{.discrepancies = 1, .work = 20 * Effort::millisecond};
    if (attempt > 0) {
        style = {.holdBack = random.between(0, 2),
                 .noise = random.uniform(0, 0.6),
                 .discrepancies = 2,
                 .work = (10 + std::min(attempt, 100) + m_problem.itemCount() / 2) * Effort::millisecond};
    }
    const std::int64_t before = m_effort.spent();
    Dive attempted(m_problem, *m_relaxation, m_effort, std::move(stockUse));
    auto result = attempted.run(style, [&] { return cutoff(); });
    m_diveWork += m_effort.spent() - before;
    m_failures = result ? 0 : m_failures + 1;
    if (!result) {

        if (!attempted.furthest().empty() && m_measure == Cost)
            m_board.setSketch(attempted.furthest());
        return false;
    }
    m_ownBest = result->value;
    if (m_like)
        result->layouts = m_like->spread(result->layouts);
    if (m_measure != MissingValue)
        m_board.setSketch(result->layouts);
    m_board.offer(std::move(result->layouts));
    return true;
}

void StockSearch::expand(Node node)
{
    const std::int64_t before = m_effort.spent();
    m_relaxation->restrict(Tally(m_problem), node.stockUse, true);
    const auto outcome = m_relaxation->solve({.cutoff = cutoff(), .known = node.bound});
    m_expandWork += m_effort.spent() - before;
    node.bound = outcome.bound;
    if (node.bound > cutoff())
        return;
    std::vector<double> used(node.stockUse.size());
    for (const auto& [pattern, runs] : m_relaxation->support())
        used[m_problem.feeds[pattern.feed].stock()] += runs;
    int chosen = -1;
    double mostWeight = 0;
    const auto fraction = [&](int stock) { return std::abs(used[stock] - std::round(used[stock])); };
    for (int stock = 0; stock < std::ssize(used); ++stock) {
        const auto [least, most] = node.stockUse[stock];
        const double weight = (fraction(stock) > 1e-5 ? 1e6 : 1) * m_problem.job->stock[stock].size[0].in(Unit::Metre);
        if (outcome.finished && m_relaxation->countsStock(stock) && least < most && weight > mostWeight) {
            chosen = stock;
            mostWeight = weight;
        }
    }
    if (chosen < 0) {
        node.leaf = true;
        m_nodes.push_back(std::move(node));
        return;
    }
    const auto [least, most] = node.stockUse[chosen];
    const auto child = [&](Count from, Count to) {
        node.stockUse[chosen] = {std::max(least, from), std::min(most, to)};
        if (node.stockUse[chosen].least <= node.stockUse[chosen].most)
            m_nodes.push_back(node);
    };
    const auto below = static_cast<Count>(used[chosen] + 1e-5);
    child(below + 1, most);
    if (fraction(chosen) > 1e-5) {
        child(least, below);
    } else {
        child(least, below - 1);
        child(below, below);
    }
}

void StockSearch::advance()
{
    constexpr std::size_t mostNodes = 20'000;
    const double costStep = m_relaxation ? m_relaxation->costStep() : 0;
    if (!m_rootSolved) {
        solveRoot();
    } else if (m_root.dives == 0) {
        dive(m_root.stockUse, m_root.dives++);
    } else {
        // Of equals, the newest node is taken, which leads down to a leaf.
        const auto pick = [&](bool leaf) {
            const auto key = [&](const Node& node) {
                return std::tuple(node.leaf != leaf, node.dives, roundUpTo(costStep, node.bound));
            };
            const auto found = std::ranges::min_element(m_nodes.rbegin(), m_nodes.rend(), {}, key);
            return found != m_nodes.rend() && found->leaf == leaf ? &*found : nullptr;
        };
        Node* const open = m_nodes.size() < mostNodes ? pick(false) : nullptr;
        Node* leaf = pick(true);
        m_expandWork += 30 * std::ssize(m_nodes);
        m_effort.spend(30 * std::ssize(m_nodes));
        if (open && m_expandWork <= m_diveWork) {
            Node node = *open;
            m_nodes.erase(m_nodes.begin() + (open - m_nodes.data()));
            expand(std::move(node));
        } else {
            if (leaf && m_effort.random.chance(0.4))
                leaf = &*std::ranges::min_element(m_nodes, {},
                                                  [](const Node& node) { return std::pair(!node.leaf, node.bound); });
            Node& node = leaf && m_effort.random.chance(0.85) ? *leaf : m_root;
            dive(node.stockUse, node.dives++);
        }
    }
    std::erase_if(m_nodes, [limit = cutoff()](const Node& node) { return node.bound > limit; });
    publishBound();
}

} // namespace kerfplan::linear
