#pragma once

#include "core/check/job_check.h"
#include "core/model/amounts.h"

/// Orders in kilograms or metres, and with a tolerance, as counts of rolls.
namespace kerfplan {

/// Sets the quantity, its limits and the shortage cost of each part that has an ordered amount.
void convertOrders(Job& job);

/// The same for a job that was `before` until an edit. A limit or shortage cost that the user gave an order stays,
/// until it is cleared or the order's amount or tolerance changes. Parts are matched by their keys.
void followOrders(Job& job, const Job& before);

/// Orders that cannot be converted, and tolerances that cannot be used in full.
std::vector<Problem> checkOrders(const Job& job);

} // namespace kerfplan
