#include "core/linear/model/tally.h"

#include "core/model/machine_time.h"
#include "core/model/totals.h"

#include <algorithm>
#include <cmath>

namespace kerfplan::linear {

bool meetsBound(double value, double bound)
{
    return value <= bound || nearlyEqual(value, bound);
}

Score itemScore(const Problem& problem, const Item& item, Count made)
{
    Score score;
    if (item.isParent())
        return score;
    const auto surplus = real(made - item.wanted);
    score[MissingPieces] = real(std::max<Count>(0, item.least - made));
    score[MissingValue] = score[MissingPieces] * item.missingValue;
    score[Cost] = surplus < 0 ? -surplus * item.shortageCost : surplus * item.holdingCost;
    score[Deviation] = surplus * surplus;
    if (problem.job->goal == Goal::Fill)
        score[Objective] = -item.value * real(made);
    else if (problem.job->goal != Goal::Setups)
        score[Objective] = score[problem.job->goal == Goal::Cost ? Cost : Deviation];
    return score;
}

Score runScore(const Problem& problem, const Pattern& pattern, const RunPrice& price, Count runs)
{
    const Job& job = *problem.job;
    const Feed& feed = problem.feeds[pattern.feed];
    const Length reach = job.stock[feed.stock()].edgeTrim[0].low + problem.step * problem.fillingOf(pattern).width;
    const double remnant = std::max(Length(), feed.length - reach).in(job.unit);
    Score score;
    score[Cost] =
        real(runs) * price.perRun + (price.perCycle > 0 ? real(cyclesOf(runs, price.stack)) * price.perCycle : 0);
    score[Objective] = job.goal == Goal::Cost ? score[Cost] : 0;
    score[Material] = feed.parent < 0 ? real(runs) * feed.length.in(job.unit) : 0;
    score[SpreadTrim] = -real(runs) * remnant * remnant;
    return score;
}

Score setupScore(const Problem& problem, double setupCost)
{
    Score score;
    score[Cost] = setupCost;
    score[Setups] = 1;
    if (problem.job->goal == Goal::Cost || problem.job->goal == Goal::Setups)
        score[Objective] = score[problem.job->goal == Goal::Cost ? Cost : Setups];
    return score;
}

void addCost(const Problem& problem, double cost, Score& score)
{
    score[Cost] += cost;
    score[Objective] += problem.job->goal == Goal::Cost ? cost : 0;
}

double usualMinutesOf(const Machine& machine)
{
    return std::max(machine.minutesPerRun + machine.minutesPerCycle + 4 * machine.minutesPerCut,
                    machine.setupMinutes / 30);
}

Usage::Usage(const Problem& problem)
    : m_problem(&problem)
    , m_used(problem.onHand.size())
    , m_layoutsOfGrade(problem.has(Feature::GradeChange) ? problem.machines.size() * problem.materials : 0)
    , m_grades(problem.machines.size())
    , m_minutes(problem.machines.size())
{
    for (const Machine& machine : problem.machines)
        m_minutesPerRun = std::max(m_minutesPerRun, usualMinutesOf(machine));
}

void Usage::clear()
{
    std::ranges::fill(m_used, 0);
    std::ranges::fill(m_layoutsOfGrade, 0);
    std::ranges::fill(m_grades, 0);
    std::ranges::fill(m_minutes, 0.0);
    m_setups = m_stockOverdrawn = m_badCounts = 0;
    m_gradeChangeCost = 0;
}

/// RunOrder keeps each material together, so a machine changes grade once for each but its first.
void Usage::changeGrade(const Feed& feed, Count sign)
{
    int& layouts = m_layoutsOfGrade[feed.machine() * m_problem->materials + feed.material];
    int& grades = m_grades[feed.machine()];
    const int changes = std::max(1, grades);
    grades -= layouts > 0 ? 1 : 0;
    layouts += static_cast<int>(sign);
    grades += layouts > 0 ? 1 : 0;
    const double minutes = (std::max(1, grades) - changes) * m_problem->machineOf(feed).gradeChangeMinutes;
    m_minutes[feed.machine()] += minutes;
    m_gradeChangeCost += minutes / 60 * m_problem->machineOf(feed).costPerHour;
}

void Usage::change(const Feed& feed, Count runs, Count pieces, Count sign)
{
    const auto overdrawn = [&] { return std::max<Count>(0, m_used[feed.stock()] - feed.onHand()); };
    m_stockOverdrawn -= overdrawn();
    m_used[feed.stock()] += sign * runs;
    m_stockOverdrawn += overdrawn();
    m_minutes[feed.machine()] += real(sign) * feed.minutes(runs, pieces);
    m_setups += sign;
    m_badCounts += feed.runsDown(runs) == runs ? 0 : sign;
    if (!m_layoutsOfGrade.empty())
        changeGrade(feed, sign);
}

Count Usage::runsLeft(const Feed& feed, Count pieces) const
{
    const Machine& machine = m_problem->machineOf(feed);
    Count runs = feed.onHand() - m_used[feed.stock()];
    if (machine.availableMinutes) {
        const bool newGrade = m_grades[feed.machine()] > 0
            && m_layoutsOfGrade[feed.machine() * m_problem->materials + feed.material] == 0;
        const double busy = m_minutes[feed.machine()] + (newGrade ? machine.gradeChangeMinutes : 0);
        runs = std::min(runs, runsThatFit(machine, busy, feed.stack(), pieces));
    }
    return feed.runsDown(runs);
}

double Usage::minutesOver() const
{
    const auto beyond = [](double minutes, const std::optional<double>& limit) {
        return limit && minutes > *limit + 2 * minutesTolerance ? minutes - *limit : 0;
    };
    double idlest = std::numeric_limits<double>::infinity();
    for (std::size_t machine = 0; machine < m_minutes.size(); ++machine)
        idlest = m_problem->machines[machine].outOfService ? idlest : std::min(idlest, m_minutes[machine]);
    double minutes = 0;
    for (std::size_t machine = 0; machine < m_minutes.size(); ++machine) {
        minutes += beyond(m_minutes[machine], m_problem->machines[machine].availableMinutes)
            + beyond(m_minutes[machine] - idlest, m_problem->job->maxLoadDifference);
    }
    return minutes;
}

double Usage::overuse() const
{
    const double minutes = minutesOver();
    return (minutes > 0 ? 0.2 + minutes / m_minutesPerRun : 0)
        + real(m_stockOverdrawn + 3 * (m_badCounts + std::max<Count>(0, m_setups - m_problem->maxSetups)));
}

Tally::Tally(const Problem& problem, const PatternPlan& layouts)
    : Usage(problem)
    , m_made(problem.items.size())
{
    for (const PatternRuns& layout : layouts)
        add(layout);
    // The items' measures are summed afresh: with large quantities, their changes would cancel badly.
    m_sums = {};
    const auto sum = [&](const Score& score) {
        for (std::size_t measure = 0; measure < MeasureCount; ++measure)
            m_sums[measure] += score[measure];
    };
    for (const auto& [pattern, runs] : layouts) {
        sum(runScore(problem, pattern, problem.priceOf(pattern), runs));
        sum(setupScore(problem, problem.feeds[pattern.feed].setupCost()));
    }
    for (int item = 0; item < problem.itemCount(); ++item) {
        sum(itemScore(problem, problem.items[item], m_made[item]));
        if (problem.items[item].isParent())
            m_parents.push_back(item);
    }
}

void Tally::count(const PatternRuns& layout, Count sign)
{
    const Problem& problem = *m_problem;
    const Feed& feed = problem.feeds[layout.pattern.feed];
    Score step = runScore(problem, layout.pattern, problem.priceOf(layout.pattern), layout.runs);
    const Score setup = setupScore(problem, feed.setupCost());
    for (std::size_t measure = Objective; measure < MeasureCount; ++measure)
        step[measure] = real(sign) * (step[measure] + setup[measure]);
    for (const auto& [item, pieces] : layout.pattern.portions) {
        const Score before = itemScore(problem, problem.items[item], m_made[item]);
        const Score after = itemScore(problem, problem.items[item], m_made[item] += sign * pieces * layout.runs);
        for (std::size_t measure = MissingValue; measure <= Deviation; ++measure)
            step[measure] += after[measure] - before[measure];
    }
    for (std::size_t measure = MissingValue; measure < MeasureCount; ++measure)
        m_sums[measure] += step[measure];
    change(feed, layout.runs, layout.pattern.pieces(), sign);
}

Count Tally::runsThatStrandNothing(const Pattern& pattern, Count runs) const
{
    const Feed& feed = m_problem->feeds[pattern.feed];
    const auto strands = [&](const Portion& portion) {
        const Item& item = m_problem->items[portion.item];
        if (!item.isParent())
            return item.strands(m_made[portion.item] + portion.pieces * runs);
        const Count left = lacking(portion.item) - portion.pieces * runs;
        return left > 0 && left < item.fewestRuns;
    };
    constexpr int mostTries = 50;
    runs = feed.runsDown(runs);
    for (int tries = 0; runs > 0 && std::ranges::any_of(pattern.portions, strands); ++tries)
        runs = tries < mostTries ? feed.runsDown(runs - 1) : 0;
    return runs;
}

Score Tally::score() const
{
    Score score;
    for (std::size_t measure = 0; measure < MeasureCount; ++measure)
        score[measure] = static_cast<double>(m_sums[measure]);
    addCost(*m_problem, m_gradeChangeCost, score);
    if (score[MissingPieces] == 0)
        score[MissingValue] = 0;
    score[Breach] = overuse();
    for (const int parent : m_parents)
        score[Breach] += 30 * real(std::abs(lacking(parent)));
    if (const Job& job = *m_problem->job; job.goal == Goal::Setups && score[Deviation] > job.maxDeviation + 1e-7)
        score[Breach] += std::sqrt(score[Deviation] - job.maxDeviation);
    return score;
}

} // namespace kerfplan::linear
