#pragma once

#include "core/model/totals.h"

namespace kerfplan {

struct CostShare {
    std::string name;
    double amount = 0; ///< negative for a credit
};

/// The cost without the charges that tolerances imply.
double moneyOf(const Totals& totals);

/// The stock, and whatever else is not zero. They add up to moneyOf().
std::vector<CostShare> costSplitOf(const Totals& totals);

/// How far the blade travels over all cycles, edge trims included, in metres or feet.
double cutLengthOf(const Job& job, const Plan& plan);

} // namespace kerfplan
