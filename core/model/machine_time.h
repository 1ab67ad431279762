#pragma once

#include "core/model/job.h"

namespace kerfplan {

/// A sum of minutes may pass a limit by this much through rounding alone.
constexpr double minutesTolerance = 1e-7;

/// What one layout, run so often, adds to the machine's load.
inline double minutesOf(const Machine& machine, Count runs)
{
    return runs == 0 ? 0 : machine.setupMinutes + static_cast<double>(runs) * machine.minutesPerRun;
}

/// How many runs of one more layout fit into the time that the machine has left. May be `unlimited`.
inline Count runsThatFit(const Machine& machine, double busyMinutes)
{
    if (!machine.availableMinutes)
        return unlimited;
    const double left = *machine.availableMinutes - busyMinutes - machine.setupMinutes + minutesTolerance;
    if (left < 0)
        return 0;
    const bool endless = left >= static_cast<double>(unlimited) * machine.minutesPerRun;
    return endless ? unlimited : static_cast<Count>(left / machine.minutesPerRun);
}

} // namespace kerfplan
