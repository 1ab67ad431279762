#pragma once

#include "core/model/solution.h"
#include "core/store/sqlite/database.h"

namespace kerfplan::store {

void writeProjectTables(const Database& database, const Project& project);

/// The plans come back unchecked.
Project readProjectTables(const Database& database);

} // namespace kerfplan::store
