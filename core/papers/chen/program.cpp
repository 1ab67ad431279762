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
                      .setupCost = machines[setup.machine].setupCost,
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
    m_cost += change * column.setup.runCost + column.setupCost * ((runs > 0) - (column.runs > 0));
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

std::pair<Count, Count> Program::feasibleRange(std::size_t variable) const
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

bool Program::startAtFirstIncumbent(LinearProgram::IntegerOptions options)
{
    if (m_columns.empty())
        return feasible();
    LinearProgram relaxed;
    for (const Row& row : m_rows)
        relaxed.addRow(row.least, row.most);
    for (const Column& column : m_columns)
        relaxed.setInteger(relaxed.addColumn(column.setup.runCost, 0, static_cast<double>(column.most), column.rows));
    options.firstIncumbent = true;
    options.cuts = false;
    const LinearProgram::Result result = relaxed.solveInteger(options);
    if (result != LinearProgram::Result::Optimal && result != LinearProgram::Result::Feasible)
        return false;
    for (int variable = 0; variable < relaxed.columns(); ++variable)
        setRuns(variable, std::llround(relaxed.value(variable)));
    return feasible();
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
