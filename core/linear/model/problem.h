#pragma once

#include "core/linear/model/effort.h"
#include "core/linear/model/pattern.h"
#include "core/linear/model/placer.h"

#include <memory>

namespace kerfplan::linear {

/// A rulebook on the engine's grid.
///
/// Its prices are never above the true ones, so that whatever is proven with them holds. They leave out lateness and
/// changes of grade, and take the best case for where the offcuts lie.
struct Problem {
    /// The rulebook must outlive the problem and its copies.
    explicit Problem(const Rulebook& rules);

    const Job* job;
    Features features;
    Length step; ///< one cell
    Length grain; ///< divides every piece's length with its kerf
    std::vector<Item> items; ///< widest first
    std::vector<Feed> feeds;
    std::span<const Machine> machines;
    std::vector<Count> onHand; ///< by stock
    Count maxSetups = unlimited;
    int materials = 0;
    std::shared_ptr<const Placer> placer; ///< null if pieces fit in any order

    int itemCount() const { return static_cast<int>(items.size()); }
    int feedCount() const { return static_cast<int>(feeds.size()); }
    const Machine& machineOf(const Feed& feed) const { return machines[feed.machine()]; }
    bool has(Feature feature) const { return features.has(feature); }

    Filling fillingOf(const Pattern& pattern) const;

    /// By the sums alone.
    static bool allows(const Feed& feed, const Filling& filling)
    {
        return filling.width <= feed.room && filling.ordered > 0 && filling.pieces >= feed.minPieces()
            && filling.pieces <= feed.mostPieces && filling.different <= feed.maxDifferent()
            && feed.length - filling.length <= feed.maxTrim();
    }

    /// Whether the pieces of a pattern whose sums are allowed can be put in place.
    Fit fitOf(const Pattern& pattern, Effort& effort) const;

    /// Every rule of a single layout, but for whether the feed takes each item.
    bool allows(const Pattern& pattern, Effort& effort) const
    {
        return allows(feeds[pattern.feed], fillingOf(pattern)) && fitOf(pattern, effort) == Fit::Yes;
    }

    /// What the offcut after pieces of this width earns, if it is long enough.
    double creditOf(const Feed& feed, std::int64_t width) const;
    double creditPerCell(const Feed& feed) const { return feed.creditPerMeasure() * step.in(job->unit); }

    RunPrice leastPriceOf(const Feed& feed, const Filling& filling) const;

    /// With the offcuts that its pieces leave once they are in place.
    RunPrice priceOf(const Pattern& pattern) const;

    /// The least cost of one run in full stacks.
    double runCost(const Feed& feed, const Filling& filling) const;
    double runCost(const Pattern& pattern) const;

    /// No run on this feed costs less.
    double leastRunCost(const Feed& feed) const;

    /// Divides what runs, shortages and over-runs add up to at the least prices; 0 if nothing does.
    double costStep() const;

    /// Whether the number of setups bears on the objective or on a rule.
    bool setupsMatter() const;

    /// Whether taking pieces out of a plan never breaks a rule or raises the cost of a run.
    bool shedsFreely() const;

    /// Whether every complete and valid plan holds this item.
    bool needs(const Item& item) const;

    bool isBalanced() const { return has(Feature::LoadBalance); }
    bool hasStacks() const;

    /// The most minutes that a layout adds to its machine beyond those of its runs in full stacks.
    double mostExtraMinutes(int machine) const;

    /// None if the pieces cannot be put in place.
    std::optional<Layout> layoutOf(const Pattern& pattern, Count runs) const;
    PatternPlan patternPlanOf(std::span<const Layout> layouts) const;

private:
    void addItems(const Rulebook& rules);
    void addFeeds(const Rulebook& rules);
    void measure(Feed& feed) const;
    void matchItemsToFeeds();
};

} // namespace kerfplan::linear
