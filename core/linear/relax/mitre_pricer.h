#pragma once

#include "core/linear/model/problem.h"

namespace kerfplan::linear {

/// Prices rows of mitred pieces. What two neighbours save depends only on the ends that meet, so the knapsack's state
/// is the length left and the kind of the last end. Its table ignores the caps and rounds lengths down, so it is a
/// bound; rows are read from it with their true lengths.
class MitrePricer {
public:
    /// An item on offer.
    struct Good {
        int item = 0;
        double value = 0;
        Count most = 0;
    };

    MitrePricer(const Problem& problem, Effort& effort);

    /// For rooms up to this one, in cells of the problem. False if the table would be too large or too coarse.
    bool fill(std::vector<Good> goods, std::int64_t room);

    /// No row in this room is worth more.
    double bound(std::int64_t room) const;

    /// Adds rows for the feed that are worth more than `floor` and share few items.
    void find(int feed, std::int64_t room, double floor, std::vector<Pattern>& patterns);

private:
    /// A good in one of its ways. Kinds are numbered within the table.
    struct Move {
        int good = 0;
        int low = 0;
        int high = 0;
        Length span;
    };

    Length lengthOf(std::int64_t room) const;
    Length lossAt(int before, int after) const { return m_losses[before * (m_kinds + 1) + after]; }
    void listMoves();
    double valueAfter(const Move& move, int before, Length left) const;
    double follow(const Move* move, Length left, const Feed& feed, std::vector<Count>& taken) const;

    const Problem& m_problem;
    Effort& m_effort;
    std::vector<Good> m_goods;
    std::vector<Move> m_moves;
    int m_kinds = 0; ///< this number itself stands for the bar's end
    std::vector<Length> m_losses; ///< what a joint takes beyond the least spans of its two pieces
    Length m_cell;
    std::size_t m_cells = 0;
    std::vector<double> m_afterEnd; ///< by the kind of the last end, and the cells left
    std::vector<double> m_fromEnd; ///< by the kind that the next piece starts with
};

} // namespace kerfplan::linear
