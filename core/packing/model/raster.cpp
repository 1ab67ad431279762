#include "core/packing/model/raster.h"

#include <algorithm>

namespace kerfplan::packing {

std::vector<int> longestRows(const Instance& instance, const GridRules& type, const Pool& pool, int axis)
{
    constexpr std::int64_t mostCells = 70'000;
    if (type.room[axis] > mostCells)
        return {};
    const auto room = static_cast<int>(type.room[axis]);
    std::vector<int> lengths;
    for (std::size_t index = 0; index < instance.items.size(); ++index) {
        const Item& item = instance.items[index];
        for (const Vec& way : item.ways) {
            if (pool.left[index] > 0 && pool.values[index] > 0 && type.admits(item) && fits(way, type.room))
                lengths.push_back(static_cast<int>(way[axis]));
        }
    }
    std::ranges::sort(lengths);
    std::vector<int> longest(room + 1);
    for (const int length : lengths) {
        if (longest[length] == length)
            continue;
        for (int sum = length; sum <= room; ++sum) {
            if (longest[sum - length] == sum - length)
                longest[sum] = sum;
        }
    }
    for (int length = 1; length <= room; ++length)
        longest[length] = std::max(longest[length], longest[length - 1]);
    return longest;
}

} // namespace kerfplan::packing
