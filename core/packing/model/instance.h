#pragma once

#include "core/model/limits.h"
#include "core/rules/rulebook.h"
#include "core/search/grid.h"

#include <algorithm>
#include <bitset>
#include <span>

/// The engine for sheets and blocks. A sheet is a block one cell high.
namespace kerfplan::packing {

/// A size or position in cells of the job's grid.
using Vec = std::array<std::int64_t, 3>;

inline double volumeOf(const Vec& size)
{
    return static_cast<double>(size[0]) * static_cast<double>(size[1]) * static_cast<double>(size[2]);
}

inline bool fits(const Vec& size, const Vec& room)
{
    return ((room[0] - size[0]) | (room[1] - size[1]) | (room[2] - size[2])) >= 0; // one branch, not three
}

/// The box around two that follow each other along an axis.
inline Vec sideBySide(const Vec& first, const Vec& second, int axis)
{
    Vec size{std::max(first[0], second[0]), std::max(first[1], second[1]), std::max(first[2], second[2])};
    size[axis] = first[axis] + second[axis];
    return size;
}

/// A part, or the parts of a matched front as one bigger part.
struct Item {
    std::vector<Vec> ways; ///< its size for each way that it may lie
    double volume = 0;
    double value = 0;
    Count least = 0;
    Count most = 0;
    Count ordered = 0;
    Count wanted = 0; ///< what the searches aim at: the least, or more where that pays
    bool filler = false; ///< cut only from what would be trim
    double shortageCost = 0;
    double holdingCost = 0;
    int group = 0; ///< only items of one group share a layout
    std::bitset<limits::machines> machines;
    std::vector<int> parts; ///< of the job. A front's lie in this order along axis 0

    int pieces() const { return static_cast<int>(parts.size()); }
    /// The rounds of cuts that it needs of its own once a round along this axis has freed it.
    int roundsAfter(int axis) const { return parts.size() > 1 && axis != 0 ? 1 : 0; }
};

/// A type of bin: the rules of a stock on a machine, with its room on the grid, for the items of one group.
struct GridRules : LayoutRules {
    int group = 0;
    Vec room{};
    double volume = 0;
    std::int64_t widestStrip = unlimited; ///< of the first round of cuts
    Count mostPieces = 0; ///< maxPieces(), within what a plan may list
    /// What the searches for less stock go by: a whole stock, with its share of a full stack's cycle.
    double runCost = 0;
    bool byLength = false;
    bool flawed = false; ///< it has defects, so only the placing search lays it out

    double price() const { return runCost / volume; }
    bool admits(const Item& item) const { return item.group == group && item.machines[machine()]; }
    bool holds(const Item& item) const;
};

struct Placement {
    int item = 0;
    Vec at{};
    Vec size{};
};

/// A layout on the grid.
struct Pattern {
    int type = 0;
    Count count = 1;
    std::vector<Placement> pieces;
};

/// What a filler may put into one bin, by item.
struct Pool {
    std::span<const double> values;
    std::span<const Count> left;
    std::span<const int> shortlist; ///< if not empty, no other item of the bin's group has pieces left
};

double worthOf(const Pattern& pattern, std::span<const double> values);

/// Of one run's pieces.
double filledVolume(const Pattern& pattern);

/// Where the last piece ends on this axis.
std::int64_t reachOf(const Pattern& pattern, int axis);

/// How many pieces of each item one run gives.
std::vector<PartCount> contentsOf(const Pattern& pattern);

/// Takes out the pieces that `left` does not allow in every run, and takes the rest off `left`.
void clip(Pattern& pattern, std::vector<Count>& left);

/// The rules and costs that no search need know, since PlanExchange::submit() meets, prices or filters by them.
constexpr Features metOnSubmit{
    Feature::Families,     Feature::PartMachines, Feature::MachineStock,     Feature::Fillers,
    Feature::StockOnHand,  Feature::UnderRun,     Feature::OverRun,          Feature::MinRuns,
    Feature::RunMultiple,  Feature::MaxSetups,    Feature::AvailableMinutes, Feature::LoadBalance,
    Feature::SetupCost,    Feature::ShortageCost, Feature::HoldingCost,      Feature::LatenessCost,
    Feature::HourlyCost,   Feature::CycleTime,    Feature::CutTime,          Feature::GradeChange,
    Feature::OffcutCredit, Feature::ByLength,     Feature::Defects};

/// A job on its grid.
struct Instance {
    /// Pieces of a front may interlock with others in ways that one bigger part cannot, so bounds take them apart.
    enum class Fronts { Joined, Apart };

    explicit Instance(const Job& source, Fronts fronts = Fronts::Joined);

    static constexpr int anyStages = 1 << 20;

    const Job& job;
    Rulebook rules;
    Grid grid;
    int axes;
    bool guillotine;
    int stages;
    int firstAxis; ///< the axis that the first round of cuts must divide, or -1
    int groups = 0; ///< how many
    std::vector<Item> items;
    std::vector<int> itemOfPart;
    std::vector<GridRules> types; ///< by stock, then machine
    std::vector<Count> onHand; ///< by stock
    Vec smallest{}; ///< no piece is shorter than this on any axis

    bool uses(Feature feature) const { return rules.features().has(feature); }
    /// Whether a search that handles these features may be given the job.
    bool suits(Features handled) const { return rules.features().within(handled); }
    bool filling() const { return job.goal == Goal::Fill; }
    bool hasFronts() const { return items.size() < job.parts.size(); }
    bool limitsLoads() const { return uses(Feature::AvailableMinutes) || uses(Feature::LoadBalance); }
    bool limitsPieces() const { return uses(Feature::MinPieces) || uses(Feature::MaxPieces); }
    bool limitsRuns() const { return uses(Feature::MinRuns) || uses(Feature::RunMultiple); }
    bool setupsMatter() const;
    /// The highest stack whose runs cost less for being cut together, or 1.
    Count stackWorthFilling() const;
    std::vector<double> values() const;
    std::vector<Count> wanted() const;
    double wantedPieces() const;
    double wantedVolume() const;

    /// How many wanted pieces the stock has room for, at most.
    double pieces() const;

    /// How many of the job's pieces a run gives.
    Count piecesIn(const Pattern& pattern) const;
    /// A quick guess at its price, without finding its cuts and offcuts.
    RunPrice likelyPriceOf(const Pattern& pattern) const;
    Layout toLayout(const Pattern& pattern) const;
    /// With its steps and offcuts. None if it breaks a rule.
    std::optional<Layout> realised(const Pattern& pattern) const;
    /// The layout must be valid.
    Pattern toPattern(const Layout& layout) const;
};

} // namespace kerfplan::packing
