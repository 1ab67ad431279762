#include "core/planner/replan_kept.h"

#include "core/check/plan_check.h"
#include "core/model/rules.h"
#include "core/model/text.h"
#include "core/model/totals.h"

#include <algorithm>

namespace kerfplan {
namespace {

/// For each earlier row, where the row with its id stands now, or -1.
template <typename Row>
std::vector<int> placesById(const std::vector<Row>& earlier, const std::vector<Row>& now)
{
    std::map<std::string_view, int> byId;
    for (int index = 0; index < std::ssize(now); ++index)
        byId[now[index].id] = index;
    std::vector<int> places;
    places.reserve(earlier.size());
    for (const Row& row : earlier)
        places.push_back(byId.contains(row.id) ? byId[row.id] : -1);
    return places;
}

class Renumbering {
public:
    Renumbering(const Job& earlier, const Job& now)
        : m_earlier(earlier)
        , m_parts(placesById(earlier.parts, now.parts))
        , m_stock(placesById(earlier.stock, now.stock))
        , m_machines(placesById(earlier.machines, now.machines))
    {
        if (earlier.machines.empty() || now.machines.empty())
            m_machines.assign(machinesOf(earlier).size(), 0);
    }

    /// Returns the id of something that the job has lost, if any.
    std::optional<std::string> apply(Layout& layout) const
    {
        if (m_stock[layout.stock] < 0)
            return m_earlier.stock[layout.stock].id;
        if (m_machines[layout.machine] < 0)
            return m_earlier.machines[layout.machine].id;
        layout.stock = m_stock[layout.stock];
        layout.machine = m_machines[layout.machine];
        for (Piece& piece : layout.pieces) {
            if (m_parts[piece.part] < 0)
                return m_earlier.parts[piece.part].id;
            piece.part = m_parts[piece.part];
        }
        return std::nullopt;
    }

private:
    const Job& m_earlier;
    std::vector<int> m_parts;
    std::vector<int> m_stock;
    std::vector<int> m_machines;
};

/// Load balance and the deviation are left out: the rest of the plan may mend them.
std::vector<Violation> limitsPassedBy(Job job, std::span<const Layout> kept)
{
    job.maxLoadDifference.reset();
    if (job.goal == Goal::Setups)
        job.maxDeviation = std::numeric_limits<double>::max();
    return checkLayouts(job, kept);
}

/// Loads must balance over the whole plan, and a job has no field for a load that a machine starts with. So each kept
/// layout enters the rest as an order of its own material that only its machine can cut, in just as many runs.
void addStandIn(Job& rest, const Layout& kept)
{
    Machine& machine = rest.machines[kept.machine];
    const std::string id = "\x1f" + std::to_string(rest.stock.size());
    const Count pieces = std::max<Count>(1, machine.minPieces.value_or(1));
    Size size = kept.pieces.front().size;
    Part part{.id = id, .size = size, .quantity = pieces * kept.count, .material = id, .rotate = false};
    part.minQuantity = part.maxQuantity = part.quantity;
    part.machines = {machine.id};
    if (rest.parts.front().value)
        part.value = std::ranges::max(rest.parts, {}, &Part::value).value;
    size[0] = size[0] * pieces + rest.kerf * (pieces - 1);
    Stock stock{.id = id, .size = size, .quantity = kept.count, .material = id};
    if (hasPrices(rest))
        stock.cost = 0;
    if (machine.stock)
        machine.stock->push_back(id);
    rest.parts.push_back(std::move(part));
    rest.stock.push_back(std::move(stock));
}

std::vector<int> sortedParts(const Layout& layout)
{
    std::vector<int> parts(layout.pieces.size());
    std::ranges::transform(layout.pieces, parts.begin(), &Piece::part);
    std::ranges::sort(parts);
    return parts;
}

} // namespace

Carried carryOver(const Job& job, const Run& earlier)
{
    Carried carried;
    const Renumbering renumbering(*earlier.job, job);
    for (int index = 0; index < std::ssize(earlier.plan.layouts); ++index) {
        Layout layout = earlier.plan.layouts[index];
        layout.offcuts.clear();
        const bool keep = layout.pinned || layout.done > 0;
        std::optional<std::string> fault;
        if (const auto lost = renumbering.apply(layout))
            fault = translate("Planner", "Layout %1 needs \"%2\", which the job no longer has.").with(index + 1, *lost);
        else if (const auto violations = checkLayout(job, layout, index); !violations.empty())
            fault = violations.front().message;
        if (!fault)
            carried.whole.push_back(layout);
        if (keep && fault) {
            carried.faults.push_back(*fault);
        } else if (keep) {
            layout.count = layout.pinned ? layout.count : std::min(layout.done, layout.count);
            carried.kept.push_back(std::move(layout));
        }
    }
    Job allowing = job;
    std::ranges::move(allowForKept(allowing, carried.kept), std::back_inserter(carried.faults));
    for (Violation& violation : limitsPassedBy(std::move(allowing), carried.kept))
        carried.faults.push_back(std::move(violation.message));
    return carried;
}

std::vector<std::string> allowForKept(Job& job, std::span<const Layout> kept)
{
    const std::vector<Count> made = totalsOf(job, kept).made;
    std::vector<std::string> advice;
    for (std::size_t index = 0; index < made.size(); ++index) {
        Part& part = job.parts[index];
        if (made[index] <= mostOf(job, part))
            continue;
        advice.push_back(
            translate("Planner", "Part \"%1\": %2 pinned or done, but at most %3 allowed. Set its \"At most\" to %4.")
                .with(labelOf(part), made[index], mostOf(job, part), made[index]));
        part.maxQuantity = made[index];
        part.ordered.reset();
    }
    return advice;
}

std::vector<Layout> runningOn(const Job& job, const Carried& carried)
{
    std::vector<Layout> layouts = carried.kept;
    auto next = layouts.begin();
    for (const Layout& planned : carried.whole) {
        if (!planned.pinned && planned.done == 0)
            continue;
        Layout& layout = *next++;
        Count more = planned.count - layout.count;
        if (more == 0)
            continue;
        const Totals totals = totalsOf(job, layouts);
        std::map<int, Count> perRun;
        for (const Piece& piece : layout.pieces)
            ++perRun[piece.part];
        for (const auto& [part, pieces] : perRun)
            more = std::min(more, (job.parts[part].quantity - totals.made[part]) / pieces);
        more = std::min(more, job.stock[layout.stock].quantity.value_or(unlimited) - totals.used[layout.stock]);
        const Machine& machine = machinesOf(job)[layout.machine];
        if (machine.availableMinutes && machine.minutesPerRun > 0) {
            const double runs = (*machine.availableMinutes - totals.load[layout.machine]) / machine.minutesPerRun;
            more = static_cast<Count>(std::min(static_cast<double>(more), runs));
        }
        layout.count += std::max<Count>(0, more);
    }
    return layouts;
}

Job restOf(const Job& job, std::span<const Layout> kept)
{
    Job rest = job;
    const Totals totals = totalsOf(job, kept);
    for (std::size_t index = 0; index < job.parts.size(); ++index) {
        Part& part = rest.parts[index];
        const Count made = totals.made[index];
        if (const Count most = mostOf(job, part); most < unlimited)
            part.maxQuantity = most - made;
        part.minQuantity = std::max<Count>(0, leastOf(job, part) - made);
        const auto surplus = static_cast<double>(std::max<Count>(0, made - part.quantity));
        part.quantity = std::max<Count>(0, part.quantity - made);
        if (surplus > 0 && (job.goal == Goal::Setups || job.goal == Goal::Deviation)) {
            part.maxQuantity = 0; // the square of a further surplus would not add up
            rest.maxDeviation = std::max(0.0, rest.maxDeviation - surplus * surplus);
        }
    }
    for (std::size_t index = 0; index < job.stock.size(); ++index) {
        if (std::optional<Count>& quantity = rest.stock[index].quantity)
            *quantity -= totals.used[index];
    }
    if (job.maxLoadDifference && job.machines.size() > 1) {
        for (const Layout& layout : kept)
            addStandIn(rest, layout);
        return rest;
    }
    for (std::size_t index = 0; index < job.machines.size(); ++index) {
        if (std::optional<double>& minutes = rest.machines[index].availableMinutes)
            *minutes = std::max(0.0, *minutes - totals.load[index]);
    }
    if (rest.maxSetups)
        *rest.maxSetups -= totals.setups;
    return rest;
}

std::vector<Layout> joinRest(const Job& job, std::vector<Layout> kept, std::span<const Layout> rest)
{
    std::map<std::tuple<int, int, std::vector<int>>, std::size_t> places;
    // One setup fewer could put the loads out of balance.
    for (std::size_t index = 0; index < kept.size() && !job.maxLoadDifference; ++index)
        places.try_emplace({kept[index].stock, kept[index].machine, sortedParts(kept[index])}, index);
    for (const Layout& layout : rest) {
        if (layout.stock >= std::ssize(job.stock))
            continue;
        if (const auto same = places.find({layout.stock, layout.machine, sortedParts(layout)}); same != places.end())
            kept[same->second].count += layout.count;
        else
            kept.push_back(layout);
    }
    return kept;
}

} // namespace kerfplan
