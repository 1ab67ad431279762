#include "core/linear/improve/run_fill.h"

#include <algorithm>
#include <cmath>

namespace kerfplan::linear {
namespace {

// Items that may not be over-run, or may be at will, differ only in width, and so share a table.
constexpr std::size_t exactTable = 0;
constexpr std::size_t coverTable = 1;

constexpr std::size_t mostCells = 2'000'000;

} // namespace

RunFill::RunFill(const Problem& problem, Effort& effort)
    : m_problem(problem)
    , m_effort(effort)
    , m_knapsack(problem, effort)
{
}

void RunFill::setDemands(std::vector<Demand> demands, std::vector<double> rooms, bool squares)
{
    m_rooms = std::move(rooms);
    m_demands = std::move(demands);
    m_squares = squares;
}

inline double RunFill::penaltyOf(int item, Count made) const
{
    const double lacking = real(m_demands[item].target - made);
    if (!m_squares)
        return std::max(0.0, lacking) * m_demands[item].size;
    return lacking * lacking
        + 100 * real(std::max<Count>(0, m_problem.items[item].least - made) * m_demands[item].target);
}

double RunFill::penalty(std::span<const Count> made) const
{
    double sum = 0;
    for (int item = 0; item < m_problem.itemCount(); ++item)
        sum += penaltyOf(item, made[item]);
    return sum;
}

/// Lays out the tables with their last rows, and returns the penalty of the items that the slots cannot help.
/// Infinite if the tables would be too large.
double RunFill::listOpen(std::span<const Slot> slots, std::span<const Count> made, double limit)
{
    Count longest = 1;
    for (const Slot& slot : slots)
        longest = std::max(longest, slot.layout.runs);
    const Count leeway =
        m_squares ? static_cast<Count>(std::min(real(longest), std::sqrt(limit / 2))) + 1 : longest - 1;
    m_open.clear();
    m_tables.assign({{.size = 1}, {.size = 1, .overshoots = true}});
    double settled = 0;
    for (int item = 0; item < m_problem.itemCount(); ++item) {
        const auto [target, most, size] = m_demands[item];
        if (made[item] >= target) {
            settled += penaltyOf(item, made[item]);
            continue;
        }
        Open open{item, target - made[item], most == target ? exactTable : coverTable, size};
        if (m_squares || (most > target && most < target + leeway)) {
            open.left = std::min(most, target + leeway) - made[item];
            open.table = m_tables.size();
            m_tables.emplace_back();
        }
        m_tables[open.table].size = std::max(m_tables[open.table].size, static_cast<std::size_t>(open.left) + 1);
        m_open.push_back(open);
    }
    std::size_t cells = 0;
    for (Table& table : m_tables) {
        table.start = cells;
        cells += table.size * (slots.size() + 1);
    }
    if (cells > mostCells)
        return std::numeric_limits<double>::infinity();
    m_cells.resize(std::max(m_cells.size(), cells));
    for (const std::size_t shared : {exactTable, coverTable}) {
        const Table& table = m_tables[shared];
        for (std::size_t left = 0; left < table.size; ++left)
            m_cells[table.start + slots.size() * table.size + left] = static_cast<double>(left);
    }
    for (const Open& open : m_open) {
        double* const last = &m_cells[m_tables[open.table].start + slots.size() * m_tables[open.table].size];
        const double perCell = 1 / open.size;
        for (Count left = 0; left <= open.left && open.table > coverTable; ++left)
            last[left] = penaltyOf(open.item, made[open.item] + open.left - left) * perCell;
    }
    m_effort.spend(5 * m_problem.itemCount() + static_cast<std::int64_t>(2 * cells / (slots.size() + 1)));
    return settled;
}

void RunFill::fillTables(std::span<const Slot> slots)
{
    for (const Table& table : m_tables) {
        for (std::size_t slot = slots.size(); slot-- > 0;) {
            double* const here = &m_cells[table.start + slot * table.size];
            const double* const later = here + table.size;
            const auto runs = static_cast<std::size_t>(slots[slot].layout.runs);
            const double price = slots[slot].price * static_cast<double>(runs);
            const double finishing = table.overshoots ? price : std::numeric_limits<double>::infinity();
            for (std::size_t left = 0; left < std::min(runs, table.size); ++left)
                here[left] = std::min(later[left], finishing);
            for (std::size_t left = runs; left < table.size; ++left)
                here[left] = std::min(later[left], here[left - runs] + price);
        }
        m_effort.spend(static_cast<std::int64_t>((table.size + 8) * slots.size()));
    }
}

inline const double* RunFill::row(const Open& open, std::size_t slot) const
{
    return &m_cells[m_tables[open.table].start + slot * m_tables[open.table].size];
}

double RunFill::bound(std::span<const Slot> slots, std::size_t from) const
{
    double sum = 0;
    for (const Open& open : m_open)
        sum += open.size * row(open, from)[open.left];
    for (const auto& [layout, price] : slots.subspan(from))
        sum -= price * real(layout.runs) * m_rooms[layout.pattern.feed];
    return sum;
}

/// A subgradient step: room gets dearer where the items, left to themselves, would take more than their share of it.
void RunFill::adjustPrices(std::span<Slot> slots)
{
    m_loads.assign(slots.size(), 0);
    for (const Open& open : m_open) {
        Count left = open.left;
        for (std::size_t slot = 0; slot < slots.size() && left > 0; ++slot) {
            for (; left > 0 && row(open, slot)[left] < row(open, slot + 1)[left]; left -= slots[slot].layout.runs)
                m_loads[slot] += open.size;
        }
    }
    const double rate = 0.1 * m_effort.random.uniform();
    for (std::size_t slot = 0; slot < slots.size(); ++slot) {
        const PatternRuns& layout = slots[slot].layout;
        const double excess = m_loads[slot] / m_rooms[layout.pattern.feed] - 1;
        slots[slot].price *= 1 + rate * std::min(excess, 2.0) / std::sqrt(real(layout.runs));
    }
    m_effort.spend(8 * std::ssize(m_open) * std::ssize(slots));
}

void RunFill::fillSlot(Slot& slot, std::size_t index, std::span<Count> made)
{
    Pattern& pattern = slot.layout.pattern;
    const Feed& feed = m_problem.feeds[pattern.feed];
    const Count runs = slot.layout.runs;
    const double blur = 0.05 * slot.price * real(runs) * m_effort.random.uniform();
    m_knapsack.clear();
    for (const Open& open : m_open) {
        const Item& item = m_problem.items[open.item];
        const Count reach = open.table == coverTable ? open.left + runs - 1 : open.left;
        if (reach < runs || !feed.takes(item))
            continue;
        const double* const later = row(open, index + 1);
        const double luck = blur * m_effort.random.uniform();
        // More pieces are worth a look only if they gain more.
        double most = -std::numeric_limits<double>::infinity();
        const Count fitting = std::min({reach / runs, feed.room / item.width, feed.mostPieces});
        forSomeCounts(0, fitting, m_effort.random, [&](Count pieces) {
            const double gain = later[open.left] - later[std::max<Count>(0, open.left - pieces * runs)];
            if (gain > most || feed.minPieces() > 1 || feed.maxTrim() < feed.length)
                m_knapsack.addChoice(open.item, pieces, open.size * (gain + luck * real(pieces)));
            most = std::max(most, gain);
        });
    }
    m_effort.spend(10 * std::ssize(m_open));
    if (!m_knapsack.fill(pattern, feed.room, 0, 100))
        pattern.portions.clear();
    auto open = m_open.begin();
    for (const auto& [item, pieces] : pattern.portions) {
        open = std::ranges::find(open, m_open.end(), item, &Open::item);
        open->left = std::max<Count>(0, open->left - pieces * runs);
        made[item] += pieces * runs;
    }
}

std::optional<double> RunFill::fill(std::span<Slot> slots, std::span<Count> made, double limit, int priceRounds)
{
    const double allowed = limit - listOpen(slots, made, limit) + 1e-6;
    if (allowed < 0)
        return std::nullopt;
    for (int round = 0;; ++round) {
        fillTables(slots);
        if (bound(slots, 0) > allowed)
            return std::nullopt;
        if (round == priceRounds)
            break;
        adjustPrices(slots);
    }
    for (std::size_t index = 0; index < slots.size(); ++index) {
        fillSlot(slots[index], index, made);
        if (bound(slots, index + 1) > allowed)
            return std::nullopt;
    }
    return penalty(made);
}

} // namespace kerfplan::linear
