#pragma once

#include "core/packing/model/instance.h"
#include "core/search/random.h"
#include <cmath>

namespace kerfplan::packing {

/// How long the next start of a depth-first search may be: many are short, and a few long.
inline Count nodesOfAnAttempt(Random& random)
{
    return static_cast<Count>(300 * std::pow(30, std::pow(random.uniform(), 3)));
}

/// Looks for a free layout that fills a sheet with no trim at all: a depth-first search that always fills the
/// narrowest valley of the skyline, and turns back where the pieces left cannot add up to some gap.
class SkylineSearch {
public:
    /// Whether the sheet is small enough in cells, and the pieces are enough to fill it.
    static bool suits(const Instance& instance, int type);

    SkylineSearch(const Instance& instance, int type, Random& random);

    /// One start with a fresh random order. Returns the fullest layout met within so many nodes.
    Pattern attempt(Count nodes);

    /// Whether the last attempt ended before its nodes did.
    bool exhausted() const { return m_nodesLeft >= 0; }

private:
    static constexpr int mostCells = 2047;

    /// Pieces of the same size, whichever parts they belong to.
    struct Shape {
        std::vector<std::array<int, 2>> ways;
        std::vector<int> items; ///< one for each piece
        int left = 0;
        double rank = 0;
    };

    struct Segment {
        int x, width, y;
    };

    struct Option {
        double rank;
        int shape, width, height;
    };

    bool descend(std::size_t depth, double filled);
    template <std::size_t cells>
    bool gapsAddUp(const std::vector<Segment>& skyline) const;
    int wall(const std::vector<Segment>& skyline, std::ptrdiff_t index) const;
    void listOptions(std::size_t depth, int valley);
    void raise(std::size_t depth, int valley, const Option& option);

    int m_type;
    Random& m_random;
    std::array<int, 2> m_room;
    bool m_allNeeded;
    std::vector<Shape> m_shapes;
    std::vector<std::vector<Segment>> m_skylines; ///< by depth
    std::vector<std::vector<Option>> m_options;
    std::vector<Placement> m_placed;
    Pattern m_fullest;
    double m_mostFilled = 0;
    double m_matchBonus = 1;
    Count m_nodesLeft = 0;
};

} // namespace kerfplan::packing
