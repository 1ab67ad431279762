#pragma once

#include "core/model/job.h"

namespace kerfplan {

/// A part as big as a whole sheet is not cut, and needs no edge trim. Where it fits no trimmed stock, the engines get
/// it as a material of its own, with untrimmed copies of the stock of that size.
struct WholeSheets {
    Job job; ///< with the same parts and machines, and the copies after its own stock
    std::vector<int> stock; ///< each row's index in the original job
    bool exact = true; ///< false: stock on hand had to be shared out, so a better plan may share it otherwise
};

/// None if the job has no such part.
std::optional<WholeSheets> withWholeSheets(const Job& job);

} // namespace kerfplan
