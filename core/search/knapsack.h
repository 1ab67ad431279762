#pragma once

#include <cstdint>
#include <span>
#include <vector>

/// The bounded knapsack: the most value whose weight fits a room.
namespace kerfplan {

struct KnapsackItem {
    std::int64_t weight = 1; ///< not negative
    double value = 0; ///< an item of no value, or less, is never taken
    std::int64_t most = 1;
};

struct KnapsackFilling {
    std::vector<std::int64_t> counts; ///< by item
    double value = 0;
    double bound = 0; ///< no filling is worth more: `value`, unless the search was cut short
};

/// Dynamic programming over every room up to a limit, on the widest vector instructions that the processor has.
/// Takes 8 · items · room bytes, which it keeps from one fill to the next.
class KnapsackTable {
public:
    void fill(std::span<const KnapsackItem> items, std::int64_t room);

    /// The most value that the items from `first` on give in a room no larger than the one filled.
    double best(std::int64_t room, std::size_t first = 0) const { return m_values[first * m_stride + room]; }

    KnapsackFilling filling(std::int64_t room) const;

private:
    std::vector<KnapsackItem> m_items;
    std::vector<double> m_values;
    std::size_t m_stride = 0;
};

/// Branch and bound, for rooms too fine for a table. Past `nodes` it gives the best filling so far.
KnapsackFilling searchKnapsack(std::span<const KnapsackItem> items, std::int64_t room, std::int64_t nodes = 2'000'000);

/// By table where that is small, else by search.
KnapsackFilling solveKnapsack(std::span<const KnapsackItem> items, std::int64_t room);

} // namespace kerfplan
