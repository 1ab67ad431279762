#pragma once

#include "core/packing/fill/clusters.h"
#include "core/packing/model/box.h"

namespace kerfplan::packing {

/// The rules of filling one bin with clusters: which space is next, and how good each cluster is there. Moves are
/// ranked by value, contact and the room that they spoil (Araya, Guerrero and Nuñez 2017). Free spaces overlap;
/// guillotine spaces do not, and take no account of stages.
class ClusterBoard {
public:
    /// A cluster that can still be placed.
    struct Candidate {
        Vec size{};
        float rank = 0; ///< no move with it scores more
        int cluster = 0;
    };

    struct Placed {
        Box box;
        int cluster = 0;
    };

    struct State {
        std::vector<Box> spaces;
        std::vector<Placed> placed;
        std::vector<Candidate> candidates; ///< by falling rank
        std::vector<int> left; ///< by item
        Count piecesLeft = 0;
        double value = 0;
    };

    struct Move {
        int cluster = 0;
        bool otherCut = false; ///< guillotine: make the less promising cut first
        float score = 0;
    };

    ClusterBoard(const Instance& instance, int type, const Pool& pool, Clusters clusters);

    const State& start() const { return m_start; }

    /// Puts the next space last in the state, dropping those that take nothing, and lists its best moves.
    void bestMoves(State& state, std::size_t most, std::vector<Move>& moves);

    void play(State& state, const Move& move) const;
    Pattern patternOf(const State& state) const;

private:
    void bringNextSpaceLast(State& state) const;
    void rankMoves(const State& state, std::size_t most, std::vector<Move>& moves);
    float usableShare(const Vec& size, const Vec& space) const;
    void findNeighbours(const State& state);
    float contactShare(const Box& box, const Box& space) const;
    std::int64_t reach(int axis, std::int64_t length) const;
    void cutAround(State& state, const Vec& size, bool otherCut) const;
    void dropSpentCandidates(State& state) const;

    const Instance& m_instance;
    int m_type;
    Vec m_room;
    Clusters m_clusters;
    State m_start;
    Vec m_thinnest{};
    std::array<std::vector<int>, 3> m_reach; ///< by axis and length: the most of it that pieces in a row can fill
    std::array<std::vector<Box>, 6> m_neighbours; ///< of the current space, by face: low x, high x, low y and so on
};

} // namespace kerfplan::packing
