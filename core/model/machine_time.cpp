#include "core/model/machine_time.h"

#include "core/model/parents.h"
#include "core/model/rules.h"

#include <algorithm>
#include <map>

namespace kerfplan {
namespace {

/// By parent part: how many are ready at each time, in the order of time.
using ParentSupply = std::map<int, std::multimap<Moment, Count>>;

/// Takes `runs` parents from the supply, and says when the last of them is ready.
Moment takeParents(std::multimap<Moment, Count>& supply, Count runs)
{
    Moment ready = std::numeric_limits<double>::lowest();
    while (runs > 0 && !supply.empty()) {
        const Count taken = std::min(runs, supply.begin()->second);
        ready = supply.begin()->first;
        runs -= taken;
        supply.begin()->second -= taken;
        if (supply.begin()->second == 0)
            supply.erase(supply.begin());
    }
    return ready;
}

void timeMachine(const Job& job, int index, std::span<const Layout> layouts, ParentSupply& supply,
                 std::vector<Timing>& timings)
{
    const Machine& machine = machinesOf(job)[index];
    const Calendar calendar(machine);
    Moment clock = calendar.start().value_or(0);
    double worked = 0;
    const Layout* before = nullptr;
    for (std::size_t place = 0; place < layouts.size(); ++place) {
        const Layout& layout = layouts[place];
        if (layout.machine != index)
            continue;
        const Stock& stock = job.stock[layout.stock];
        const bool newGrade = before && job.stock[before->stock].material != stock.material;
        const double change = newGrade ? machine.gradeChangeMinutes : 0;
        Timing& timing = timings[place];
        timing.start = worked;
        timing.end = worked += change + minutesOf(job, layout);
        before = &layout;
        if (!calendar.start())
            continue;
        if (stock.parent)
            clock = std::max(clock, takeParents(supply[partOfParent(job, layout.stock)], layout.count));
        timing.from = calendar.workFrom(std::max(clock, readMoment(layout.start).value_or(clock))).from;
        timing.to = clock = calendar.after(*timing.from, timing.end - timing.start);
        for (const Piece& piece : layout.pieces) {
            if (job.parts[piece.part].parent && layout.count > 0)
                supply[piece.part].emplace(clock, layout.count);
        }
    }
}

} // namespace

Count stackOf(const Job& job, const Stock& stock, const Machine& machine)
{
    if (!stock.defects.empty())
        return 1;
    const Material& material = materialOf(job, stock.material);
    if (!machine.stackHeight || material.thickness.value_or(Length()) <= Length())
        return std::max<Count>(1, machine.stack);
    const bool sideBySide = job.kind == Kind::Linear && machine.stackWidth && material.width > Length();
    const Count across = sideBySide ? machine.stackWidth->nm / material.width->nm : 1;
    const Count high = machine.stackHeight->nm / material.thickness->nm;
    constexpr Count most = 1'000'000'000;
    return std::clamp<Count>(high, 1, most) * std::clamp<Count>(across, 1, most);
}

Count cutsOf(const Job& job, const Layout& layout)
{
    return isSawnInSteps(job) ? std::ssize(layout.steps) : std::ssize(layout.pieces);
}

double minutesOf(const Job& job, const Layout& layout)
{
    const Machine& machine = machinesOf(job)[layout.machine];
    return minutesOf(machine, layout.count, stackOf(job, job.stock[layout.stock], machine), cutsOf(job, layout));
}

Count runsThatFit(const Machine& machine, double busyMinutes, Count stack, Count cuts)
{
    if (machine.outOfService)
        return 0;
    if (!machine.availableMinutes)
        return unlimited;
    double left = *machine.availableMinutes - busyMinutes - machine.setupMinutes + minutesTolerance;
    if (left < 0)
        return 0;
    const double cycle = machine.minutesPerCycle + static_cast<double>(cuts) * machine.minutesPerCut;
    const double fullCycle = cycle + static_cast<double>(stack) * machine.minutesPerRun;
    if (left * static_cast<double>(stack) >= static_cast<double>(unlimited) * fullCycle)
        return unlimited;
    const auto cycles = static_cast<Count>(left / fullCycle);
    left -= static_cast<double>(cycles) * fullCycle + cycle;
    const bool partStack = left > 0 && machine.minutesPerRun > 0;
    return cycles * stack + (partStack ? std::min(stack - 1, static_cast<Count>(left / machine.minutesPerRun)) : 0);
}

std::vector<Timing> timingsOf(const Job& job, std::span<const Layout> layouts)
{
    std::vector<Timing> timings(layouts.size());
    ParentSupply supply;
    const auto machines = machinesOf(job);
    for (const bool secondPass : {false, true}) {
        for (int machine = 0; machine < std::ssize(machines); ++machine) {
            if (machines[machine].parents.has_value() == secondPass)
                timeMachine(job, machine, layouts, supply, timings);
        }
    }
    return timings;
}

std::vector<std::optional<Moment>> finishingTimesOf(const Job& job, std::span<const Layout> layouts)
{
    const std::vector<Timing> timings = timingsOf(job, layouts);
    std::multimap<Moment, const Layout*> byEnd;
    for (std::size_t place = 0; place < layouts.size(); ++place) {
        if (timings[place].to)
            byEnd.emplace(*timings[place].to, &layouts[place]);
    }
    std::vector<std::optional<Moment>> finished(job.parts.size());
    std::vector<Count> made(job.parts.size());
    for (const auto& [end, layout] : byEnd) {
        for (const Piece& piece : layout->pieces) {
            if (made[piece.part] < job.parts[piece.part].quantity)
                finished[piece.part] = end;
            made[piece.part] += layout->count;
        }
        for (const Spoiled& spoiled : layout->spoiled)
            --made[layout->pieces[spoiled.piece].part];
    }
    return finished;
}

double daysLate(const Part& part, Moment finished)
{
    return std::max(0.0, finished - deadlineOf(part).value_or(finished)) / minutesPerDay;
}

} // namespace kerfplan
