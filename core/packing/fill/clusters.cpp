#include "core/packing/fill/clusters.h"

#include "core/search/random.h"

#include <algorithm>
#include <numeric>
#include <unordered_set>

namespace kerfplan::packing {
namespace {

class ClusterMaker {
public:
    ClusterMaker(const Instance& instance, const GridRules& type, const Pool& pool, std::size_t most)
        : m_instance(instance)
        , m_type(type)
        , m_pool(pool)
        , m_most(most)
    {
    }

    void addGrids()
    {
        // Where an item makes too many grids, the counts along each axis are thinned out.
        const double perWay = std::max(8.0, static_cast<double>(m_most) / static_cast<double>(m_instance.items.size()));
        for (int index = 0; index < std::ssize(m_instance.items); ++index) {
            const Item& item = m_instance.items[index];
            const Count left = std::min(m_pool.left[index], m_type.mostPieces / item.pieces());
            if (left <= 0 || m_pool.values[index] <= 0 || !m_type.admits(item))
                continue;
            const bool thin = std::min(4 * static_cast<double>(left), m_type.volume / item.volume) > perWay;
            const auto fewer = [&](Count count) { return thin ? std::min(count - 1, count * 2 / 3) : count - 1; };
            for (const Vec& way : item.ways) {
                for (Count x = std::min(left, m_type.room[0] / way[0]); x > 0; x = fewer(x)) {
                    for (Count y = std::min(left / x, m_type.room[1] / way[1]); y > 0; y = fewer(y)) {
                        for (Count z = std::min(left / x / y, m_type.room[2] / way[2]); z > 0; z = fewer(z))
                            addGrid(index, way, {x, y, z});
                    }
                }
            }
        }
    }

    /// Each round pairs the clusters of the round before with all those about as thick.
    void addPairs(double leastFill)
    {
        constexpr Count mostTries = 3'000'000;
        Count tries = 0;
        for (std::size_t fresh = 0; fresh < m_made.all.size() && m_made.all.size() < m_most && tries < mostTries;) {
            const std::size_t known = m_made.all.size();
            const std::size_t share = (m_most - known) / m_instance.axes + 1;
            for (int axis = 0; axis < m_instance.axes; ++axis) {
                const int across = (axis + 1) % m_instance.axes;
                std::vector<std::pair<std::int64_t, int>> byThickness(known);
                for (std::size_t i = 0; i < known; ++i)
                    byThickness[i] = {m_made.all[i].size[across], static_cast<int>(i)};
                std::ranges::sort(byThickness);
                std::vector<int> order(known - fresh);
                std::iota(order.begin(), order.end(), static_cast<int>(fresh));
                m_random.shuffle(order);
                const std::size_t until = m_made.all.size() + share;
                for (auto one = order.begin(); one != order.end() && m_made.all.size() < until && tries < mostTries;
                     ++one) {
                    const auto thickness = static_cast<double>(m_made.all[*one].size[across]);
                    const double play = thickness * 3 * (1 - leastFill);
                    auto other = std::ranges::lower_bound(byThickness,
                                                          std::pair(static_cast<std::int64_t>(thickness - play), 0));
                    for (; other != byThickness.end() && static_cast<double>(other->first) <= thickness + play;
                         ++other, ++tries) {
                        if (other->second <= *one)
                            addPair(*one, other->second, axis, leastFill);
                    }
                }
            }
            fresh = known;
        }
    }

    Clusters take() { return std::move(m_made); }

private:
    void addGrid(int item, const Vec& way, const Vec& counts)
    {
        const auto pieces = static_cast<int>(counts[0] * counts[1] * counts[2]);
        const Vec size{way[0] * counts[0], way[1] * counts[1], way[2] * counts[2]};
        const int firstUse = static_cast<int>(m_made.uses.size());
        m_made.uses.push_back({item, pieces});
        keepIfNew({.size = size,
                   .value = pieces * m_pool.values[item],
                   .filled = volumeOf(size),
                   .pieces = pieces * m_instance.items[item].pieces(),
                   .firstUse = firstUse,
                   .cell = way});
    }

    void addPair(int first, int second, int axis, double leastFill)
    {
        const Cluster& a = m_made.all[first];
        const Cluster& b = m_made.all[second];
        const Vec size = sideBySide(a.size, b.size, axis);
        if (size[axis] > m_type.room[axis] || a.filled + b.filled < leastFill * volumeOf(size)
            || a.pieces + b.pieces > m_type.mostPieces)
            return;
        std::vector<Clusters::Use>& uses = m_made.uses;
        const int firstUse = static_cast<int>(uses.size());
        for (int i = a.firstUse, j = b.firstUse; i < a.lastUse || j < b.lastUse;) {
            const bool fromFirst = j == b.lastUse || (i < a.lastUse && uses[i].item <= uses[j].item);
            Clusters::Use use = uses[fromFirst ? i++ : j++];
            if (fromFirst && j < b.lastUse && uses[j].item == use.item)
                use.pieces += uses[j++].pieces;
            if (use.pieces > m_pool.left[use.item]) {
                uses.resize(firstUse);
                return;
            }
            uses.push_back(use);
        }
        keepIfNew(
            {size, a.value + b.value, a.filled + b.filled, a.pieces + b.pieces, firstUse, 0, first, second, axis});
    }

    /// The cluster's contents are the last uses. Two with the same size and contents count as one.
    void keepIfNew(Cluster cluster)
    {
        cluster.lastUse = static_cast<int>(m_made.uses.size());
        std::uint64_t hash = 0;
        const auto mix = [&](std::int64_t number) { hash = Random(hash, number).next(); };
        std::ranges::for_each(cluster.size, mix);
        for (const auto& [item, pieces] : m_made.contents(cluster))
            mix(item * limits::quantity + pieces);
        if (m_seen.insert(hash).second)
            m_made.all.push_back(cluster);
        else
            m_made.uses.resize(cluster.firstUse);
    }

    const Instance& m_instance;
    const GridRules& m_type;
    const Pool& m_pool;
    std::size_t m_most;
    Random m_random{m_most};
    Clusters m_made;
    std::unordered_set<std::uint64_t> m_seen;
};

} // namespace

void Clusters::unpack(int index, Vec at, std::vector<Placement>& pieces) const
{
    const Cluster& cluster = all[index];
    if (cluster.first >= 0) {
        unpack(cluster.first, at, pieces);
        at[cluster.axis] += all[cluster.first].size[cluster.axis];
        unpack(cluster.second, at, pieces);
        return;
    }
    for (std::int64_t x = 0; x < cluster.size[0]; x += cluster.cell[0]) {
        for (std::int64_t y = 0; y < cluster.size[1]; y += cluster.cell[1]) {
            for (std::int64_t z = 0; z < cluster.size[2]; z += cluster.cell[2])
                pieces.push_back({uses[cluster.firstUse].item, {at[0] + x, at[1] + y, at[2] + z}, cluster.cell});
        }
    }
}

Clusters makeClusters(const Instance& instance, const GridRules& type, const Pool& pool, double leastFill,
                      std::size_t most)
{
    ClusterMaker maker(instance, type, pool, most);
    maker.addGrids();
    if (leastFill <= 1)
        maker.addPairs(leastFill);
    return maker.take();
}

} // namespace kerfplan::packing
