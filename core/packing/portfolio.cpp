#include "core/packing/portfolio.h"

#include "core/packing/bins/free_bin.h"
#include "core/packing/bins/tree_bin.h"
#include "core/packing/fill/beam.h"
#include "core/packing/model/tuning.h"
#include "core/packing/plan/bin_by_bin.h"
#include "core/packing/plan/long_runs.h"
#include "core/packing/plan/proofs.h"
#include "core/packing/plan/staged_sheet.h"
#include "core/packing/plan/value_correction.h"
#include "core/packing/repack/descent.h"
#include "core/packing/repack/recombine.h"
#include "core/packing/repack/rolls.h"
#include "core/packing/repack/stock_mix.h"

namespace kerfplan::packing {
namespace {

using Lanes = std::array<std::vector<Turn>, 2>;

Turn beams(double leastFill, double until, Workers workers = Workers::Caller)
{
    return {[leastFill, workers](const PlanExchange& plans, Random&, double share) {
                if (plans.instance().suits(beamFeatures))
                    widenBeams(plans, leastFill, share, workers);
            },
            until};
}

Turn repacking(const Instance& instance, double until)
{
    return {instance.guillotine ? descend<TreeBin> : descend<FreeBin>, until};
}

/// Whether the job comes down to filling one bin as well as can be.
bool isOneBin(const Instance& instance)
{
    return instance.types.size() == 1 && !instance.limitsRuns() && !instance.uses(Feature::MaxDifferent)
        && (instance.onHand[instance.types[0].stock()] == 1 || instance.wantedVolume() <= instance.types[0].volume);
}

// The schedules below were set by measurement, like the numbers in Tuning.

Lanes oneBinLanes(const Instance& instance)
{
    const Turn table{[](const PlanExchange& plans, Random&, double) { fillByTable(plans); }};
    const Turn proof{[](const PlanExchange& plans, Random&, double share) { proveOneSheet(plans, share); }, 0.7};
    const bool fewPieces = instance.pieces() <= tuning.fewPieces;
    if (instance.axes == 3 && instance.suits(beamFeatures))
        return {{{beams(wholly, 1)}, {repacking(instance, 0.05), {fillWithoutTrim, 0.7}, beams(nearlyFull, 0.85)}}};
    if (suitsStagedSheet(instance))
        return {{{{fillStagedSheet, 0.7}, {widenBuilds, 1}},
                 {table, {correctValues, 0.03}, repacking(instance, 0.15), proof, {widenBuilds, 0.9}}}};
    if (instance.guillotine)
        return {
            {{{widenBuilds, 1}}, {table, {correctValues, 0.05}, repacking(instance, 0.15), proof, {widenBuilds, 0.9}}}};
    return {{{{fillWithoutTrim, 0.7}, beams(nearlyFull, fewPieces ? 0.2 : 0.9)},
             {repacking(instance, 0.1),
              {widenBuilds, 0.15},
              beams(nearlyFull, 0.2),
              {fillWithoutTrim, fewPieces ? 0.4 : 0.6}}}};
}

Lanes manyBinLanes(const PlanExchange& plans)
{
    const Instance& instance = plans.instance();
    const double runs = plans.bestRuns();
    const double pieces = instance.pieces();
    const bool large = pieces > tuning.largeJobPieces || !suitsRepacking(instance);
    const bool many = pieces > tuning.manyPieces;
    const bool smallPieces = pieces >= 15 * runs;
    const bool mixesLead = smallPieces && suitsStockMix(plans);
    const bool valuesLead = many && !mixesLead && !suitsRecombining(plans);

    Lanes lanes;
    if (suitsLongRuns(plans))
        lanes[0].push_back({planLongRuns, large || runs > 3 * static_cast<double>(instance.items.size()) ? 0.8 : 0.4});
    if (instance.suits(beamFeatures) && runs <= 60 && smallPieces)
        lanes[0].push_back(beams(nearlyFull, instance.axes == 3 ? 0.7 : 0.15));
    lanes[0].push_back({correctValues, large ? 0.9 : (valuesLead ? 0.6 : 0.05)});
    if (large || instance.setupsMatter() || instance.limitsRuns() || instance.stackWorthFilling() > 1
        || (many && instance.guillotine && instance.types.size() == 1))
        lanes[1].push_back({correctValues, 0.35});
    if (suitsRecombining(plans)) {
        lanes[0].push_back({descend<TreeBin>, 0.15});
        lanes[0].push_back({recombine, 0.8});
        lanes[1].push_back(repacking(instance, 0.15));
        lanes[1].push_back({recombine, 0.95});
    }
    if (suitsStockMix(plans)) {
        lanes[0].push_back({descend<TreeBin>, 0.15});
        lanes[0].push_back({fillStockMixes, 0.9});
    }
    if (mixesLead) {
        lanes[1].push_back(repacking(instance, 0.15));
        lanes[1].push_back({fillStockMixes, 0.95});
    }
    // Guillotine layouts are free layouts too, and their moves are several times cheaper.
    if (!instance.guillotine)
        lanes[0].push_back({descend<TreeBin>, 0.5});
    return lanes;
}

Lanes rollLanes(const PlanExchange& plans)
{
    const Instance& instance = plans.instance();
    const bool allRolls = std::ranges::all_of(instance.types, &GridRules::byLength);
    Lanes lanes;
    if (plans.bestRuns() > 1 || !allRolls) {
        lanes = manyBinLanes(plans);
        for (std::vector<Turn>& lane : lanes) {
            lane.push_back(repacking(instance, 1));
            for (Turn& turn : lane)
                turn.until *= allRolls ? tuning.rollStockShare : 1 - tuning.rollStockShare;
        }
    }
    for (std::vector<Turn>& lane : lanes)
        lane.push_back({shortenRolls, 1});
    return lanes;
}

/// One container of many boxes is filled best by a single beam, as wide as all threads can make it.
std::optional<Turn> containerBeams(const Instance& instance)
{
    if (instance.axes != 3 || !instance.suits(beamFeatures) || !isOneBin(instance)
        || instance.pieces() <= tuning.fewPieces)
        return std::nullopt;
    // Parts of a few pieces each make poor grids, so unlike ones are glued.
    const bool mixed = instance.wantedPieces() < tuning.piecesInAGrid * static_cast<double>(instance.items.size());
    return beams(mixed ? nearlyFull : gridsOnly, 1, Workers::All);
}

} // namespace

Portfolio portfolioFor(const PlanExchange& plans)
{
    const Instance& instance = plans.instance();
    if (instance.uses(Feature::ByLength) && !instance.filling() && !plans.partial())
        return {{}, rollLanes(plans)};
    Portfolio portfolio;
    if (const std::optional<Turn> joint = containerBeams(instance))
        portfolio.joint = {*joint};
    else
        portfolio.lanes = isOneBin(instance) ? oneBinLanes(instance) : manyBinLanes(plans);
    for (std::vector<Turn>& lane : portfolio.lanes)
        lane.push_back(repacking(instance, 1));
    return portfolio;
}

} // namespace kerfplan::packing
