#pragma once

#include "core/linear/model/tally.h"

namespace kerfplan::linear {

/// A plan's score folded into one number, for the local searches to compare near misses by.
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

    double of(const Score& score) const
    {
        return breach * score[Breach] + missingValue * score[MissingValue] + missingPiece * score[MissingPieces]
            + value * score[Objective] + cost * score[Cost] + deviation * score[Deviation] + material * score[Material]
            + setup * score[Setups];
    }

    double ofItem(const Item& item, Count made) const
    {
        const double surplus = real(made - item.wanted);
        double energy = deviation * surplus * surplus - value * item.value * real(made);
        if (surplus < 0) {
            energy += (missingValue * item.missingValue + missingPiece) * real(std::max<Count>(0, item.least - made))
                - cost * item.shortageCost * surplus;
        } else {
            energy += cost * item.holdingCost * surplus;
        }
        return energy;
    }

    /// Of a layout at this price, with its setup.
    double ofLayout(const Problem& problem, const PatternRuns& layout, const RunPrice& price) const
    {
        const Feed& feed = problem.feeds[layout.pattern.feed];
        const double length = feed.parent < 0 ? feed.length.in(problem.job->unit) : 0;
        return setup + cost * price.of(layout.runs) + material * length * real(layout.runs);
    }
};

} // namespace kerfplan::linear
