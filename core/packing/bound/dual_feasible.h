#pragma once

#include "core/packing/model/instance.h"

namespace kerfplan::packing {

/// Ways to give each item a share of a bin so that the shares in any layout add up to at most 1: products of dual
/// feasible functions (Fekete and Schepers 2004; Carlier, Clautiaux and Moukrim 2007). They hold for free and
/// guillotine cuts alike.
class BinShares {
public:
    /// For the items with a count. A search through all the ways takes about so many multiplications.
    BinShares(const Instance& instance, const Vec& room, std::span<const Count> counts, double multiplications);

    struct Load {
        double bins = 0;
        std::vector<double> shares; ///< by item; 0 for one that does not fit
    };

    /// The way in which so many pieces, by item, add up to most.
    Load heaviest(std::span<const double> pieces) const;

private:
    struct Entry {
        int item = 0;
        std::size_t firstWay = 0;
        std::size_t lastWay = 0;
    };

    std::vector<Entry> m_entries;
    std::array<std::vector<std::vector<double>>, 3> m_shares; ///< by axis, function and way
};

/// The fewest bins of this room that can hold so many of each item.
Count fewestBins(const Instance& instance, const Vec& room, std::span<const Count> counts);

} // namespace kerfplan::packing
