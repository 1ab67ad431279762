#include "core/schedule/run_order.h"

#include "core/model/machine_time.h"
#include "core/model/parents.h"
#include "core/model/rules.h"
#include "core/model/score.h"
#include "core/model/totals.h"
#include "core/schedule/knives.h"
#include "core/schedule/schedule.h"
#include "core/schedule/sequencing.h"

#include <algorithm>
#include <map>
#include <set>
#include <utility>

namespace kerfplan {
namespace {

/// Steps of improvement for a whole plan: about 5 ms.
constexpr Count sequencingEffort = 2'000'000;

/// Layouts that trying other places for lateness may total up: about 5 ms.
constexpr Count latenessEffort = 15'000;

/// For each layout, the place of its earliest due date among the job's. Layouts without one come last, and a parent is
/// due with the earliest part that is cut from it.
std::vector<int> dueRanks(const Job& job, std::span<const Layout> layouts)
{
    std::map<std::string_view, int> dates;
    for (const Part& part : job.parts) {
        if (!part.due.empty())
            dates[part.due] = 0;
    }
    int last = 0;
    for (auto& date : dates)
        date.second = last++;
    std::vector<int> ofPart;
    ofPart.reserve(job.parts.size());
    for (const Part& part : job.parts)
        ofPart.push_back(part.due.empty() ? last : dates[part.due]);

    std::vector<int> ranks(layouts.size(), last);
    for (const bool secondPass : {true, false}) {
        for (std::size_t index = 0; index < layouts.size(); ++index) {
            const Layout& layout = layouts[index];
            if (job.stock[layout.stock].parent != secondPass)
                continue;
            for (const Piece& piece : layout.pieces)
                ranks[index] = std::min(ranks[index], ofPart[piece.part]);
            if (secondPass) {
                int& parent = ofPart[partOfParent(job, layout.stock)];
                parent = std::min(parent, ranks[index]);
            }
        }
    }
    return ranks;
}

enum class Lead { DueDate, Material };

class Orderer {
public:
    Orderer(const Job& job, std::span<const Layout> layouts)
        : m_job(job)
        , m_layouts(layouts)
        , m_due(dueRanks(job, layouts))
        , m_runs(machinesOf(job).size())
    {
        for (int index = 0; index < std::ssize(layouts); ++index)
            m_runs[layouts[index].machine].push_back(index);
    }

    /// Whether keeping a material together could clash with the due dates.
    bool hasAChoice() const
    {
        const auto otherMaterial = [&](const Layout& layout) { return materialOn(layout) != materialOn(m_layouts[0]); };
        return std::ranges::any_of(m_layouts, otherMaterial)
            && std::ranges::adjacent_find(m_due, std::not_equal_to()) != m_due.end();
    }

    std::vector<Layout> ordered(Lead lead) const
    {
        std::vector<Layout> layouts;
        layouts.reserve(m_layouts.size());
        for (std::size_t machine = 0; machine < m_runs.size(); ++machine) {
            const std::vector<int>& run = m_runs[machine];
            if (run.empty())
                continue;
            const Machine& saw = machinesOf(m_job)[machine];
            const Count effort =
                (saw.maxOpenStacks ? 4 : 1) * sequencingEffort * std::ssize(run) / std::ssize(m_layouts);
            for (const int task : sequenceTasks(tasksFor(saw, run, lead), effort, saw.maxOpenStacks.value_or(0)))
                layouts.push_back(m_layouts[run[task]]);
        }
        return layouts;
    }

private:
    std::string_view materialOn(const Layout& layout) const { return m_job.stock[layout.stock].material; }

    /// A due rank and a material, which run as one stretch.
    using Stretch = std::pair<int, std::string_view>;

    /// By due date, and within a date first the material that is on the machine, and last one that the next date needs.
    static std::vector<Stretch> byDueDate(const std::set<Stretch>& all, std::optional<std::string_view> loaded)
    {
        std::vector<Stretch> stretches(all.begin(), all.end());
        for (auto first = stretches.begin(); first != stretches.end();) {
            const auto last =
                std::find_if(first, stretches.end(), [&](const Stretch& s) { return s.first != first->first; });
            const int nextDate = last == stretches.end() ? -1 : last->first;
            std::ranges::stable_sort(first, last, {}, [&](const Stretch& stretch) {
                return std::pair(stretch.second != loaded, all.contains({nextDate, stretch.second}));
            });
            loaded = (last - 1)->second;
            first = last;
        }
        return stretches;
    }

    std::vector<Task> tasksFor(const Machine& machine, std::span<const int> run, Lead lead) const
    {
        std::set<Stretch> all;
        std::optional<std::string_view> loaded;
        for (const int index : run) {
            if (m_layouts[index].done == 0)
                all.emplace(m_due[index], materialOn(m_layouts[index]));
            else
                loaded = materialOn(m_layouts[index]);
        }
        std::vector<Stretch> stretches = byDueDate(all, loaded);
        if (lead == Lead::Material) {
            std::map<std::string_view, std::size_t> turns;
            if (loaded)
                turns[*loaded] = 0;
            for (const Stretch& stretch : stretches)
                turns.try_emplace(stretch.second, turns.size());
            std::ranges::stable_sort(stretches, {}, [&](const Stretch& stretch) { return turns[stretch.second]; });
        }
        std::map<Stretch, int> ranks;
        for (const Stretch& stretch : stretches)
            ranks.try_emplace(stretch, ranks.size());

        const std::vector<int> stackOfPart = stackNumbers(m_job, machine);
        const auto count = static_cast<int>(run.size());
        std::vector<Task> tasks;
        tasks.reserve(run.size());
        for (const int index : run) {
            const Layout& layout = m_layouts[index];
            const int begunRank = static_cast<int>(tasks.size()) - count * (layout.done == layout.count ? 2 : 1);
            tasks.push_back({.rank = layout.done > 0 ? begunRank : ranks[{m_due[index], materialOn(layout)}],
                             .stock = layout.stock,
                             .remnant = remnantShare(m_job, layout),
                             .orders = ordersIn(layout, stackOfPart)});
            if (m_job.kind == Kind::Linear)
                tasks.back().lengths = lengthsIn(layout);
        }
        return tasks;
    }

    const Job& m_job;
    std::span<const Layout> m_layouts;
    std::vector<int> m_due; ///< by layout
    std::vector<std::vector<int>> m_runs; ///< by machine
};

/// What the order of a plan's layouts can change. Lower is better in each.
struct OrderMerit {
    bool breaksALimit = false;
    double cost = 0;

    OrderMerit(const Job& job, std::span<const Layout> layouts)
    {
        const Totals totals = totalsOf(job, layouts);
        cost = totals.machineCost + totals.latenessCost;
        breaksALimit =
            job.maxLoadDifference && loadDifferenceOf(job, totals) > *job.maxLoadDifference + minutesTolerance;
        for (std::size_t machine = 0; machine < job.machines.size(); ++machine) {
            const std::optional<double>& most = job.machines[machine].availableMinutes;
            breaksALimit |= most && totals.load[machine] > *most + minutesTolerance;
        }
    }

    bool betterThan(const OrderMerit& other) const
    {
        return breaksALimit != other.breaksALimit ? other.breaksALimit
                                                  : cost < other.cost && !nearlyEqual(cost, other.cost);
    }
};

/// False unless a calendar shows that no part is later in `order` than it would be `byDate`.
bool keepsDueDates(const Job& job, std::span<const Layout> order, std::span<const Layout> byDate)
{
    const auto hasClock = [&](const Layout& layout) { return !machinesOf(job)[layout.machine].start.empty(); };
    if (!std::ranges::all_of(order, hasClock))
        return false;
    const auto mine = finishingTimesOf(job, order);
    const auto theirs = finishingTimesOf(job, byDate);
    for (std::size_t part = 0; part < mine.size(); ++part) {
        if (mine[part] && theirs[part]
            && daysLate(job.parts[part], *mine[part]) > daysLate(job.parts[part], *theirs[part]))
            return false;
    }
    return true;
}

/// Brings layouts forward while that costs less: the earliest date first is not the cheapest when lateness is unequal.
void lessenLateness(const Job& job, std::vector<Layout>& layouts)
{
    if (std::ranges::none_of(job.parts, [](const Part& part) { return part.latenessCost > 0; })
        || totalsOf(job, layouts).latenessCost == 0)
        return;
    OrderMerit best(job, layouts);
    Count effort = latenessEffort;
    for (bool improved = true; std::exchange(improved, false);) {
        for (std::ptrdiff_t reach = 1; reach < std::ssize(layouts) && effort > 0; ++reach) {
            for (auto first = layouts.begin(); first + reach != layouts.end() && effort > 0; ++first) {
                const auto last = first + reach;
                if (first->done > 0 || first->machine != last->machine)
                    continue;
                effort -= std::ssize(layouts);
                std::rotate(first, last, last + 1);
                if (const OrderMerit merit(job, layouts); merit.betterThan(best)) {
                    best = merit;
                    improved = true;
                } else {
                    std::rotate(first, first + 1, last + 1);
                }
            }
        }
    }
}

} // namespace

void putInRunOrder(const Job& job, std::vector<Layout>& layouts)
{
    const Orderer orderer(job, layouts);
    std::vector<Layout> best = orderer.ordered(Lead::DueDate);
    if (orderer.hasAChoice()) {
        std::vector<Layout> together = orderer.ordered(Lead::Material);
        const OrderMerit byDate(job, best);
        const OrderMerit byMaterial(job, together);
        if (byMaterial.betterThan(byDate) || (!byDate.betterThan(byMaterial) && keepsDueDates(job, together, best)))
            best = std::move(together);
    }
    layouts = std::move(best);
    lessenLateness(job, layouts);
    for (auto first = layouts.begin(); job.kind == Kind::Linear && first != layouts.end();) {
        const auto last =
            std::find_if(first, layouts.end(), [&](const Layout& layout) { return layout.machine != first->machine; });
        arrangeBars(job, {first, last});
        first = last;
    }
}

} // namespace kerfplan
