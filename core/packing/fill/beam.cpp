#include "core/packing/fill/beam.h"

#include "core/packing/model/tuning.h"

#include <algorithm>
#include <atomic>
#include <unordered_set>

namespace kerfplan::packing {
namespace {

using State = ClusterBoard::State;
using Move = ClusterBoard::Move;

/// Where greedy moves lead from a state.
struct Finish {
    double value = 0;
    std::uint64_t piecesLeft = 0; ///< a hash
};

struct Node {
    State state;
    Finish finish;
};

struct Successor {
    std::size_t parent = 0;
    Move move;
    std::optional<Finish> finish;
};

/// Plays states to their end on one thread, and keeps the best.
class alignas(64) Finisher {
public:
    explicit Finisher(const ClusterBoard& board)
        : m_board(board)
        , m_surroundings(board.surroundings())
    {
    }

    const State& best() const { return m_best; }

    const std::vector<Move>& bestMoves(State& state, std::size_t most)
    {
        m_board.bestMoves(state, most, m_surroundings, m_moves);
        return m_moves;
    }

    Finish finish(const State& state, std::optional<Move> first)
    {
        m_trial = state;
        if (first)
            m_board.play(m_trial, *first);
        while (!bestMoves(m_trial, 1).empty())
            m_board.play(m_trial, m_moves.front());
        if (m_trial.value > m_best.value)
            m_best = m_trial;
        Finish finish{m_trial.value};
        for (const ClusterIndex::Supply::Item& item : m_trial.supply.items)
            finish.piecesLeft = finish.piecesLeft * 0x9e3779b97f4a7c15 + static_cast<std::uint64_t>(item.left);
        return finish;
    }

private:
    const ClusterBoard& m_board;
    Surroundings m_surroundings;
    State m_trial;
    State m_best;
    std::vector<Move> m_moves;
};

class Beam {
public:
    Beam(const ClusterBoard& board, Search& search, int workers)
        : m_board(board)
        , m_search(search)
        , m_finishers(workers, Finisher(board))
    {
    }

    Pattern run(std::size_t width)
    {
        m_nodes = {{m_board.start(), m_finishers[0].finish(m_board.start(), std::nullopt)}};
        m_search.count();
        while (!m_nodes.empty() && width > 0 && !m_search.finished()) {
            branch((width * width + m_nodes.size() - 1) / m_nodes.size() + 1);
            judge();
            select(width + width / 3);
        }
        const auto valueOf = [](const Finisher& finisher) { return finisher.best().value; };
        return m_board.patternOf(std::ranges::max_element(m_finishers, {}, valueOf)->best());
    }

private:
    void branch(std::size_t branches)
    {
        m_successors.clear();
        for (std::size_t parent = 0; parent < m_nodes.size(); ++parent) {
            const std::size_t first = m_successors.size();
            const std::size_t moves = m_board.guillotine() ? (branches + 1) / 2 : branches;
            for (const Move& move : m_finishers[0].bestMoves(m_nodes[parent].state, moves)) {
                m_successors.push_back({parent, move});
                if (m_board.guillotine())
                    m_successors.push_back({parent, {move.cluster, true}});
            }
            if (first < m_successors.size())
                m_successors[first].finish = m_nodes[parent].finish; // the greedy move
        }
    }

    void judge()
    {
        std::atomic<std::size_t> next = 0;
        const auto work = [&](int worker) {
            for (std::size_t index = next++; index < m_successors.size() && !m_search.finished(); index = next++) {
                Successor& successor = m_successors[index];
                if (!successor.finish) {
                    successor.finish = m_finishers[worker].finish(m_nodes[successor.parent].state, successor.move);
                    m_search.count();
                }
            }
        };
        if (m_finishers.size() > 1 && m_successors.size() >= tuning.finishesWorthSharing)
            m_search.inParallel(work);
        else
            work(0);
        std::erase_if(m_successors, [](const Successor& successor) { return !successor.finish; });
    }

    /// The most promising successors. Those that finish with the same pieces count as one, which keeps the beam varied.
    void select(std::size_t most)
    {
        std::ranges::stable_sort(m_successors, std::greater(), [&](const Successor& one) {
            const double finish = one.finish.value_or(Finish()).value;
            const double placed = m_nodes[one.parent].state.value + m_board.valueOf(one.move);
            return static_cast<float>(finish + tuning.hopeInTheRest * (finish - placed));
        });
        std::vector<Node> next;
        std::unordered_set<std::uint64_t> seen;
        for (auto one = m_successors.begin(); one != m_successors.end() && next.size() < most; ++one) {
            const Finish finish = one->finish.value_or(Finish());
            if (seen.insert(finish.piecesLeft).second) {
                next.push_back({m_nodes[one->parent].state, finish});
                m_board.play(next.back().state, one->move);
            }
        }
        m_nodes = std::move(next);
    }

    const ClusterBoard& m_board;
    Search& m_search;
    std::vector<Finisher> m_finishers; ///< by worker
    std::vector<Node> m_nodes;
    std::vector<Successor> m_successors;
};

} // namespace

Pattern searchBeam(const ClusterBoard& board, int width, Search& search, Workers workers)
{
    return Beam(board, search, workers == Workers::All ? search.settings().threads : 1).run(width);
}

} // namespace kerfplan::packing
