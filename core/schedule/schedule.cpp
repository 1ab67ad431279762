#include "core/schedule/schedule.h"

#include "core/model/machine_time.h"
#include "core/model/rules.h"

#include <algorithm>
#include <map>

namespace kerfplan {
namespace {

void countOpenOrders(std::span<const Layout> layouts, std::span<const std::size_t> run,
                     std::span<const int> orderOfPart, std::vector<Slot>& slots)
{
    std::vector<std::vector<int>> orders;
    std::vector<int> layoutsLeft(orderOfPart.size());
    for (const std::size_t index : run) {
        for (const int order : orders.emplace_back(ordersIn(layouts[index], orderOfPart)))
            ++layoutsLeft[order];
    }
    std::vector<bool> begun(orderOfPart.size());
    int open = 0;
    for (std::size_t place = 0; place < run.size(); ++place) {
        for (const int order : orders[place]) {
            open += !begun[order];
            begun[order] = true;
        }
        slots[run[place]].openOrders = open;
        for (const int order : orders[place])
            open -= --layoutsLeft[order] == 0;
    }
}

MachineWork fillSlots(const Job& job, const Machine& machine, std::span<const Layout> layouts,
                      std::span<const std::size_t> run, std::vector<Slot>& slots)
{
    MachineWork work;
    const Count stack = std::max<Count>(1, machine.stack);
    std::vector<Length> standing;
    for (const std::size_t index : run) {
        const Layout& layout = layouts[index];
        Slot& slot = slots[index];
        slot.start = work.load;
        work.load += minutesOf(machine, layout.count, 1, 0);
        slot.end = work.load;
        slot.sawCycles = (layout.count + stack - 1) / stack;
        std::vector<Length> knives = knivesOf(job, layout);
        slot.knifeMoves =
            std::ranges::count_if(knives, [&](Length knife) { return !std::ranges::binary_search(standing, knife); });
        standing = std::move(knives);
        ++work.setups;
        work.sawCycles += slot.sawCycles;
        work.knifeMoves += slot.knifeMoves;
        work.mostOpenOrders = std::max(work.mostOpenOrders, slot.openOrders);
    }
    return work;
}

} // namespace

Schedule scheduleOf(const Job& job, std::span<const Layout> layouts)
{
    const auto machines = machinesOf(job);
    std::vector<std::vector<std::size_t>> runs(machines.size());
    for (std::size_t index = 0; index < layouts.size(); ++index)
        runs[layouts[index].machine].push_back(index);

    const std::vector<int> orderOfPart = orderNumbers(job);
    Schedule schedule;
    schedule.layouts.resize(layouts.size());
    for (std::size_t machine = 0; machine < machines.size(); ++machine) {
        countOpenOrders(layouts, runs[machine], orderOfPart, schedule.layouts);
        const MachineWork work = fillSlots(job, machines[machine], layouts, runs[machine], schedule.layouts);
        schedule.machines.push_back(work);
        schedule.minutes = std::max(schedule.minutes, work.load);
        schedule.sawCycles += work.sawCycles;
        schedule.knifeMoves += work.knifeMoves;
        schedule.mostOpenOrders = std::max(schedule.mostOpenOrders, work.mostOpenOrders);
    }
    return schedule;
}

std::vector<int> orderNumbers(const Job& job)
{
    std::map<std::string_view, int> firstPart;
    std::vector<int> numbers;
    numbers.reserve(job.parts.size());
    for (const Part& part : job.parts) {
        const int own = static_cast<int>(numbers.size());
        numbers.push_back(part.order.empty() ? own : firstPart.try_emplace(part.order, own).first->second);
    }
    return numbers;
}

std::vector<int> ordersIn(const Layout& layout, std::span<const int> orderOfPart)
{
    std::vector<int> orders;
    for (const Piece& piece : layout.pieces) {
        if (orders.empty() || orders.back() != orderOfPart[piece.part])
            orders.push_back(orderOfPart[piece.part]);
    }
    std::ranges::sort(orders);
    orders.erase(std::unique(orders.begin(), orders.end()), orders.end());
    return orders;
}

std::vector<Length> knivesOf(const Job& job, const Layout& layout)
{
    std::vector<Length> knives;
    if (job.kind != Kind::Linear)
        return knives;
    for (const Piece& piece : layout.pieces) {
        if (const Length end = piece.at[0] + piece.size[0]; end < job.stock[layout.stock].size[0])
            knives.push_back(end);
    }
    std::ranges::sort(knives);
    return knives;
}

} // namespace kerfplan
