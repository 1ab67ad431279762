#include "core/papers/common/simple_bound.h"

#include "core/model/rules.h"
#include "core/model/score.h"
#include "core/search/grid.h"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace kerfplan::papers {
namespace {

/// Lengths, areas or volumes in cells of the job's grid.
struct CellMeasures {
    std::vector<double> parts;
    std::vector<double> stock;

    explicit CellMeasures(const Job& job)
        : parts(job.parts.size(), 1)
        , stock(job.stock.size(), 1)
    {
        const Grid grid(job);
        for (int axis = 0; axis < job.axes(); ++axis) {
            for (std::size_t part = 0; part < parts.size(); ++part)
                parts[part] *= static_cast<double>(grid.cells(job.parts[part].size[axis]));
            for (std::size_t each = 0; each < stock.size(); ++each)
                stock[each] *= static_cast<double>(grid.room(job.stock[each], axis));
        }
    }

    /// How many of the biggest stock a measure fills, erring low.
    double stocksFor(double measure) const { return std::ceil(measure / std::ranges::max(stock) * (1 - 1e-10)); }
};

/// The most that a run's trim can pay out, as a cost: zero or less. A trim is a multiple of the lengths' divisor.
double cheapestTrim(const Job& job, std::span<const TrimBand> bands)
{
    if (bands.empty())
        return 0;
    Length divisor;
    Length longest;
    for (const Part& part : job.parts)
        divisor.nm = std::gcd(divisor.nm, part.size[0].nm);
    for (const Stock& stock : job.stock) {
        divisor.nm = std::gcd(divisor.nm, stock.size[0].nm);
        longest = std::max(longest, stock.size[0]);
    }
    double cheapest = 0;
    Length from = divisor;
    for (const TrimBand& band : bands) {
        const Length to = band.upTo.value_or(longest);
        for (const Length trim : {from, to})
            cheapest = std::min(cheapest, band.perUnit * trim.in(job.unit) + band.fixed);
        from = to;
    }
    return cheapest;
}

double costBound(const Job& job, const CellMeasures& cells, Count leastRuns)
{
    double needed = 0;
    double oneOfEach = 0;
    for (std::size_t part = 0; part < job.parts.size(); ++part) {
        const Count least = leastOf(job, job.parts[part]);
        needed += static_cast<double>(least) * cells.parts[part];
        oneOfEach += least > 0 ? cells.parts[part] : 0;
    }
    double perRun = std::numeric_limits<double>::infinity();
    double perCell = perRun;
    for (std::size_t stock = 0; stock < job.stock.size(); ++stock) {
        const double cost = costOf(job, job.stock[stock]) + cheapestTrim(job, trimBandsOf(job, job.stock[stock]));
        perRun = std::min(perRun, cost);
        perCell = std::min(perCell, cost / std::max(1.0, cells.stock[stock]));
    }
    if (perRun < 0)
        return trivialBound(job);
    const double runs = std::max(cells.stocksFor(needed), static_cast<double>(leastRuns));
    const double perSetup = std::ranges::min(machinesOf(job), {}, &Machine::setupCost).setupCost;
    return std::max(runs * perRun, needed * perCell * (1 - 1e-10)) + cells.stocksFor(oneOfEach) * perSetup;
}

double fillBound(const Job& job, const CellMeasures& cells)
{
    double room = 0;
    for (std::size_t stock = 0; stock < job.stock.size(); ++stock)
        room += static_cast<double>(job.stock[stock].quantity.value_or(unlimited)) * cells.stock[stock];
    const auto density = [&](std::size_t part) { return valueOf(job, job.parts[part]) / cells.parts[part]; };
    std::vector<std::size_t> parts(job.parts.size());
    std::iota(parts.begin(), parts.end(), 0);
    std::ranges::sort(parts, std::greater(), density);
    double value = 0;
    for (const std::size_t part : parts) {
        const double taken = std::min(room, static_cast<double>(mostOf(job, job.parts[part])) * cells.parts[part]);
        value += taken * density(part);
        room -= taken;
    }
    return value;
}

/// A part must be cut if leaving it out would alone pass the allowed deviation.
double setupsBound(const Job& job, const CellMeasures& cells)
{
    double oneOfEach = 0;
    for (std::size_t part = 0; part < job.parts.size(); ++part) {
        const auto quantity = static_cast<double>(job.parts[part].quantity);
        oneOfEach += quantity * quantity > job.maxDeviation + 1e-6 ? cells.parts[part] : 0;
    }
    return cells.stocksFor(oneOfEach);
}

} // namespace

double simpleBound(const Job& job, Count leastRuns)
{
    const CellMeasures cells(job);
    if (job.goal == Goal::Deviation || job.stock.empty() || std::ranges::max(cells.stock) <= 0)
        return trivialBound(job);
    if (job.goal == Goal::Cost)
        return costBound(job, cells, leastRuns);
    return job.goal == Goal::Fill ? fillBound(job, cells) : setupsBound(job, cells);
}

} // namespace kerfplan::papers
