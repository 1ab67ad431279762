#include "core/check/job_check.h"

#include "core/check/field_names.h"
#include "core/check/shop_check.h"
#include "core/check/verdict.h"
#include "core/model/calendar.h"
#include "core/model/limits.h"
#include "core/model/rules.h"
#include "core/model/text.h"

#include <algorithm>
#include <cmath>
#include <map>
#include <numbers>

namespace kerfplan {
namespace {

using Table = Problem::Table;

bool hasOtherCosts(const Job& job)
{
    const auto partCosts = [](const Part& part) {
        return part.shortageCost != 0 || part.holdingCost != 0 || part.latenessCost != 0;
    };
    return !job.trimCost.empty() || std::ranges::any_of(job.parts, partCosts)
        || std::ranges::any_of(job.materials, [](const Material& material) { return !material.trimCost.empty(); })
        || std::ranges::any_of(
            job.machines, [](const Machine& machine) { return machine.setupCost != 0 || machine.costPerHour != 0; });
}

void checkRules(const Job& job, std::vector<Problem>& problems)
{
    RowCheck check(job, problems);
    check.length("kerf", job.kerf);
    check.length("oversize", job.oversize);
    check.count("stages", job.stages, 1);
    check.count("max_setups", job.maxSetups, 1);
    check.amount("max_load_difference", job.maxLoadDifference);
    check.amount("max_deviation", job.maxDeviation);
    check.amount("roll_metres", job.rollMetres);
    check.amount("grammage", job.grammage);
    if (job.minOffcut)
        check.size("min_offcut", *job.minOffcut);
    checkTrimBands(job.trimCost, check);
    check.amount("markup_percent", job.markupPercent);
    if (std::isnan(job.offcutCredit) || job.offcutCredit < 0 || job.offcutCredit >= 1)
        check.report("offcut_credit", translate("Check", "It must be from 0 to below the whole price."));
    else if (job.offcutCredit > 0 && !job.stock.empty() && std::ranges::none_of(job.stock, [&](const Stock& stock) {
                 return minOffcutOf(job, stock).has_value();
             }))
        check.report("offcut_credit", translate("Check", "It has no effect without a smallest offcut."), -1, false);
    for (const PartList& list : job.lists)
        check.count("lists", list.multiplier, 1);

    check.onlyFor(Kind::Linear, "goal", job.goal == Goal::Deviation || job.goal == Goal::Setups);
    if (job.goal == Goal::Deviation && !job.maxSetups)
        check.report("max_setups", translate("Check", "The goal of least deviation needs a limit on setups."));
    if (job.stages && (job.kind == Kind::Linear || job.cuts == Cuts::Free))
        check.report("stages", translate("Check", "This is only for guillotine cuts of sheets and blocks."));
    if (job.firstCut != FirstCut::Any && (job.kind != Kind::Sheet || job.cuts == Cuts::Free))
        check.report("first_cut", translate("Check", "This is only for guillotine cuts of sheets."));
    else if (job.firstCut != FirstCut::Any
             && std::ranges::none_of(machinesOf(job), [&](const Machine& saw) { return holdsToFirstCut(job, saw); }))
        check.report("first_cut", translate("Check", "It has no effect without a limit on stages. Set one."), -1,
                     false);
}

void checkDefects(const Job& job, const Stock& stock, RowCheck& check)
{
    for (const Defect& defect : stock.defects) {
        check.size("defects", defect.size);
        for (int axis = 0; axis < job.axes(); ++axis) {
            if (defect.at[axis] >= stock.size[axis] || defect.at[axis] + defect.size[axis] <= Length())
                return check.report("defects",
                                    translate("Check", "The defect at %1 lies off the stock.")
                                        .with(formatSizeWithUnit(defect.at, job.axes(), job.unit)),
                                    -1, false);
        }
    }
}

void checkStock(const Job& job, std::vector<Problem>& problems)
{
    const bool priced = hasOtherCosts(job) || hasPrices(job);
    RowCheck::Ids seen;
    for (int row = 0; row < std::ssize(job.stock); ++row) {
        const Stock& stock = job.stock[row];
        if (stock.parent)
            continue;
        RowCheck check(job, problems, Table::Stock, row, stock.id);
        check.size("size", stock.size);
        for (const EdgeTrim& trim : stock.edgeTrim)
            check.length("edge_trim",
                         std::min(trim.low, trim.high) < Length() ? Length{-1} : std::max(trim.low, trim.high));
        const Size usable = usableSize(stock);
        if (check.clean()
            && std::any_of(usable.begin(), usable.begin() + job.axes(), [](Length side) { return side <= Length(); }))
            check.report("edge_trim", translate("Check", "It leaves nothing of the stock. Reduce it."));
        check.id(stock.id, seen);
        check.count("quantity", stock.quantity);
        check.amount("cost", stock.cost);
        check.onlyFor(Kind::Sheet, "by_length", stock.byLength);
        checkDefects(job, stock, check);
        if (priced && !stock.cost && stock.rackId.empty())
            check.report("cost",
                         translate("Check", "Once a job has any cost, every stock needs one. Enter 0 for free stock."));
        if (job.goal == Goal::Fill && !stock.quantity)
            check.report("quantity", translate("Check", "To fill the stock on hand, every stock needs a quantity."));
    }
}

/// The biggest stock of each material, with a kerf added to every side.
std::map<std::string_view, double> largestMeasures(const Job& job)
{
    std::map<std::string_view, double> largest;
    for (const Stock& stock : job.stock) {
        const Size kerfed{stock.size[0] + job.kerf, stock.size[1] + job.kerf, stock.size[2] + job.kerf};
        largest[stock.material] = std::max(largest[stock.material], measureOf(job, kerfed));
    }
    return largest;
}

void checkCrowding(const Job& job, const Part& part, double stockMeasure, RowCheck& check)
{
    const Size kerfed{part.size[0] + job.kerf, part.size[1] + job.kerf, part.size[2] + job.kerf};
    const auto limited = [](const Machine& machine) {
        return machine.maxPieces.value_or(unlimited) <= limits::piecesPerLayout;
    };
    const Count wanted = job.goal == Goal::Fill ? mostOf(job, part) : part.quantity;
    if (wanted > limits::piecesPerLayout && stockMeasure / measureOf(job, kerfed) > limits::piecesPerLayout
        && !std::ranges::all_of(machinesOf(job), limited)) {
        check.report("size",
                     translate("Check",
                               "More than %1 of these would go into one layout, which is the limit. Check the size, or "
                               "use smaller stock.")
                         .with(limits::piecesPerLayout));
    }
}

void checkEnds(const Job& job, const Part& part, RowCheck& check)
{
    constexpr double steepest = 85; // degrees
    check.onlyFor(Kind::Linear, "ends", part.ends != Ends{});
    if (job.kind != Kind::Linear || part.ends == Ends{})
        return;
    if (!std::ranges::all_of(part.ends, [](double end) { return std::abs(end) <= steepest; }))
        return check.report("ends",
                            translate("Check", "An end can be at most %1° from square.").with(formatNumber(steepest)));
    const std::optional<Length> depth = materialOf(job, part.material).thickness;
    if (!depth)
        return check.report("ends", translate("Check", "Mitres nest only once the material has a depth."), -1, false);
    for (const double edge : {1, -1}) {
        const auto setBack = [&](double end) { return std::tan(std::max(0.0, edge * end) * std::numbers::pi / 180); };
        const double taken = static_cast<double>(depth->nm) * (setBack(part.ends[0]) + setBack(part.ends[1]));
        if (taken > static_cast<double>(part.size[0].nm + 1))
            return check.report("ends",
                                translate("Check", "The part is too short for these ends on a section %1 deep.")
                                    .with(formatLengthWithUnit(*depth, job.unit)));
    }
}

/// `first` is the first part of its front.
void checkMatch(const Job& job, const Part& part, const Part& first, RowCheck& check)
{
    check.onlyFor(Kind::Sheet, "match", true);
    if (part.minQuantity.value_or(part.quantity) != part.quantity || mostOf(job, part) != part.quantity)
        check.report("match", translate("Check", "Parts with matched grain allow no under-run or over-run."));
    if (part.quantity != first.quantity || part.material != first.material || part.family != first.family)
        check.report(
            "match",
            translate("Check", "It must have the quantity, material and family of \"%1\", whose grain it matches.")
                .with(labelOf(first)));
}

void checkPartRules(const Job& job, const Part& part, RowCheck& check)
{
    check.count("key", part.key);
    check.length("keep_from_edge", part.keepFromEdge);
    check.amount("holding_cost", part.holdingCost);
    check.amount("lateness_cost", part.latenessCost);
    check.amount("roll_metres", part.rollMetres);
    check.amount("grammage", part.grammage);
    check.positiveLength("diameter", part.diameter);
    check.length("core", part.core);
    if (part.diameter && part.core >= part.diameter)
        check.report("core", translate("Check", "It must be smaller than the roll's diameter."));
    checkEnds(job, part, check);
    const auto hasClock = [](const Machine& machine) { return !machine.start.empty(); };
    if (part.latenessCost > 0 && (part.due.empty() || std::ranges::none_of(job.machines, hasClock)))
        check.report("lateness_cost",
                     translate("Check", "It has no effect without a due date and a machine's start time."), -1, false);
}

bool takesAWholeSheet(const Job& job, const Part& part)
{
    const auto isWhole = [&](const Stock& stock) {
        return stock.material == part.material && stock.quantity != 0 && stock.defects.empty()
            && std::ranges::any_of(orientationsOf(job, part),
                                   [&](const Size& way) { return isWholeSheet(job, stock, way); });
    };
    return part.match.empty() && part.keepFromEdge == Length() && std::ranges::any_of(job.stock, isWhole);
}

void checkParts(const Job& job, bool findMisfits, std::vector<Problem>& problems)
{
    const bool valued = std::ranges::any_of(job.parts, [](const Part& part) { return part.value.has_value(); });
    const RowCheck::Ids machineIds = idsOf(job.machines);
    std::map<std::string_view, double> largest = largestMeasures(job);
    std::map<std::string_view, const Part*> fronts;
    RowCheck::Ids seen(job.parts.size());
    for (int row = 0; row < std::ssize(job.parts); ++row) {
        const Part& part = job.parts[row];
        if (part.parent)
            continue;
        RowCheck check(job, problems, Table::Parts, row, labelOf(part));
        check.id(part.id, seen);
        check.size("size", part.size);
        check.count("quantity", part.quantity);
        check.count("min_quantity", part.minQuantity);
        check.count("max_quantity", part.maxQuantity);
        if (part.minQuantity.value_or(part.quantity) > part.quantity)
            check.report("min_quantity",
                         translate("Check", "It must not be above the quantity, %1.").with(part.quantity));
        if (part.maxQuantity.value_or(part.quantity) < part.quantity)
            check.report("max_quantity", translate("Check", "It must be at least %1.").with(part.quantity));
        check.amount("shortage_cost", part.shortageCost);
        check.amount("value", part.value);
        if (part.ordered) {
            check.amount("ordered", part.ordered->amount);
            check.amount("ordered", part.ordered->tolerancePercent);
        }
        check.references("machines", part.machines, machineIds);
        if (valued && !part.value)
            check.report("value", translate("Check", "Once one part has a value, every part needs one."));
        checkPartRules(job, part, check);
        if (!part.match.empty())
            checkMatch(job, part, *fronts.try_emplace(part.match, &part).first->second, check);
        if (!part.due.empty() && (part.due.size() != 10 || !readMoment(part.due)))
            check.report("due", translate("Check", "\"%1\" is not a date in the form 2027-01-31.").with(part.due));
        if (!check.clean())
            continue;
        checkCrowding(job, part, largest[part.material], check);
        if (const auto misfit = findMisfits ? whyItFitsNothing(job, part) : std::nullopt;
            misfit && !takesAWholeSheet(job, part))
            check.report(largest[part.material] > 0 ? "size" : "material", *misfit, -1, false);
    }
}

void checkRowCount(const Job& job, Table table, const char* field, std::size_t rows, std::size_t most,
                   std::vector<Problem>& problems)
{
    if (rows > most)
        RowCheck(job, problems, table)
            .report(field,
                    translate("Check", "The list \"%1\" has %2 rows, but the limit is %3.")
                        .with(nameOfField(field), rows, most));
}

std::vector<Problem> problemsOf(const Job& job, bool findMisfits)
{
    std::vector<Problem> problems;
    checkRowCount(job, Table::Parts, "parts", job.parts.size(), limits::parts, problems);
    checkRowCount(job, Table::Stock, "stock", job.stock.size(), limits::stock, problems);
    checkRowCount(job, Table::Machines, "machines", job.machines.size(), limits::machines, problems);
    if (!problems.empty())
        return problems;
    if (job.parts.empty())
        RowCheck(job, problems, Table::Parts)
            .report("parts", translate("Check", "The job has no parts. Add at least one."));
    if (job.stock.empty())
        RowCheck(job, problems, Table::Stock)
            .report("stock", translate("Check", "The job has no stock. Add at least one."));
    checkRules(job, problems);
    checkStock(job, problems);
    checkMachines(job, problems);
    checkMaterials(job, problems);
    checkTapes(job, problems);
    // Whether a part fits means nothing while the stock itself is wrong.
    checkParts(job, findMisfits && std::ranges::none_of(problems, &Problem::blocking), problems);
    return problems;
}

} // namespace

std::vector<Problem> checkJob(const Job& job)
{
    return problemsOf(job, true);
}

std::vector<Problem> blockingProblems(const Job& job)
{
    std::vector<Problem> problems = problemsOf(job, false);
    std::erase_if(problems, [](const Problem& problem) { return !problem.blocking; });
    return problems;
}

} // namespace kerfplan
