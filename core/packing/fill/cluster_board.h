#pragma once

#include "core/packing/fill/cluster_index.h"
#include "core/packing/fill/contact.h"

namespace kerfplan::packing {

/// The rules of filling one bin with clusters: which space is next, and how good each cluster is there. Moves are
/// ranked by value, snugness and the room that they spoil (after Araya, Guerrero and Nuñez 2017). Free spaces overlap;
/// guillotine spaces do not, and take no account of stages.
class ClusterBoard {
public:
    struct State {
        std::vector<Box> spaces;
        std::vector<Box> boxes; ///< of the clusters placed
        std::vector<int> clusters; ///< likewise
        ClusterIndex::Supply supply;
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
    bool guillotine() const { return m_instance.guillotine; }

    /// What bestMoves() works with. Each thread needs its own.
    Surroundings surroundings() const;

    /// Puts the next space last in the state, dropping those that take nothing, and lists its best moves.
    void bestMoves(State& state, std::size_t most, Surroundings& surroundings, std::vector<Move>& moves) const;

    double valueOf(const Move& move) const { return m_clusters.all[move.cluster].value; }
    void play(State& state, const Move& move) const;
    Pattern patternOf(const State& state) const;

private:
    struct Candidate {
        Vec size{};
        float rank = 0; ///< no move with it scores more
        int pieces = 0;
    };

    void bringNextSpaceLast(State& state) const;
    void rankMoves(const State& state, std::size_t most, Surroundings& surroundings, std::vector<Move>& moves) const;
    std::int64_t reach(int axis, std::int64_t length) const;
    void cutAround(State& state, const Vec& size, bool otherCut) const;
    void carveOut(State& state, const Box& box) const;

    const Instance& m_instance;
    int m_type;
    Vec m_room;
    Clusters m_clusters;
    std::vector<float> m_ranks; ///< by cluster
    std::vector<int> m_order; ///< the clusters by falling rank
    std::vector<Candidate> m_candidates; ///< in that order
    ClusterIndex m_index; ///< likewise
    State m_start;
    Vec m_thinnest{};
    std::array<std::vector<int>, 3> m_reach; ///< by axis and length: the most of it that pieces in a row can fill
};

} // namespace kerfplan::packing
