#include "core/packing/fill/beam.h"

#include <algorithm>

namespace kerfplan::packing {
namespace {

using State = ClusterBoard::State;
using Move = ClusterBoard::Move;

struct Successor {
    double finish = 0; ///< the value after the greedy finish
    std::uint64_t outcome = 0; ///< a hash of the pieces left then
    std::size_t parent = 0;
    Move move;
};

class Beam {
public:
    Beam(ClusterBoard& board, bool guillotine, Search& search)
        : m_board(board)
        , m_guillotine(guillotine)
        , m_search(search)
    {
    }

    Pattern run(std::size_t width)
    {
        std::vector<State> states{m_board.start()};
        m_trial = m_board.start();
        finishTrial();
        for (std::size_t branches = width * width; !states.empty() && branches > 0 && !m_search.finished();
             branches = width) {
            std::vector<Successor> successors;
            for (std::size_t parent = 0; parent < states.size(); ++parent)
                expand(states[parent], parent, branches, successors);
            states = select(states, successors, width);
        }
        return m_board.patternOf(m_best);
    }

private:
    void finishTrial()
    {
        for (m_board.bestMoves(m_trial, 1, m_greedy); !m_greedy.empty(); m_board.bestMoves(m_trial, 1, m_greedy))
            m_board.play(m_trial, m_greedy.front());
        if (m_trial.value > m_best.value)
            m_best = m_trial;
        m_search.count();
    }

    void expand(State& state, std::size_t parent, std::size_t branches, std::vector<Successor>& successors)
    {
        m_board.bestMoves(state, m_guillotine ? (branches + 1) / 2 : branches, m_moves);
        for (Move move : m_moves) {
            for (int cut = 0; cut < (m_guillotine ? 2 : 1) && !m_search.finished(); ++cut) {
                move.otherCut = cut == 1;
                m_trial = state;
                m_board.play(m_trial, move);
                finishTrial();
                std::uint64_t outcome = 0;
                for (const int left : m_trial.left)
                    outcome = outcome * 0x9e3779b97f4a7c15 + static_cast<std::uint64_t>(left);
                successors.push_back({m_trial.value, outcome, parent, move});
            }
        }
    }

    /// The best successors. Those that finish with the same pieces count as one, which keeps the beam varied.
    std::vector<State> select(const std::vector<State>& states, std::vector<Successor>& successors,
                              std::size_t width) const
    {
        std::ranges::stable_sort(successors, std::greater(), [](const Successor& one) {
            return std::pair(static_cast<float>(one.finish), one.outcome);
        });
        std::vector<State> next;
        for (std::size_t i = 0; i < successors.size() && next.size() < width; ++i) {
            if (i == 0 || successors[i].outcome != successors[i - 1].outcome)
                m_board.play(next.emplace_back(states[successors[i].parent]), successors[i].move);
        }
        return next;
    }

    ClusterBoard& m_board;
    bool m_guillotine;
    Search& m_search;
    State m_trial;
    State m_best;
    std::vector<Move> m_moves;
    std::vector<Move> m_greedy;
};

} // namespace

Pattern searchBeam(ClusterBoard& board, int width, bool guillotine, Search& search)
{
    return Beam(board, guillotine, search).run(width);
}

} // namespace kerfplan::packing
