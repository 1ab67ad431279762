#include "core/check/shop_check.h"

#include "core/model/calendar.h"
#include "core/model/rules.h"
#include "core/model/text.h"

#include <algorithm>

namespace kerfplan {
namespace {

void checkSaw(const Job& job, const Machine& machine, RowCheck& check)
{
    check.amount("cost_per_hour", machine.costPerHour);
    check.amount("minutes_per_cycle", machine.minutesPerCycle);
    check.amount("minutes_per_cut", machine.minutesPerCut);
    check.amount("grade_change_minutes", machine.gradeChangeMinutes);
    check.positiveLength("stack_height", machine.stackHeight);
    check.positiveLength("stack_width", machine.stackWidth);
    check.positiveLength("max_strip", machine.maxStrip);
    check.length("min_waste", machine.minWaste);
    check.count("max_different", machine.maxDifferent, 1);
    check.count("max_open_stacks", machine.maxOpenStacks, 1);
    check.onlyFor(Kind::Linear, "stack_width", machine.stackWidth.has_value());
    if (job.kind == Kind::Sheet && job.cuts == Cuts::Guillotine)
        return;
    const std::string onlyPanelSaws = translate("Check", "This is only for guillotine cuts of sheets.");
    if (machine.maxStrip)
        check.report("max_strip", onlyPanelSaws);
    if (machine.minWaste != Length())
        check.report("min_waste", onlyPanelSaws);
}

void checkWinder(const Machine& machine, RowCheck& check)
{
    check.count("min_runs", machine.minRuns, 1);
    check.count("run_multiple", machine.runMultiple, 1);
    check.length("min_size", machine.minSize);
    check.onlyFor(Kind::Linear, "min_size", machine.minSize != Length());
    check.onlyFor(Kind::Linear, "parents", machine.parents.has_value());
    if (!machine.parents)
        return;
    const ParentRange& range = *machine.parents;
    for (const Length length : {range.min, range.max, range.edgeTrim})
        check.length("parents", length);
    if (range.max < range.min)
        check.report("parents", translate("Check", "The widest parent must not be narrower than the narrowest."));
    else if (range.max <= range.edgeTrim * 2)
        check.report("parents", translate("Check", "The edge trim leaves nothing of the widest parent. Reduce it."));
    if (machine.stock)
        check.report("stock", translate("Check", "A second pass takes no stock. Leave this empty."));
}

void checkCalendar(const Machine& machine, RowCheck& check)
{
    const auto moment = [&](const char* field, const std::string& text) {
        const std::optional<Moment> read = readMoment(text);
        if (!read)
            check.report(field, translate("Check", "\"%1\" is not a time in the form 2027-01-31T06:00.").with(text));
        return read;
    };
    if (!machine.start.empty())
        moment("start", machine.start);
    else if (!machine.shifts.empty() || !machine.stops.empty())
        check.report("start", translate("Check", "Working hours and stops have no effect without a start time."), -1,
                     false);
    for (const Shift& shift : machine.shifts) {
        for (const std::string& time : {shift.from, shift.to}) {
            if (!readTimeOfDay(time))
                check.report("shifts", translate("Check", "\"%1\" is not a time of day in the form 06:00.").with(time));
        }
        if (std::ranges::count(shift.days, true) == 0)
            check.report("shifts", translate("Check", "A shift needs at least one day."));
    }
    for (const Stop& stop : machine.stops) {
        const auto from = moment("stops", stop.from);
        const auto to = moment("stops", stop.to);
        if (from && to && *to <= *from)
            check.report("stops", translate("Check", "A stop must end after it begins."));
    }
}

} // namespace

void checkTrimBands(const std::vector<TrimBand>& bands, RowCheck& check)
{
    check.onlyFor(Kind::Linear, "trim_cost", !bands.empty());
    std::optional<Length> previous = Length();
    for (const TrimBand& band : bands) {
        check.length("trim_cost", band.upTo);
        check.amount("trim_cost", band.perUnit, true);
        check.amount("trim_cost", band.fixed, true);
        if (!previous || (band.upTo && *band.upTo <= *previous))
            check.report("trim_cost",
                         translate("Check", "Each band must end above the one before, and only the last may be open."));
        previous = band.upTo;
    }
}

void checkMachines(const Job& job, std::vector<Problem>& problems)
{
    const RowCheck::Ids stockIds = idsOf(job.stock);
    RowCheck::Ids seen;
    for (int row = 0; row < std::ssize(job.machines); ++row) {
        const Machine& machine = job.machines[row];
        RowCheck check(job, problems, Problem::Table::Machines, row, machine.id);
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
        check.onlyFor(Kind::Linear, "max_trim", machine.maxTrim.has_value());
        checkSaw(job, machine, check);
        checkWinder(machine, check);
        checkCalendar(machine, check);
    }
}

void checkMaterials(const Job& job, std::vector<Problem>& problems)
{
    RowCheck::Ids seen;
    for (int row = 0; row < std::ssize(job.materials); ++row) {
        const Material& material = job.materials[row];
        RowCheck check(job, problems, Problem::Table::Materials, row, material.id);
        // The record with no id is that of the stock with no material.
        if (!material.id.empty() || !seen.insert(material.id).second)
            check.id(material.id, seen);
        check.length("thickness", material.thickness);
        check.length("width", material.width);
        check.amount("kilograms_per_metre", material.kilogramsPerMetre);
        check.amount("grammage", material.grammage);
        check.amount("roll_metres", material.rollMetres);
        if (material.minOffcut)
            check.size("min_offcut", *material.minOffcut);
        checkTrimBands(material.trimCost, check);
    }
}

void checkTapes(const Job& job, std::vector<Problem>& problems)
{
    RowCheck::Ids seen;
    for (int row = 0; row < std::ssize(job.tapes); ++row) {
        const Tape& tape = job.tapes[row];
        RowCheck check(job, problems, Problem::Table::Tapes, row, tape.id);
        check.id(tape.id, seen);
        check.length("thickness", tape.thickness);
        check.length("allowance", tape.allowance);
        check.amount("price_per_metre", tape.pricePerMetre);
    }
}

} // namespace kerfplan
