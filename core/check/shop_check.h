#pragma once

#include "core/check/row_check.h"

/// The fields of a job that describe the shop: its machines, materials and tapes.
namespace kerfplan {

void checkTrimBands(const std::vector<TrimBand>& bands, RowCheck& check);
void checkMachines(const Job& job, std::vector<Problem>& problems);
void checkMaterials(const Job& job, std::vector<Problem>& problems);
void checkTapes(const Job& job, std::vector<Problem>& problems);

} // namespace kerfplan
