#pragma once

#include "core/model/plan.h"

#include <span>

namespace kerfplan {

/// Everything that adds up over a plan. Measures are lengths, areas or volumes in the job's unit.
struct Totals {
    std::vector<Count> made; ///< by part
    std::vector<Count> used; ///< by stock
    std::vector<double> load; ///< minutes, by machine
    Count stockUsed = 0;
    Count setups = 0;
    double stockCost = 0;
    double trimCost = 0;
    double setupCost = 0;
    double shortageCost = 0;
    double value = 0;
    double deviation = 0; ///< Σ (made − quantity)²
    Count missingPieces = 0; ///< below the least quantities
    double missingValue = 0;
    double stockMeasure = 0;
    double pieceMeasure = 0;
    double offcutMeasure = 0;

    double cost() const { return stockCost + trimCost + setupCost + shortageCost; }
    double objective(Goal goal) const;

    // Shares of the stock used, which add up to 1.
    double yield() const { return shareOf(pieceMeasure); }
    double offcutShare() const { return shareOf(offcutMeasure); }
    double scrapShare() const { return shareOf(stockMeasure - pieceMeasure - offcutMeasure); }

private:
    double shareOf(double measure) const { return stockMeasure > 0 && measure > 0 ? measure / stockMeasure : 0; }
};

/// The layouts' indices must be valid for the job.
Totals totalsOf(const Job& job, std::span<const Layout> layouts);

/// A bar's or roll's length less its pieces'.
Length trimOf(const Job& job, const Layout& layout);

/// Equal but for the rounding of sums of doubles.
bool nearlyEqual(double first, double second);

} // namespace kerfplan
