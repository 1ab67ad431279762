#pragma once

#include "core/model/limits.h"
#include "core/model/plan.h"

#include <bitset>
#include <span>

/// A bars-and-rolls job as the engine sees it: whole cells of the grid, with the kerf included.
namespace kerfplan::linear {

constexpr double real(Count count)
{
    return static_cast<double>(count);
}

/// A part.
struct Item {
    int part = 0;
    std::int64_t width = 1; ///< cells
    Count least = 0;
    Count wanted = 0;
    Count most = 0; ///< finite
    double shortageCost = 0;
    double value = 0;
    bool filler = false;
    int material = 0;
    std::bitset<limits::machines> machines;
};

/// One stock on one machine that takes it.
struct Feed {
    int stock = 0;
    int machine = 0;
    int material = 0;
    std::int64_t room = 0; ///< cells
    Length length;
    double cost = 0;
    Count minPieces = 1;
    Count maxPieces = limits::piecesPerLayout;
    Length maxTrim;

    bool takes(const Item& item) const
    {
        return item.material == material && item.machines[machine] && item.width <= room;
    }
};

struct Portion {
    int item = 0;
    Count pieces = 0;
    auto operator<=>(const Portion&) const = default;
};

/// A layout without its positions. Portions are in the order of the items.
struct Pattern {
    int feed = 0;
    std::vector<Portion> portions;
    auto operator<=>(const Pattern&) const = default;
};

/// A pattern with its runs: one setup.
struct Batch {
    Pattern pattern;
    Count runs = 0;
};

using Batches = std::vector<Batch>;

/// A pattern's pieces added up: all that the rules ask of them.
struct Load {
    std::int64_t width = 0;
    Count pieces = 0;
    Count ordered = 0; ///< pieces that are not fillers

    Load with(const Item& item, Count more) const
    {
        return {width + more * item.width, pieces + more, ordered + (item.filler ? 0 : more)};
    }
};

struct Problem {
    /// The job must outlive the problem and its copies.
    explicit Problem(const Job& source);

    const Job* job;
    Length step; ///< one cell
    std::vector<Item> items; ///< widest first
    std::vector<Feed> feeds;
    std::span<const Machine> machines;
    std::vector<Count> onHand; ///< by stock
    Count maxSetups = unlimited;

    int itemCount() const { return static_cast<int>(items.size()); }
    int feedCount() const { return static_cast<int>(feeds.size()); }
    const Machine& machineOf(const Feed& feed) const { return machines[feed.machine]; }

    Load loadOf(const Pattern& pattern) const;

    Length trimOf(const Feed& feed, const Load& load) const
    {
        return feed.length - step * load.width + job->kerf * load.pieces;
    }

    bool allows(const Feed& feed, const Load& load) const
    {
        return load.width <= feed.room && load.ordered > 0 && load.pieces >= feed.minPieces
            && load.pieces <= feed.maxPieces && trimOf(feed, load) <= feed.maxTrim;
    }

    bool allows(const Pattern& pattern) const { return allows(feeds[pattern.feed], loadOf(pattern)); }

    double trimCost(const Feed& feed, const Load& load) const;

    /// Stock and trim cost of one run.
    double runCost(const Pattern& pattern) const;

    /// No run on this feed costs less.
    double leastRunCost(const Feed& feed) const;

    /// Whether the number of setups bears on the objective or on a rule.
    bool setupsMatter() const;

    /// Whether taking pieces out of a plan never breaks a rule or raises the cost of a run.
    bool shedsFreely() const;

    /// Whether every complete and valid plan holds this item.
    bool needs(const Item& item) const;

    bool isBalanced() const { return job->maxLoadDifference && machines.size() > 1; }

    std::vector<Layout> layoutsOf(const Batches& batches) const;
    Batches batchesOf(std::span<const Layout> layouts) const;
};

/// Adds up the runs of equal patterns, and drops batches of no runs.
void mergeBatches(Batches& batches);

} // namespace kerfplan::linear
