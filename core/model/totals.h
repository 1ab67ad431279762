#pragma once

#include "core/model/plan.h"

#include <span>

namespace kerfplan {

/// Everything that adds up over a plan. Measures are lengths, areas or volumes in the job's unit.
struct Totals {
    std::vector<Count> made; ///< by part, without the spoiled pieces
    std::vector<Count> cut; ///< by part: those of `made` that are in done runs
    std::vector<Count> spoiled; ///< by part
    std::vector<Count> used; ///< by stock
    std::vector<double> load; ///< minutes, by machine
    Count stockUsed = 0;
    Count setups = 0;
    double stockCost = 0;
    double trimCost = 0;
    double setupCost = 0;
    double shortageCost = 0;
    double toleranceCharge = 0; ///< the share of shortageCost that only an order's tolerance implies: it is no money
    double machineCost = 0; ///< the loads at their hourly rates
    double offcutCredit = 0; ///< not negative
    double holdingCost = 0;
    double latenessCost = 0;
    Count cycles = 0;
    Count cuts = 0; ///< over all cycles
    double value = 0;
    double deviation = 0; ///< Σ (made − quantity)²
    Count missingPieces = 0; ///< below the least quantities
    double missingValue = 0; ///< weighed by urgencyOf()
    double stockMeasure = 0;
    double pieceMeasure = 0;
    double offcutMeasure = 0;

    double cost() const;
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

/// The most that the loads of two machines in service differ, in minutes.
double loadDifferenceOf(const Job& job, const Totals& totals);

/// What one run pays for its stock: all of it, or the length used of roll goods. Before any credit.
double stockPriceOf(const Job& job, const Layout& layout);

/// What the offcuts of one run earn back.
double offcutCreditOf(const Job& job, const Layout& layout);

/// Roll goods: from the roll's start to the furthest piece, and the far edge trim.
Length lengthUsedBy(const Job& job, const Layout& layout);

/// A bar's or roll's length less its pieces'.
Length trimOf(const Job& job, const Layout& layout);

/// Equal but for the rounding of sums of doubles.
bool nearlyEqual(double first, double second);

} // namespace kerfplan
