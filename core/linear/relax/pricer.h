#pragma once

#include "core/linear/model/effort.h"
#include "core/linear/model/problem.h"
#include "core/linear/relax/mitre_pricer.h"
#include "core/search/knapsack.h"

namespace kerfplan::linear {

/// Finds the patterns that are worth more than their run costs, under every rule on a layout. A depth-first search
/// checks the rules, and a knapsack table bounds it. The table's cells may be coarser than the job's, since rounding
/// widths down keeps it a bound; it is made finer only where the search proves too long.
class Pricer {
public:
    struct Question {
        std::span<const double> values; ///< of one piece, by item
        std::span<const Count> caps; ///< most pieces in all of a pattern's runs, by item
        std::span<const double> prices; ///< of one run, by feed; infinite for a feed that is not to be used
        std::span<const double> piecePrices; ///< of cutting one piece, by feed; equal for one machine and stack
        double costWeight = 0; ///< what one unit of trim cost or credit counts for
        bool usefulRunsOnly = false; ///< leaves out patterns that cannot run Feed::usefulRuns times
    };

    Pricer(const Problem& problem, Effort& effort);

    /// Adds some of the most gainful patterns, which share few items. Returns for each feed a gain that none exceeds.
    std::vector<double> find(const Question& question, std::vector<Pattern>& patterns);

    /// Every pattern that gains at least `floor`, or none if there are more than `limit`.
    std::optional<std::vector<Pattern>> enumerate(const Question& question, double floor, std::size_t limit);

private:
    /// A range of trim over which a run's cost is linear in its pieces, with or without a credited offcut.
    struct Band {
        Length above;
        Length upTo;
        double perUnit = 0;
        double fixed = 0;
        bool credited = false;
    };

    /// Feeds that take the same items at the same values, and so share a table. The roomiest is first.
    struct Group {
        std::vector<int> feeds;
        std::vector<Band> bands;
    };

    static std::vector<Band> bandsOf(const Feed& feed);

    template <typename Visit>
    void forEachCase(const Question& question, bool everyItem, const Visit& visit);
    void fillTable(const Question& question, int feed, bool everyItem);
    double reach(std::size_t from, const Filling& filling) const;
    void descend(std::size_t from, std::size_t end, const Filling& filling, double value);
    void visitLeaf(const Filling& filling, double value);
    double findInCase(double price, std::vector<Pattern>& patterns);
    double findByWidths(double price, std::vector<Pattern>& patterns);

    const Problem& m_problem;
    Effort& m_effort;
    std::vector<Group> m_groups;
    std::optional<MitrePricer> m_mitres;
    bool m_mitresFilled = false;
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
    double m_doubt = 0; ///< the most value of a pattern that may or may not fit
    std::int64_t m_nodesLeft = 0;
    Pattern m_path;
    Pattern m_found;
    std::vector<Pattern>* m_all = nullptr; ///< set while enumerating
    std::size_t m_limit = 0;
};

} // namespace kerfplan::linear
