#include "core/model/score.h"

#include "core/model/rules.h"
#include "core/model/totals.h"

#include <algorithm>

namespace kerfplan {
namespace {

/// The most pieces of a part that the stock on hand has room for, by measure.
double mostPieces(const Job& job, const Part& part, double stockMeasure)
{
    // Mitred pieces nest, at most by half their length.
    const double taken = measureOf(job, part.size) / (part.ends == Ends{} ? 1 : 2);
    return std::min(static_cast<double>(mostOf(job, part)), stockMeasure / taken);
}

} // namespace

std::size_t firstDifference(const Score& first, const Score& second)
{
    std::size_t measure = 0;
    while (measure < Score::MeasureCount && nearlyEqual(first[measure], second[measure]))
        ++measure;
    return measure;
}

bool Score::betterThan(const Score& other) const
{
    const std::size_t measure = firstDifference(*this, other);
    return measure < MeasureCount && ((*this)[measure] < other[measure]) != (maximise && measure == Objective);
}

double remnantShare(const Job& job, const Layout& layout)
{
    const Stock& stock = job.stock[layout.stock];
    double share = 0;
    for (int axis = 0; axis < job.axes(); ++axis) {
        Length reach;
        for (const Piece& piece : layout.pieces)
            reach = std::max(reach, piece.at[axis] + piece.size[axis] + job.kerf);
        share = std::max(share, 1 - static_cast<double>(reach.nm) / static_cast<double>(stock.size[axis].nm));
    }
    return share;
}

Score scoreOf(const Job& job, std::span<const Layout> layouts)
{
    const Totals totals = totalsOf(job, layouts);
    double gathered = 0;
    for (const Layout& layout : layouts) {
        const double remnant = remnantShare(job, layout) * measureOf(job, job.stock[layout.stock].size);
        gathered += static_cast<double>(layout.count) * remnant * remnant;
    }
    return {
        .missingValue = totals.missingValue,
        .missingPieces = static_cast<double>(totals.missingPieces),
        .objective = totals.objective(job.goal),
        .maximise = job.goal == Goal::Fill,
        .ties = {totals.cost(), totals.deviation, totals.stockMeasure, static_cast<double>(totals.setups), -gathered}};
}

double trivialBound(const Job& job)
{
    double stockMeasure = 0;
    for (const Stock& stock : job.stock)
        stockMeasure +=
            stock.parent ? 0 : static_cast<double>(stock.quantity.value_or(unlimited)) * measureOf(job, stock.size);
    // Only a trim band that pays out can take a cost below zero, and every run holds at least one piece.
    double cheapestRun = 0;
    for (const Stock& stock : job.stock) {
        for (const TrimBand& band : trimBandsOf(job, stock))
            cheapestRun = std::min(cheapestRun,
                                   (1 - job.offcutCredit) * costOf(job, stock) + band.fixed
                                       + std::min(0.0, band.perUnit * stock.size[0].in(job.unit)));
    }
    double bound = 0;
    for (const Part& part : job.parts) {
        if (part.parent)
            continue;
        if (job.goal == Goal::Fill)
            bound += mostPieces(job, part, stockMeasure) * valueOf(job, part);
        else if (job.goal == Goal::Cost)
            bound += mostPieces(job, part, stockMeasure) * cheapestRun;
    }
    return bound;
}

} // namespace kerfplan
