#include "core/packing/bound/dual_feasible.h"

#include <algorithm>
#include <cmath>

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

Count fewestBins(const Instance& instance, const Vec& room, std::span<const Count> counts)
{
    // The ways that fit, item after item; an item counts with the least of its ways.
    std::array<std::vector<std::int64_t>, 3> lengths;
    std::vector<std::pair<std::size_t, double>> items; // where its ways end, and its count
    for (std::size_t item = 0; item < counts.size(); ++item) {
        for (const Vec& way : instance.items[item].ways) {
            for (int axis = 0; axis < 3 && counts[item] > 0 && fits(way, room); ++axis)
                lengths[axis].push_back(way[axis]);
        }
        if (lengths[0].size() > (items.empty() ? 0 : items.back().first))
            items.emplace_back(lengths[0].size(), static_cast<double>(counts[item]));
    }
    if (items.empty())
        return 0;

    const double multiplications = 4e6 / instance.materials; // a few milliseconds for the whole job
    const auto most = static_cast<std::size_t>(
                          std::pow(multiplications / static_cast<double>(lengths[0].size()), 1.0 / instance.axes))
        + 1;
    std::array<std::vector<std::vector<double>>, 3> shares;
    for (int axis = 0; axis < 3; ++axis) {
        for (const Function& function : functionsFor(lengths[axis], room[axis], axis < instance.axes ? most : 1)) {
            std::vector<double>& share = shares[axis].emplace_back(lengths[axis].size());
            std::ranges::transform(lengths[axis], share.begin(),
                                   [&](std::int64_t length) { return function(length, room[axis]); });
        }
    }
    const auto binsBy = [&](const std::vector<double>& x, const std::vector<double>& y, const std::vector<double>& z) {
        double sum = 0;
        std::size_t way = 0;
        for (const auto& [end, count] : items) {
            double least = 1;
            for (; way < end; ++way)
                least = std::min(least, x[way] * y[way] * z[way]);
            sum += count * least;
        }
        return sum;
    };
    double bins = 1;
    for (const auto& x : shares[0]) {
        for (const auto& y : shares[1]) {
            for (const auto& z : shares[2])
                bins = std::max(bins, binsBy(x, y, z));
        }
    }
    return static_cast<Count>(std::ceil(bins * (1 - 1e-10)));
}

} // namespace kerfplan::packing
