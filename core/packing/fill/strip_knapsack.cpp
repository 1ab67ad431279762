#include "core/packing/fill/strip_knapsack.h"

#include <algorithm>

namespace kerfplan::packing {

StripKnapsack::StripKnapsack(const Instance& instance, int type, int axis)
    : m_axis(axis)
    , m_along(1 - axis)
    , m_stacked(instance.stages > 2)
    , m_room(instance.types[type].room)
{
    for (int item = 0; item < std::ssize(instance.items); ++item) {
        for (const Vec& way : instance.items[item].ways) {
            if (instance.types[type].admits(instance.items[item]) && fits(way, m_room))
                m_allWays.push_back({way, item});
        }
    }
    std::ranges::stable_sort(m_allWays, std::greater(), [&](const Way& way) { return way.size[m_along]; });
}

void StripKnapsack::offer(std::span<const double> values, std::span<const Count> left)
{
    m_values.assign(values.begin(), values.end());
    m_left.assign(left.begin(), left.end());
    fillStacks();
}

void StripKnapsack::fillStacks()
{
    m_ways.clear();
    std::vector<KnapsackItem> pieces;
    for (const Way& way : m_allWays) {
        if (m_left[way.item] > 0 && m_values[way.item] > 0) {
            m_ways.push_back(way);
            pieces.push_back(
                {way.size[m_axis], m_values[way.item], std::min(m_left[way.item], m_room[m_axis] / way.size[m_axis])});
        }
    }
    if (m_stacked)
        m_stacks.fill(pieces, m_room[m_axis]);
}

double StripKnapsack::stackWorth(std::size_t way, std::int64_t thickness) const
{
    if (!m_stacked)
        return m_ways[way].size[m_axis] <= thickness ? m_values[m_ways[way].item] : 0;
    const double worth = m_stacks.best(thickness, way);
    return worth > m_stacks.best(thickness, way + 1) ? worth : 0;
}

void StripKnapsack::listStack(std::size_t way, std::int64_t thickness, std::vector<PartCount>& stack) const
{
    stack.clear();
    if (!m_stacked) {
        stack.push_back({static_cast<int>(way), 1});
        return;
    }
    for (; way < m_ways.size() && m_stacks.best(thickness, way) > 0; ++way) {
        const std::int64_t height = m_ways[way].size[m_axis];
        const double wanted = m_stacks.best(thickness, way) * (1 - 1e-12);
        Count pieces = 0;
        while ((pieces + 1) * height <= thickness
               && m_stacks.best(thickness - pieces * height, way + 1)
                       + static_cast<double>(pieces) * m_values[m_ways[way].item]
                   < wanted)
            ++pieces;
        if (pieces > 0)
            stack.push_back({static_cast<int>(way), pieces});
        thickness -= pieces * height;
    }
}

bool StripKnapsack::gainsAt(std::int64_t thickness) const
{
    for (std::size_t way = 0; way < m_ways.size(); ++way) {
        if (stackWorth(way, thickness) > stackWorth(way, thickness - 1))
            return true;
    }
    return false;
}

double StripKnapsack::limitAt(std::int64_t thickness) const
{
    double density = 0;
    for (std::size_t way = 0; way < m_ways.size(); ++way)
        density = std::max(density, stackWorth(way, thickness) / static_cast<double>(m_ways[way].size[m_along]));
    return density * static_cast<double>(m_room[m_along]);
}

double StripKnapsack::solve(std::int64_t thickness, std::int64_t length)
{
    m_choices.clear();
    m_contents.resize(m_ways.size());
    for (std::size_t way = 0; way < m_ways.size(); ++way) {
        const double worth = stackWorth(way, thickness);
        const std::int64_t width = m_ways[way].size[m_along];
        if (worth <= 0 || width > length)
            continue;
        std::vector<PartCount>& stack = m_contents[m_choices.size()];
        listStack(way, thickness, stack);
        Count copies = length / width;
        for (const auto& [inner, pieces] : stack)
            copies = std::min(copies, m_left[m_ways[inner].item] / pieces);
        m_choices.push_back({width, worth, copies});
    }
    m_strip.fill(m_choices, length);
    return m_strip.best(length);
}

double StripKnapsack::worthAt(std::int64_t thickness)
{
    return solve(thickness, m_room[m_along]);
}

void StripKnapsack::countPieces(std::vector<double>& counts) const
{
    const std::vector<std::int64_t> copies = m_strip.filling(m_room[m_along]).counts;
    for (std::size_t choice = 0; choice < copies.size(); ++choice) {
        for (const auto& [way, pieces] : m_contents[choice])
            counts[m_ways[way].item] += static_cast<double>(copies[choice] * pieces);
    }
}

std::int64_t StripKnapsack::cut(std::int64_t thickness, std::int64_t at, std::vector<Placement>& pieces)
{
    std::int64_t used = 0;
    std::int64_t reach = 0;
    // Once a stack finds its pieces gone, the rest of the strip is solved again.
    for (bool again = true; again && solve(thickness, m_room[m_along] - used) > 0; fillStacks()) {
        const std::vector<std::int64_t> copies = m_strip.filling(m_room[m_along] - used).counts;
        again = false;
        for (std::size_t choice = 0; choice < copies.size() && !again; ++choice) {
            const std::vector<PartCount>& stack = m_contents[choice];
            const auto isThere = [&](const PartCount& use) { return use.pieces <= m_left[m_ways[use.part].item]; };
            for (std::int64_t copy = 0; copy < copies[choice]; ++copy, used += m_choices[choice].weight) {
                if (again = !std::ranges::all_of(stack, isThere); again)
                    break;
                Vec corner{};
                corner[m_along] = used;
                corner[m_axis] = at;
                for (const auto& [index, count] : stack) {
                    const Way& way = m_ways[index];
                    for (Count piece = 0; piece < count && m_left[way.item] > 0; ++piece, --m_left[way.item]) {
                        pieces.push_back({way.item, corner, way.size});
                        corner[m_axis] += way.size[m_axis];
                    }
                }
                reach = std::max(reach, corner[m_axis] - at);
            }
        }
    }
    return reach;
}

} // namespace kerfplan::packing
