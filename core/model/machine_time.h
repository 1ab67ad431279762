#pragma once

#include "core/model/calendar.h"
#include "core/model/plan.h"

#include <span>

namespace kerfplan {

/// A sum of minutes may pass a limit by this much through rounding alone.
constexpr double minutesTolerance = 1e-7;

/// How many of this stock the machine cuts together.
Count stackOf(const Job& job, const Stock& stock, const Machine& machine);

constexpr Count cyclesOf(Count runs, Count stack)
{
    return (runs + stack - 1) / stack;
}

/// The cuts that a cycle is timed by: the layout's steps; for bars and free layouts, its pieces.
Count cutsOf(const Job& job, const Layout& layout);

/// What one layout, run so often, adds to the machine's load.
inline double minutesOf(const Machine& machine, Count runs, Count stack, Count cuts)
{
    const double cycle = machine.minutesPerCycle + static_cast<double>(cuts) * machine.minutesPerCut;
    return runs == 0 ? 0
                     : machine.setupMinutes + static_cast<double>(runs) * machine.minutesPerRun
            + static_cast<double>(cyclesOf(runs, stack)) * cycle;
}

double minutesOf(const Job& job, const Layout& layout);

/// How many runs of one more layout fit into the time that the machine has left. May be `unlimited`.
Count runsThatFit(const Machine& machine, double busyMinutes, Count stack = 1, Count cuts = 0);

/// When a layout is on its machine, from the start of its setup or change of grade.
struct Timing {
    double start = 0; ///< minutes of that machine's work
    double end = 0;
    std::optional<Moment> from; ///< by the clock, if the machine has a start time
    std::optional<Moment> to;
};

/// For layouts that each machine runs in the order given. A second pass waits for its parents.
std::vector<Timing> timingsOf(const Job& job, std::span<const Layout> layouts);

/// When the last of each part's ordered pieces is cut. None if it has no piece on a machine with a start time.
std::vector<std::optional<Moment>> finishingTimesOf(const Job& job, std::span<const Layout> layouts);

/// Days, with their fractions, after the part's deadline. 0 if it is on time, or has no due date.
double daysLate(const Part& part, Moment finished);

} // namespace kerfplan
