#include "core/packing/bound/dual_feasible.h"

#include <algorithm>
#include <cmath>
#include <tuple>

namespace kerfplan::packing {
namespace {

/// Maps lengths to shares of a side so that lengths which fit side by side still add up to at most 1.
struct Function {
    enum class Family { Threshold, Staircase, Counting };
    Family family = Family::Threshold;
    std::int64_t parameter = 0;

    double operator()(std::int64_t length, std::int64_t side) const
    {
        const auto ratio = [](std::int64_t above, std::int64_t below) {
            return static_cast<double>(above) / static_cast<double>(below);
        };
        const std::int64_t k = parameter;
        switch (family) {
        case Family::Threshold:
            return length > side - k ? 1 : (length < k ? 0 : ratio(length, side));
        case Family::Staircase:
            return length * (k + 1) % side == 0 ? ratio(length, side) : ratio(length * (k + 1) / side, k);
        case Family::Counting:
            break;
        }
        if (2 * length == side)
            return 0.5;
        return 2 * length < side ? ratio(length / k, side / k) : 1 - ratio((side - length) / k, side / k);
    }
};

/// At most about `most` functions; the first leaves lengths as they are.
std::vector<Function> functionsFor(std::vector<std::int64_t> lengths, std::int64_t side, std::size_t most)
{
    for (std::int64_t& length : lengths)
        length = 2 * length <= side ? length : side - length + 1;
    std::erase_if(lengths, [&](std::int64_t length) { return 2 * length > side; });
    std::ranges::sort(lengths);
    lengths.erase(std::unique(lengths.begin(), lengths.end()), lengths.end());

    std::vector<Function> functions(1);
    for (std::int64_t k = 1; k <= std::min<std::int64_t>(10, static_cast<std::int64_t>(most / 3)); ++k)
        functions.push_back({Function::Family::Staircase, k});
    const std::size_t stride = 1 + 2 * lengths.size() / most;
    for (std::size_t i = stride - 1; i < lengths.size(); i += stride) {
        functions.push_back({Function::Family::Threshold, lengths[i]});
        functions.push_back({Function::Family::Counting, lengths[i]});
    }
    return functions;
}

} // namespace

BinShares::BinShares(const Instance& instance, const Vec& room, std::span<const Count> counts, double multiplications)
{
    std::array<std::vector<std::int64_t>, 3> lengths; // of the ways that fit, item after item
    for (int item = 0; item < std::ssize(counts); ++item) {
        const std::size_t first = lengths[0].size();
        for (const Vec& way : instance.items[item].ways) {
            for (int axis = 0; axis < 3 && counts[item] > 0 && fits(way, room); ++axis)
                lengths[axis].push_back(way[axis]);
        }
        if (lengths[0].size() > first)
            m_entries.push_back({item, first, lengths[0].size()});
    }
    if (m_entries.empty())
        return;
    const auto most = static_cast<std::size_t>(
                          std::pow(multiplications / static_cast<double>(lengths[0].size()), 1.0 / instance.axes))
        + 1;
    for (int axis = 0; axis < 3; ++axis) {
        for (const Function& function : functionsFor(lengths[axis], room[axis], axis < instance.axes ? most : 1)) {
            std::vector<double>& share = m_shares[axis].emplace_back(lengths[axis].size());
            std::ranges::transform(lengths[axis], share.begin(),
                                   [&](std::int64_t length) { return function(length, room[axis]); });
        }
    }
}

BinShares::Load BinShares::heaviest(std::span<const double> pieces) const
{
    std::vector<Entry> present;
    std::ranges::copy_if(m_entries, std::back_inserter(present),
                         [&](const Entry& entry) { return pieces[entry.item] > 0; });
    using Functions = std::array<const double*, 3>;
    // An item counts with the least of its ways.
    const auto shareOf = [](const Entry& entry, const Functions& by) {
        double least = 1;
        for (std::size_t way = entry.firstWay; way < entry.lastWay; ++way)
            least = std::min(least, by[0][way] * by[1][way] * by[2][way]);
        return least;
    };
    Load load{0, std::vector<double>(pieces.size())};
    Functions best{};
    for (const auto& x : m_shares[0]) {
        for (const auto& y : m_shares[1]) {
            for (const auto& z : m_shares[2]) {
                const Functions by{x.data(), y.data(), z.data()};
                double bins = 0;
                for (const Entry& entry : present)
                    bins += pieces[entry.item] * shareOf(entry, by);
                if (bins > load.bins)
                    std::tie(load.bins, best) = std::pair(bins, by);
            }
        }
    }
    for (auto entry = m_entries.begin(); entry != m_entries.end() && load.bins > 0; ++entry)
        load.shares[entry->item] = shareOf(*entry, best);
    return load;
}

Count fewestBins(const Instance& instance, const Vec& room, std::span<const Count> counts)
{
    constexpr double multiplications = 4e6; // a few milliseconds for the whole job
    const std::vector<double> pieces(counts.begin(), counts.end());
    const double bins = BinShares(instance, room, counts, multiplications / instance.groups).heaviest(pieces).bins;
    return static_cast<Count>(std::ceil(bins * (1 - 1e-10)));
}

} // namespace kerfplan::packing
