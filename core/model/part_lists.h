#pragma once

#include "core/model/job.h"

/// Batches: several lists pooled in one job, each under its order's name and with a multiplier.
/// A `source` is one list as a job of the same kind, with the quantities for a multiplier of 1.
namespace kerfplan {

/// `wanted`, or else with a number after it, so that no list of the job has it.
std::string freeListName(const Job& job, const std::string& wanted);

/// Appends the source's parts under a free name, which it returns. They keep their finished sizes, and get ids and
/// fronts of their own. Tapes and materials that the job lacks come too, and the stock of materials that it has none
/// of.
std::string addList(Job& job, PartList list, const Job& source);

/// Puts the source's parts in the place of the list's, with its multiplier. A part with the name, material and size of
/// an earlier one keeps that one's id and letter.
void replaceList(Job& job, const std::string& id, const Job& source, const std::string& fileName);

/// Scales the list's quantities, rounding up. False, with nothing changed, if it is below 1 or one would pass the
/// limit.
bool setMultiplier(Job& job, const std::string& id, Count multiplier);

/// The name of its parts' order changes with it. `to` must be free.
void renameList(Job& job, const std::string& from, const std::string& to);

/// With its parts.
void removeList(Job& job, const std::string& id);

/// Makes a list of the parts that belong to none, if there are any. Those that name an order keep it.
void gatherLooseParts(Job& job, const std::string& name);

} // namespace kerfplan
