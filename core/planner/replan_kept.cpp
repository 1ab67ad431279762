#include "core/planner/replan_kept.h"

#include "core/check/plan_check.h"
#include "core/model/machine_time.h"
#include "core/model/naming.h"
#include "core/model/parents.h"
#include "core/model/rules.h"
#include "core/model/text.h"
#include "core/model/totals.h"
#include "core/planner/replan_offcuts.h"
#include "core/rules/rulebook.h"

#include <algorithm>
#include <set>
#include <utility>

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

/// Carries one layout over with `count` runs. Returns the rule that it then breaks, if any.
std::optional<std::string> fitToJob(const Job& job, const FrontOrder& fronts, Layout& layout, Count count)
{
    layout.count = count;
    if (checkLayout(job, layout, 0, fronts).empty())
        return std::nullopt;
    // The smallest offcut or the saw may have changed. What is cut keeps its steps, and its offcuts unless they would
    // earn a credit that those steps cannot show.
    std::vector<Offcut> left = layout.offcuts;
    if (layout.done == 0 || layout.steps.empty())
        LayoutRules(job, layout.stock, layout.machine, fronts).realise(layout);
    if (layout.done > 0)
        layout.offcuts = std::move(left);
    if (layout.done > 0 && !checkLayout(job, layout, 0, fronts).empty())
        layout.offcuts.clear();
    const std::vector<Violation> violations = checkLayout(job, layout, 0, fronts);
    return violations.empty() ? std::nullopt : std::optional(violations.front().message);
}

Count piecesOf(const Layout& layout, int part)
{
    return std::ranges::count(layout.pieces, part, &Piece::part);
}

/// A kept second pass keeps the layouts that make its parents, and kept parents keep the layouts that cut them up.
/// `runs` holds how many of each layout's are kept.
void keepParentsWhole(const Job& job, std::span<const Layout> layouts, std::vector<Count>& runs)
{
    for (bool grown = hasSecondPass(job); std::exchange(grown, false);) {
        for (int parent = 0; parent < std::ssize(job.parts); ++parent) {
            if (!job.parts[parent].parent)
                continue;
            const auto gainOf = [&](const Layout& layout) {
                return piecesOf(layout, parent) - (layout.stock == stockOfParent(job, parent));
            };
            Count spare = 0;
            for (std::size_t index = 0; index < layouts.size(); ++index) {
                spare += runs[index] * gainOf(layouts[index]);
                for (const Spoiled& spoiled : layouts[index].spoiled)
                    spare -= layouts[index].pieces[spoiled.piece].part == parent;
            }
            for (std::size_t index = 0; index < layouts.size(); ++index) {
                const Count gain = gainOf(layouts[index]);
                const LayoutRules rules(job, layouts[index].stock, layouts[index].machine);
                Count wanted = runs[index];
                if (spare < 0 && gain > 0)
                    wanted = rules.runsAtLeast(runs[index] + cyclesOf(-spare, gain));
                else if (spare > 0 && gain < 0)
                    wanted = rules.runsAtMost(runs[index] + spare);
                const Count more = std::max<Count>(0, std::min(wanted, layouts[index].count) - runs[index]);
                runs[index] += more;
                spare += more * gain;
                grown |= more > 0;
            }
        }
    }
}

} // namespace

bool Carried::isOpen(const Layout& layout) const
{
    const auto planned = std::ranges::find(whole, layout.number, &Layout::number);
    return planned != whole.end() && planned->done < planned->count;
}

Carried carryOver(const Job& job, const Solution& earlier, bool offerOffcuts)
{
    DoneOffcuts offcuts = withDoneOffcuts(ownRowsOf(job), earlier, offerOffcuts);
    Carried carried{withParents(std::move(offcuts.job), earlier.plan.parents), std::move(offcuts.withheld)};
    Plan plan = earlier.plan;
    fixNumbers(plan, earlier.uid);
    const Renumbering renumbering(*earlier.job, carried.job);
    const FrontOrder fronts(carried.job);
    std::vector<Count> keptRuns;
    for (Layout& layout : plan.layouts) {
        std::optional<std::string> fault;
        if (const auto lost = renumbering.apply(layout)) {
            fault =
                translate("Planner", "Layout %1 needs \"%2\", which the job no longer has.").with(layout.number, *lost);
        } else {
            // A pin cannot hold work on a machine that has stopped.
            layout.pinned = layout.pinned && !machinesOf(carried.job)[layout.machine].outOfService;
            Layout planned = layout;
            fault = fitToJob(carried.job, fronts, planned, layout.count);
            if (!fault)
                layout = std::move(planned);
            else if (layout.done > 0 && !layout.pinned)
                fault = fitToJob(carried.job, fronts, layout, layout.done);
        }
        if (!fault) {
            keptRuns.push_back(layout.pinned ? layout.count : layout.done);
            carried.whole.push_back(std::move(layout));
        } else if (layout.pinned || layout.done > 0) {
            carried.faults.push_back(*fault);
        }
    }
    keepParentsWhole(carried.job, carried.whole, keptRuns);
    for (std::size_t index = 0; index < keptRuns.size(); ++index) {
        if (keptRuns[index] > 0)
            carried.kept.emplace_back(carried.whole[index]).count = keptRuns[index];
    }
    Job allowing = carried.job;
    std::ranges::move(allowForKept(allowing, carried), std::back_inserter(carried.faults));
    for (Violation& violation : limitsPassedBy(std::move(allowing), carried.kept))
        carried.faults.push_back(std::move(violation.message));
    return carried;
}

std::vector<std::string> allowForKept(Job& job, const Carried& carried)
{
    const std::vector<Count> made = totalsOf(carried.job, carried.kept).made;
    std::vector<std::string> advice;
    for (std::size_t index = 0; index < job.parts.size(); ++index) {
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

std::vector<Layout> runningOn(const Carried& carried)
{
    const Job& job = carried.job;
    std::vector<Layout> layouts = carried.kept;
    for (Layout& layout : layouts) {
        Count more = std::ranges::find(carried.whole, layout.number, &Layout::number)->count - layout.count;
        if (more == 0 || job.stock[layout.stock].parent)
            continue;
        const Totals totals = totalsOf(job, layouts);
        for (const Piece& piece : layout.pieces)
            more = std::min(more,
                            (job.parts[piece.part].quantity - totals.made[piece.part]) / piecesOf(layout, piece.part));
        more = std::min(more, job.stock[layout.stock].quantity.value_or(unlimited) - totals.used[layout.stock]);
        const LayoutRules rules(job, layout.stock, layout.machine);
        const double others = totals.load[layout.machine] - minutesOf(job, layout);
        const Count inTime = runsThatFit(machinesOf(job)[layout.machine], others, rules.stack(), cutsOf(job, layout));
        layout.count = std::max(layout.count, rules.runsAtMost(std::min(layout.count + more, inTime)));
    }
    return layouts;
}

std::vector<int> contentsKeyOf(const Layout& layout)
{
    std::vector<int> key{layout.stock, layout.machine};
    for (const Piece& piece : layout.pieces)
        key.push_back(piece.part);
    std::sort(key.begin() + 2, key.end());
    return key;
}

void preferEarlierLayouts(const Job& job, std::span<const Layout> earlier, std::vector<Layout>& layouts)
{
    std::set<int> present;
    for (const Layout& layout : layouts)
        present.insert(layout.number);
    std::map<std::vector<int>, const Layout*> known;
    for (const Layout& layout : earlier) {
        if (layout.done == 0 && !present.contains(layout.number))
            known.try_emplace(contentsKeyOf(layout), &layout);
    }
    for (Layout& layout : layouts) {
        const auto same = layout.number == 0 ? known.find(contentsKeyOf(layout)) : known.end();
        if (same == known.end())
            continue;
        Layout before = *same->second;
        before.count = layout.count;
        const LayoutRules rules(job, layout.stock, layout.machine);
        if (rules.priceOf(before).of(layout.count) <= rules.priceOf(layout).of(layout.count)
            && (minutesOf(job, before) == minutesOf(job, layout)
                || (!job.maxLoadDifference && minutesOf(job, before) < minutesOf(job, layout)))) {
            layout = std::move(before);
            known.erase(same);
        }
    }
}

} // namespace kerfplan
