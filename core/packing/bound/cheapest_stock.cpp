#include "core/packing/bound/cheapest_stock.h"

#include "core/search/linear_program.h"

#include <algorithm>
#include <cmath>

namespace kerfplan::packing {
namespace {

/// Rows: the items, the stocks, the volume. Columns: how many of each stock are bought, a shortage for each item, then
/// the sets. Costs are scaled to at most 1.
class StockProgram {
public:
    StockProgram(const Instance& instance, const Catalogue& catalogue, const std::function<bool()>& stop)
        : m_catalogue(catalogue)
        , m_stop(stop)
        , m_items(static_cast<int>(instance.items.size()))
        , m_costUnit(std::max(1e-30, std::ranges::max(instance.types, {}, &BinType::cost).cost))
        , m_stocks(instance.onHand.size())
    {
        constexpr double shortagePrice = 100; // keeps the program feasible, and only ever weakens the bound
        const double volumeUnit = std::ranges::max(instance.types, {}, &BinType::volume).volume;
        double volume = 0;
        for (int item = 0; item < m_items; ++item) {
            m_program.addRow(static_cast<double>(catalogue.taken()[item]), LinearProgram::infinity);
            volume += static_cast<double>(instance.items[item].least) * instance.items[item].volume / volumeUnit;
        }
        for (const BinType& type : instance.types) {
            const Count onHand = instance.onHand[type.stock];
            m_stocks[type.stock] = {type.cost, type.volume / volumeUnit, 0,
                                    onHand == unlimited ? LinearProgram::infinity : static_cast<double>(onHand)};
        }
        std::vector<LinearProgram::Entry> volumes;
        for (const Purchase& stock : m_stocks) {
            const int row = m_program.addRow(0, LinearProgram::infinity);
            volumes.push_back({m_program.addColumn(stock.cost / m_costUnit, 0, stock.most, {{row, 1}}), stock.volume});
        }
        m_program.addRow(volume * (1 - tolerance), LinearProgram::infinity, volumes);
        for (int item = 0; item < m_items; ++item)
            m_program.addColumn(shortagePrice, 0, LinearProgram::infinity, {{item, 1}});
    }

    double run()
    {
        branch(0);
        return std::isfinite(m_least) ? m_least : 0;
    }

private:
    struct Purchase {
        double cost = 0;
        double volume = 0;
        double least = 0;
        double most = 0;
    };

    static constexpr double tolerance = 1e-6; // ten times GLPK's

    /// Adds sets for as long as any is worth more than its stock.
    LinearProgram::Result relax()
    {
        std::vector<double> duals(m_items);
        for (bool added = true; added;) {
            if (const auto result = m_program.solve(m_stop); result != LinearProgram::Result::Optimal)
                return result;
            if (m_stop())
                return LinearProgram::Result::Stopped;
            for (int item = 0; item < m_items; ++item)
                duals[item] = m_program.dual(item);
            std::vector<Catalogue::Choice> choices = m_catalogue.best(duals);
            for (int stock = 0; stock < std::ssize(choices); ++stock)
                choices[stock].worth -= m_program.dual(m_items + stock);
            added = false;
            for (int stock = 0; stock < std::ssize(choices); ++stock) {
                if (choices[stock].worth <= tolerance / 2)
                    continue;
                std::vector<LinearProgram::Entry> entries{{m_items + stock, -1}};
                for (const auto& [item, pieces] : choices[stock].contents)
                    entries.push_back({item, static_cast<double>(pieces)});
                m_program.addColumn(0, 0, LinearProgram::infinity, entries);
                added = true;
            }
        }
        return LinearProgram::Result::Optimal;
    }

    /// Lowers m_least to what the purchases within the present limits may cost. They cost at least `known`.
    void branch(double known)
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
            m_least = std::min(m_least, broken < 0 ? std::max(cost, wholeCost) : cost);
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
    double boughtOf(int stock) const
    {
        return std::clamp(m_program.value(stock), m_stocks[stock].least, m_stocks[stock].most);
    }

    void limit(int stock, double least, double most)
    {
        m_stocks[stock].least = least;
        m_stocks[stock].most = most;
        m_program.setColumnBounds(stock, least, most);
    }

    const Catalogue& m_catalogue;
    const std::function<bool()>& m_stop;
    int m_items;
    double m_costUnit;
    std::vector<Purchase> m_stocks;
    LinearProgram m_program;
    double m_least = LinearProgram::infinity;
    int m_nodesLeft = 300;
};

} // namespace

double cheapestStock(const Instance& instance, const Catalogue& catalogue, const std::function<bool()>& stop)
{
    return StockProgram(instance, catalogue, stop).run();
}

} // namespace kerfplan::packing
