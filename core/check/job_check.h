#pragma once

#include "core/model/job.h"

namespace kerfplan {

/// A mistake in a job that a user can fix.
struct Problem {
    enum class Table { Job, Stock, Parts, Machines, Tapes, Materials };
    Table table = Table::Job;
    int row = -1; ///< from 0; -1 for the job's own fields or a whole table
    std::string field; ///< as the job file names it, such as "size" or "max_quantity"
    int axis = -1; ///< which of a size's lengths, or -1
    std::string message; ///< a whole sentence with the thing, the cause and the way out
    bool blocking = true; ///< false: the job can be solved, but this part will be left out or this field has no effect
};

/// Every problem at once.
std::vector<Problem> checkJob(const Job& job);

/// Only those that keep the job from being solved.
std::vector<Problem> blockingProblems(const Job& job);

} // namespace kerfplan
