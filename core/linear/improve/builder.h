#pragma once

#include "core/linear/improve/choice_knapsack.h"
#include "core/linear/improve/energy.h"
#include "core/linear/model/blackboard.h"

namespace kerfplan::linear {

/// Makes what a plan still lacks, one layout after another. For each it tries some run lengths that would finish an
/// item, fills a pattern for each, and keeps the one that leaves the least to pay: pieces at the relaxation's prices,
/// and a share of a setup for every item left open.
class Builder {
public:
    struct Style {
        double setupPrice = 0; ///< what it takes a setup to cost, at least
        double noise = 0;
        int trials = 4;
        Count mostLayouts = unlimited; ///< it gives up beyond so many
    };

    Builder(const Problem& problem, const Energy& energy, Effort& effort);

    void setPrices(std::shared_ptr<const Prices> prices) { m_prices = std::move(prices); }

    bool sheds() const { return m_sheds; }

    /// Adds layouts of these items, given in order, to `built` and the tally. False if it gave up.
    bool build(std::span<const int> items, const Style& style, Tally& tally, PatternPlan& built);

private:
    struct Need {
        int item = 0;
        Count made = 0;
        Count target = 0;
        double price = 0; ///< of a piece
        double setupShare = 0;
        double atTarget = 0; ///< the energy there
        bool dropped = false;

        bool isOpen() const { return made < target && !dropped; }
    };

    Need needOf(int index, const Tally& tally);
    void needParent(int item, const Tally& tally);
    Need& pickLead(double widestFirst);
    void listNeeds(std::span<const int> items, const Tally& tally);
    double toPay(const Need& need, Count made) const;
    int pickFeed(const Item& item, const Tally& tally);
    Count pickRuns(const Need& need, const Feed& feed);
    std::optional<double> tryLayout(const Need& lead, PatternRuns& layout);
    bool pays(const PatternRuns& layout, const Tally& tally) const;
    Count inStacks(const Feed& feed, Count runs, Count most);
    bool addLayout(Need& lead, Tally& tally, PatternPlan& built);
    void shedSurplus(PatternRuns& layout, Tally& tally) const;

    const Problem& m_problem;
    const Energy& m_energy;
    Effort& m_effort;
    std::vector<Item> m_items; ///< the problem's, but that a parent is wanted as often as it is cut up
    std::vector<std::vector<int>> m_feeds; ///< by group and pass
    ChoiceKnapsack m_knapsack;
    bool m_sheds;
    std::shared_ptr<const Prices> m_prices;
    Style m_style;
    std::vector<Need> m_needs;
    std::vector<Need*> m_open;
    double m_cellPrice = 0; ///< where there are no prices
    double m_taper = 0;
    double m_byWidth = 1; ///< how far a piece is priced by its width, not by the relaxation
    double m_setupShare = 0; ///< for a cell of an open item
    bool m_lastSetup = false;
    PatternRuns m_trial;
    PatternRuns m_best;
};

} // namespace kerfplan::linear
