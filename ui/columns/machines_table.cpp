#include "ui/columns/fields.h"

namespace kerfplan {
namespace {

void renameMachine(Job& job, const std::string& from, const std::string& to)
{
    for (Part& part : job.parts) {
        if (part.machines)
            std::ranges::replace(*part.machines, from, to);
    }
}

/// A column in the trades that saw, and in the others only on request.
Place sawPlace(const Fields<Machine>& fields, Place usual)
{
    return fields.in({Trade::Panels, Trade::Bars, Trade::Blocks, Trade::RollGoods}, usual);
}

void addTimeFields(Fields<Machine>& fields)
{
    const Place perLayout = fields.in({Trade::Rolls, Trade::PrintSheets}, Place::Table, Place::Form);
    fields.group(Tables::tr("Time and cost"));
    fields.add(&Machine::minutesPerCycle, "minutes_per_cycle", Tables::tr("Minutes per cycle"),
               sawPlace(fields, Place::Table), Tables::tr("To load and clear one stock, or one stack or bundle."));
    fields.add(&Machine::minutesPerCut, "minutes_per_cut", Tables::tr("Minutes per cut"),
               sawPlace(fields, Place::Table));
    fields.add(&Machine::setupMinutes, "setup_minutes", Tables::tr("Setup minutes"), perLayout,
               Tables::tr("Taken once for each layout."));
    fields.add(&Machine::minutesPerRun, "minutes_per_run", Tables::tr("Minutes per run"),
               fields.in({Trade::Rolls, Trade::PrintSheets}, Place::Table),
               Tables::tr("The time that it takes to cut one stock."));
    fields.add(&Machine::setupCost, "setup_cost",
               fields.is({Trade::PrintSheets}) ? Tables::tr("Plate cost") : Tables::tr("Setup cost"), perLayout,
               Tables::tr("Paid once for each layout."));
    fields.add(&Machine::costPerHour, "cost_per_hour", Tables::tr("Cost per hour"),
               fields.in({Trade::Rolls}, Place::Form, Place::Table),
               Tables::tr("With this, the plan weighs the machine's time against the stock. The stock needs prices."));
    fields.add(&Machine::gradeChangeMinutes, "grade_change_minutes",
               fields.is({Trade::Rolls}) ? Tables::tr("Minutes per grade change")
                                         : Tables::tr("Minutes per material change"),
               fields.in({Trade::Rolls}));
}

void addStackFields(Fields<Machine>& fields)
{
    const bool linear = fields.job.kind == Kind::Linear;
    fields.group(linear ? Tables::tr("Bundles") : Tables::tr("Stacks"));
    fields.add(&Machine::stack, "stack", linear ? Tables::tr("Bundle") : Tables::tr("Stack"),
               sawPlace(fields, Place::Table), Tables::tr("How many stocks the saw cuts in one cycle."));
    fields.add(&Machine::stackHeight, "stack_height", linear ? Tables::tr("Bundle height") : Tables::tr("Stack height"),
               fields.in({Trade::Panels, Trade::Bars}),
               Tables::tr("Where a material's thickness is known, as many are cut together as fit this height."));
    fields.add(&Machine::stackWidth, "stack_width", Tables::tr("Bundle width"), fields.only(Trade::Bars, Place::Form),
               Tables::tr("Where a section's width is known, as many lie side by side as fit this width."));
}

void addLimitFields(Fields<Machine>& fields)
{
    const Place winder = fields.in({Trade::Rolls});
    const Place panelSaw = fields.only(Kind::Sheet, fields.in({Trade::Panels}));
    const QString inLayout = Tables::tr("Pieces in one layout.");
    fields.group(Tables::tr("Limits"));
    Column& stock = fields.add(&Machine::stock, "stock", Tables::tr("Stock"), Place::TableInUse,
                               Tables::tr("The stock that this machine takes."));
    stock.placeholder = always(Tables::tr("all"));
    stock.choices = [](const Job& job) { return idsOf(job.stock); };
    fields
        .addLimit(&Machine::maxStrip, "max_strip", Tables::tr("Widest strip"), panelSaw,
                  Tables::tr("The widest strip that the first round of cuts may leave."))
        .applies = isSawnInSteps;
    fields
        .add(&Machine::minWaste, "min_waste", Tables::tr("Thinnest scrap"), panelSaw,
             Tables::tr("No cut leaves a sliver thinner than this."))
        .applies = isSawnInSteps;
    fields.addLimit(&Machine::maxPieces, "max_pieces", Tables::tr("Most pieces"),
                    fields.in({Trade::Rolls}, Place::Table), inLayout);
    fields.add(&Machine::minPieces, "min_pieces", Tables::tr("Fewest pieces"), winder, inLayout);
    fields.addLimit(&Machine::maxDifferent, "max_different", Tables::tr("Most different parts"),
                    fields.in({Trade::Panels, Trade::Rolls, Trade::PrintSheets}), Tables::tr("In one layout."));
    fields.add(&Machine::minSize, "min_size",
               fields.is({Trade::Rolls}) ? Tables::tr("Narrowest piece") : Tables::tr("Shortest piece"),
               fields.only(Kind::Linear, winder));
    fields.addLimit(&Machine::maxTrim, "max_trim", Tables::tr("Most trim"), fields.only(Kind::Linear, winder),
                    Tables::tr("In one layout."));
    fields.add(&Machine::minRuns, "min_runs", Tables::tr("Fewest runs"), fields.in({Trade::Rolls, Trade::PrintSheets}),
               Tables::tr("Each layout is run at least this often."));
    fields.add(&Machine::runMultiple, "run_multiple", Tables::tr("Runs in multiples of"), winder,
               Tables::tr("The sets that one jumbo roll gives, say."));
    fields.addLimit(&Machine::maxOpenStacks, "max_open_stacks", Tables::tr("Most open stacks"),
                    fields.in({Trade::Panels}),
                    Tables::tr("How many stacks of unfinished parts or orders can stand beside the saw. It shapes the "
                               "run order."));
    fields.add(
        chosen({.title = Tables::tr("One stack for each"), .field = "stack_by", .place = fields.in({Trade::Panels})},
               {Tables::tr("Part"), Tables::tr("Order")},
               [](auto& job, int row) -> auto& { return job.machines[row].stackBy; }));
}

Mistake enterSecondPass(Job& job, int row, const QString& text)
{
    Machine& machine = job.machines[row];
    bool second = machine.parents.has_value();
    Mistake mistake = readCell(text, job.unit, second);
    if (!second) {
        machine.parents.reset();
    } else if (!machine.parents) {
        Length widest;
        for (const Stock& stock : job.stock)
            widest = std::max(widest, stock.size[0]);
        machine.parents = ParentRange{.min = widest / 8, .max = widest / 2};
        machine.stock.reset();
    }
    return mistake;
}

Column parentField(Length ParentRange::*member, int axis, const QString& title, Place place)
{
    return {.title = title,
            .field = "parents",
            .axis = axis,
            .type = Column::Type::Number,
            .place = place,
            .text =
                [member](const Job& job, int row) {
                    return cellText(job.machines[row].parents.value_or(ParentRange()).*member, job.unit);
                },
            .enter = [member](Job& job, int row, const QString& text) -> Mistake {
                Length length;
                if (Mistake mistake = readCell(text, job.unit, length))
                    return mistake;
                if (length != Length())
                    enterSecondPass(job, row, cellText(true, job.unit));
                if (std::optional<ParentRange>& parents = job.machines[row].parents)
                    *parents.*member = length;
                return {};
            },
            .isSet = neverSet,
            .inUse =
                [](const Job& job) {
                    return std::ranges::any_of(job.machines,
                                               [](const Machine& each) { return each.parents.has_value(); });
                }};
}

void addSecondPassFields(Fields<Machine>& fields)
{
    const auto isSecond = [](const Job& job, int row) { return job.machines[row].parents.has_value(); };
    fields.add({.title = Tables::tr("Second pass"),
                .help = Tables::tr("It takes no stock, only parent rolls that another machine cuts for it."),
                .field = "parents",
                .type = Column::Type::Flag,
                .place = fields.only(Kind::Linear, fields.in({Trade::Rolls})),
                .text = [isSecond](const Job& job, int row) { return cellText(isSecond(job, row), job.unit); },
                .enter = enterSecondPass,
                .sortKey = isSecond,
                .isSet = isSecond});
    fields.add(parentField(&ParentRange::min, 0, Tables::tr("Narrowest parent"), Place::Unsuited));
    fields.add(parentField(&ParentRange::max, 1, Tables::tr("Widest parent"), Place::Unsuited));
    fields.add(parentField(&ParentRange::edgeTrim, 2, Tables::tr("Edge trim of a parent"), Place::Unsuited));
}

} // namespace

Table Tables::machines(const Job& job)
{
    Table table{.hint = tr("Optional. Add a machine to plan with its time, its costs and its limits."),
                .owns = [](const Problem& problem) { return problem.table == Problem::Table::Machines; }};
    Fields<Machine> fields(job, table.columns, &Job::machines);
    table.title = fields.words.machines;
    fields.add(idColumn(&Job::machines, renameMachine));
    fields
        .add(&Machine::outOfService, "out_of_service", tr("Out of service"), Place::TableInUse,
             tr("From now on. Its done runs stay, and “Solve the rest” moves the others."))
        .inUse = [](const Job& shown) {
        return shown.machines.size() > 1 || std::ranges::any_of(shown.machines, &Machine::outOfService);
    };
    addTimeFields(fields);
    addStackFields(fields);
    addLimitFields(fields);
    addSecondPassFields(fields);
    addCalendarFields(fields);
    return withRows(std::move(table), &Job::machines, tr("Machine %1"));
}

} // namespace kerfplan
