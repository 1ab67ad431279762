#pragma once

#include "core/model/solution.h"
#include "core/store/rack_offcut.h"

#include <span>

/// How the rack's offcuts enter a job, and how a plan's offcuts enter the rack.
namespace kerfplan {

/// An offcut that the job's own done runs left is not: it has never been in the rack.
bool isFromRack(const Stock& stock);

/// From the offcut's sides to those of its stock, or back.
std::vector<Defect> turnedByGrain(const RackOffcut& offcut, std::vector<Defect> defects);

/// One free stock, turned so that its grain runs along its length. A bar has the edge trim of the job's new bars,
/// since the saw must clamp it like them.
Stock stockOf(const RackOffcut& offcut, const Job& job);

/// The job with its stock from the rack replaced by those of `offcuts` that some part can be cut from.
/// A machine takes an offcut if it takes other stock of that material.
Job withOffcuts(Job job, std::span<const RackOffcut> offcuts);

/// The rack ids of the stock that the plan cuts, sorted. An id comes twice if it is cut more than once.
std::vector<std::string> rackIdsUsedBy(const Solution& solution);

/// How many offcuts all runs of all layouts leave, less those that the plan goes on to cut.
double countOffcutsLeftBy(const Solution& solution);

/// Those offcuts, under the ids on their labels.
std::vector<RackOffcut> offcutsLeftBy(const Solution& solution);

} // namespace kerfplan
