#pragma once

#include "core/model/job.h"

/// What a job starts with.
namespace kerfplan {

/// A bar, roll, sheet or block that is common in the job's trade, where its unit is used.
Size usualStockSize(const Job& job);

/// A job with one usual stock, kerf and machine, in the units of the user's country. Nothing in it has a price.
Job newJob(Trade trade);

/// For the commonest trade of that kind.
Job newJob(Kind kind);

/// Whether the tables are still as newJob() made them.
bool holdsOnlyStarterStock(const Job& job);

/// Gives a kerf or a plain stock size that is the usual one for the job's unit the usual value for `unit`.
void exchangeUsualLengths(Job& job, Unit unit);

} // namespace kerfplan
