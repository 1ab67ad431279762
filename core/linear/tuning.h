#pragma once

#include <cstddef>
#include <cstdint>

namespace kerfplan::linear {

/// The engine's sizes and weights. None bears on whether a plan is valid or a bound true.
/// Work is in the units of Effort, of which a million take about a millisecond.
struct Tuning {
    // Which jobs a tactic takes on.
    int mostRelaxationRows = 900; ///< the dense simplex slows with the square of its rows
    int mostRelaxationFeeds = 5000;
    std::size_t mostCountedStocks = 40; ///< up to so many get a row each, limited or not, to branch on
    int shortList = 80; ///< up to so many parts, dives on unmerged parts leave fewer setups
    int mostExactItems = 250;
    std::size_t mostExactPatterns = 8000;
    int mostRecountItems = 150;
    int mostConsolidatedFeeds = 100;
    double mostConsolidatedPieces = 8; ///< in a usual pattern: with more, good patterns are too many to list
    int mostSetupBoundItems = 150; ///< beyond this, the relaxations for setups do not finish in the work they get
    int mostRunSearchItems = 300;
    std::int64_t mostRunSearchSetups = 150;
    std::int64_t mostRunSearchQuantity = 5000; ///< its tables grow with the quantities
    std::int64_t longRun = 1000; ///< pieces of one part, above which the job is also searched scaled down
    double smallestScaled = 100; ///< what the largest quantity is scaled down to
    double largestScaled = 600;

    // Pricing.
    double elasticPrice = 3000; ///< of a missing piece of the highest value, or a run over a limit, in dearest runs
    std::int64_t mostTableCells = 12'000'000; ///< 8 bytes each
    int usesPerItem = 3; ///< in the patterns of one round, so that they differ
    std::int64_t mostMitreCells = 8192; ///< along a bar, in the table of mitred rows

    std::size_t mostListedPatterns = 3000; ///< for one dive for few setups

    // Bounds under setup costs.
    std::size_t mostRunLengths = 3000; ///< each is a knapsack in a round of pricing
    std::int64_t mostRunLengthCells = 2048;
    std::int64_t mostProvenSetups = 12;
    double mostRunSplits = 300'000; ///< ways to split the runs among the setups
    std::int64_t mostProofNodes = 2'000'000; ///< for one split

    // Positions.
    int mostPlacingNodes = 3000; ///< for one pattern
    std::int64_t mostOrderedPieces = 48; ///< of a longer row, only the last so many are tried in every order

    // A second pass.
    std::size_t mostParents = 400; ///< each is a row of the relaxation
    std::size_t mostParentsPerFamily = 48;

    // Stacks.
    std::int64_t mostStackHeights = 24; ///< the tree prices a higher stack as if it were always full

    // Repack holds so much of a plan at a time.
    std::int64_t mostRepackedBars = 400;
    std::int64_t mostRepackedPieces = 2500;

    // Once the objective is proven: milliseconds of work without a gain before the ties are given up.
    double patiencePerSetupSquared = 20;
    double mostPatienceForSetups = 2500;
    double patienceForOffcutsPerSetup = 3;
    double mostPatienceForOffcuts = 300;
};

inline constexpr Tuning tuning;

} // namespace kerfplan::linear
