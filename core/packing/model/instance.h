#pragma once

#include "core/model/limits.h"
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

/// A part, under the same index.
struct Item {
    std::vector<Vec> ways; ///< its size for each way that it may lie
    double volume = 0;
    double value = 0;
    Count least = 0;
    Count most = 0;
    Count wanted = 0; ///< what the engines aim at: the least, or more where that pays
    int material = 0;
    std::bitset<limits::machines> machines;
};

/// A stock on a machine that takes it.
struct BinType {
    int stock = 0;
    int machine = 0;
    int material = 0;
    Vec room{};
    double volume = 0;
    double cost = 0;
    Count minPieces = 0;
    Count maxPieces = 0;

    double price() const { return cost / volume; }
    bool admits(const Item& item) const { return item.material == material && item.machines[machine]; }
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
    std::span<const int> shortlist; ///< if not empty, no other item of the bin's material has pieces left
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

struct Instance {
    explicit Instance(const Job& source);

    static constexpr int anyStages = 1 << 20;

    const Job& job;
    Grid grid;
    int axes;
    bool guillotine;
    int stages;
    int firstAxis; ///< the axis that the first round of cuts must divide, or -1
    int materials = 0; ///< how many
    std::vector<Item> items;
    std::vector<BinType> types;
    std::vector<Count> onHand; ///< by stock
    Vec smallest{}; ///< no piece is shorter than this on any axis

    bool filling() const { return job.goal == Goal::Fill; }
    bool limitsLoads() const;
    bool limitsPieces() const;
    bool setupsMatter() const;
    std::vector<double> values() const;
    std::vector<Count> wanted() const;
    double wantedPieces() const;
    double wantedVolume() const;

    /// How many wanted pieces the stock has room for, at most.
    double pieces() const;

    Layout toLayout(const Pattern& pattern) const;

    /// The layout must be valid.
    Pattern toPattern(const Layout& layout) const;
};

} // namespace kerfplan::packing
