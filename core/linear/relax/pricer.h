#pragma once

#include "core/linear/model/effort.h"
#include "core/linear/model/problem.h"
#include "core/search/knapsack.h"

namespace kerfplan::linear {

/// Finds the patterns that are worth more than their run costs, under every rule on a layout. A depth-first search
/// checks the rules, and a knapsack table bounds it. The table's cells may be coarser than the job's, since rounding
/// widths down keeps it a bound; it is made finer only where the search proves too long.
class Pricer {
public:
    struct Question {
        std::span<const double> values; ///< of one piece, by item
        std::span<const Count> caps; ///< most pieces in a pattern, by item
        std::span<const double> prices; ///< of one run, by feed; infinite for a feed that is not to be used
        double trimWeight = 0; ///< what one unit of trim cost counts for
    };

    Pricer(const Problem& problem, Effort& effort);

    /// Adds some of the most gainful patterns, which share few items. Returns for each feed a gain that none exceeds.
    std::vector<double> find(const Question& question, std::vector<Pattern>& patterns);

    /// Every pattern that gains at least `floor`, or none if there are more than `limit`.
    std::optional<std::vector<Pattern>> enumerate(const Question& question, double floor, std::size_t limit);

private:
    /// A range of trim over which the trim cost is linear.
    struct Band {
        Length above;
        Length upTo;
        double perUnit = 0;
        double fixed = 0;
    };

    template <typename Visit>
    void forEachCase(const Question& question, bool everyItem, const Visit& visit);
    void fillTable(const Question& question, const Feed& sample, bool everyItem);
    double reach(std::size_t from, const Load& load) const;
    void descend(std::size_t from, std::size_t end, const Load& load, double value);
    void visitLeaf(const Load& load, double value);
    double findInCase(double price, std::vector<Pattern>& patterns);

    const Problem& m_problem;
    Effort& m_effort;
    std::vector<Band> m_bands;
    std::vector<std::vector<int>> m_groups; ///< feeds that take the same items
    bool m_sheds;
    std::int64_t m_cells = 2048; ///< most cells in a row of the table
    bool m_cutShort = false;

    KnapsackTable m_table;
    int m_shift = 0; ///< a cell of the table is 2^shift cells of the job
    std::vector<int> m_items;
    std::vector<KnapsackItem> m_goods;
    std::vector<double> m_bestValueFrom;
    std::vector<int> m_uses;

    const Band* m_band = nullptr;
    const Feed* m_feed = nullptr;
    std::int64_t m_room = 0;
    double m_floor = 0;
    std::int64_t m_nodesLeft = 0;
    Pattern m_path;
    Pattern m_found;
    std::vector<Pattern>* m_all = nullptr; ///< set while enumerating
    std::size_t m_limit = 0;
};

} // namespace kerfplan::linear
