#pragma once

#include "core/linear/model/tally.h"
#include "core/linear/simplex/simplex.h"

namespace kerfplan::linear {

/// The whole job, setups and all, as a linear program over a list of patterns.
///
/// A pattern has two variables. While it is undecided its runs go in `tentative`, which spreads one setup over the
/// most runs that it may have. Once it is set up they go in `runs`, and the setup in its machine's `setups`.
struct PatternProgram {
    struct Column {
        Pattern pattern;
        Count mostRuns = 0;
        int machine = 0;
        int runs = 0;
        int tentative = -1; ///< none where setups do not count
    };

    /// Minimises `measure` among the plans that are no worse than `caps` in the measures before it. The cap on the
    /// measure itself, if finite, only serves to narrow the variables.
    PatternProgram(const Problem& problem, const std::vector<Pattern>& patterns, Measure measure, const Rank& caps,
                   Effort& effort);

    bool countsSetups;
    std::vector<Column> columns;
    std::vector<int> stockRows; ///< by stock, or −1
    int setupsRow = -1;
    std::vector<int> machineSetupsRows;
    std::vector<int> setups; ///< by machine
    std::optional<Simplex> simplex;
    double unit = 0; ///< the measure is offset + unit · the simplex's objective
    double offset = 0;
    double costStep = 0; ///< of the measure less the offset
};

} // namespace kerfplan::linear
