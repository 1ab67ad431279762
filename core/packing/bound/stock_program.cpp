#include "core/packing/bound/stock_program.h"

#include "core/packing/bound/least_price.h"
#include <algorithm>
#include <cmath>

namespace kerfplan::packing {

StockProgram::StockProgram(const Instance& instance, LinearProgram::Stop stop)
    : m_stop(std::move(stop))
    , m_costUnit(std::max(1e-30, std::ranges::max(instance.types, {}, &GridRules::runCost).runCost))
    , m_stocks(instance.onHand.size())
{
    const double volumeUnit = std::ranges::max(instance.types, {}, &GridRules::volume).volume;
    for (const GridRules& type : instance.types) {
        const double cost = leastPriceOf(instance, type).perRun;
        Purchase& stock = m_stocks[type.stock()];
        stock = {stock.volume > 0 ? std::min(stock.cost, cost) : cost, type.volume / volumeUnit, 0,
                 type.onHand() == unlimited ? LinearProgram::infinity : static_cast<double>(type.onHand())};
    }
    m_resolvesCosts = std::ranges::all_of(
        m_stocks, [&](const Purchase& stock) { return stock.cost == 0 || stock.cost > 1000 * tolerance * m_costUnit; });
    std::vector<LinearProgram::Entry> volumes;
    volumes.reserve(m_stocks.size());
    for (const Purchase& stock : m_stocks)
        volumes.push_back({m_program.addColumn(stock.cost / m_costUnit, 0, stock.most), stock.volume});
    double volume = 0;
    for (const Item& item : instance.items)
        volume += static_cast<double>(item.least) * item.volume / volumeUnit;
    m_program.addRow(volume * (1 - tolerance), LinearProgram::infinity, volumes);
}

double StockProgram::leastCost()
{
    branch(0);
    return std::isfinite(m_least) ? m_least : 0;
}

/// Lowers m_least to what the purchases within the present limits may cost. They cost at least `known`.
void StockProgram::branch(double known)
{
    const LinearProgram::Result result = --m_nodesLeft < 0 ? LinearProgram::Result::Stopped : relax();
    if (result == LinearProgram::Result::Infeasible)
        return;
    if (result != LinearProgram::Result::Optimal) {
        m_least = std::min(m_least, known);
        return;
    }
    double runs = 0;
    double wholeCost = 0;
    int broken = -1; // the dearest stock that is bought in part
    for (int stock = 0; stock < std::ssize(m_stocks); ++stock) {
        const double bought = boughtOf(stock);
        runs += bought;
        wholeCost += std::round(bought) * m_stocks[stock].cost;
        if (std::abs(bought - std::round(bought)) > tolerance
            && m_stocks[stock].cost > (broken < 0 ? 0 : m_stocks[broken].cost))
            broken = stock;
    }
    const double cost = std::max(known, (m_program.objective() - tolerance * (1 + runs)) * m_costUnit);
    if (broken < 0 || cost >= m_least) {
        m_least = std::min(m_least, broken < 0 && m_resolvesCosts ? std::max(cost, wholeCost) : cost);
        return;
    }
    const Purchase before = m_stocks[broken];
    const double below = std::floor(boughtOf(broken));
    limit(broken, below + 1, before.most);
    branch(cost);
    limit(broken, before.least, below);
    branch(cost);
    limit(broken, before.least, before.most);
}

/// The simplex method may pass a large limit by a fraction.
double StockProgram::boughtOf(int stock) const
{
    return std::clamp(m_program.value(stock), m_stocks[stock].least, m_stocks[stock].most);
}

void StockProgram::limit(int stock, double least, double most)
{
    m_stocks[stock].least = least;
    m_stocks[stock].most = most;
    m_program.setColumnBounds(stock, least, most);
}

} // namespace kerfplan::packing
