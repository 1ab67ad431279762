#pragma once

#include "core/model/machine_time.h"

#include <span>

/// The figures of a plan whose layouts run in the order given, each machine starting at minute 0.
namespace kerfplan {

/// One layout on its machine.
struct Slot {
    double start = 0; ///< minutes; its setup begins here
    double end = 0;
    std::optional<Moment> from; ///< by the clock, if its machine has a start time
    std::optional<Moment> to;
    Count sawCycles = 0; ///< its runs ÷ the machine's stack, rounded up
    Count knifeMoves = 0; ///< bars and rolls: knives that do not stand where the layout before left one
    int openOrders = 0; ///< stacks begun on this machine and not finished before this layout: see stackNumbers()
};

struct MachineWork {
    double load = 0; ///< minutes
    Count setups = 0;
    Count sawCycles = 0;
    Count knifeMoves = 0;
    int mostOpenOrders = 0;
    bool overStackLimit = false; ///< more stacks are open at once than the machine has room for
};

struct Schedule {
    std::vector<Slot> layouts; ///< in the plan's order
    std::vector<MachineWork> machines; ///< by machinesOf(job)
    double minutes = 0; ///< until the last machine is done
    Count sawCycles = 0;
    Count knifeMoves = 0;
    int mostOpenOrders = 0; ///< at any one machine
};

/// The layouts' indices must be valid for the job.
Schedule scheduleOf(const Job& job, std::span<const Layout> layouts);

/// For each part, a number below the count of parts that stands for its customer's order. A part that names no order
/// is an order of its own.
std::vector<int> orderNumbers(const Job& job);

/// The same for the stacks beside a machine: by order, unless it has a limit on open stacks that counts parts.
std::vector<int> stackNumbers(const Job& job, const Machine& machine);

/// The orders that a layout holds pieces of, ascending.
std::vector<int> ordersIn(const Layout& layout, std::span<const int> orderOfPart);

/// Where the knives stand on a bar or roll, ascending: behind each piece that ends short of the stock's end.
std::vector<Length> knivesOf(const Job& job, const Layout& layout);

} // namespace kerfplan
