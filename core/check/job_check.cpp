#include "core/check/job_check.h"

#include "core/check/row_check.h"
#include "core/check/verdict.h"
#include "core/model/limits.h"
#include "core/model/rules.h"
#include "core/model/text.h"

#include <algorithm>
#include <charconv>
#include <chrono>
#include <map>

namespace kerfplan {
namespace {

using Table = Problem::Table;

bool isDate(const std::string& text)
{
    const auto number = [&](std::size_t from, std::size_t digits) {
        unsigned value = 0;
        const char* const end = text.data() + from + digits;
        return std::from_chars(text.data() + from, end, value).ptr == end ? value : 0;
    };
    using namespace std::chrono;
    return text.size() == 10 && text[4] == '-' && text[7] == '-' && number(0, 4) > 0
        && year_month_day(year(static_cast<int>(number(0, 4))), month(number(5, 2)), day(number(8, 2))).ok();
}

template <typename Row>
RowCheck::Ids idsOf(const std::vector<Row>& rows)
{
    RowCheck::Ids ids;
    for (const Row& row : rows)
        ids.insert(row.id);
    return ids;
}

bool hasOtherCosts(const Job& job)
{
    return !job.trimCost.empty()
        || std::ranges::any_of(job.machines, [](const Machine& machine) { return machine.setupCost != 0; })
        || std::ranges::any_of(job.parts, [](const Part& part) { return part.shortageCost != 0; });
}

void checkTrimBands(const Job& job, RowCheck& check)
{
    std::optional<Length> previous = Length();
    for (const TrimBand& band : job.trimCost) {
        check.length("trim_cost", band.upTo);
        check.amount("trim_cost", band.perUnit, true);
        check.amount("trim_cost", band.fixed, true);
        if (!previous || (band.upTo && *band.upTo <= *previous))
            check.report("trim_cost",
                         translate("Check", "Each band must end above the one before, and only the last may be open."));
        previous = band.upTo;
    }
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
    checkTrimBands(job, check);

    const std::string onlyLinear = translate("Check", "This is only for bars and rolls.");
    if (job.kind != Kind::Linear && (job.goal == Goal::Deviation || job.goal == Goal::Setups))
        check.report("goal", onlyLinear);
    if (job.kind != Kind::Linear && !job.trimCost.empty())
        check.report("trim_cost", onlyLinear);
    if (job.goal == Goal::Deviation && !job.maxSetups)
        check.report("max_setups", translate("Check", "The goal of least deviation needs a limit on setups."));
    if (job.stages && (job.kind == Kind::Linear || job.cuts == Cuts::Free))
        check.report("stages", translate("Check", "This is only for guillotine cuts of sheets and blocks."));
    if (job.firstCut != FirstCut::Any && (job.kind != Kind::Sheet || job.cuts == Cuts::Free))
        check.report("first_cut", translate("Check", "This is only for guillotine cuts of sheets."));
}

void checkStock(const Job& job, std::vector<Problem>& problems)
{
    const bool priced = hasOtherCosts(job) || hasPrices(job);
    RowCheck::Ids seen;
    for (int row = 0; row < std::ssize(job.stock); ++row) {
        const Stock& stock = job.stock[row];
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
        if (priced && !stock.cost && stock.rackId.empty())
            check.report("cost",
                         translate("Check", "Once a job has any cost, every stock needs one. Enter 0 for free stock."));
        if (job.goal == Goal::Fill && !stock.quantity)
            check.report("quantity", translate("Check", "To fill the stock on hand, every stock needs a quantity."));
    }
}

void checkMachines(const Job& job, std::vector<Problem>& problems)
{
    const RowCheck::Ids stockIds = idsOf(job.stock);
    RowCheck::Ids seen;
    for (int row = 0; row < std::ssize(job.machines); ++row) {
        const Machine& machine = job.machines[row];
        RowCheck check(job, problems, Table::Machines, row, machine.id);
        check.id(machine.id, seen);
        check.references("stock", machine.stock, stockIds);
        check.amount("setup_cost", machine.setupCost);
        check.amount("setup_minutes", machine.setupMinutes);
        check.amount("minutes_per_run", machine.minutesPerRun);
        check.amount("available_minutes", machine.availableMinutes);
        check.count("min_pieces", machine.minPieces);
        check.count("max_pieces", machine.maxPieces, std::max<Count>(1, machine.minPieces.value_or(1)));
        check.length("max_trim", machine.maxTrim);
        check.count("stack", machine.stack, 1);
        if (machine.maxTrim && job.kind != Kind::Linear)
            check.report("max_trim", translate("Check", "This is only for bars and rolls."));
    }
}

void checkTapes(const Job& job, std::vector<Problem>& problems)
{
    RowCheck::Ids seen;
    for (int row = 0; row < std::ssize(job.tapes); ++row) {
        const Tape& tape = job.tapes[row];
        RowCheck check(job, problems, Table::Tapes, row, tape.id);
        check.id(tape.id, seen);
        check.length("thickness", tape.thickness);
        check.length("allowance", tape.allowance);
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

void checkParts(const Job& job, bool findMisfits, std::vector<Problem>& problems)
{
    const bool valued = std::ranges::any_of(job.parts, [](const Part& part) { return part.value.has_value(); });
    const RowCheck::Ids machineIds = idsOf(job.machines);
    std::map<std::string_view, double> largest = largestMeasures(job);
    RowCheck::Ids seen;
    for (int row = 0; row < std::ssize(job.parts); ++row) {
        const Part& part = job.parts[row];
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
        if (!part.due.empty() && !isDate(part.due))
            check.report("due", translate("Check", "\"%1\" is not a date in the form 2027-01-31.").with(part.due));
        if (!check.clean())
            continue;
        checkCrowding(job, part, largest[part.material], check);
        if (const auto misfit = findMisfits ? whyItFitsNothing(job, part) : std::nullopt)
            check.report(largest[part.material] > 0 ? "size" : "material", *misfit, -1, false);
    }
}

void checkRowCount(const Job& job, Table table, const char* field, std::size_t rows, std::size_t most,
                   std::vector<Problem>& problems)
{
    if (rows > most)
        RowCheck(job, problems, table)
            .report(field,
                    translate("Check", "The list \"%1\" has %2 rows, but the limit is %3.").with(field, rows, most));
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
    checkTapes(job, problems);
    // Whether a part fits means nothing while the stock itself is wrong.
    checkParts(job, findMisfits && problems.empty(), problems);
    return problems;
}

} // namespace

std::vector<Problem> checkJob(const Job& job)
{
    return problemsOf(job, true);
}

std::vector<Problem> blockingProblems(const Job& job)
{
    return problemsOf(job, false);
}

} // namespace kerfplan
