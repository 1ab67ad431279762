#include "core/packing/fill/bottom_up.h"

#include "core/packing/model/raster.h"
#include "core/search/random.h"

#include "core/packing/model/tuning.h"
#include <algorithm>
#include <cmath>
#include <tuple>

namespace kerfplan::packing {
namespace {

constexpr int bands = 20;

/// Counts are kept eight to a word. With 127 less the limit added, a count over its limit sets its byte's top bit.
constexpr Count mostCount = 63;
constexpr std::uint64_t topBits = 0x8080808080808080;

struct Build {
    Vec size{};
    double value = 0;
    double capped = 0; ///< the value, with no piece counted above the margin's price for its volume
    std::uint64_t contents = 0; ///< a sum of hashes
    int first = 0; ///< the item, in a single piece
    int second = -1;
    int axis = 0;
    int rounds = 0; ///< of cuts that free its pieces
    int pieces = 1;
    double loss = 0;
};

class BottomUp {
public:
    BottomUp(const Instance& instance, int type, const Pool& pool, const BottomUpRound& round)
        : m_instance(instance)
        , m_type(instance.types[type])
        , m_pool(pool)
        , m_round(round)
        , m_words((instance.items.size() + 7) / 8)
        , m_offsets(m_words)
    {
        findMargin();
        for (int axis = 0; axis < instance.axes; ++axis)
            m_mostRounds[axis] =
                instance.stages - static_cast<int>(instance.firstAxis >= 0 && instance.firstAxis != axis);
        for (int axis = 0; axis < instance.axes; ++axis)
            m_reach[axis] = longestRows(instance, m_type, pool, axis);
        for (int item = 0; item < std::ssize(instance.items); ++item) {
            m_offsets[item / 8] |= static_cast<std::uint64_t>(127 - std::clamp<Count>(pool.left[item], 0, mostCount))
                << (item % 8 * 8);
            const double value = pool.values[item];
            for (const Vec& way : instance.items[item].ways) {
                if (!offered(item) || !fits(way, m_type.room))
                    continue;
                m_waiting[0].builds.push_back(
                    {way, value, std::min(value, m_price * volumeOf(way)), Random(item).next(), item});
                m_waiting[0].builds.back().pieces = instance.items[item].pieces();
                m_best = value > m_best.value ? m_waiting[0].builds.back() : m_best;
            }
        }
    }

    std::vector<Placement> run(Search& search)
    {
        for (m_band = 0; m_band + 1 < std::ssize(m_waiting) && !search.finished(); ++m_band) {
            const int old = static_cast<int>(m_builds.size());
            if (m_band > 0)
                prune(m_waiting[m_band]);
            for (const Build& build : m_waiting[m_band].builds)
                keep(build);
            for (int axis = 0; axis < m_instance.axes && old < std::ssize(m_builds); ++axis)
                joinAlong(axis, old, search);
        }
        std::vector<Placement> pieces;
        if (m_best.value > 0)
            unpack(m_best, {}, pieces);
        return pieces;
    }

private:
    struct Band {
        std::vector<Build> builds;
        double threshold = std::numeric_limits<double>::infinity();
    };

    bool offered(int item) const
    {
        return m_pool.left[item] > 0 && m_pool.values[item] > 0 && m_type.holds(m_instance.items[item]);
    }

    /// The value per volume at which the fractional knapsack is full, and that knapsack's value.
    void findMargin()
    {
        std::vector<std::pair<double, double>> supplies; // density and volume
        for (int item = 0; item < std::ssize(m_instance.items); ++item) {
            const double volume = m_instance.items[item].volume;
            if (offered(item))
                supplies.emplace_back(
                    m_pool.values[item] / volume,
                    volume * std::min(static_cast<double>(m_pool.left[item]), std::floor(m_type.volume / volume)));
        }
        std::ranges::sort(supplies, std::greater());
        double room = m_type.volume;
        for (const auto& [density, volume] : supplies) {
            m_price = room > 0 ? density : m_price;
            m_bound += density * std::clamp(room, 0.0, volume);
            room -= volume;
        }
        m_bound += m_price * std::max(0.0, room);
    }

    double slack() const { return m_bound - std::max(m_best.value, m_round.toBeat); }

    void keep(const Build& build)
    {
        const std::size_t at = m_counts.size();
        m_counts.resize(at + m_words);
        if (build.second < 0)
            m_counts[at + build.first / 8] = std::uint64_t{1} << (build.first % 8 * 8);
        for (std::size_t word = 0; word < m_words && build.second >= 0; ++word)
            m_counts[at + word] = m_counts[build.first * m_words + word] + m_counts[build.second * m_words + word];
        m_builds.push_back(build);
    }

    bool withinPool(int first, int second) const
    {
        std::uint64_t over = 0;
        for (std::size_t word = 0; word < m_words; ++word)
            over |= m_counts[first * m_words + word] + m_counts[second * m_words + word] + m_offsets[word];
        return (over & topBits) == 0;
    }

    void prune(Band& band) const
    {
        const auto identity = [](const Build& build) { return std::pair(build.contents, build.size); };
        std::ranges::sort(band.builds, {},
                          [](const Build& build) { return std::tie(build.contents, build.size, build.rounds); });
        band.builds.erase(std::ranges::unique(band.builds, {}, identity).begin(), band.builds.end());
        if (band.builds.size() <= m_round.width)
            return;
        const auto last = band.builds.begin() + static_cast<std::ptrdiff_t>(m_round.width);
        std::ranges::nth_element(band.builds, last, {}, &Build::loss);
        band.threshold = last->loss;
        band.builds.erase(last, band.builds.end());
    }

    /// Joins every pair with at least one build from `old` on. Partners are tried by rising thickness, up to where
    /// the step between the two would lose too much.
    void joinAlong(int axis, int old, Search& search)
    {
        const int across = (axis + 1) % m_instance.axes;
        struct Entry {
            std::int64_t thickness, length;
            int build;
        };
        std::vector<Entry> all;
        all.reserve(m_builds.size());
        for (const Build& build : m_builds) {
            if (build.size[axis] + m_instance.smallest[axis] <= m_type.room[axis])
                all.push_back({build.size[across], build.size[axis], static_cast<int>(&build - m_builds.data())});
        }
        std::ranges::stable_sort(all, {}, &Entry::thickness);
        std::vector<Entry> fresh;
        std::ranges::copy_if(all, std::back_inserter(fresh), [&](const Entry& entry) { return entry.build >= old; });
        for (std::size_t i = 0, freshBefore = 0; i < all.size() && (i % 256 != 0 || !search.finished()); ++i) {
            const Entry one = all[i];
            const Build& thin = m_builds[one.build];
            const double volume = volumeOf(thin.size);
            const double thickest = (slack() + thin.capped) / (m_price * volume) * static_cast<double>(one.thickness);
            for (const Entry& other :
                 one.build >= old ? std::span(all).subspan(i) : std::span(fresh).subspan(freshBefore)) {
                if (static_cast<double>(other.thickness) > thickest)
                    break;
                if (one.length + other.length <= m_type.room[axis])
                    join(one.build, other.build, axis);
            }
            freshBefore += static_cast<std::size_t>(one.build >= old);
        }
        search.count(1 + std::ssize(all) * std::ssize(fresh) / 2000);
    }

    void join(int first, int second, int axis)
    {
        const Build& a = m_builds[first];
        const Build& b = m_builds[second];
        const auto roundsWith = [&](const Build& half) {
            return half.second < 0 ? 1 + static_cast<int>(half.pieces > 1 && axis != 0)
                                   : half.rounds + static_cast<int>(half.axis != axis);
        };
        const int rounds = std::max(roundsWith(a), roundsWith(b));
        if (rounds > m_mostRounds[axis])
            return;
        Vec size = sideBySide(a.size, b.size, axis);
        // Where no round is left to lay anything beside a build, it takes the whole breadth of the bin.
        for (int side = 0; side < m_instance.axes && m_instance.stages != Instance::anyStages; ++side)
            size[side] = side != axis && rounds >= m_mostRounds[side] ? m_type.room[side] : size[side];
        const double value = a.value + b.value;
        const double capped = a.capped + b.capped;
        const double volume = volumeOf(size);
        Band& band = m_waiting[std::max(m_band + 1, static_cast<int>(volume / m_type.volume * bands))];
        const double bonus = m_round.greed * (value - capped);
        double loss = m_price * volume - capped;
        if ((loss - bonus >= band.threshold || loss > slack()) && value <= m_best.value)
            return;
        if (a.pieces + b.pieces > m_type.mostPieces || !withinPool(first, second))
            return;
        // What is left beside the build, and cannot be filled by any row of pieces, is lost too.
        Vec taken = size;
        for (int side = 0; side < m_instance.axes; ++side)
            taken[side] =
                m_reach[side].empty() ? size[side] : m_type.room[side] - m_reach[side][m_type.room[side] - size[side]];
        loss = m_price * volumeOf(taken) - capped;
        const Build build{size,   value, capped, a.contents + b.contents, first,
                          second, axis,  rounds, a.pieces + b.pieces,     loss - bonus};
        if (value > m_best.value)
            m_best = build;
        if (build.loss >= band.threshold || loss > slack())
            return;
        band.builds.push_back(build);
        if (band.builds.size() >= 3 * m_round.width)
            prune(band);
    }

    void unpack(const Build& build, Vec at, std::vector<Placement>& pieces) const
    {
        if (build.second < 0) {
            pieces.push_back({build.first, at, build.size});
            return;
        }
        unpack(m_builds[build.first], at, pieces);
        at[build.axis] += m_builds[build.first].size[build.axis];
        unpack(m_builds[build.second], at, pieces);
    }

    const Instance& m_instance;
    const GridRules& m_type;
    const Pool& m_pool;
    BottomUpRound m_round;
    std::size_t m_words;
    std::vector<std::uint64_t> m_offsets;
    std::array<std::vector<int>, 3> m_reach;
    std::array<int, 3> m_mostRounds{}; ///< of a build whose halves follow each other along this axis
    double m_price = 0;
    double m_bound = 0;
    std::vector<Band> m_waiting = std::vector<Band>(bands + 6); ///< the spare bands take small additions to full builds
    int m_band = 0;
    std::vector<Build> m_builds;
    std::vector<std::uint64_t> m_counts; ///< by build
    Build m_best;
};

} // namespace

Pattern buildBottomUp(const Instance& instance, int type, const Pool& pool, const BottomUpRound& round, Search& search)
{
    return {type, 1, BottomUp(instance, type, pool, round).run(search)};
}

bool suitsBottomUp(const Instance& instance)
{
    constexpr Features handled =
        metOnSubmit | Features{Feature::MinPieces, Feature::MaxPieces, Feature::Stages, Feature::Match};
    return instance.suits(handled) && instance.items.size() <= tuning.bottomUpItems;
}

} // namespace kerfplan::packing
