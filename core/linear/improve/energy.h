#pragma once

#include "core/linear/model/tally.h"

namespace kerfplan::linear {

/// A plan's rank folded into one number, for the local searches to compare near misses by.
struct Energy {
    explicit Energy(const Problem& problem);

    double run = 1; ///< the size of one run in the objective's terms
    double runCost = 1; ///< and in cost
    double cell = 1; ///< run ÷ the widest room
    double setupCost = 0; ///< the machines' mean

    // What one unit of each measure weighs.
    double breach = 0;
    double missingValue = 0;
    double missingPiece = 0;
    double value = 0;
    double cost = 0;
    double deviation = 0;
    double material = 0;
    double setup = 0;

    double of(const Rank& rank) const
    {
        return breach * rank[Breach] + missingValue * rank[MissingValue] + missingPiece * rank[MissingPieces]
            + value * rank[Objective] + cost * rank[Cost] + deviation * rank[Deviation] + material * rank[Material]
            + setup * rank[Setups];
    }

    double ofItem(const Item& item, Count made) const
    {
        const double surplus = real(made - item.wanted);
        double energy = deviation * surplus * surplus - value * item.value * real(made);
        if (surplus < 0) {
            energy += (missingValue * item.value + missingPiece) * real(std::max<Count>(0, item.least - made))
                - cost * item.shortageCost * surplus;
        }
        return energy;
    }

    /// Without its trim cost.
    double ofRun(const Problem& problem, const Feed& feed) const
    {
        return cost * feed.cost + material * feed.length.in(problem.job->unit);
    }

    double ofSetup(const Machine& machine) const { return setup + cost * machine.setupCost; }
};

} // namespace kerfplan::linear
