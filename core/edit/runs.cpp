#include "core/edit/runs.h"

#include "core/edit/fronts.h"
#include "core/edit/plan_edit.h"
#include "core/model/limits.h"
#include "core/model/rules.h"
#include "core/rules/rulebook.h"

#include <algorithm>

namespace kerfplan::edit {
namespace {

int newLayoutNumber(Plan& plan)
{
    plan.lastLayout = std::max(plan.lastLayout, static_cast<int>(plan.layouts.size()));
    for (const Layout& layout : plan.layouts)
        plan.lastLayout = std::max(plan.lastLayout, layout.number);
    return ++plan.lastLayout;
}

/// Where in the plan a layout goes that is to run on `machine` after `place` others, and after all that are begun.
int indexForPlace(const Plan& plan, int machine, int place)
{
    const auto later = std::ranges::find_if(plan.layouts, [&](const Layout& other) { return other.machine > machine; });
    auto index = static_cast<int>(later - plan.layouts.begin());
    int passed = 0;
    for (int other = 0; other < std::ssize(plan.layouts); ++other) {
        if (plan.layouts[other].machine != machine)
            continue;
        if (passed < place || plan.layouts[other].done > 0)
            index = other + 1;
        else if (passed == 0)
            index = other;
        ++passed;
    }
    return index;
}

} // namespace

void setCount(const Job& job, Layout& layout, Count count)
{
    const LayoutRules rules(job, layout.stock, layout.machine);
    count = std::clamp<Count>(count, 1, limits::quantity);
    const Count allowed = count > layout.count ? rules.runsAtLeast(count) : rules.runsAtMost(count);
    if (count <= layout.done)
        layout.count = layout.done;
    else if (count != layout.count)
        layout.count = rules.runsAtLeast(std::max({Count{1}, layout.done, allowed}));
}

Count fewestDone(const Layout& layout)
{
    return layout.spoiled.empty() ? 0 : layout.spoiled.back().run + 1;
}

void setDone(Layout& layout, Count done)
{
    layout.done = std::min(std::max(done, fewestDone(layout)), layout.count);
}

std::optional<Count> lastWholeRun(const Layout& layout, int piece)
{
    for (Count run = layout.done; run-- > 0;) {
        if (!std::ranges::binary_search(layout.spoiled, Spoiled{run, piece}))
            return run;
    }
    return std::nullopt;
}

bool cutAgain(const Job& job, Layout& layout, Spoiled piece)
{
    if (piece.run < 0 || piece.run >= layout.done || std::ranges::binary_search(layout.spoiled, piece))
        return false;
    for (const int member : frontOf(job, layout, piece.piece)) {
        const Spoiled spoiled{piece.run, member};
        const auto next = std::ranges::lower_bound(layout.spoiled, spoiled);
        if (next == layout.spoiled.end() || *next != spoiled)
            layout.spoiled.insert(next, spoiled);
    }
    return true;
}

void keepAfterAll(const Job& job, Layout& layout, Spoiled piece)
{
    for (const int member : frontOf(job, layout, piece.piece))
        std::erase(layout.spoiled, Spoiled{piece.run, member});
}

int addStock(const Job& job, Plan& plan, int stock)
{
    const auto machines = machinesOf(job);
    const auto found = std::ranges::find_if(
        machines, [&](const Machine& one) { return !one.outOfService && takes(one, job.stock[stock]); });
    const int machine = found == machines.end() ? 0 : static_cast<int>(found - machines.begin());
    const int number = newLayoutNumber(plan);
    plan.layouts.push_back(
        {.stock = stock, .machine = machine, .count = LayoutRules(job, stock, machine).fewestRuns(), .number = number});
    return static_cast<int>(plan.layouts.size()) - 1;
}

Count fewestToSplit(const Job& job, const Layout& layout)
{
    const Count fewest = LayoutRules(job, layout.stock, layout.machine).fewestRuns();
    return layout.count - fewest >= std::max(fewest, layout.done) ? fewest : 0;
}

int splitRuns(Plan& plan, int layout, Count runs)
{
    Layout last = plan.layouts[layout];
    last.count = runs;
    last.done = 0;
    last.spoiled.clear();
    last.number = newLayoutNumber(plan);
    plan.layouts[layout].count -= runs;
    plan.layouts.insert(plan.layouts.begin() + layout + 1, std::move(last));
    return layout + 1;
}

std::optional<int> moveLayout(const Job& job, Plan& plan, int layout, int machine, int place)
{
    const Layout& chosen = plan.layouts[layout];
    if (chosen.done >= chosen.count)
        return std::nullopt;
    Plan moved = plan;
    if (chosen.done > 0) {
        if (machine == chosen.machine && place >= placeOnMachine(plan, layout))
            ++place; // the done runs stay, and count among the others
        layout = splitRuns(moved, layout, chosen.count - chosen.done);
    }
    const int placeBefore = placeOnMachine(moved, layout);
    Layout moving = std::move(moved.layouts[layout]);
    moved.layouts.erase(moved.layouts.begin() + layout);
    if (machine != moving.machine)
        setMachine(job, moving, machine);
    const int index = indexForPlace(moved, machine, place);
    moved.layouts.insert(moved.layouts.begin() + index, std::move(moving));
    if (machine == chosen.machine && placeOnMachine(moved, index) == placeBefore)
        return std::nullopt;
    plan = std::move(moved);
    return index;
}

int placeOnMachine(const Plan& plan, int layout)
{
    return static_cast<int>(std::ranges::count(plan.layouts.begin(), plan.layouts.begin() + layout,
                                               plan.layouts[layout].machine, &Layout::machine));
}

} // namespace kerfplan::edit
