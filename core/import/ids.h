#pragma once

#include "core/model/job.h"

#include <memory>
#include <span>

/// Plans and machines know parts and stock by their ids, so an id must never pass to another item.
namespace kerfplan::lists {

/// The jobs of a project's solutions, oldest first.
using PlannedJobs = std::span<const std::shared_ptr<const Job>>;

/// Each row from `first` on takes the id of the replaced or planned part that it is, by name, order, material and
/// size, or else one that none of those had.
void giveIds(std::vector<Part>& parts, std::size_t first, const std::vector<Part>& replaced, PlannedJobs planned);

/// The same, by material and size.
void giveIds(std::vector<Stock>& stock, std::size_t first, const std::vector<Stock>& replaced, PlannedJobs planned);

} // namespace kerfplan::lists
