#include "ui/columns/table.h"

namespace kerfplan {
namespace {

void renameMachine(Job& job, const std::string& from, const std::string& to)
{
    for (Part& part : job.parts) {
        if (part.machines)
            std::ranges::replace(*part.machines, from, to);
    }
}

} // namespace

Table Tables::machines(const Job& job)
{
    Table table{.title = tr("Machines"),
                .hint = tr("Optional. Add machines to plan with their setup costs, hours and knives."),
                .owns = [](const Problem& problem) { return problem.table == Problem::Table::Machines; }};
    const auto add = [&](auto member, Column column) {
        table.columns.push_back(bound(std::move(column), &Job::machines, member));
    };
    const Column::TextOf noLimit = always(tr("no limit"));
    const bool linear = job.kind == Kind::Linear;
    table.columns.push_back(idColumn(&Job::machines, renameMachine));
    add(&Machine::stock,
        {.title = tr("Stock"),
         .help = tr("The stock that this machine takes."),
         .field = "stock",
         .placeholder = always(tr("all")),
         .choices = [](const Job& shown) { return idsOf(shown.stock); }});
    add(&Machine::setupCost,
        {.title = tr("Setup cost"), .help = tr("Paid once for each layout."), .field = "setup_cost"});
    add(&Machine::setupMinutes, {.title = tr("Setup minutes"), .field = "setup_minutes"});
    add(&Machine::minutesPerRun,
        {.title = tr("Minutes per run"),
         .help = tr("The time that it takes to cut one stock."),
         .field = "minutes_per_run"});
    add(&Machine::availableMinutes,
        {.title = tr("Minutes available"), .field = "available_minutes", .placeholder = noLimit});
    add(&Machine::minPieces,
        {.title = tr("Fewest pieces"), .help = tr("Pieces in one layout."), .field = "min_pieces", .rare = true});
    add(&Machine::maxPieces,
        {.title = tr("Most pieces"),
         .help = tr("Pieces in one layout."),
         .field = "max_pieces",
         .rare = !linear,
         .placeholder = noLimit});
    if (linear || std::ranges::any_of(job.machines, [](const Machine& machine) { return machine.maxTrim.has_value(); }))
        add(&Machine::maxTrim, {.title = tr("Most trim"), .field = "max_trim", .rare = true, .placeholder = noLimit});
    add(&Machine::stack,
        {.title = linear ? tr("Bundle") : tr("Stack"),
         .help = tr("How many stocks the saw cuts in one cycle."),
         .field = "stack",
         .rare = true,
         .inUse = [](const Job& shown) {
             return std::ranges::any_of(shown.machines, [](const Machine& machine) { return machine.stack != 1; });
         }});
    return withRows(std::move(table), &Job::machines, tr("Machine %1"));
}

} // namespace kerfplan
