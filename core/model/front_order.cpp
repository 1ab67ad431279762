#include "core/model/front_order.h"

#include "core/model/rules.h"

#include <utility>

namespace kerfplan {

FrontOrder::FrontOrder(const Job& job)
{
    const std::vector<std::vector<int>> fronts = matchedRows(job);
    if (fronts.empty())
        return;
    std::vector<std::pair<int, int>> neighbours(job.parts.size(), {-1, -1});
    for (const std::vector<int>& front : fronts) {
        for (std::size_t place = 1; place < front.size(); ++place) {
            neighbours[front[place]].first = front[place - 1];
            neighbours[front[place - 1]].second = front[place];
        }
    }
    m_neighbours = std::make_shared<const std::vector<std::pair<int, int>>>(std::move(neighbours));
}

std::pair<int, int> FrontOrder::neighboursOf(int part) const
{
    return m_neighbours ? (*m_neighbours)[part] : std::pair(-1, -1);
}

} // namespace kerfplan
