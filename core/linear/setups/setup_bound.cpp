#include "core/linear/setups/setup_bound.h"

#include "core/linear/model/cost_steps.h"

#include <algorithm>
#include <cmath>

namespace kerfplan::linear {

SetupBound::SetupBound(Blackboard& board, Effort& effort)
    : m_problem(board.problem())
    , m_board(board)
    , m_effort(effort)
    , m_setupCost(std::ranges::min(m_problem.feeds, {}, &Feed::setupCost).setupCost())
    , m_hopeful(m_problem.job->goal == Goal::Cost && m_setupCost > 0 && RunLengthRelaxation::suits(m_problem))
{
}

double SetupBound::share() const
{
    if (!m_hopeful || !m_board.prices() || !m_board.best()->score.complete() || m_board.settled())
        return 0;
    const double patience = 60 * real(Effort::millisecond);
    return 0.7 + 12 * patience / (patience + real(m_work));
}

double SetupBound::rounded(const Node& node, double bound) const
{
    const double setups = m_setupCost * real(node.least);
    return node.least == node.most ? setups + roundUpTo(m_costStep, bound - setups) : roundUpTo(m_wholeStep, bound);
}

double SetupBound::boundOf(const Node& node) const
{
    if (node.most < m_board.leastSetups())
        return Simplex::infinity;
    return std::max(node.bound,
                    m_setupCost * real(std::max(node.least, m_board.leastSetups())) + m_board.leastRunCost());
}

void SetupBound::start(const ScoredPatterns& best)
{
    std::vector<double> amounts;
    for (const Feed& feed : m_problem.feeds)
        amounts.insert(amounts.end(), {m_problem.leastRunCost(feed), feed.setupCost() - m_setupCost});
    m_costStep = commonStep(amounts);
    amounts.push_back(m_setupCost);
    m_wholeStep = commonStep(amounts);
    m_relaxation.emplace(m_problem, m_effort);
    for (const PatternRuns& layout : best.layouts)
        m_relaxation->add(layout);

    const double affordable = (best.score[Objective] - std::max(0.0, m_board.leastRunCost())) / m_setupCost;
    const auto most = static_cast<Count>(
        std::clamp(affordable + 1e-6, best.score[Setups], 3 * best.score[Setups] + 3 * m_problem.itemCount()));
    m_nodes.push_back({std::max<Count>(1, m_board.leastSetups()), most});
    m_nodes.push_back({most + 1, unlimited, 0, true});
}

void SetupBound::relax(Node& node)
{
    const RunLengthRelaxation::Round round = m_relaxation->improve(node.least, node.most);
    node.bound = std::max(node.bound, rounded(node, round.bound));
    // A range need not be solved to the end, as its parts will be.
    const double enough = node.least < node.most ? 0.2 * m_setupCost : 1e-9;
    if (!round.finished && rounded(node, round.value) > boundOf(node) + enough)
        return;
    if (node.least == node.most || std::isinf(round.value)) {
        node.relaxed = true;
        return;
    }
    const Node whole = node;
    const Count middle = std::clamp<Count>(std::llround(round.setups), whole.least, whole.most);
    node.least = node.most = middle;
    if (whole.least < middle)
        m_nodes.push_back({whole.least, middle - 1, whole.bound});
    if (whole.most > middle)
        m_nodes.push_back({middle + 1, whole.most, whole.bound});
}

void SetupBound::prove(Node& node)
{
    const double runCost = m_problem.leastRunCost(m_problem.feeds.front());
    const double setups = m_setupCost * real(node.least);
    // Only node.bound is sure to leave out every cost but that of runs and setups.
    const bool onlyRuns = !m_problem.features.hasAny({Feature::ShortageCost, Feature::HoldingCost})
        && !m_problem.feeds.front().pricesFilling && m_problem.feeds.front().stack() == 1
        && !m_problem.has(Feature::LatenessCost);
    const double fewest =
        runCost > 0 ? std::ceil(((onlyRuns ? boundOf(node) : node.bound) - setups) / runCost - 1e-6) : 1e9;
    const Count runs = std::max(node.least, static_cast<Count>(std::min(fewest, 1e9)));
    m_hopeful = node.least == node.most && RunLengthProof::suits(m_problem, node.least, runs);
    if (!m_hopeful)
        return;
    if (!m_proof || m_question != std::pair(node.least, runs))
        m_proof.emplace(m_problem, node.least, runs, m_effort);
    m_question = {node.least, runs};
    const RunLengthProof::Answer answer = m_proof->advance(Effort::millisecond);
    m_hopeful = answer == RunLengthProof::Answer::Open || answer == RunLengthProof::Answer::Impossible;
    if (answer == RunLengthProof::Answer::Impossible)
        node.bound = setups + runCost * real(runs + 1);
    if (answer != RunLengthProof::Answer::Possible)
        return;
    const PatternPlan layouts = m_proof->plan();
    const auto isAllowed = [&](const PatternRuns& layout) {
        const auto isTaken = [&](const Portion& portion) {
            return m_problem.feeds.front().takes(m_problem.items[portion.item]);
        };
        return std::ranges::all_of(layout.pattern.portions, isTaken) && m_problem.allows(layout.pattern, m_effort);
    };
    if (std::ranges::all_of(layouts, isAllowed))
        m_board.offer(layouts);
}

void SetupBound::advance()
{
    const std::int64_t before = m_effort.spent();
    if (!m_relaxation)
        start(*m_board.best());
    const auto lowest = [&] {
        return std::ranges::min_element(m_nodes, {},
                                        [&](const Node& node) { return std::pair(boundOf(node), node.least); });
    };
    if (Node& node = *lowest(); node.relaxed)
        prove(node);
    else
        relax(node);
    m_board.prove(Objective, std::min(boundOf(*lowest()), m_board.best()->score[Objective]));
    m_work += m_effort.spent() - before;
}

} // namespace kerfplan::linear
