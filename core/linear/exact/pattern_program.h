#pragma once

#include "core/linear/model/tally.h"
#include "core/linear/simplex/simplex.h"

namespace kerfplan::linear {

/// The whole job, setups and all, as a linear program over a list of patterns.
///
/// A pattern has two variables. While it is undecided its runs go in `tentative`, which spreads one setup over the
/// most runs that it may have. Once it is set up they go in `runs`, and the setup in its machine's `setups`.
/// `runs` counts whole units, such as a run multiple or a full stack, and a `head` adds the runs of a last, lower
/// stack.
struct PatternProgram {
    struct Column {
        Pattern pattern;
        Count mostRuns = 0;
        int machine = 0;
        Count unit = 1;
        int runs = 0;
        int heads = 0; ///< the variables after `runs`: for one run multiple, two, and so on
        int marker = 0; ///< its lower bound is above 0 once the pattern is set up
        int tentative = -1; ///< none where setups do not count
    };

    /// Minimises `measure` among the plans that are no worse than `caps` in the measures before it. The cap on the
    /// measure itself, if finite, only serves to narrow the variables.
    PatternProgram(const Problem& problem, const std::vector<Pattern>& patterns, Measure measure, const Score& caps,
                   Effort& effort);

    bool countsSetups;
    std::vector<Column> columns;
    std::vector<int> stockRows; ///< by stock, or −1
    int setupsRow = -1;
    int cyclesRow = -1;
    std::vector<int> machineSetupsRows;
    std::vector<int> setups; ///< by machine
    std::optional<Simplex> simplex;
    double unit = 0; ///< the measure is offset + unit · the simplex's objective
    double offset = 0;
    double costStep = 0; ///< of the measure less the offset
};

} // namespace kerfplan::linear
