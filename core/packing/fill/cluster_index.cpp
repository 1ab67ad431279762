#include "core/packing/fill/cluster_index.h"

#include <algorithm>
#include <numeric>

namespace kerfplan::packing {
namespace {

constexpr std::uint64_t bitOf(int place)
{
    return std::uint64_t{1} << (place % 64);
}

} // namespace

ClusterIndex::ClusterIndex(const Clusters& clusters, std::span<const int> order, const Vec& room,
                           std::span<const int> left)
{
    m_start.possible.resize((order.size() + 63) / 64);
    m_leastVolume.resize(m_start.possible.size());
    double leastVolume = volumeOf(room);
    for (int place = 0; place < std::ssize(order); ++place) {
        m_start.possible[place / 64] |= bitOf(place);
        leastVolume = std::min(leastVolume, volumeOf(clusters.all[order[place]].size));
        m_leastVolume[place / 64] = leastVolume;
    }
    indexLengths(clusters, order, room);
    indexLosses(clusters, order, left);
}

void ClusterIndex::indexLengths(const Clusters& clusters, std::span<const int> order, const Vec& room)
{
    constexpr std::int64_t mostRows = 256;
    const std::size_t words = m_start.possible.size();
    for (int axis = 0; axis < 3; ++axis) {
        int& shift = m_shift[axis];
        while (room[axis] >> shift >= mostRows)
            ++shift;
        std::vector<std::uint64_t>& rows = m_shortEnough[axis];
        rows.resize(((room[axis] >> shift) + 1) * words);
        for (int place = 0; place < std::ssize(order); ++place)
            rows[(clusters.all[order[place]].size[axis] >> shift) * words + place / 64] |= bitOf(place);
        for (std::size_t word = words; word < rows.size(); ++word)
            rows[word] |= rows[word - words];
    }
}

void ClusterIndex::indexLosses(const Clusters& clusters, std::span<const int> order, std::span<const int> left)
{
    std::vector<std::vector<Loss>> byItem(left.size());
    for (int place = 0; place < std::ssize(order); ++place) {
        for (const auto& [item, pieces] : clusters.contents(clusters.all[order[place]]))
            byItem[item].push_back({pieces, place / 64, ~bitOf(place)});
    }
    m_start.items.reserve(left.size());
    for (std::size_t item = 0; item < left.size(); ++item) {
        m_start.items.push_back({left[item], static_cast<int>(m_losses.size())});
        std::ranges::stable_sort(byItem[item], std::greater(), &Loss::needs);
        for (const Loss& loss : byItem[item]) {
            if (!m_losses.empty() && m_losses.back().needs == loss.needs && m_losses.back().word == loss.word)
                m_losses.back().kept &= loss.kept;
            else
                m_losses.push_back(loss);
        }
        m_losses.emplace_back();
    }
}

std::size_t ClusterIndex::firstWordWithin(double volume) const
{
    // A binary search without branches, which would be mispredicted half the time.
    std::size_t first = 0;
    for (std::size_t count = m_leastVolume.size(); count > 1; count -= count / 2)
        first += m_leastVolume[first + count / 2 - 1] > volume ? count / 2 : 0;
    return first;
}

} // namespace kerfplan::packing
