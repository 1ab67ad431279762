#pragma once

#include "core/model/job.h"

namespace kerfplan {

/// Metres, or feet for a job in inches or feet: for sums of lengths.
Unit largeUnitOf(const Job& job);

/// For an objective that is a length, area or volume, since the job gives no prices or values.
struct MaterialUnit {
    double perObjective = 1;
    std::string symbol; ///< such as "m²"
};

/// None if the objective is something else.
std::optional<MaterialUnit> materialUnitOf(const Job& job);

} // namespace kerfplan
