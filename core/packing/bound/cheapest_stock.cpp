#include "core/packing/bound/cheapest_stock.h"

#include "core/packing/bound/dual_feasible.h"
#include "core/packing/bound/stock_program.h"
#include <algorithm>
#include <map>
#include <utility>

namespace kerfplan::packing {
namespace {

constexpr double missingPiecePrice = 100; // keeps a program feasible, and only ever weakens the bound

/// Adds a row for each item and each stock, and a column for each shortage and each set.
class SetProgram final : public StockProgram {
public:
    SetProgram(const Instance& instance, const Catalogue& catalogue, const std::function<bool()>& stop)
        : StockProgram(instance, stop)
        , m_catalogue(catalogue)
        , m_firstItem(program().rows())
        , m_firstStock(m_firstItem + static_cast<int>(instance.items.size()))
    {
        for (const Count taken : catalogue.taken()) {
            const int row = program().addRow(static_cast<double>(taken), LinearProgram::infinity);
            program().addColumn(missingPiecePrice, 0, LinearProgram::infinity, {{row, 1}});
        }
        for (int stock = 0; stock < std::ssize(instance.onHand); ++stock)
            program().addRow(0, LinearProgram::infinity, {{stock, 1}});
    }

private:
    /// Adds sets for as long as any is worth more than its stock.
    LinearProgram::Result relax() override
    {
        std::vector<double> duals(m_firstStock - m_firstItem);
        for (bool added = true; added;) {
            if (const auto result = program().solve(stop()); result != LinearProgram::Result::Optimal)
                return result;
            if (stop()())
                return LinearProgram::Result::Stopped;
            for (int item = 0; item < std::ssize(duals); ++item)
                duals[item] = program().dual(m_firstItem + item);
            std::vector<Catalogue::Choice> choices = m_catalogue.best(duals);
            for (int stock = 0; stock < std::ssize(choices); ++stock)
                choices[stock].worth -= program().dual(m_firstStock + stock);
            added = false;
            for (int stock = 0; stock < std::ssize(choices); ++stock) {
                if (choices[stock].worth <= tolerance / 2)
                    continue;
                std::vector<LinearProgram::Entry> entries{{m_firstStock + stock, -1}};
                for (const auto& [item, pieces] : choices[stock].contents)
                    entries.push_back({m_firstItem + item, static_cast<double>(pieces)});
                program().addColumn(0, 0, LinearProgram::infinity, entries);
                added = true;
            }
        }
        return LinearProgram::Result::Optimal;
    }

    const Catalogue& m_catalogue;
    int m_firstItem; ///< row
    int m_firstStock;
};

/// Adds a column for the pieces of each item on each stock, and a row for each function that a stock's share breaks.
class MixProgram final : public StockProgram {
public:
    MixProgram(const Instance& instance, const std::function<bool()>& stop)
        : StockProgram(instance, stop)
    {
        constexpr double multiplications = 1e6; // for each stock in each round
        const int firstItem = program().rows();
        for (const Item& item : instance.items) {
            const int row = program().addRow(static_cast<double>(item.least), LinearProgram::infinity);
            program().addColumn(missingPiecePrice, 0, LinearProgram::infinity, {{row, 1}});
        }
        std::map<int, std::pair<Vec, std::vector<Count>>> held; // by stock: its room, and the pieces that it could take
        for (const GridRules& type : instance.types) {
            auto& counts = held.try_emplace(type.stock(), type.room, std::vector<Count>(instance.items.size()))
                               .first->second.second;
            for (std::size_t item = 0; item < counts.size(); ++item)
                counts[item] = type.holds(instance.items[item]) ? instance.items[item].least : counts[item];
        }
        for (const auto& [stock, what] : held) {
            const auto& [room, counts] = what;
            Holder& holder = m_holders.emplace_back(Holder{stock, BinShares(instance, room, counts, multiplications)});
            for (int item = 0; item < std::ssize(counts); ++item)
                holder.columns.push_back(
                    counts[item] > 0 ? program().addColumn(0, 0, LinearProgram::infinity, {{firstItem + item, 1}})
                                     : -1);
        }
    }

private:
    struct Holder {
        int stock = 0;
        BinShares shares;
        std::vector<int> columns; ///< by item; -1 where it does not fit
    };

    /// Rows only ever raise the objective, so it may end after any solve.
    LinearProgram::Result relax() override
    {
        const int mostRounds = std::exchange(m_atRoot, false) ? 200 : 5;
        for (int round = 1; !m_stopped; ++round) {
            if (const auto result = program().solve(); result != LinearProgram::Result::Optimal)
                return result;
            m_stopped = stop()();
            if (m_stopped || round == mostRounds || !addRows())
                return LinearProgram::Result::Optimal;
        }
        return LinearProgram::Result::Stopped;
    }

    bool addRows()
    {
        constexpr double leastBreach = 1e-3; // in bins
        const std::vector<double> values = program().values();
        bool added = false;
        for (const Holder& holder : m_holders) {
            std::vector<double> pieces(holder.columns.size());
            std::ranges::transform(holder.columns, pieces.begin(),
                                   [&](int column) { return column < 0 ? 0 : values[column]; });
            const BinShares::Load load = holder.shares.heaviest(pieces);
            if (load.bins < values[holder.stock] + leastBreach)
                continue;
            std::vector<LinearProgram::Entry> entries{{holder.stock, 1}};
            for (std::size_t item = 0; item < pieces.size(); ++item) {
                if (load.shares[item] > 0)
                    entries.push_back({holder.columns[item], -load.shares[item]});
            }
            program().addRow(0, LinearProgram::infinity, entries);
            added = true;
        }
        return added;
    }

    std::vector<Holder> m_holders;
    bool m_atRoot = true;
    bool m_stopped = false;
};

} // namespace

double cheapestStock(const Instance& instance, const Catalogue& catalogue, const std::function<bool()>& stop)
{
    return SetProgram(instance, catalogue, stop).leastCost();
}

double cheapestStockMix(const Instance& instance, const std::function<bool()>& stop)
{
    return MixProgram(instance, stop).leastCost();
}

} // namespace kerfplan::packing
