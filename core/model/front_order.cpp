#include "core/model/front_order.h"

#include <unordered_map>
#include <utility>

namespace kerfplan {

FrontOrder::FrontOrder(const Job& job)
{
    std::vector<std::pair<int, int>> neighbours;
    std::unordered_map<std::string_view, int> lastOfFront;
    for (int part = 0; part < std::ssize(job.parts); ++part) {
        if (job.parts[part].match.empty())
            continue;
        neighbours.resize(job.parts.size(), {-1, -1});
        const int before = std::exchange(lastOfFront.try_emplace(job.parts[part].match, -1).first->second, part);
        neighbours[part].first = before;
        if (before >= 0)
            neighbours[before].second = part;
    }
    if (!neighbours.empty())
        m_neighbours = std::make_shared<const std::vector<std::pair<int, int>>>(std::move(neighbours));
}

std::pair<int, int> FrontOrder::neighboursOf(int part) const
{
    return m_neighbours ? (*m_neighbours)[part] : std::pair(-1, -1);
}

} // namespace kerfplan
