#pragma once

#include "core/rules/rulebook.h"

/// The search for sheets and blocks on which it matters where a piece lies. docs/planner.md describes it.
namespace kerfplan::packing::placing {

/// A size or position in nanometres. Sizes and far corners include one kerf, and an axis that the job lacks is 1 long.
using Extent = std::array<std::int64_t, 3>;

struct Region {
    Extent low{};
    Extent high{};

    bool meets(const Region& other) const
    {
        return low[0] < other.high[0] && other.low[0] < high[0] && low[1] < other.high[1] && other.low[1] < high[1]
            && low[2] < other.high[2] && other.low[2] < high[2];
    }
};

inline Region regionOf(const Extent& at, const Extent& size)
{
    return {at, {at[0] + size[0], at[1] + size[1], at[2] + size[2]}};
}

inline double bulkOf(const Extent& size)
{
    return static_cast<double>(size[0]) * static_cast<double>(size[1]) * static_cast<double>(size[2]);
}

inline bool goesInto(const Extent& size, const Extent& room)
{
    return size[0] <= room[0] && size[1] <= room[1] && size[2] <= room[2];
}

/// What is placed as one: a part, or the parts of a front in their row.
struct Shape {
    struct Member {
        int part = 0;
        Extent size{}; ///< as entered
    };

    std::vector<Member> members;
    std::vector<Extent> ways; ///< its size for each way that it may lie
    std::int64_t margin = 0; ///< from the edges of the untrimmed stock
    std::int64_t longestMember = 0; ///< along the row
    double bulk = 0;
    int group = 0;

    bool isFront() const { return members.size() > 1; }
    int part() const { return members.front().part; }
};

/// A stock on a machine.
struct Board {
    const LayoutRules* feed = nullptr;
    Region usable;
    Extent room{};
    Extent whole{}; ///< the untrimmed stock
    std::vector<Region> defects; ///< each begins a kerf late, so that a piece's kerf may run over it
    std::int64_t widestStrip = 0;
    std::int64_t leastGap = 0; ///< a gap wider than the kerf but below this leaves a sliver
    std::vector<int> firstAxes; ///< those that the first round of cuts may divide
    double bulk = 0;
    double price = 0; ///< of one run, without its cuts
};

/// A job's shapes and boards. The rulebook must outlive it.
struct Shapes {
    explicit Shapes(const Rulebook& source);

    const Rulebook& rules;
    int axes;
    int stages;
    std::int64_t kerf;
    std::vector<Shape> all;
    std::vector<int> ofPart; ///< by part
    std::vector<Board> boards; ///< as the rulebook's feeds
    Extent smallest{}; ///< no shape is shorter on any axis

    const Board& boardOf(const LayoutRules& feed) const { return boards[&feed - rules.feeds().data()]; }
    bool admits(const Board& board, int shape) const;

    Extent extentOf(const Size& size) const;
    Size positionOf(const Extent& at) const;
};

} // namespace kerfplan::packing::placing
