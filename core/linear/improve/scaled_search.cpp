#include "core/linear/improve/scaled_search.h"

#include "core/linear/first_plan.h"
#include "core/linear/improve/rebuild.h"
#include "core/linear/improve/rescale.h"

#include "core/linear/tuning.h"
#include <algorithm>
#include <cmath>

namespace kerfplan::linear {
namespace {

/// Under goal cost, quantities that must be met to the piece leave no room for the rounding.
bool leavesRoomToScale(const Problem& problem)
{
    const auto isExact = [](const Item& item) { return item.least > 0 && item.least == item.most; };
    return problem.job->goal != Goal::Fill && std::ranges::none_of(problem.items, isExact);
}

} // namespace

/// The job at one scale, with a search and a board of its own. Its items and feeds are those of the true job.
struct ScaledSearch::Round {
    Round(Job small, Effort& effort)
        : job(std::move(small))
        , search(job, {.threads = 1, .polish = false})
        , problem(search.rules())
        , board(problem, search)
        , rebuild(board, effort)
        , runSearch(board, effort)
    {
    }

    const Job job;
    Search search;

    const Problem problem;
    Blackboard board;
    Rebuild rebuild;
    RunSearch runSearch;

    double scale = 1;
    std::int64_t workLeft = 0;
    std::shared_ptr<const ScoredPatterns> scaledUp; ///< the last of its plans that went to the true board
};

ScaledSearch::ScaledSearch(Blackboard& board, Effort& effort)
    : m_problem(board.problem())
    , m_board(board)
    , m_effort(effort)
    , m_largestQuantity(std::ranges::max(m_problem.items, {}, &Item::wanted).wanted)
    , m_applies(m_largestQuantity > tuning.longRun && m_problem.itemCount() <= tuning.mostRunSearchItems
                && m_problem.setupsMatter() && leavesRoomToScale(m_problem))
{
}

ScaledSearch::~ScaledSearch() = default;

double ScaledSearch::share() const
{
    if (!m_applies || m_board.settled())
        return 0;
    return m_problem.job->goal == Goal::Cost ? 4 : 20;
}

/// Goal setups: fewer than the best plan has, and far fewer while that is far from the bound.
Count ScaledSearch::setupsToTry() const
{
    const Score best = m_board.best()->score;
    if (!best.complete())
        return std::min<Count>(m_problem.maxSetups, 2 * static_cast<Count>(m_problem.itemCount()));
    const auto setups = static_cast<Count>(best[Setups]);
    return std::max<Count>(1, setups - 1 - m_effort.random.between(0, (setups - m_board.leastSetups()) / 3));
}

void ScaledSearch::beginRound()
{
    Random& random = m_effort.random;
    const double scale = real(m_largestQuantity) / random.uniform(tuning.smallestScaled, tuning.largestScaled);
    Job small = scaledDown(*m_problem.job, scale);
    if (small.goal == Goal::Setups) {
        small.goal = Goal::Deviation;
        small.maxSetups = setupsToTry();
    }
    m_round = std::make_unique<Round>(std::move(small), m_effort);
    m_effort.spend(50'000 + 500 * (m_problem.itemCount() + m_problem.feedCount()));
    Round& round = *m_round;
    // A machine with minutes for only a few runs has none at this scale.
    m_applies = round.problem.feedCount() == m_problem.feedCount();
    if (!m_applies)
        return;
    round.scale = scale;
    round.workLeft = std::min(++m_rounds, 20) * 30 * Effort::millisecond;
    if (const auto prices = m_board.prices())
        round.board.setPrices(*prices);
    round.board.setSketch(firstPlan(round.problem, m_effort));
    round.board.offer(round.board.sketch()->layouts);
    if (random.chance(0.5))
        round.board.offer(withRunsTimes(round.problem, m_board.best()->layouts, 1 / scale));
}

void ScaledSearch::advance()
{
    const Score best = m_board.best()->score;
    const bool overtaken = m_round && m_problem.job->goal == Goal::Setups && best.complete()
        && best[Setups] <= real(m_round->problem.maxSetups);
    if (!m_round || overtaken || m_round->workLeft <= 0 || m_round->board.settled())
        beginRound();
    if (!m_applies)
        return;

    Round& round = *m_round;
    const std::int64_t before = m_effort.spent();
    if (m_effort.random.chance(0.3))
        round.rebuild.advance();
    else
        round.runSearch.advance();
    round.workLeft -= m_effort.spent() - before + 10'000;

    if (auto found = round.board.best(); found != round.scaledUp) {
        PatternPlan layouts = withRunsTimes(m_problem, found->layouts, round.scale);
        m_effort.spend(200 * std::ssize(layouts) * fitRuns(m_problem, layouts));
        m_board.offer(std::move(layouts));
        round.scaledUp = std::move(found);
    }
}

} // namespace kerfplan::linear
