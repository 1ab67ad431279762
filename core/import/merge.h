#pragma once

#include "core/files/whole_file.h"
#include "core/import/reading.h"

#include <map>
#include <memory>

namespace kerfplan::lists {

struct MergeOptions {
    bool replace = false; ///< the list takes the place of the job's parts, or of its stock
    Count times = 1; ///< multiplies every quantity
    bool finishedSizes = false; ///< the job's oversize is added, and its deducted tapes are taken off
    std::optional<Stock> newStock; ///< copied for each material of the list that the job has no stock of
    std::map<std::string, Stock> stockOf; ///< by material, in its place
    std::optional<PartList> list; ///< the parts are pooled as this order, and `replace` is about the order of its id
    std::vector<std::shared_ptr<const Job>> planned; ///< the jobs of the project's solutions, oldest first
};

/// The job with the list in it, every id unique: see giveIds(). Fails where that would pass a limit.
Result<Job> merge(Job job, const Reading& reading, const MergeOptions& options);

/// The materials of these parts that the job has no stock of, in the order of the parts.
std::vector<std::string> materialsWithoutStock(const Job& job, const std::vector<Part>& parts);

} // namespace kerfplan::lists
