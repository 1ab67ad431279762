#pragma once

#include "core/packing/model/instance.h"

namespace kerfplan::packing {

/// Pieces glued into one box (the literature's "block"): a grid of one item, or two clusters side by side.
struct Cluster {
    Vec size{};
    double value = 0;
    double filled = 0; ///< the pieces' volume
    int pieces = 0;
    int firstUse = 0; ///< where its contents begin and end in Clusters::uses
    int lastUse = 0;
    int first = -1; ///< the two halves; -1 in a grid
    int second = -1;
    int axis = 0; ///< along which the halves follow each other
    Vec cell{}; ///< a grid's piece
};

struct Clusters {
    struct Use {
        int item = 0;
        int pieces = 0;
    };

    std::vector<Cluster> all;
    std::vector<Use> uses;

    std::span<const Use> contents(const Cluster& cluster) const
    {
        return {uses.data() + cluster.firstUse, uses.data() + cluster.lastUse};
    }
    void unpack(int cluster, Vec at, std::vector<Placement>& pieces) const;
};

/// Values for `leastFill`.
constexpr double wholly = 1;
constexpr double nearlyFull = 0.98;
constexpr double gridsOnly = 2;

/// Every grid that fits, then pairs that fill at least `leastFill` of their box, up to about `most` in all
/// (Fanslau and Bortfeldt 2010).
Clusters makeClusters(const Instance& instance, const GridRules& type, const Pool& pool, double leastFill,
                      std::size_t most);

} // namespace kerfplan::packing
