#pragma once

#include "core/packing/repack/repacker.h"
#include "core/search/search.h"
#include <unordered_map>

namespace kerfplan::packing {

/// What annealing a few layouts aims at.
enum class Saving {
    Money, ///< their true price: cuts, offcuts and length of roll
    SawWork, ///< at no higher price and with no remnant smaller: fewer cuts, turns and fence settings
};

/// Moves pieces within a few layouts, keeping their runs and all that they make. Each arrangement is realised and
/// priced by the rulebook, so it may have any rule or price of a single layout. Bin is TreeBin or FreeBin.
template <typename Bin>
class LayoutAnnealer {
public:
    LayoutAnnealer(const Instance& instance, Search& search, Random& random, Saving saving);

    /// Realised layouts that are better than these, if one cooling run from `start` finds any. `start` holds the same
    /// pieces.
    std::optional<std::vector<Layout>> improve(std::span<const Layout> layouts, const std::vector<Pattern>& start,
                                               Count moves, double untilShare);

private:
    double energyOf(const Layout& layout) const;
    double energyOf(int slot);
    double missingEnergy();
    double unitOf(const std::vector<Pattern>& patterns) const;
    Vec roomFor(const Pattern& pattern) const;

    const Instance& m_instance;
    Search& m_search;
    Random& m_random;
    Saving m_saving;
    Repacker<Bin> m_repacker;
    double m_dearestRun = 0;
    double m_meanVolume = 1; ///< of a piece, times its runs
    std::unordered_map<std::uint64_t, double> m_known; ///< energies, by a hash of the pattern
};

} // namespace kerfplan::packing
