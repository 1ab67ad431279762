#include "core/search/master/run_program.h"

#include "core/model/rules.h"

#include <algorithm>

namespace kerfplan {
namespace {

constexpr double infinity = LinearProgram::infinity;
constexpr double tieWeight = 1e-5;
constexpr double missingWeight = 100; ///< against the most that a piece can otherwise cost or earn

} // namespace

Tariff::Tariff(const Rulebook& rules)
{
    const Job& job = rules.job();
    double dearestRun = 0;
    double dearestSetup = 0;
    for (const LayoutRules& feed : rules.feeds()) {
        const double run = feed.costPerRun() + feed.costPerCycle() + feed.costPerCut();
        dearestRun = std::max(dearestRun, run);
        dearestSetup = std::max(dearestSetup, feed.setupCost() + run * static_cast<double>(feed.fewestRuns()));
    }
    double usualValue = 1e-300;
    for (const Part& part : job.parts)
        usualValue += valueOf(job, part) / static_cast<double>(job.parts.size());
    const bool filling = job.goal == Goal::Fill;
    perMoney = (filling ? tieWeight : 1) / (dearestRun > 0 ? dearestRun : std::max(1.0, dearestSetup));
    double dearest = std::max(1.0, dearestSetup * perMoney);
    for (const Part& part : job.parts) {
        perShortPiece.push_back(tieWeight + (filling ? valueOf(job, part) / usualValue : part.shortageCost * perMoney));
        dearest = std::max(dearest, perShortPiece.back());
    }
    const std::vector<double> urgency = urgencyOf(job);
    for (std::size_t part = 0; part < job.parts.size(); ++part)
        perMissingPiece.push_back(missingWeight * dearest
                                  * (0.05 + urgency[part] * valueOf(job, job.parts[part]) / usualValue));
    perBreach = 10 * missingWeight * dearest;
}

RunProgram::RunProgram(const Residual& residual, const Tariff& tariff)
    : m_residual(residual)
    , m_tariff(tariff)
{
    const Job& job = residual.rules().job();
    for (int part = 0; part < std::ssize(job.parts); ++part) {
        const Count wanted = m_wanted.emplace_back(residual.wanted(part));
        const int row =
            m_partRows.emplace_back(wanted > 0 ? m_program.addRow(static_cast<double>(wanted), infinity) : -1);
        const Count missing = residual.missing(part);
        if (wanted > missing)
            m_program.addColumn(tariff.perShortPiece[part], 0, static_cast<double>(wanted - missing), {{row, 1}});
        if (wanted > 0 && missing > 0)
            m_program.addColumn(tariff.perShortPiece[part] + tariff.perMissingPiece[part], 0, infinity, {{row, 1}});
    }
    for (int stock = 0; stock < std::ssize(job.stock); ++stock) {
        const Count left = residual.stockLeft(stock);
        m_stockRows.push_back(
            job.stock[stock].quantity && left > 0 ? m_program.addRow(-infinity, static_cast<double>(left)) : -1);
    }
    if (residual.limitsSetups())
        m_setupsRow = m_program.addRow(-infinity, static_cast<double>(residual.setupsLeft()));
    addMachineRows();
}

/// Each load lies within the allowed difference above one free level, or pays for the breach.
void RunProgram::addMachineRows()
{
    const Job& job = m_residual.rules().job();
    const bool balanced = m_residual.rules().features().has(Feature::LoadBalance);
    std::vector<LinearProgram::Entry> level;
    for (const Machine& machine : machinesOf(job)) {
        const double load = m_residual.loads()[m_minutesRows.size()];
        m_minutesRows.push_back(machine.availableMinutes
                                    ? m_program.addRow(-infinity, std::max(0.0, *machine.availableMinutes - load))
                                    : -1);
        const int row = m_balanceRows.emplace_back(
            balanced && !machine.outOfService ? m_program.addRow(-load, *job.maxLoadDifference - load) : -1);
        if (row >= 0) {
            level.push_back({row, -1});
            m_program.addColumn(m_tariff.perBreach, 0, infinity, {{row, 1}});
        }
    }
    if (!level.empty())
        m_program.addColumn(0, 0, infinity, level);
}

template <typename Visit>
void RunProgram::forEachCoefficient(const RunColumn& column, Visit visit) const
{
    const auto inRow = [&](int row, double coefficient) {
        if (row >= 0)
            visit(row, coefficient);
    };
    const LayoutRules& feed = *column.entry->feed;
    for (const auto& [part, pieces] : column.entry->contents)
        inRow(m_partRows[part], static_cast<double>(std::min(pieces * column.runs, m_wanted[part])));
    inRow(m_stockRows[feed.stock()], static_cast<double>(column.runs));
    inRow(m_setupsRow, 1);
    const double minutes = feed.minutes(column.runs, column.entry->cuts);
    inRow(m_minutesRows[feed.machine()], minutes);
    inRow(m_balanceRows[feed.machine()], minutes);
}

double RunProgram::costOf(const RunColumn& column) const
{
    double money = column.entry->price.of(column.runs);
    if (m_residual.rules().features().has(Feature::HoldingCost)) {
        for (const auto& [part, pieces] : column.entry->contents) {
            const Count surplus = std::max<Count>(0, pieces * column.runs - m_wanted[part]);
            money += static_cast<double>(surplus) * m_residual.rules().job().parts[part].holdingCost;
        }
    }
    return money * m_tariff.perMoney;
}

bool RunProgram::add(const RunColumn& column)
{
    if (!m_columns.emplace(column, m_program.columns()).second)
        return false;
    std::vector<LinearProgram::Entry> entries;
    forEachCoefficient(column, [&](int row, double coefficient) { entries.push_back({row, coefficient}); });
    m_program.addColumn(costOf(column), 0, infinity, entries);
    m_order.push_back(column);
    return true;
}

bool RunProgram::solve(const LinearProgram::Stop& stop)
{
    if (m_program.rows() == 0 || m_program.columns() == 0 || m_program.solve(stop) != LinearProgram::Result::Optimal)
        return false;
    m_duals.resize(m_program.rows());
    for (int row = 0; row < m_program.rows(); ++row)
        m_duals[row] = m_program.dual(row);
    return true;
}

double RunProgram::reducedCostOf(const RunColumn& column) const
{
    double cost = costOf(column);
    forEachCoefficient(column, [&](int row, double coefficient) { cost -= m_duals[row] * coefficient; });
    return cost;
}

std::vector<std::pair<RunColumn, double>> RunProgram::solution() const
{
    std::vector<std::pair<RunColumn, double>> used;
    for (const RunColumn& column : m_order) {
        if (const double times = m_program.value(m_columns.at(column)); times > 1e-7)
            used.emplace_back(column, times);
    }
    return used;
}

} // namespace kerfplan
