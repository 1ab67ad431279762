#include "core/linear/positions/end_kinds.h"

#include "core/model/rules.h"

#include <algorithm>
#include <map>

namespace kerfplan::linear {

EndKinds::EndKinds(const Job& job)
    : m_kerf(job.kerf)
{
    std::map<std::pair<Length, double>, int> kinds;
    const auto kindOf = [&](Length depth, double angle) {
        const auto [place, isNew] = kinds.try_emplace({depth, angle}, m_kinds.size());
        if (isNew) {
            const Length nest = Length() - leastGap(angle, -angle, depth, Length());
            m_kinds.push_back({angle, depth, angle == 0 ? Length() : Length{nest.nm / 2 + 1}});
        }
        return place->second;
    };
    std::map<std::pair<Length, std::vector<Ends>>, int> shapes;
    for (const Part& part : job.parts) {
        const Length depth = materialOf(job, part.material).thickness.value_or(Length());
        std::vector<Ends> ways = waysToLie(part);
        std::ranges::sort(ways, std::greater());
        const auto [place, isNew] = shapes.try_emplace({depth, ways}, m_ways.size());
        if (isNew) {
            m_ways.emplace_back();
            for (const auto& [low, high] : ways)
                m_ways.back().push_back({kindOf(depth, low), kindOf(depth, high)});
        }
        m_shapes.push_back(place->second);
        const auto [low, high] = m_ways[place->second].front();
        m_spans.push_back(std::max(Length{1}, part.size[0] + m_kerf - halfNest(low) - halfNest(high)));
    }
    constexpr std::size_t mostTabulated = 500;
    if (m_kinds.size() > mostTabulated)
        return;
    for (const EndKind& before : m_kinds) {
        for (const EndKind& after : m_kinds)
            m_gaps.push_back(leastGap(before.angle, after.angle, before.depth, m_kerf));
    }
}

Length EndKinds::gap(int before, int after) const
{
    if (m_gaps.empty())
        return leastGap(m_kinds[before].angle, m_kinds[after].angle, m_kinds[before].depth, m_kerf);
    return m_gaps[before * m_kinds.size() + after];
}

} // namespace kerfplan::linear
