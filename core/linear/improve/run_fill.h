#pragma once

#include "core/linear/improve/choice_knapsack.h"

namespace kerfplan::linear {

/// Fills patterns whose feeds and runs are given, so that together they make the quantities.
///
/// With a price on each pattern's room the items part company: the cheapest way to make any number of pieces out of
/// the runs that are left is a small table. The patterns are filled one after another, each so as to leave the least
/// to pay by those tables, which steers every remainder to one that the later runs divide. The same tables bound the
/// outcome (Lagrange), so most hopeless runs are turned down before any pattern is filled.
class RunFill {
public:
    struct Slot {
        PatternRuns layout;
        double price = 0; ///< of one cell in one run
    };

    /// What is to be made of an item. Without `squares`, each cell short of the target costs 1.
    struct Demand {
        Count target = 0;
        Count most = 0;
        double size = 0; ///< of a piece: its width, or better, what the relaxation says that it takes up
    };

    RunFill(const Problem& problem, Effort& effort);

    /// With `squares`, the penalty is the deviation, and pieces below an item's least cost much more.
    /// The sizes of a pattern's pieces add up to no more than its feed's room here.
    void setDemands(std::vector<Demand> demands, std::vector<double> rooms, bool squares);
    const std::vector<Demand>& demands() const { return m_demands; }

    double penalty(std::span<const Count> made) const;

    /// Fills the slots in order and adds their pieces to `made`. Gives up, with both in any state, once the penalty is
    /// sure to pass `limit`.
    std::optional<double> fill(std::span<Slot> slots, std::span<Count> made, double limit, int priceRounds);

private:
    /// For each slot and each number of pieces left: the least to pay per cell of width, from that slot on.
    struct Table {
        std::size_t start = 0;
        std::size_t size = 0;
        bool overshoots = false;
    };

    struct Open {
        int item = 0;
        Count left = 0;
        std::size_t table = 0;
        double size = 0;
    };

    double penaltyOf(int item, Count made) const;
    double listOpen(std::span<const Slot> slots, std::span<const Count> made, double limit);
    void fillTables(std::span<const Slot> slots);
    const double* row(const Open& open, std::size_t slot) const;
    double bound(std::span<const Slot> slots, std::size_t from) const;
    void adjustPrices(std::span<Slot> slots);
    void fillSlot(Slot& slot, std::size_t index, std::span<Count> made);

    const Problem& m_problem;
    Effort& m_effort;
    ChoiceKnapsack m_knapsack;
    std::vector<Demand> m_demands;
    std::vector<double> m_rooms;
    bool m_squares = false;
    std::vector<Open> m_open;
    std::vector<Table> m_tables;
    std::vector<double> m_cells;
    std::vector<double> m_loads;
};

} // namespace kerfplan::linear
