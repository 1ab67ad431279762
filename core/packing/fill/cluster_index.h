#pragma once

#include "core/packing/fill/clusters.h"

#include <bit>

namespace kerfplan::packing {

/// Answers which clusters can still be made of the pieces left and may fit a space, 64 clusters at a time.
class ClusterIndex {
public:
    /// The pieces left, and the clusters that they still make.
    struct Supply {
        struct Item {
            int left = 0;
            int nextLoss = 0; ///< the first of its losses that has not happened
        };
        std::vector<Item> items;
        std::vector<std::uint64_t> possible; ///< a bit for each cluster
    };

    /// The clusters are numbered by their place in `order`.
    ClusterIndex(const Clusters& clusters, std::span<const int> order, const Vec& room, std::span<const int> left);

    const Supply& start() const { return m_start; }

    void take(Supply& supply, const Clusters::Use& use) const
    {
        Supply::Item& item = supply.items[use.item];
        item.left -= use.pieces;
        int next = item.nextLoss;
        for (const int left = item.left; m_losses[next].needs > left; ++next)
            supply.possible[m_losses[next].word] &= m_losses[next].kept;
        item.nextLoss = next;
    }

    /// Calls `visit` with the possible clusters in order, until it returns false. It skips most of those that are too
    /// big for the space, and none that fits.
    template <typename Visit>
    void forEachFitting(const Supply& supply, const Vec& space, Visit visit) const
    {
        const Row x = rowFor(0, space[0]);
        const Row y = rowFor(1, space[1]);
        const Row z = rowFor(2, space[2]);
        const std::uint64_t* const possible = supply.possible.data();
        const std::size_t words = supply.possible.size();
        for (std::size_t word = firstWordWithin(volumeOf(space)); word < words; ++word) {
            for (std::uint64_t bits = possible[word] & x[word] & y[word] & z[word]; bits != 0; bits &= bits - 1) {
                if (!visit(static_cast<int>(64 * word) + std::countr_zero(bits)))
                    return;
            }
        }
    }

    /// False only if no possible cluster fits.
    bool mayFit(const Supply& supply, const Vec& space) const
    {
        const Row x = rowFor(0, space[0]);
        const Row y = rowFor(1, space[1]);
        const Row z = rowFor(2, space[2]);
        const std::size_t first = firstWordWithin(volumeOf(space));
        for (std::size_t word = supply.possible.size(); word-- > first;) {
            if ((supply.possible[word] & x[word] & y[word] & z[word]) != 0)
                return true;
        }
        return false;
    }

private:
    using Row = const std::uint64_t*;

    /// The clusters of one word that go once an item has fewer pieces left than they need.
    struct Loss {
        int needs = 0;
        int word = 0;
        std::uint64_t kept = 0;
    };

    Row rowFor(int axis, std::int64_t length) const
    {
        return m_shortEnough[axis].data() + (length >> m_shift[axis]) * std::ssize(m_start.possible);
    }
    std::size_t firstWordWithin(double volume) const;
    void indexLengths(const Clusters& clusters, std::span<const int> order, const Vec& room);
    void indexLosses(const Clusters& clusters, std::span<const int> order, std::span<const int> left);

    Supply m_start;
    std::array<int, 3> m_shift{}; ///< lengths that differ only in so many low bits share a row
    std::array<std::vector<std::uint64_t>, 3> m_shortEnough; ///< by axis: a row of words for each length
    std::vector<double> m_leastVolume; ///< by word: of all clusters up to its last
    std::vector<Loss> m_losses; ///< by item, then by falling need. Each item's end with one that needs nothing
};

} // namespace kerfplan::packing
