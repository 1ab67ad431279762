#include "core/import/roll_orders.h"

#include "core/model/limits.h"
#include "core/model/rules.h"
#include "core/model/text.h"

#include <algorithm>
#include <cmath>

namespace kerfplan {
namespace {

/// Offcuts from the rack are free, and need no price.
bool isFullyPriced(const Job& job)
{
    return hasPrices(job)
        && std::ranges::all_of(job.stock, [](const Stock& stock) { return stock.cost || !stock.rackId.empty(); });
}

/// If an under-run were free, the cheapest plan would make the least of every order. So a missing piece costs twice
/// what it takes to cut one from a roll of nothing else: the plan falls short only to save a roll that it hardly needs.
double shortageCostOf(const Job& job, const Part& part)
{
    double dearest = 0;
    for (const Stock& stock : job.stock) {
        if (part.size[0] <= Length() || job.kerf < Length() || !canBeCutFrom(job, part, stock))
            continue;
        const Count pieces = (usableSize(stock)[0] + job.kerf).nm / (part.size[0] + job.kerf).nm;
        const double run =
            costOf(job, stock) + trimCostOf(job.trimCost, job.unit, stock.size[0] - part.size[0] * pieces);
        dearest = std::max(dearest, run / static_cast<double>(pieces));
    }
    return std::ceil(200 * dearest) / 100;
}

Count countOf(double pieces)
{
    return static_cast<Count>(std::clamp(pieces, 1.0, static_cast<double>(limits::quantity)));
}

void convertOrder(const Job& job, Part& part, double pieces)
{
    constexpr double rounding = 1e-9;
    const double tolerance = part.ordered->tolerancePercent / 100;
    // An under-run is weighed against the price of stock, so without prices there is none.
    const bool mayFallShort = job.goal != Goal::Cost || isFullyPriced(job);
    const Count least = countOf(std::ceil(pieces * (1 - tolerance) - rounding));
    const Count most = std::max(least, countOf(std::floor(pieces * (1 + tolerance) + rounding)));
    part.quantity = std::clamp(countOf(std::round(pieces)), least, most);
    part.minQuantity.reset();
    part.maxQuantity.reset();
    if (tolerance > 0) {
        part.minQuantity = mayFallShort ? least : part.quantity;
        part.maxQuantity = most;
    }
    part.shortageCost = job.goal == Goal::Cost && leastOf(job, part) < part.quantity ? shortageCostOf(job, part) : 0;
}

} // namespace

void convertOrders(Job& job)
{
    for (Part& part : job.parts) {
        if (!part.ordered)
            continue;
        if (const auto each = amountPerPiece(job, part, part.ordered->measure))
            convertOrder(job, part, part.ordered->amount / *each);
    }
}

std::vector<Problem> checkOrders(const Job& job)
{
    const auto anyOrder = [&](const auto& holds) {
        return std::ranges::any_of(job.parts, [&](const Part& part) { return part.ordered && holds(*part.ordered); });
    };
    using enum OrderedAmount::Measure;
    std::vector<Problem> problems;
    if (!job.rollMetres && anyOrder([](const OrderedAmount& order) { return order.measure != Pieces; })) {
        problems.push_back(
            {.field = "roll_metres",
             .message = translate("Orders", "Orders in kilograms or metres need the metres on a roll.")});
    }
    if (!job.grammage && anyOrder([](const OrderedAmount& order) { return order.measure == Kilograms; }))
        problems.push_back(
            {.field = "grammage", .message = translate("Orders", "Orders in kilograms need the grammage.")});
    if (job.goal == Goal::Cost && !job.stock.empty() && !isFullyPriced(job)
        && anyOrder([](const OrderedAmount& order) { return order.tolerancePercent > 0; })) {
        problems.push_back(
            {.table = Problem::Table::Stock,
             .row = 0,
             .field = "cost",
             .message =
                 translate("Orders", "Until the stock has a price, a tolerance allows more but not less than ordered."),
             .blocking = false});
    }
    return problems;
}

} // namespace kerfplan
