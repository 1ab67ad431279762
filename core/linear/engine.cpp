#include "core/linear/engine.h"

#include "core/linear/exact/exact_search.h"
#include "core/linear/exact/recount.h"
#include "core/linear/first_plan.h"
#include "core/linear/improve/rebuild.h"
#include "core/linear/improve/repack.h"
#include "core/linear/improve/run_search.h"
#include "core/linear/improve/scaled_search.h"
#include "core/linear/obstacle.h"
#include "core/linear/relax/bounds.h"
#include "core/linear/relax/stock_search.h"

#include "core/linear/parent_widths.h"
#include "core/linear/setups/consolidate.h"
#include "core/linear/setups/setup_bound.h"
#include "core/linear/tuning.h"
#include <algorithm>

namespace kerfplan::linear {
namespace {

/// One thread: it gives each of its tactics turns in step with their shares.
class Worker {
public:
    Worker(Blackboard& board, int number)
        : m_board(board)
        , m_problem(board.problem())
        , m_effort(board.search(), number)
        , m_leads(number == 0)
    {
        // The first worker proves, and the others search. On its own it does both.
        const bool alone = board.search().settings().threads == 1;
        if (m_leads) {
            addRelaxations();
            m_exact = add<ExactSearch>(board);
            add<SetupBound>(board);
        }
        if (!m_leads || alone) {
            add<Repack>(board);
            add<Recount>(board);
        }
        add<Rebuild>(board);
        add<RunSearch>(board);
        add<Consolidate>(board);
        add<ScaledSearch>(board);
    }

    void run()
    {
        while (!m_effort.stopped()) {
            if (m_leads && isOver()) {
                m_board.search().finish();
                return;
            }
            if (m_leads && !m_setupsBounded && (m_board.settled() || (m_problem.setupsMatter() && m_board.prices()))) {
                m_setupsBounded = true;
                proveLeastSetups(m_board, m_effort);
            }
            takeTurn();
        }
    }

private:
    struct Turn {
        std::unique_ptr<Tactic> tactic;
        double due = 0; ///< the lowest goes next
    };

    template <typename Kind, typename... Arguments>
    Kind* add(Arguments&&... arguments)
    {
        if (!m_problem.features.within(Kind::handles))
            return nullptr;
        auto tactic = std::make_unique<Kind>(std::forward<Arguments>(arguments)..., m_effort);
        Kind* const added = tactic.get();
        constexpr double stagger = 0.1 * Effort::millisecond; // the first turns go in the order of adding
        m_turns.push_back({std::move(tactic), real(std::ssize(m_turns)) * stagger});
        return added;
    }

    void addRelaxations()
    {
        const Goal goal = m_problem.job->goal;

        if (goal == Goal::Cost && m_problem.itemCount() > tuning.shortList
            && m_problem.features.within(LikeItems::handles)
            && m_like.emplace(m_problem).problem().itemCount() < m_problem.itemCount()
            && Relaxation::fits(m_like->problem())) {
            add<StockSearch>(*m_like, Cost, m_board);
            add<StockSearch>(*m_like, MissingValue, m_board);
            return;
        }
        if (!Relaxation::fits(m_problem))
            return;
        if (goal == Goal::Cost || goal == Goal::Fill) {
            add<StockSearch>(m_problem, goal == Goal::Cost ? Cost : Objective, m_board);
        } else {
            m_asOrdered = m_problem;
            for (Item& item : m_asOrdered->items) {
                if (!item.isParent())
                    item.least = item.most = item.wanted;
            }
            add<StockSearch>(*m_asOrdered, Cost, m_board);
        }
        add<StockSearch>(m_problem, MissingValue, m_board);
    }

    /// Stride scheduling: a turn puts a tactic back by the work that it took, divided by its share.
    void takeTurn()
    {
        Turn* next = nullptr;
        double share = 0;
        for (Turn& turn : m_turns) {
            turn.due = std::max(turn.due, m_now);
            if (next && turn.due >= next->due)
                continue;
            if (const double wanted = turn.tactic->share(); wanted > 0) {
                next = &turn;
                share = wanted;
            }
        }
        const std::int64_t before = m_effort.spent();
        m_now = next->due;
        next->tactic->advance();
        m_effort.spend(2000);
        m_effort.next();
        next->due += real(m_effort.spent() - before) / share;
    }

    /// Once the objective is settled, the ties get time in step with the plan's size, renewed by each real gain.
    bool isOver()
    {
        if (!m_board.settled())
            return false;
        const Score score = m_board.best()->score;
        if (score[Breach] > 0)
            return true;
        const std::size_t gain = m_lastScore ? firstDifference(score, *m_lastScore) : Breach;
        if (gain < SpreadTrim)
            m_lastGain = m_effort.spent();
        else if (gain == SpreadTrim)
            m_lastTrimGain = m_effort.spent();
        m_lastScore = score;
        const bool fewest = m_exact->done() || (score[Deviation] == 0 && score[Setups] <= real(m_board.leastSetups()));
        const double setups = score[Setups];
        const double forOffcuts =
            std::min(tuning.patienceForOffcutsPerSetup * setups, tuning.mostPatienceForOffcuts) * Effort::millisecond;
        const double forSetups = fewest
            ? forOffcuts
            : std::min(tuning.patiencePerSetupSquared * setups * setups, tuning.mostPatienceForSetups)
                * Effort::millisecond;
        const double idle = real(m_effort.spent() - m_lastGain);
        return idle >= forSetups && (real(m_effort.spent() - m_lastTrimGain) >= forOffcuts || idle >= 2 * forSetups);
    }

    Blackboard& m_board;
    const Problem& m_problem;
    Effort m_effort;
    bool m_leads;
    std::optional<LikeItems> m_like;
    std::optional<Problem> m_asOrdered; ///< with exact quantities, for the goals that have no relaxation
    std::vector<Turn> m_turns;
    const ExactSearch* m_exact = nullptr;
    double m_now = 0; ///< when the last turn was due
    bool m_setupsBounded = false;
    std::optional<Score> m_lastScore;
    std::int64_t m_lastGain = 0; ///< the effort spent by then
    std::int64_t m_lastTrimGain = 0;
};

} // namespace

void solve(Search& search)
{
    const Problem problem(search.rules());
    Blackboard board(problem, search);
    if (problem.items.empty() || problem.feeds.empty()) {
        const Score ofNothing = board.best()->score;
        board.prove(MissingValue, ofNothing[Breach] > 0 ? Simplex::infinity : ofNothing[MissingValue]);
        board.prove(Objective, ofNothing[Objective]);
        board.offerNothing();
    } else {
        proveByWidths(board);
        if (!hasEveryUsefulParent(search.job()))
            board.takeNoMoreProofs();
        Effort effort(search, 0);
        board.setSketch(firstPlan(problem, effort));
        board.offer(board.sketch()->layouts);
        board.offerNothing();
        if (!search.finished() && problem.features.within(handled))
            search.inParallel([&](int number) { Worker(board, number).run(); });
    }
    if (!board.best()->score.complete())
        search.blame(obstacleOf(board));
}

} // namespace kerfplan::linear
