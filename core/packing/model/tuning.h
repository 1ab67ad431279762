#pragma once

#include "core/model/job.h"
#include <cstddef>

namespace kerfplan::packing {

/// Every number of the engine that was set by measurement, on the jobs of docs/benchmarks.md. None bears on whether
/// a plan is valid or a bound true. A share is of the budget; a heat is in mean pieces unless it says otherwise.
struct Tuning {
    // How the budget is shared.
    double proofShare = 0.1; ///< of one worker's
    double stockShare = 0.85; ///< on stock alone, where only ties follow
    double stockShareBeforeSetups = 0.6; ///< where setups or shortages cost money
    double stockShareBeforePrices = 0.3; ///< where stacks, cuts or offcuts do
    double recountShare = 0.6; ///< of what then follows, on run counts
    double polishShareBeforePrices = 0.2; ///< of what follows that, on optional pieces and bigger remnants
    double soundStockShare = 0.25; ///< on stock without defects, before the placing search
    double placingShare = 0.9; ///< by which that ends
    double secondPolishShare = 0.02;
    double simplifyShare = 0.05; ///< on fewer cuts and turns
    double hurryShare = 0.6; ///< after which a first plan is rushed: checking and writing a huge one take the rest

    // Which search suits a job, by its pieces.
    double fewPieces = 40;
    double piecesInAGrid = 5; ///< of each part, on average
    double manyPieces = 100;
    double largeJobPieces = 2000;
    double mostPiecesToRepack = 1000; ///< in one bin
    std::size_t mostPiecesToTidy = 1500; ///< in one bin: the work grows with the square
    std::size_t bottomUpItems = 256;
    std::size_t catalogueItems = 40;
    std::size_t stockMixColumns = 3000; ///< items times types
    double longRunItems = 250;

    // Filling bin after bin.
    double cutsPerPiece = 1.35; ///< a guess for layouts whose cuts are not known yet
    double bigFirstInStrips = 0.05; ///< a piece is worth its volume to the power of 1 + this
    double bigFirstInBeams = 0.03;
    std::size_t itemsInAHurry = 80; ///< looked at for each bin
    int typesTried = 8; ///< for each bin
    double widestBuilds = 4000;

    // Beams.
    std::size_t beamClusters = 5000;
    std::size_t oneBinClusters = 10'000; ///< where they are made only once
    double densityPower = 6; ///< a cluster's rank is its worth times its density to this power,
    double clusterPiecesPower = 0.35; ///< over its pieces to this one
    double nearness = 0.1; ///< of a mean side: the gap across which a neighbour still counts
    int sliverSquarings = 3; ///< of the share of a space that stays usable: a spoilt sliver weighs more on a sheet
    int widestBeam = 400; ///< bounds the memory that the states take
    double beamGrowth = 1.6; ///< of the width, from round to round
    double lastBeamShare = 0.93; ///< of the time left, that the last round is sized for
    double hopeInTheRest = 0.05; ///< what the search is expected to add to a greedy finish, as a share of it
    std::size_t finishesWorthSharing = 32; ///< among threads

    // One sheet in stages.
    int divesPerCharge = 6;
    double stripNoise = 0.01; ///< of the worth of the panel left
    double leastStripShare = 0.995; ///< of a row of thinner strips, that a thickness must promise to be priced

    // Value correction.
    int correctionPatience = 100; ///< passes
    double correctionNoise = 0.1;
    double correctionPace = 0.3;
    double mostCharge = 1.5; ///< times a piece's volume: a last, nearly empty bin says nothing of its pieces
    double chargeIfUncut = 2;

    // Column generation.
    int divePatience = 30;
    double pricingNoise = 0.3;
    std::size_t pricingClusters = 1000;
    int pricingBeamWidth = 4;
    int pricingDives = 3; ///< of the strip filler
    std::size_t pricingPoints = 450; ///< of the stage table, on each axis
    std::size_t fillingPoints = 600; ///< likewise, where it is solved once

    // Proofs.
    int freeFitSteps = 1000; ///< after which a set of pieces is taken to fit
    Count chargingRounds = 60;
    Count chargingWork = 600'000; ///< cells of the stage table, over all of them
    double mostPiecesToProve = 100;

    // Ruin and recreate.
    int mostRemoved = 10; ///< pieces in one move
    double blinkChance = 0.05; ///< of overlooking the best spot so far
    double wholeItemChance = 0.15; ///< of taking an item out everywhere, where bins differ in their runs
    double loosenessPull = 0.2; ///< what gathered free room counts for, against missing volume
    int movesPerRise = 50; ///< of the weights of pieces that stay out
    int risesPerFall = 16;
    double rise = 0.02;
    double fall = 0.02;
    double mostSinglePieces = 1000; ///< in the runs that are split off repeated layouts

    double steadyHeat = 0.03;
    double firstHeat = 0.12; ///< of a cooling run, which ends at a tenth of it
    double polishHeat = 0.02;
    int polishPatience = 60; ///< wishes
    int polishPatienceWithSetups = 400;

    // A few stocks of several sizes.
    Count mostRunsInAMix = 12;
    int mixesDrawn = 400; ///< at most, for one that is filled
    double bigFirstInMixes = 0.12; ///< at most
    std::size_t mixClusters = 600;
    int widestMixBeam = 10;
    double mixStallPerRun = 40; ///< moves without less missing

    // Recombining.
    double mostPiecesToCover = 200;
    double piecesInACoveringRun = 10; ///< at most, on average
    std::size_t coverLayouts = 20'000;
    double leastCoverWorth = 0.9; ///< of a layout's pieces at the program's prices, as a share of its cost
    double coverNoise = 0.07;
    double coverMovesPerPiece = 85; ///< between two dives

    // Run counts.
    int recountPatience = 1500; ///< tries without a better plan
    int recountsPerStart = 60; ///< tries without a gain, before it starts afresh
    int recountStall = 250; ///< moves without fewer pieces missing, at first

    // Roll goods.
    double rollStockShare = 0.3; ///< on fewer rolls, where there are several
    double rollEffortGrowth = 1.3; ///< of beam widths and the like, from round to round
    double leastRollSlice = 0.01; ///< the share that repacking gets in each round: what filling took, within these
    double mostRollSlice = 0.1;
    double rollSkylineSlices = 2;

    // Annealing on the true price. Its unit is about what a cut costs, or a small offcut earns.
    double priceHeat = 0.9; ///< in units, cooling to a fifth
    double missingPrice = 6; ///< in units, for a mean piece that has no place
    double likelySaving = 3; ///< in units: the most that one move is expected to save
    double offcutUnit = 0.2; ///< the unit, as a share of what a mean piece would earn as an offcut
    int mostRemovedForPrice = 6; ///< pieces in one move
    int priceMovesPerPiece = 40; ///< in the first sweep
    double priceGrowth = 1.25; ///< of those moves, from sweep to sweep
    int layoutsPricedTogether = 4;
    int pricePatience = 12; ///< sweeps over the plan, each longer than the last
    int simplifyMoves = 300;
    double turnInCuts = 1.5;
    double fenceSettingInCuts = 0.5;
};

inline constexpr Tuning tuning;

} // namespace kerfplan::packing
