#include "core/linear/relax/like_items.h"

#include <algorithm>
#include <map>

namespace kerfplan::linear {

LikeItems::LikeItems(const Problem& whole)
    : m_whole(whole)
    , m_merged(whole)
{
    m_merged.items.clear();
    std::map<std::tuple<Length, int, double, double, int, Length, std::string>, std::size_t> places;
    for (int index = 0; index < whole.itemCount(); ++index) {
        const Item& item = whole.items[index];
        std::size_t place = m_members.size();
        if (item.least == item.most && item.shortageCost == 0 && !item.filler && !item.isParent()) {
            const std::string machines = whole.machines.size() > 1 ? item.machines.to_string() : std::string();
            const int shape = whole.placer ? whole.placer->ends().shapeOf(item.part) : 0;
            const Length margin = whole.job->parts[item.part].keepFromEdge;
            place = places
                        .try_emplace({item.length, item.group, item.value, item.missingValue, shape, margin, machines},
                                     place)
                        .first->second;
        }
        if (place == m_members.size()) {
            m_members.emplace_back();
            m_merged.items.push_back(item);
        } else {
            Item& merged = m_merged.items[place];
            merged.least = merged.wanted = merged.most += item.most;
        }
        m_members[place].push_back(index);
    }
}

PatternPlan LikeItems::spread(const PatternPlan& layouts) const
{
    std::vector<Count> left;
    left.reserve(m_whole.items.size());
    for (const Item& item : m_whole.items)
        left.push_back(item.most);
    std::vector<std::size_t> turns(m_members.size());
    PatternPlan whole;
    for (const auto& [pattern, runs] : layouts) {
        for (Count runsLeft = runs; runsLeft > 0; runsLeft -= whole.back().runs) {
            PatternRuns& layout = whole.emplace_back(PatternRuns{{pattern.feed}, runsLeft});
            for (const auto& [merged, pieces] : pattern.portions) {
                const std::vector<int>& members = m_members[merged];
                while (left[members[turns[merged]]] == 0)
                    ++turns[merged];
                Count lacking = pieces;
                for (std::size_t turn = turns[merged]; lacking > 0; ++turn) {
                    const Count taken = std::min(lacking, left[members[turn]]);
                    layout.pattern.portions.push_back({members[turn], taken});
                    layout.runs = std::min(layout.runs, left[members[turn]] / taken);
                    lacking -= taken;
                }
            }
            for (const auto& [item, pieces] : layout.pattern.portions)
                left[item] -= pieces * layout.runs;
            std::ranges::sort(layout.pattern.portions);
        }
    }
    return whole;
}

Prices LikeItems::spread(const Prices& prices) const
{
    Prices whole = prices;
    whole.item.resize(m_whole.items.size());
    whole.caps.resize(m_whole.items.size());
    for (std::size_t merged = 0; merged < m_members.size(); ++merged) {
        for (const int member : m_members[merged]) {
            whole.item[member] = prices.item[merged];
            whole.caps[member] = std::min(prices.caps[merged], m_whole.items[member].most);
        }
    }
    return whole;
}

} // namespace kerfplan::linear
