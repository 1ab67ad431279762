#pragma once

#include "ui/columns/column.h"

/// The columns of the parts table that say how much is ordered.
namespace kerfplan {

/// The quantity. For bars and rolls it may be kilograms or metres, with a tolerance and the pieces that they come to.
void addQuantityColumns(const Job& described, std::vector<Column>& columns);

/// The least, the most, and the shortage cost.
void addLimitColumns(std::vector<Column>& columns);

} // namespace kerfplan
