#include "core/packing/plan/pattern_cover.h"

#include "core/packing/model/tuning.h"

#include <algorithm>

namespace kerfplan::packing {
namespace {

constexpr double wholeRun = 0.999;

double worthAt(std::span<const int> items, std::span<const double> prices)
{
    double worth = 0;
    for (const int item : items)
        worth += prices[item];
    return worth;
}

} // namespace

/// Rows: the items, then the stock. Columns: a shortage for each item, then layouts. Costs are scaled to at most 1.
class PatternCover::Dive {
public:
    Dive(const PatternCover& cover, const LinearProgram::Stop& stop)
        : m_instance(cover.m_instance)
        , m_columns(cover.m_columns)
        , m_stop(stop)
        , m_costUnit(std::ranges::max(m_instance.types, {}, &GridRules::runCost).runCost)
        , m_left(m_instance.wanted())
        , m_onHand(m_instance.onHand)
        , m_prices(cover.m_prices)
        , m_surcharges(m_onHand.size())
        , m_inProgram(m_columns.size())
    {
        constexpr double dearerThanAnyStock = 2;
        for (const Count left : m_left) {
            const int row = m_program.addRow(static_cast<double>(left), LinearProgram::infinity);
            m_program.addColumn(dearerThanAnyStock, 0, LinearProgram::infinity, {{row, 1}});
        }
        for (const Count onHand : m_onHand)
            m_program.addRow(-LinearProgram::infinity, mostRuns(onHand));
        addCheapest(3 * m_left.size(), m_costUnit);
    }

    const std::vector<double>& prices() const { return m_prices; }

    /// Adds layouts up to so many times.
    bool solve(int passes)
    {
        do {
            if (m_program.solve(m_stop) != LinearProgram::Result::Optimal || m_stop())
                return false;
            for (int item = 0; item < std::ssize(m_left); ++item)
                m_prices[item] = m_costUnit * m_program.dual(item);
            for (int stock = 0; stock < std::ssize(m_onHand); ++stock)
                m_surcharges[stock] = -m_costUnit * m_program.dual(stockRow(stock));
        } while (passes-- > 0 && addCheapest(m_left.size() / 2 + 1, -1e-3 * m_costUnit));
        return true;
    }

    /// The layouts in use, those with most runs first.
    std::vector<std::pair<double, const Pattern*>> favourites(Random& random) const
    {
        std::vector<std::pair<double, const Pattern*>> ranked;
        for (std::size_t index = 0; index < m_added.size(); ++index) {
            const double runs = m_program.value(static_cast<int>(m_left.size() + index));
            if (runs < 1e-6)
                continue;
            const double noise = runs < wholeRun ? random.uniform(1 - tuning.coverNoise, 1) : 1;
            ranked.emplace_back(runs * noise, &m_columns[m_added[index]].pattern);
        }
        std::ranges::stable_sort(ranked, std::greater(), [](const auto& one) { return one.first; });
        return ranked;
    }

    /// One run, with the pieces that are still needed. It has none if the stock is used up.
    Pattern take(Pattern pattern)
    {
        const int stock = m_instance.types[pattern.type].stock();
        if (m_onHand[stock] == 0)
            return {};
        clip(pattern, m_left);
        for (const Placement& piece : pattern.pieces)
            m_program.setRowBounds(piece.item, static_cast<double>(m_left[piece.item]), LinearProgram::infinity);
        if (!pattern.pieces.empty())
            m_program.setRowBounds(stockRow(stock), -LinearProgram::infinity, mostRuns(--m_onHand[stock]));
        return pattern;
    }

private:
    static double mostRuns(Count onHand)
    {
        return onHand > limits::quantity ? LinearProgram::infinity : static_cast<double>(onHand);
    }

    int stockRow(int stock) const { return static_cast<int>(m_left.size()) + stock; }

    /// Adds the layouts whose reduced cost is least, and below `ceiling`. False if there are none.
    bool addCheapest(std::size_t most, double ceiling)
    {
        std::vector<std::pair<double, std::size_t>> found;
        for (std::size_t index = 0; index < m_columns.size(); ++index) {
            const GridRules& type = m_instance.types[m_columns[index].pattern.type];
            const double cost = type.runCost + m_surcharges[type.stock()] - worthAt(m_columns[index].items, m_prices);
            if (cost < ceiling && !m_inProgram[index])
                found.emplace_back(cost, index);
        }
        const auto end = found.begin() + static_cast<std::ptrdiff_t>(std::min(most, found.size()));
        std::ranges::partial_sort(found, end);
        found.erase(end, found.end());
        for (const auto& [cost, index] : found) {
            const GridRules& type = m_instance.types[m_columns[index].pattern.type];
            std::vector<LinearProgram::Entry> entries(m_columns[index].items.size());
            std::ranges::transform(m_columns[index].items, entries.begin(), [](int item) {
                return LinearProgram::Entry{item, 1};
            });
            entries.push_back({stockRow(type.stock()), 1});
            m_program.addColumn(type.runCost / m_costUnit, 0, LinearProgram::infinity, entries);
            m_inProgram[index] = true;
            m_added.push_back(index);
        }
        return !found.empty();
    }

    const Instance& m_instance;
    const std::vector<Column>& m_columns;
    const LinearProgram::Stop& m_stop;
    double m_costUnit;
    std::vector<Count> m_left; ///< by item
    std::vector<Count> m_onHand; ///< by stock
    std::vector<double> m_prices; ///< by item
    std::vector<double> m_surcharges; ///< by stock, where it runs out
    std::vector<bool> m_inProgram; ///< by column of the cover
    std::vector<std::size_t> m_added; ///< the same, in the program's order
    LinearProgram m_program;
};

PatternCover::PatternCover(const Instance& instance)
    : m_instance(instance)
    , m_prices(instance.items.size())
{
}

void PatternCover::collect(int type, std::vector<Placement> pieces)
{
    std::uint64_t hash = Random(type, 1).next();
    double worth = 0;
    for (const Placement& piece : pieces) {
        hash += Random(piece.item).next();
        worth += m_prices[piece.item];
    }
    const bool tooDear = worth > 0 && worth < tuning.leastCoverWorth * m_instance.types[type].runCost;
    if (pieces.empty() || tooDear || !m_seen.insert(hash).second)
        return;
    std::vector<int> items(pieces.size());
    std::ranges::transform(pieces, items.begin(), &Placement::item);
    m_columns.push_back({{type, 1, std::move(pieces)}, std::move(items)});
}

void PatternCover::dropDearest()
{
    constexpr std::size_t most = tuning.coverLayouts;
    if (m_columns.size() <= most)
        return;
    std::vector<std::pair<double, std::size_t>> ranked(m_columns.size());
    for (std::size_t index = 0; index < ranked.size(); ++index) {
        const Column& column = m_columns[index];
        ranked[index] = {m_instance.types[column.pattern.type].runCost - worthAt(column.items, m_prices), index};
    }
    std::ranges::sort(ranked);
    std::vector<Column> kept(most);
    for (std::size_t index = 0; index < most; ++index)
        kept[index] = std::move(m_columns[ranked[index].second]);
    m_columns = std::move(kept);
    if (m_seen.size() > 100 * most)
        m_seen.clear();
}

std::vector<Pattern> PatternCover::dive(double limit, Random& random, const LinearProgram::Stop& stop)
{
    constexpr int firstPasses = 100;
    dropDearest();
    Dive dive(*this, stop);
    if (!dive.solve(firstPasses))
        return {};
    m_prices = dive.prices();
    std::vector<Pattern> plan;
    double cost = 0;
    for (bool going = true; going;) {
        const std::size_t before = plan.size();
        for (const auto& [runs, favourite] : dive.favourites(random)) {
            const double runCost = m_instance.types[favourite->type].runCost;
            if ((plan.size() > before && runs < wholeRun) || cost + runCost > limit)
                continue;
            if (Pattern pattern = dive.take(*favourite); !pattern.pieces.empty()) {
                plan.push_back(std::move(pattern));
                cost += runCost;
            }
        }
        going = plan.size() > before && dive.solve(1);
    }
    return plan;
}

} // namespace kerfplan::packing
