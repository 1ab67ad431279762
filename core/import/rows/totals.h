#pragma once

#include "core/import/reading.h"
#include "core/import/rows/roles.h"

namespace kerfplan::lists {

/// The totals in one table that agree with no run of its rows. `piecesBefore` is the sum of the tables above.
std::vector<Remark> disagreeingTotals(const Table& table, const Mapping& mapping, const std::vector<Role>& roles,
                                      double piecesBefore);

} // namespace kerfplan::lists
