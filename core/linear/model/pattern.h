#pragma once

#include "core/model/limits.h"
#include "core/rules/rulebook.h"

#include <bitset>

/// A bars-and-rolls job as the engine sees it: whole cells of a grid, with the kerf included.
namespace kerfplan::linear {

constexpr double real(Count count)
{
    return static_cast<double>(count);
}

/// A part.
struct Item {
    int part = 0;
    std::int64_t width = 1; ///< cells. A mitred piece takes at least this, when both its ends nest
    Length length;
    Count least = 0;
    Count wanted = 0;
    Count most = 0; ///< finite
    double shortageCost = 0;
    double holdingCost = 0;
    double value = 0;
    double missingValue = 0; ///< of a piece left uncut
    Count fewestRuns = 1; ///< of any layout that holds it
    Count usefulRuns = 1; ///< the least Feed::usefulRuns of the feeds that take it
    Count runMultiple = 1; ///< divides the runs of every layout that holds it
    int group = 0; ///< items of one group may share a layout
    int parentStock = -1; ///< if it is a parent roll: its stock row
    bool filler = false;
    bool keepsFromEdge = false;
    bool needsSecondPass = false;
    std::bitset<limits::machines> machines;

    bool isParent() const { return parentStock >= 0; }

    /// The next count that whole runs can make.
    Count roundedUp(Count pieces) const { return (pieces + runMultiple - 1) / runMultiple * runMultiple; }

    /// Whether so many leave a remainder that is too small for a layout of its own.
    bool strands(Count made) const
    {
        return usefulRuns > 1 && made < least && std::max(usefulRuns, roundedUp(least - made)) > most - made;
    }
};

/// The rules of one stock on one machine, for one group of items, with their lengths in cells.
struct Feed : LayoutRules {
    explicit Feed(const LayoutRules& rules)
        : LayoutRules(rules)
    {
    }

    int group = 0;
    int material = 0;
    int parent = -1; ///< the item that it cuts up, if it is a second pass
    std::int64_t room = 0; ///< between its defects, added up
    std::int64_t widest = 0; ///< the room of its longest clear stretch
    std::int64_t creditRoom = 0; ///< the most that leaves an offcut with a credit; 0 if there is none
    Length length;
    Length usable;
    Count mostPieces = 0; ///< finite
    Count usefulRuns = 1; ///< the fewest runs, or more if the first pass cannot make so few of its parent
    double rate = 0; ///< the cost of a run in full stacks, before anything that depends on its pieces
    std::span<const TrimBand> trimBands;
    bool stacks = false; ///< whether a stack that is not full costs money or scarce time
    bool pricesFilling = false; ///< whether a run's cost depends on its pieces

    /// By group, machine and width alone.
    bool mayHold(const Item& item) const
    {
        return item.group == group && item.machines[machine()] && item.width <= room;
    }

    bool takes(const Item& item) const
    {
        return mayHold(item) && item.width <= widest && (!item.keepsFromEdge || admits(item.part));
    }

    /// The allowed count of runs before, or 0; and the next.
    Count runsDown(Count runs) const { return fewestRuns() == 1 ? runs : runsAtMost(runs); }
    Count runsUp(Count runs) const { return fewestRuns() == 1 ? std::max<Count>(1, runs) : runsAtLeast(runs); }
};

struct Portion {
    int item = 0;
    Count pieces = 0;
    auto operator<=>(const Portion&) const = default;
};

/// What a layout holds, without positions. Portions are in the order of the items.
struct Pattern {
    int feed = 0;
    std::vector<Portion> portions;
    auto operator<=>(const Pattern&) const = default;

    Count pieces() const
    {
        Count sum = 0;
        for (const Portion& portion : portions)
            sum += portion.pieces;
        return sum;
    }
};

/// A layout without positions: one setup.
struct PatternRuns {
    Pattern pattern;
    Count runs = 0;
};

using PatternPlan = std::vector<PatternRuns>;

/// A pattern's pieces added up: all that the rules ask of them, positions aside.
struct Filling {
    std::int64_t width = 0;
    Length length;
    Count pieces = 0;
    Count ordered = 0; ///< pieces that are not fillers
    Count different = 0;

    /// The item must be new to it.
    Filling with(const Item& item, Count more) const
    {
        return {width + more * item.width, length + item.length * more, pieces + more,
                ordered + (item.filler ? 0 : more), different + (more > 0 ? 1 : 0)};
    }

    Filling operator+(const Filling& other) const
    {
        return {width + other.width, length + other.length, pieces + other.pieces, ordered + other.ordered,
                different + other.different};
    }
};

/// Adds up the runs of equal patterns, and drops layouts of no runs.
void mergeEqualPatterns(PatternPlan& layouts);

} // namespace kerfplan::linear
