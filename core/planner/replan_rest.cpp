#include "core/planner/replan_rest.h"

#include "core/model/limits.h"
#include "core/model/machine_time.h"
#include "core/model/parents.h"
#include "core/model/rules.h"
#include "core/model/totals.h"
#include "core/rules/rulebook.h"

#include <algorithm>
#include <cmath>

namespace kerfplan {
namespace {

/// Loads must balance over the whole plan, and a job has no field for a load that a machine starts with. So each kept
/// layout enters the rest as an order of its own material that only its machine can cut, in about as many minutes.
/// Returns those minutes.
double addStandIn(Job& rest, const Layout& kept, double minutes)
{
    Machine& machine = rest.machines[kept.machine];
    const std::string id = "\x1f" + std::to_string(rest.stock.size());
    const Count pieces = std::max<Count>(1, machine.minPieces.value_or(1));
    Size size = kept.pieces.front().size;
    Part part{.id = id, .size = size, .material = id, .rotate = false};
    size[0] = size[0] * pieces + rest.kerf * (pieces - 1);
    Stock& stock = rest.stock.emplace_back(Stock{.id = id, .size = size, .material = id});
    if (hasPrices(rest))
        stock.cost = 0;
    if (machine.stock)
        machine.stock->push_back(id);

    const LayoutRules rules(rest, static_cast<int>(rest.stock.size()) - 1, kept.machine);
    const Count cuts = isSawnInSteps(rest) ? pieces - 1 : pieces;
    Machine limited = machine;
    limited.availableMinutes = minutes - machine.gradeChangeMinutes;
    const Count fitting = runsThatFit(limited, 0, rules.stack(), cuts);
    const Count runs =
        rules.runsAtMost(fitting < unlimited ? std::min(fitting, limits::quantity / pieces) : rules.fewestRuns());
    stock.quantity = runs;
    part.minQuantity = part.maxQuantity = part.quantity = pieces * runs;
    part.machines = {machine.id};
    if (rest.parts.front().value)
        part.value = std::ranges::max(rest.parts, {}, &Part::value).value;
    rest.parts.push_back(std::move(part));
    if (rest.maxSetups)
        *rest.maxSetups += runs > 0;
    return runs > 0 ? rules.minutes(runs, cuts) + machine.gradeChangeMinutes : 0;
}

/// Takes the kept loads off the machines' minutes, or has stand-ins carry them where loads must balance.
void takeOffLoads(Job& rest, const Job& job, std::span<const Layout> kept, std::vector<double> loads)
{
    if (job.maxLoadDifference && job.machines.size() > 1) {
        const auto balances = [](const Machine& machine) { return !machine.outOfService && !machine.parents; };
        for (const Layout& layout : kept) {
            if (balances(job.machines[layout.machine]))
                loads[layout.machine] -= addStandIn(rest, layout, minutesOf(job, layout));
        }
        double mostUncarried = 0;
        for (std::size_t machine = 0; machine < loads.size(); ++machine)
            mostUncarried = std::max(mostUncarried, balances(job.machines[machine]) ? loads[machine] : 0);
        rest.maxLoadDifference = std::max(0.0, *job.maxLoadDifference - mostUncarried);
    }
    for (std::size_t machine = 0; machine < job.machines.size(); ++machine) {
        if (std::optional<double>& minutes = rest.machines[machine].availableMinutes)
            *minutes = std::max(0.0, *minutes - loads[machine]);
    }
}

void takeOffMade(Job& rest, Part& part, Count made)
{
    part.begun = !isFiller(rest, part) && leastOf(rest, part) <= made;
    if (const Count most = mostOf(rest, part); most < unlimited)
        part.maxQuantity = most - made;
    part.minQuantity = std::max<Count>(0, leastOf(rest, part) - made);
    const auto surplus = static_cast<double>(std::max<Count>(0, made - part.quantity));
    part.quantity = std::max<Count>(0, part.quantity - made);
    if (surplus > 0 && (rest.goal == Goal::Setups || rest.goal == Goal::Deviation)) {
        part.maxQuantity = 0; // the square of a further surplus would not add up
        rest.maxDeviation = std::max(0.0, rest.maxDeviation - surplus * surplus);
    }
}

void startAfterDoneRuns(Job& rest, const Job& job, std::span<const Layout> kept, const std::string& now)
{
    std::vector<Layout> done;
    for (const Layout& layout : kept) {
        if (layout.done > 0)
            done.emplace_back(layout).count = layout.done;
    }
    const std::vector<Timing> timings = timingsOf(job, done);
    for (std::size_t index = 0; index < done.size(); ++index) {
        if (timings[index].to) // rounded down, so that the rest's bound stays one
            rest.machines[done[index].machine].start = writeMoment(std::floor(*timings[index].to));
    }
    for (Machine& machine : rest.machines) {
        if (!machine.start.empty())
            machine.start = std::max(machine.start, now);
    }
}

/// The index of the parent that equals this one, which is added under an id of its own if there is none.
int placeAmong(std::vector<Parent>& parents, Parent parent)
{
    const auto same = std::ranges::find_if(parents, [&](const Parent& known) {
        return known.size == parent.size && known.material == parent.material && known.family == parent.family;
    });
    const auto place = static_cast<int>(same - parents.begin());
    if (same != parents.end())
        return place;
    while (std::ranges::find(parents, parent.id, &Parent::id) != parents.end())
        parent.id += '+';
    parents.push_back(std::move(parent));
    return place;
}

} // namespace

Job restOf(const Job& job, std::span<const Layout> kept, const std::string& now)
{
    Job rest = withoutParents(job);
    const Totals totals = totalsOf(job, kept);
    for (std::size_t index = 0; index < rest.parts.size(); ++index)
        takeOffMade(rest, rest.parts[index], totals.made[index]);
    for (std::size_t index = 0; index < rest.stock.size(); ++index) {
        if (std::optional<Count>& quantity = rest.stock[index].quantity)
            *quantity -= totals.used[index];
    }
    startAfterDoneRuns(rest, job, kept, now);
    if (rest.maxSetups)
        *rest.maxSetups -= totals.setups;
    takeOffLoads(rest, job, kept, totals.load);
    return rest;
}

void keepOutOfThePast(const Job& job, std::vector<Layout>& layouts, const std::string& now)
{
    const std::optional<Moment> present = readMoment(now);
    for (Layout& layout : layouts) {
        const Machine& machine = machinesOf(job)[layout.machine];
        if (!present || layout.done == layout.count || machine.start.empty())
            continue;
        // The latest start from which its done runs fill the time until now.
        const Calendar calendar(machine);
        const double done = LayoutRules(job, layout.stock, layout.machine).minutes(layout.done, cutsOf(job, layout));
        Moment early = done > 0 ? std::min(*calendar.start(), *present) : *present;
        for (Moment late = *present; late - early > 1;) {
            const Moment middle = std::floor((early + late) / 2);
            (calendar.after(middle, done) <= *present ? early : late) = middle;
        }
        layout.start = std::max(layout.start, writeMoment(early));
    }
}

WholePlan joinRest(const Carried& carried, std::vector<Layout> kept, const Job& restJob, std::span<const Layout> rest)
{
    const Job& job = carried.job;
    std::vector<Parent> parents = parentsOf(job);
    const auto ownParts = static_cast<int>(job.parts.size() - parents.size());
    const auto ownStock = static_cast<int>(job.stock.size() - parents.size());
    const auto placeOf = [&](const Part& part) {
        return placeAmong(parents, {part.id, part.size, part.material, part.family});
    };
    std::map<std::vector<int>, std::size_t> open;
    // One setup fewer could put the loads out of balance.
    for (std::size_t index = 0; index < kept.size() && !job.maxLoadDifference; ++index) {
        if (carried.isOpen(kept[index]))
            open.try_emplace(contentsKeyOf(kept[index]), index);
    }
    for (Layout layout : rest) {
        if (restJob.stock[layout.stock].parent)
            layout.stock = ownStock + placeOf(restJob.parts[partOfParent(restJob, layout.stock)]);
        else if (layout.stock >= ownStock)
            continue; // a stand-in
        for (Piece& piece : layout.pieces) {
            if (restJob.parts[piece.part].parent)
                piece.part = ownParts + placeOf(restJob.parts[piece.part]);
        }
        const auto same = open.find(contentsKeyOf(layout));
        const Count multiple = machinesOf(job)[layout.machine].runMultiple;
        if (same != open.end() && kept[same->second].count % multiple == 0)
            kept[same->second].count += layout.count;
        else
            kept.push_back(std::move(layout));
    }
    return {withParents(job, parents), std::move(kept)};
}

std::optional<RestBound> restBoundOf(const Carried& carried, const std::string& now)
{
    const Job& job = carried.job;
    const Totals totals = totalsOf(job, carried.kept);
    RestBound bound;
    if (job.goal == Goal::Cost)
        bound.added = totals.cost() - totals.shortageCost - totals.latenessCost;
    else if (job.goal == Goal::Fill)
        bound.added = totals.value;
    else if (job.goal == Goal::Setups)
        bound.added = static_cast<double>(totals.setups);
    const bool squares = job.goal == Goal::Setups || job.goal == Goal::Deviation;
    for (std::size_t part = 0; part < job.parts.size(); ++part) {
        const Part& wanted = job.parts[part];
        if (wanted.parent ? totals.made[part] != totals.used[stockOfParent(job, static_cast<int>(part))]
                          : squares && totals.made[part] > wanted.quantity)
            return std::nullopt;
    }

    Job relaxed = job;
    relaxed.maxLoadDifference.reset();
    for (const Layout& layout : carried.kept) {
        if (!carried.isOpen(layout))
            continue;
        // Running on needs no setup, and fills the last stack.
        const LayoutRules rules(job, layout.stock, layout.machine);
        const RunPrice price = rules.priceOf(layout);
        const bool partStack = layout.count % price.stack != 0;
        bound.added -= job.goal == Goal::Setups ? 1 : 0;
        bound.added -= job.goal == Goal::Cost ? price.setup + (partStack ? price.perCycle : 0) : 0;
        if (relaxed.maxSetups)
            ++*relaxed.maxSetups;
        if (job.machines.empty())
            continue;
        Machine& machine = relaxed.machines[layout.machine];
        const double saved = machine.setupMinutes + (partStack ? rules.minutes(1, cutsOf(job, layout)) : 0);
        if (machine.availableMinutes)
            *machine.availableMinutes += saved;
        machine.minRuns = machine.runMultiple = 1;
        for (Part& part : relaxed.parts)
            part.latenessCost = saved > 0 ? 0 : part.latenessCost;
    }
    if (relaxed != job || !carried.withheld.empty())
        bound.relaxed = restOf(relaxed, carried.kept, now);
    for (const Stock& stock : carried.withheld) {
        bound.relaxed->stock.push_back(stock);
        for (Machine& machine : bound.relaxed->machines) {
            if (machine.stock)
                machine.stock->push_back(stock.id);
        }
    }
    return bound;
}

} // namespace kerfplan
