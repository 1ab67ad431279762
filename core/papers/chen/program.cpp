#include "core/papers/chen/program.h"

#include "core/model/rules.h"

#include <algorithm>
#include <cmath>

namespace kerfplan::papers::chen {
namespace {

constexpr double rowTolerance = 1e-7;

} // namespace

double Program::Row::miss() const
{
    const double beyond = std::max(least - activity, activity - most);
    return beyond > rowTolerance ? beyond : 0;
}

double Program::Row::shortage() const
{
    return shortageCost * std::max(0.0, ordered - activity);
}

template <typename Coefficient>
void Program::addRow(double least, double most, Coefficient coefficientOf)
{
    for (Column& column : m_columns) {
        if (const double value = coefficientOf(column.setup); value != 0)
            column.rows.push_back({static_cast<int>(m_rows.size()), value});
    }
    m_rows.push_back({least, most});
}

Program::Program(const Job& job, std::vector<Setup> setups)
    : m_job(job)
{
    for (const Part& part : job.parts)
        m_rows.push_back({static_cast<double>(leastOf(job, part)), static_cast<double>(mostOf(job, part)),
                          static_cast<double>(part.quantity), part.shortageCost});
    for (const Stock& stock : job.stock)
        m_rows.push_back({0, stock.quantity ? static_cast<double>(*stock.quantity) : LinearProgram::infinity});
    const auto machines = machinesOf(job);
    for (Setup& setup : setups) {
        Column column{.rows = {{static_cast<int>(job.parts.size()) + setup.stock, 1}},
                      .most = job.stock[setup.stock].quantity.value_or(unlimited)};
        for (const auto& [part, pieces] : setup.contents) {
            column.rows.push_back({part, static_cast<double>(pieces)});
            column.most = std::min(column.most, mostOf(job, job.parts[part]) / pieces);
        }
        column.setup = std::move(setup);
        m_columns.push_back(std::move(column));
    }
    const auto minutesOn = [&](int machine, const Setup& setup) {
        return setup.machine == machine ? machines[machine].minutesPerRun : 0;
    };
    for (int machine = 0; machine < std::ssize(machines); ++machine) {
        if (const auto available = machines[machine].availableMinutes)
            addRow(0, *available, [&](const Setup& setup) { return minutesOn(machine, setup); });
        for (int other = 0; job.maxLoadDifference && other < machine; ++other)
            if (!machines[machine].outOfService && !machines[other].outOfService)
                addRow(-*job.maxLoadDifference, *job.maxLoadDifference,
                       [&](const Setup& setup) { return minutesOn(machine, setup) - minutesOn(other, setup); });
    }
    for (const Row& row : m_rows) {
        m_cost += row.shortage();
        m_violation += row.miss();
        m_brokenRows += row.miss() > 0;
    }
}

void Program::setRuns(std::size_t variable, Count runs)
{
    Column& column = m_columns[variable];
    if (runs == column.runs)
        return;
    const auto change = static_cast<double>(runs - column.runs);
    m_cost += change * column.setup.runCost + column.setup.setupCost * ((runs > 0) - (column.runs > 0));
    column.runs = runs;
    for (const auto& [index, coefficient] : column.rows) {
        Row& row = m_rows[index];
        const Row before = row;
        row.activity += change * coefficient;
        m_cost += row.shortage() - before.shortage();
        m_violation += row.miss() - before.miss();
        m_brokenRows += (row.miss() > 0) - (before.miss() > 0);
    }
}

Range Program::feasibleRange(std::size_t variable) const
{
    const Column& column = m_columns[variable];
    auto down = static_cast<double>(column.runs);
    auto up = static_cast<double>(column.most - column.runs);
    for (const auto& [index, coefficient] : column.rows) {
        const Row& row = m_rows[index];
        const double below = std::max(0.0, row.activity - row.least + rowTolerance) / std::abs(coefficient);
        const double above = std::max(0.0, row.most - row.activity + rowTolerance) / std::abs(coefficient);
        down = std::min(down, coefficient > 0 ? below : above);
        up = std::min(up, coefficient > 0 ? above : below);
    }
    return {column.runs - static_cast<Count>(down), column.runs + static_cast<Count>(up)};
}

void Program::tighten(std::vector<Range>& ranges) const
{
    std::vector<Count> room(m_job.parts.size());
    std::ranges::transform(m_job.parts, room.begin(), [&](const Part& part) { return mostOf(m_job, part); });
    for (std::size_t variable = 0; variable < ranges.size(); ++variable) {
        for (const auto& [part, pieces] : m_columns[variable].setup.contents)
            room[part] -= pieces * ranges[variable].least;
    }
    for (std::size_t variable = 0; variable < ranges.size(); ++variable) {
        for (const auto& [part, pieces] : m_columns[variable].setup.contents)
            ranges[variable].most = std::min(ranges[variable].most, ranges[variable].least + room[part] / pieces);
    }
}

bool Program::startAtFirstIncumbent(Count nodes, const LinearProgram::Stop& stop)
{
    if (m_columns.empty())
        return feasible();
    LinearProgram relaxed;
    std::vector<Range> ranges;
    for (const Row& row : m_rows)
        relaxed.addRow(row.least, row.most);
    for (const Column& column : m_columns) {
        relaxed.addColumn(column.setup.runCost, 0, static_cast<double>(column.most), column.rows);
        ranges.push_back({0, column.most});
    }
    const auto start = firstIncumbent(
                           relaxed, ranges, [this](std::vector<Range>& node) { tighten(node); }, nodes, stop)
                           .values;
    for (std::size_t variable = 0; start && variable < start->size(); ++variable)
        setRuns(variable, (*start)[variable]);
    return start && feasible();
}

std::vector<Layout> Program::layouts() const
{
    std::vector<Layout> layouts;
    for (const Column& column : m_columns) {
        if (column.runs > 0)
            layouts.push_back(
                barLayout(m_job, column.setup.stock, column.setup.machine, column.runs, column.setup.contents));
    }
    return layouts;
}

} // namespace kerfplan::papers::chen
