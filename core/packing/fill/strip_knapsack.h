#pragma once

#include "core/packing/model/instance.h"
#include "core/search/knapsack.h"

namespace kerfplan::packing {

/// The most valuable strip of a sheet that is cut in two or three stages, cell-exact and within the pool: a knapsack
/// of pieces for each width of stack, then one of stacks along the strip (Gilmore and Gomory 1965).
class StripKnapsack {
public:
    /// The first round of cuts divides `axis`.
    StripKnapsack(const Instance& instance, int type, int axis);

    /// Both are by item, and are copied.
    void offer(std::span<const double> values, std::span<const Count> left);

    /// Whether some stack is worth more at this thickness than at one cell less.
    bool gainsAt(std::int64_t thickness) const;
    /// Quick, and never below worthAt().
    double limitAt(std::int64_t thickness) const;
    /// Each stack and its copies keep to the pool, but different ones together may not.
    double worthAt(std::int64_t thickness);
    /// Adds the pieces of the last worthAt() to counts by item.
    void countPieces(std::vector<double>& counts) const;

    /// Lays out a strip from `at` on that keeps to the pool, and takes its pieces out of that. Returns how thick it is.
    std::int64_t cut(std::int64_t thickness, std::int64_t at, std::vector<Placement>& pieces);

private:
    struct Way {
        Vec size;
        int item;
    };

    void fillStacks();
    /// Of the best stack whose widest piece is this way, or 0 if a narrower one is as good.
    double stackWorth(std::size_t way, std::int64_t thickness) const;
    /// With each way as its `part`.
    void listStack(std::size_t way, std::int64_t thickness, std::vector<PartCount>& stack) const;
    double solve(std::int64_t thickness, std::int64_t length);

    int m_axis;
    int m_along;
    bool m_stacked; ///< a third round may part a stack
    Vec m_room;
    std::vector<Way> m_allWays; ///< widest first
    std::vector<Way> m_ways; ///< those on offer
    std::vector<double> m_values;
    std::vector<Count> m_left;
    KnapsackTable m_stacks;
    KnapsackTable m_strip;
    std::vector<KnapsackItem> m_choices; ///< the stacks of the last solve()
    std::vector<std::vector<PartCount>> m_contents; ///< by choice
};

} // namespace kerfplan::packing
