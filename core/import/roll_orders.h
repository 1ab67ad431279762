#pragma once

#include "core/check/job_check.h"

/// Orders in kilograms or metres, and with a tolerance, as counts of rolls.
namespace kerfplan {

/// The kilograms, metres or pieces in one piece of the part. None while a figure that it takes is missing.
std::optional<double> amountPerPiece(const Job& job, const Part& part, OrderedAmount::Measure measure);

/// Sets the quantity, its limits and the shortage cost of each part that has an ordered amount.
void convertOrders(Job& job);

/// Orders that cannot be converted, and tolerances that cannot be used in full.
std::vector<Problem> checkOrders(const Job& job);

} // namespace kerfplan
