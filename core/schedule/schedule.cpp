#include "core/schedule/schedule.h"

#include "core/model/machine_time.h"
#include "core/model/rules.h"

#include <algorithm>
#include <map>
#include <numeric>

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
    std::vector<Length> standing;
    for (const std::size_t index : run) {
        const Layout& layout = layouts[index];
        Slot& slot = slots[index];
        work.load = slot.end;
        slot.sawCycles = cyclesOf(layout.count, stackOf(job, job.stock[layout.stock], machine));
        std::vector<Length> knives = knivesOf(job, layout);
        slot.knifeMoves =
            std::ranges::count_if(knives, [&](Length knife) { return !std::ranges::binary_search(standing, knife); });
        standing = std::move(knives);
        ++work.setups;
        work.sawCycles += slot.sawCycles;
        work.knifeMoves += slot.knifeMoves;
        work.mostOpenOrders = std::max(work.mostOpenOrders, slot.openOrders);
    }
    work.overStackLimit = work.mostOpenOrders > machine.maxOpenStacks.value_or(unlimited);
    return work;
}

} // namespace

Schedule scheduleOf(const Job& job, std::span<const Layout> layouts)
{
    const auto machines = machinesOf(job);
    std::vector<std::vector<std::size_t>> runs(machines.size());
    for (std::size_t index = 0; index < layouts.size(); ++index)
        runs[layouts[index].machine].push_back(index);

    Schedule schedule;
    schedule.layouts.reserve(layouts.size());
    for (const Timing& timing : timingsOf(job, layouts))
        schedule.layouts.push_back({timing.start, timing.end, timing.from, timing.to});
    for (std::size_t machine = 0; machine < machines.size(); ++machine) {
        if (!runs[machine].empty())
            countOpenOrders(layouts, runs[machine], stackNumbers(job, machines[machine]), schedule.layouts);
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

std::vector<int> stackNumbers(const Job& job, const Machine& machine)
{
    if (!machine.maxOpenStacks || machine.stackBy == StackBy::Order)
        return orderNumbers(job);
    std::vector<int> numbers(job.parts.size());
    std::iota(numbers.begin(), numbers.end(), 0);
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
