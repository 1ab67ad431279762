#include "core/import/roll_orders.h"

#include "core/model/limits.h"
#include "core/model/rules.h"
#include "core/model/text.h"

#include <algorithm>
#include <cmath>
#include <set>
#include <unordered_map>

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
        if (job.kind != Kind::Linear && canBeCutFrom(job, part, stock) && measureOf(job, stock.size) > 0)
            dearest = std::max(dearest, costOf(job, stock) * measureOf(job, part.size) / measureOf(job, stock.size));
        if (job.kind != Kind::Linear || part.size[0] <= Length() || job.kerf < Length()
            || !canBeCutFrom(job, part, stock))
            continue;
        const Count pieces = (usableSize(stock)[0] + job.kerf).nm / (part.size[0] + job.kerf).nm;
        const double run =
            costOf(job, stock) + trimCostOf(trimBandsOf(job, stock), job.unit, stock.size[0] - part.size[0] * pieces);
        dearest = std::max(dearest, run / static_cast<double>(pieces));
    }
    // Whole cents, unless a piece costs less than that, as a print does.
    const double steps = dearest < 0.1 ? 1e6 : 100;
    return std::ceil(2 * steps * dearest) / steps;
}

Count countOf(double pieces)
{
    return static_cast<Count>(std::clamp(pieces, 1.0, static_cast<double>(limits::quantity)));
}

/// What stands in the place of the figures that an order's tolerance gives.
struct OwnFigures {
    std::optional<Count> least;
    std::optional<Count> most;
    std::optional<double> shortageCost;
};

void convertOrder(const Job& job, Part& part, const OwnFigures& own = {})
{
    const std::optional<double> each = amountPerPiece(job, part, part.ordered->measure);
    if (!each)
        return;
    constexpr double rounding = 1e-9;
    const double pieces = part.ordered->amount / *each;
    const double tolerance = part.ordered->tolerancePercent / 100;
    // An under-run is weighed against the price of stock, so without prices there is none.
    const bool mayFallShort = job.goal != Goal::Cost || isFullyPriced(job);
    const Count least = countOf(std::ceil(pieces * (1 - tolerance) - rounding));
    const Count most = std::max(least, countOf(std::floor(pieces * (1 + tolerance) + rounding)));
    part.quantity = std::clamp(countOf(std::round(pieces)), least, most);
    part.quantity = std::min(std::max(part.quantity, own.least.value_or(0)), own.most.value_or(unlimited));
    part.minQuantity = own.least;
    part.maxQuantity = own.most;
    if (tolerance > 0) {
        part.minQuantity = own.least.value_or(mayFallShort ? std::min(least, part.quantity) : part.quantity);
        part.maxQuantity = own.most.value_or(std::max(most, part.quantity));
    }
    const bool charged = job.goal == Goal::Cost && isFullyPriced(job) && leastOf(job, part) < part.quantity;
    part.shortageCost = own.shortageCost.value_or(charged ? shortageCostOf(job, part) : 0);
}

/// A figure is the user's own if this edit changed it, or if it was not what the order gave before.
OwnFigures ownFiguresOf(const Part& part, const Job& before, const Part& earlier)
{
    const auto given = [&](const OwnFigures& others) {
        Part converted = earlier;
        convertOrder(before, converted, others);
        return converted;
    };
    const Part plain = given({});
    OwnFigures had;
    // One limit of the user's can push the other along, which does not make that one the user's.
    if (earlier.maxQuantity != plain.maxQuantity
        && earlier.maxQuantity != given({.least = earlier.minQuantity}).maxQuantity)
        had.most = earlier.maxQuantity;
    if (earlier.minQuantity != given(had).minQuantity)
        had.least = earlier.minQuantity;
    OwnFigures own{part.minQuantity == earlier.minQuantity ? had.least : part.minQuantity,
                   part.maxQuantity == earlier.maxQuantity ? had.most : part.maxQuantity};
    if (part.shortageCost != 0
        && (part.shortageCost != earlier.shortageCost || earlier.shortageCost != given(had).shortageCost))
        own.shortageCost = part.shortageCost;
    return own;
}

int rowOfMaterial(const Job& job, const std::string& id)
{
    const auto found = std::ranges::find(job.materials, id, &Material::id);
    return found == job.materials.end() ? -1 : static_cast<int>(found - job.materials.begin());
}

/// Points at the place where the missing figure is best given: the material's row if it has one, or else the job.
Problem missingFigure(const Job& job, const Part& part, const char* field, std::string message)
{
    const int row = rowOfMaterial(job, part.material);
    return {.table = row < 0 ? Problem::Table::Job : Problem::Table::Materials,
            .row = row,
            .field = field,
            .message = std::move(message)};
}

void checkOrder(const Job& job, int row, std::vector<Problem>& problems)
{
    const Part& part = job.parts[row];
    const bool byWeight = part.ordered->measure == OrderedAmount::Measure::Kilograms;
    if (part.size[0] <= Length() || amountPerPiece(job, part, part.ordered->measure))
        return;
    const auto atPart = [&](const char* field, std::string message) {
        problems.push_back({.table = Problem::Table::Parts, .row = row, .field = field, .message = std::move(message)});
    };
    if (part.diameter && !rollMetresOf(job, part)) {
        atPart("diameter",
               translate("Orders",
                         "“%1” is ordered by diameter. That needs a smaller core, and the thickness of its grade.")
                   .with(labelOf(part)));
    } else if (job.trade == Trade::Bars && !job.rollMetres) {
        atPart(
            "quantity",
            byWeight
                ? translate("Orders", "“%1” is ordered by weight. Give its section's kg per metre.").with(labelOf(part))
                : translate("Orders", "“%1” is ordered in metres, as only rolls can be. Type a number of pieces.")
                      .with(labelOf(part)));
    } else {
        if (!rollMetresOf(job, part)) {
            problems.push_back(
                missingFigure(job, part, "roll_metres",
                              translate("Orders", "Orders in kilograms or metres need the metres on a roll.")));
        }
        if (byWeight && !grammageOf(job, part))
            problems.push_back(
                missingFigure(job, part, "grammage", translate("Orders", "Orders in kilograms need the grammage.")));
    }
}

/// Several grades hardly ever weigh the same.
void checkSharedGrammage(const Job& job, std::vector<Problem>& problems)
{
    std::set<std::string> grades;
    for (const Part& part : job.parts) {
        if (part.ordered && part.ordered->measure == OrderedAmount::Measure::Kilograms && !part.grammage
            && !materialOf(job, part.material).grammage)
            grades.insert(part.material);
    }
    if (!job.grammage || grades.size() < 2)
        return;
    problems.push_back(
        {.field = "grammage",
         .message = translate("Orders",
                              "“%1” and “%2” are both weighed at the job's %3 g/m². Give each grade its own grammage.")
                        .with(*grades.begin(), *grades.rbegin(), formatNumber(*job.grammage)),
         .blocking = false});
}

} // namespace

void convertOrders(Job& job)
{
    for (Part& part : job.parts) {
        if (part.ordered)
            convertOrder(job, part);
    }
}

void followOrders(Job& job, const Job& before)
{
    std::unordered_map<int, const Part*> earlier;
    for (const Part& part : before.parts) {
        if (part.ordered && part.key > 0)
            earlier.emplace(part.key, &part);
    }
    for (Part& part : job.parts) {
        if (!part.ordered)
            continue;
        const auto found = earlier.find(part.key);
        const bool sameOrder = found != earlier.end() && found->second->ordered == part.ordered;
        convertOrder(job, part, sameOrder ? ownFiguresOf(part, before, *found->second) : OwnFigures());
    }
}

std::vector<Problem> checkOrders(const Job& job)
{
    std::vector<Problem> problems;
    std::set<std::string> told;
    for (int row = 0; row < std::ssize(job.parts); ++row) {
        if (job.parts[row].ordered)
            checkOrder(job, row, problems);
    }
    std::erase_if(problems, [&](const Problem& problem) {
        return !told.insert(std::to_string(problem.row) + problem.message).second;
    });
    checkSharedGrammage(job, problems);
    const auto hasTolerance = [](const Part& part) { return part.ordered && part.ordered->tolerancePercent > 0; };
    if (job.goal == Goal::Cost && !job.stock.empty() && !isFullyPriced(job)
        && std::ranges::any_of(job.parts, hasTolerance)) {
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
