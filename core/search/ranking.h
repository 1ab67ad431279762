#pragma once

#include <algorithm>
#include <vector>

namespace kerfplan {

/// A stable sort that asks for each key once: for long lists whose keys lie far apart in memory.
template <typename Item, typename KeyOf>
void sortByKey(std::vector<Item>& items, const KeyOf& keyOf)
{
    using Keyed = std::pair<std::invoke_result_t<KeyOf, Item>, Item>;
    std::vector<Keyed> keyed;
    keyed.reserve(items.size());
    for (const Item& item : items)
        keyed.emplace_back(keyOf(item), item);
    std::ranges::stable_sort(keyed, {}, &Keyed::first);
    std::ranges::transform(keyed, items.begin(), &Keyed::second);
}

} // namespace kerfplan
