#include "core/linear/model/run_order.h"

#include <algorithm>
#include <utility>

namespace kerfplan::linear {
namespace {

constexpr Moment never = std::numeric_limits<double>::infinity();

} // namespace

RunOrder::RunOrder(const Problem& problem)
    : m_problem(problem)
{
    for (const Machine& machine : problem.machines)
        m_calendars.emplace_back(machine);
    for (const Item& item : problem.items) {
        const Part& part = problem.job->parts[item.part];
        m_deadlines.push_back(part.latenessCost > 0 ? kerfplan::deadlineOf(part).value_or(never) : never);
    }
}

RunOrder::Order RunOrder::byDueDate(std::span<const PatternRuns> layouts) const
{
    std::vector<Moment> ofMaterial(m_problem.materials, never);
    std::vector<std::pair<Moment, const PatternRuns*>> dated;
    dated.reserve(layouts.size());
    const auto materialOf = [&](const PatternRuns* layout) {
        return m_problem.has(Feature::GradeChange) ? m_problem.feeds[layout->pattern.feed].material : 0;
    };
    for (const PatternRuns& layout : layouts) {
        Moment due = never;
        for (const Portion& portion : layout.pattern.portions)
            due = std::min(due, m_deadlines[portion.item]);
        dated.emplace_back(due, &layout);
        ofMaterial[materialOf(&layout)] = std::min(ofMaterial[materialOf(&layout)], due);
    }
    std::ranges::sort(dated, {}, [&](const auto& entry) {
        const auto& [due, layout] = entry;
        return std::tuple(ofMaterial[materialOf(layout)], materialOf(layout), due, layout->runs, layout);
    });
    Order order;
    order.reserve(dated.size());
    for (const auto& [due, layout] : dated)
        order.push_back(layout);
    return order;
}

double RunOrder::latenessIn(const Order& order) const
{
    std::vector<Moment> clocks;
    clocks.reserve(m_calendars.size());
    for (const Calendar& calendar : m_calendars)
        clocks.push_back(calendar.start().value_or(never));
    std::vector<int> grades(clocks.size(), -1);
    std::vector<std::pair<Moment, const PatternRuns*>> ends;
    ends.reserve(order.size());
    for (const PatternRuns* layout : order) {
        const Feed& feed = m_problem.feeds[layout->pattern.feed];
        Moment& clock = clocks[feed.machine()];
        if (clock == never)
            continue;
        const int grade = std::exchange(grades[feed.machine()], feed.material);
        const double change = grade >= 0 && grade != feed.material ? m_problem.machineOf(feed).gradeChangeMinutes : 0;
        clock = m_calendars[feed.machine()].after(clock, change + feed.minutes(layout->runs, layout->pattern.pieces()));
        ends.emplace_back(clock, layout);
    }
    if (clocks.size() > 1)
        std::ranges::stable_sort(ends, {}, [](const auto& end) { return end.first; });
    std::vector<Count> made(m_deadlines.size());
    std::vector<double> minutesLate(m_deadlines.size());
    for (const auto& [end, layout] : ends) {
        for (const auto& [item, pieces] : layout->pattern.portions) {
            if (made[item] < m_problem.items[item].wanted)
                minutesLate[item] = std::max(0.0, end - m_deadlines[item]);
            made[item] += pieces * layout->runs;
        }
    }
    double cost = 0;
    for (std::size_t item = 0; item < made.size(); ++item)
        cost += m_problem.job->parts[m_problem.items[item].part].latenessCost * minutesLate[item] / minutesPerDay;
    return cost;
}

double RunOrder::latenessOf(std::span<const PatternRuns> layouts) const
{
    return m_problem.has(Feature::LatenessCost) ? latenessIn(byDueDate(layouts)) : 0;
}

double RunOrder::arrange(PatternPlan& layouts) const
{
    if (!m_problem.features.hasAny({Feature::LatenessCost, Feature::GradeChange}))
        return 0;
    Order order = byDueDate(layouts);
    double least = m_problem.has(Feature::LatenessCost) ? latenessIn(order) : 0;
    // Each trial times the whole plan, so a long one gets few.
    Count trials = 40'000 / (std::ssize(order) + m_problem.itemCount());
    const auto isSameGrade = [&](const PatternRuns* one, const PatternRuns* other) {
        return !m_problem.has(Feature::GradeChange)
            || m_problem.feeds[one->pattern.feed].material == m_problem.feeds[other->pattern.feed].material;
    };
    for (std::ptrdiff_t distance = 1; distance < std::ssize(order) && least > 0 && trials > 0; ++distance) {
        for (auto first = order.begin(); first + distance != order.end() && --trials > 0; ++first) {
            const auto moved = first + distance;
            if (!isSameGrade(*first, *moved))
                continue;
            for (const auto middle : {moved, first + 1}) {
                std::rotate(first, middle, moved + 1);
                const double cost = latenessIn(order);
                if (cost >= least)
                    std::rotate(first, first + (moved + 1 - middle), moved + 1);
                least = std::min(least, cost);
            }
        }
    }
    PatternPlan arranged;
    arranged.reserve(order.size());
    for (const PatternRuns* layout : order)
        arranged.push_back(*layout);
    layouts = std::move(arranged);
    return least;
}

} // namespace kerfplan::linear
