#pragma once

#include "core/check/job_check.h"
#include "core/model/amounts.h"

/// Orders in kilograms or metres, and with a tolerance, as counts of rolls.
namespace kerfplan {

/// Sets the quantity, its limits and the shortage cost of each part that has an ordered amount.
void convertOrders(Job& job);

/// Orders that cannot be converted, and tolerances that cannot be used in full.
std::vector<Problem> checkOrders(const Job& job);

} // namespace kerfplan
