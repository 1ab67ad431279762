#pragma once

#include "core/model/job.h"
#include "core/store/sqlite/database.h"

#include <map>

namespace kerfplan::store {

/// The job must have no rows that stand for parents.
void writeJobTables(const Database& database, qint64 number, const Job& job);

/// Every job in the database, by its number.
std::map<qint64, Job> readJobTables(const Database& database);

} // namespace kerfplan::store
