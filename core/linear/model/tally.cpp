#include "core/linear/model/tally.h"

#include "core/model/machine_time.h"
#include "core/model/totals.h"

#include <algorithm>
#include <cmath>

namespace kerfplan::linear {

std::size_t firstDifference(const Rank& first, const Rank& second)
{
    std::size_t measure = 0;
    while (measure < MeasureCount && nearlyEqual(first[measure], second[measure]))
        ++measure;
    return measure;
}

bool ranksBefore(const Rank& first, const Rank& second)
{
    const std::size_t measure = firstDifference(first, second);
    return measure < MeasureCount && first[measure] < second[measure];
}

bool isComplete(const Rank& rank)
{
    return rank[Breach] == 0 && rank[MissingPieces] == 0;
}

bool meetsBound(double value, double bound)
{
    return value <= bound || nearlyEqual(value, bound);
}

Rank itemRank(const Problem& problem, const Item& item, Count made)
{
    Rank rank{};
    const auto surplus = real(made - item.wanted);
    rank[MissingPieces] = real(std::max<Count>(0, item.least - made));
    rank[MissingValue] = rank[MissingPieces] * item.value;
    rank[Cost] = item.shortageCost * std::max(0.0, -surplus);
    rank[Deviation] = surplus * surplus;
    if (problem.job->goal == Goal::Fill)
        rank[Objective] = -item.value * real(made);
    else if (problem.job->goal != Goal::Setups)
        rank[Objective] = rank[problem.job->goal == Goal::Cost ? Cost : Deviation];
    return rank;
}

Rank runRank(const Problem& problem, const Pattern& pattern)
{
    const Job& job = *problem.job;
    const Feed& feed = problem.feeds[pattern.feed];
    const Load load = problem.loadOf(pattern);
    const Length reach = job.stock[feed.stock].edgeTrim[0].low + problem.step * load.width;
    const double remnant = std::max(Length(), feed.length - reach).in(job.unit);
    Rank rank{};
    rank[Cost] = feed.cost + problem.trimCost(feed, load);
    rank[Objective] = job.goal == Goal::Cost ? rank[Cost] : 0;
    rank[Material] = feed.length.in(job.unit);
    rank[Scatter] = -remnant * remnant;
    return rank;
}

Rank setupRank(const Problem& problem, const Machine& machine)
{
    Rank rank{};
    rank[Cost] = machine.setupCost;
    rank[Setups] = 1;
    if (problem.job->goal == Goal::Cost || problem.job->goal == Goal::Setups)
        rank[Objective] = rank[problem.job->goal == Goal::Cost ? Cost : Setups];
    return rank;
}

Usage::Usage(const Problem& problem)
    : m_problem(&problem)
    , m_used(problem.onHand.size())
    , m_minutes(problem.machines.size())
{
    for (const Machine& machine : problem.machines)
        m_minutesPerRun = std::max({m_minutesPerRun, machine.minutesPerRun, machine.setupMinutes / 10});
}

void Usage::clear()
{
    std::ranges::fill(m_used, 0);
    std::ranges::fill(m_minutes, 0.0);
    m_setups = m_stockOverdrawn = 0;
}

void Usage::change(const Feed& feed, Count runs, Count sign)
{
    const Machine& machine = m_problem->machineOf(feed);
    const auto overdrawn = [&] { return std::max<Count>(0, m_used[feed.stock] - m_problem->onHand[feed.stock]); };
    m_stockOverdrawn -= overdrawn();
    m_used[feed.stock] += sign * runs;
    m_stockOverdrawn += overdrawn();
    m_minutes[feed.machine] += real(sign) * minutesOf(machine, runs, 1, 0);
    m_setups += sign;
}

Count Usage::runsLeft(const Feed& feed) const
{
    return std::min(m_problem->onHand[feed.stock] - m_used[feed.stock],
                    runsThatFit(m_problem->machineOf(feed), m_minutes[feed.machine]));
}

double Usage::overuse() const
{
    const auto beyond = [](double minutes, const std::optional<double>& limit) {
        return limit && minutes > *limit + 2 * minutesTolerance ? minutes - *limit : 0;
    };
    const double idlest = std::ranges::min(m_minutes);
    double minutes = 0;
    for (std::size_t machine = 0; machine < m_minutes.size(); ++machine) {
        minutes += beyond(m_minutes[machine], m_problem->machines[machine].availableMinutes)
            + beyond(m_minutes[machine] - idlest, m_problem->job->maxLoadDifference);
    }
    return (minutes > 0 ? 0.2 + minutes / m_minutesPerRun : 0)
        + real(m_stockOverdrawn + 3 * std::max<Count>(0, m_setups - m_problem->maxSetups));
}

Tally::Tally(const Problem& problem, const Batches& batches)
    : Usage(problem)
    , m_made(problem.items.size())
{
    for (const Batch& batch : batches)
        add(batch);
    // The items' measures are summed afresh: with large quantities, their changes would cancel badly.
    m_sums = {};
    const auto sum = [&](const Rank& rank, Count times) {
        for (std::size_t measure = 0; measure < MeasureCount; ++measure)
            m_sums[measure] += rank[measure] * real(times);
    };
    for (const auto& [pattern, runs] : batches) {
        sum(runRank(problem, pattern), runs);
        sum(setupRank(problem, problem.machineOf(problem.feeds[pattern.feed])), 1);
    }
    for (int item = 0; item < problem.itemCount(); ++item)
        sum(itemRank(problem, problem.items[item], m_made[item]), 1);
}

void Tally::count(const Batch& batch, Count sign)
{
    const Problem& problem = *m_problem;
    const Feed& feed = problem.feeds[batch.pattern.feed];
    const Machine& machine = problem.machineOf(feed);
    const auto runs = real(batch.runs);
    Rank step = runRank(problem, batch.pattern);
    const Rank setup = setupRank(problem, machine);
    for (std::size_t measure = Objective; measure < MeasureCount; ++measure)
        step[measure] = real(sign) * (runs * step[measure] + setup[measure]);
    for (const auto& [item, pieces] : batch.pattern.portions) {
        const Rank before = itemRank(problem, problem.items[item], m_made[item]);
        const Rank after = itemRank(problem, problem.items[item], m_made[item] += sign * pieces * batch.runs);
        for (std::size_t measure = MissingValue; measure <= Deviation; ++measure)
            step[measure] += after[measure] - before[measure];
    }
    for (std::size_t measure = MissingValue; measure < MeasureCount; ++measure)
        m_sums[measure] += step[measure];
    change(feed, batch.runs, sign);
}

Rank Tally::rank() const
{
    Rank rank{};
    std::ranges::transform(m_sums, rank.begin(), [](long double sum) { return static_cast<double>(sum); });
    if (rank[MissingPieces] == 0)
        rank[MissingValue] = 0;
    rank[Breach] = overuse();
    if (const Job& job = *m_problem->job; job.goal == Goal::Setups && rank[Deviation] > job.maxDeviation + 1e-7)
        rank[Breach] += std::sqrt(rank[Deviation] - job.maxDeviation);
    return rank;
}

} // namespace kerfplan::linear
