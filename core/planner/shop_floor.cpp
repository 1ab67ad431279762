#include "core/planner/shop_floor.h"

#include "core/model/limits.h"
#include "core/model/machine_time.h"
#include "core/model/parents.h"
#include "core/model/totals.h"
#include "core/search/search.h"

#include <algorithm>
#include <numeric>

namespace kerfplan {
namespace {

void takeIfNoWorse(const Rulebook& rules, std::vector<Layout>& layouts, std::vector<Layout> changed)
{
    const Job& job = rules.job();
    if (rules.features().hasAny({Feature::LatenessCost, Feature::GradeChange}))
        putInCheapestOrder(job, rules.features(), changed);
    if (keepsLoadLimits(job, changed)
        && !beats(job, totalsOf(job, layouts).objective(job.goal), totalsOf(job, changed).objective(job.goal)))
        layouts = std::move(changed);
}

/// The machines' loads, as layouts move between them.
class Workload {
public:
    Workload(const Rulebook& rules, std::span<const Layout> layouts)
        : m_rules(rules)
        , m_job(rules.job())
        , m_loads(totalsOf(m_job, layouts).load)
        , m_calendars(m_job.machines.begin(), m_job.machines.end())
    {
    }

    /// To the machine that would finish it soonest, if that is before its own machine ends, and no dearer.
    void relieve(Layout& layout)
    {
        const LayoutRules own(m_job, layout.stock, layout.machine);
        Moment soonest = endOf(layout.machine, 0) - minutesTolerance;
        std::optional<Layout> best;
        for (int machine = 0; machine < std::ssize(m_loads); ++machine) {
            const LayoutRules* feed = m_rules.feed(layout.stock, machine);
            if (!feed || machine == layout.machine || feed->runsAtMost(layout.count) != layout.count)
                continue;
            const double minutes = feed->minutes(layout.count, cutsOf(m_job, layout));
            const Moment end = endOf(machine, minutes);
            if (end >= soonest
                || m_loads[machine] + minutes > m_job.machines[machine].availableMinutes.value_or(limits::amount))
                continue;
            Layout moved{layout.stock, machine, layout.count, layout.pieces};
            if (feed->realise(moved)
                && !beats(m_job, own.priceOf(layout).of(layout.count), feed->priceOf(moved).of(layout.count))) {
                soonest = end;
                best = std::move(moved);
            }
        }
        if (!best)
            return;
        if (m_job.kind == Kind::Linear && !m_rules.pricesPositions())
            best->offcuts.clear(); // so that the run order may still move its pieces
        m_loads[layout.machine] -= minutesOf(m_job, layout);
        layout = std::move(*best);
        m_loads[layout.machine] += minutesOf(m_job, layout);
    }

private:
    Moment endOf(int machine, double more) const
    {
        return m_calendars[machine].after(*m_calendars[machine].start(), std::max(0.0, m_loads[machine] + more));
    }

    const Rulebook& m_rules;
    const Job& m_job;
    std::vector<double> m_loads;
    std::vector<Calendar> m_calendars;
};

/// With this part in place of the parent, and the pieces after it moved up. False if that breaks a rule.
bool cutDirectly(const Rulebook& rules, Layout& layout, int parent, const Piece& piece)
{
    if (std::ranges::count(layout.pieces, parent, &Piece::part) == 0)
        return true;
    std::ranges::sort(layout.pieces, {}, &Piece::at);
    Length saved;
    for (Piece& own : layout.pieces) {
        own.at[0] -= saved;
        if (own.part == parent) {
            saved += own.size[0] - piece.size[0];
            own = {piece.part, own.at, piece.size};
        }
    }
    return rules.realise({&layout, 1});
}

} // namespace

void finishSooner(const Job& job, std::vector<Layout>& layouts)
{
    constexpr int passes = 2;
    const auto hasClock = [](const Machine& machine) { return machine.outOfService || !machine.start.empty(); };
    if (job.goal != Goal::Cost || job.machines.size() < 2 || !std::ranges::all_of(job.machines, hasClock))
        return;
    const Rulebook rules(job);
    std::vector<Layout> moved = layouts;
    std::vector<std::size_t> longestFirst(moved.size());
    std::iota(longestFirst.begin(), longestFirst.end(), 0);
    std::ranges::stable_sort(longestFirst, std::greater(),
                             [&](std::size_t index) { return minutesOf(job, moved[index]); });
    Workload workload(rules, moved);
    for (int pass = 0; pass < passes; ++pass) {
        for (const std::size_t index : longestFirst)
            workload.relieve(moved[index]);
    }
    takeIfNoWorse(rules, layouts, mergeWithinRules(rules, std::move(moved)));
}

void skipIdlePasses(const Job& job, std::vector<Layout>& layouts)
{
    std::optional<Rulebook> rules;
    for (std::size_t index = layouts.size(); index-- > 0;) {
        const Layout& pass = layouts[index];
        if (!job.stock[pass.stock].parent || pass.pieces.size() > 1 || pass.pieces.front().ends != Ends{}
            || std::ranges::count(layouts, pass.stock, &Layout::stock) > 1)
            continue;
        if (!rules)
            rules.emplace(job);
        std::vector<Layout> direct = layouts;
        direct.erase(direct.begin() + static_cast<std::ptrdiff_t>(index));
        const int parent = partOfParent(job, pass.stock);
        if (std::ranges::all_of(
                direct, [&](Layout& layout) { return cutDirectly(*rules, layout, parent, pass.pieces.front()); }))
            takeIfNoWorse(*rules, layouts, std::move(direct));
    }
}

} // namespace kerfplan
