#pragma once

#include "core/model/run.h"
#include "core/store/rack_offcut.h"

#include <span>

/// How the rack's offcuts enter a job, and how a plan's offcuts enter the rack.
namespace kerfplan {

/// One free stock, turned so that its grain runs along its length.
Stock stockOf(const RackOffcut& offcut, const Job& job);

/// The job with its stock from the rack replaced by those of `offcuts` that some part can be cut from.
/// A machine takes an offcut if it takes other stock of that material.
Job withOffcuts(Job job, std::span<const RackOffcut> offcuts);

/// The rack ids of the stock that the plan cuts, sorted. An id comes twice if it is cut more than once.
std::vector<std::string> rackIdsUsedBy(const Run& run);

/// How many offcuts all runs of all layouts leave.
double countOffcutsLeftBy(const Run& run);

/// Those offcuts, under the ids on their labels. They have a grain if a part of their material may not be turned.
std::vector<RackOffcut> offcutsLeftBy(const Run& run);

} // namespace kerfplan
