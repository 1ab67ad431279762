#pragma once

#include "core/model/plan.h"

namespace kerfplan {

/// Money is in whole cents, so that every row and column adds up as printed.
struct QuoteLine {
    std::string order; ///< as in Part::order
    Count pieces = 0;
    double material = 0; ///< the stock that its pieces cover
    double waste = 0; ///< the rest of the stock and the trim's cost, less the credit for offcuts
    double sawTime = 0;
    double setups = 0;
    double banding = 0;
    double markup = 0;

    double cost() const { return material + waste + sawTime + setups + banding; }
    double price() const { return cost() + markup; }
};

struct Quote {
    std::vector<QuoteLine> lines; ///< in the sequence in which the job names its orders
    QuoteLine total;
};

/// Shares what each material costs to buy and cut among the orders, by the measure of their pieces of it. Sharing
/// layout by layout would charge the last, half-empty stock to whoever happens to lie on it.
Quote quoteOf(const Job& job, const Plan& plan, double markupPercent);

/// That rule, for the reader.
std::string quoteRuleText(const Job& job);

} // namespace kerfplan
