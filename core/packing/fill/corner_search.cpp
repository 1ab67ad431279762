#include "core/packing/fill/corner_search.h"

namespace kerfplan::packing {
namespace {

bool holdsCell(const Box& space, const Vec& cell)
{
    return space.contains(Box::at(cell, {1, 1, 1}));
}

bool endsAbove(int sides, int axis)
{
    return (sides >> axis & 1) != 0;
}

} // namespace

bool CornerSearch::suits(const Instance& instance, int index)
{
    constexpr Count mostPieces = 40;
    const GridRules& type = instance.types[index];
    return instance.axes == 3 && !instance.guillotine && instance.suits(metOnSubmit) && instance.pieces() <= mostPieces
        && std::ranges::max(type.room) <= mostCells && instance.wantedVolume() == type.volume
        && std::ranges::all_of(instance.items, [&](const Item& item) { return type.admits(item); });
}

CornerSearch::CornerSearch(const Instance& instance, int type, Random& random)
    : m_instance(instance)
    , m_random(random)
    , m_pattern{type}
{
}

Pattern CornerSearch::attempt(Count nodes)
{
    m_nodesLeft = nodes;
    m_left = m_instance.wanted();
    m_pattern.pieces.clear();
    descend({Box{{}, m_instance.types[m_pattern.type].room}});
    return m_pattern;
}

bool CornerSearch::everyPieceFits(const std::vector<Box>& spaces) const
{
    const auto fitsSomewhere = [&](const Vec& way) {
        return std::ranges::any_of(spaces, [&](const Box& space) { return fits(way, space.size()); });
    };
    for (std::size_t item = 0; item < m_left.size(); ++item) {
        if (m_left[item] > 0 && std::ranges::none_of(m_instance.items[item].ways, fitsSomewhere))
            return false;
    }
    return true;
}

void CornerSearch::findSums()
{
    m_sums = 1;
    for (std::size_t item = 0; item < m_left.size(); ++item) {
        for (Count piece = 0; piece < m_left[item]; ++piece) {
            const Vec& size = m_instance.items[item].ways.front();
            m_sums |= m_sums << size[0] | m_sums << size[1] | m_sums << size[2];
        }
    }
}

std::vector<Placement> CornerSearch::choicesAt(const Corner& corner, const std::vector<Box>& spaces) const
{
    std::vector<Vec> rooms;
    Vec longest{};
    for (const Box& space : spaces) {
        if (!holdsCell(space, corner.cell))
            continue;
        const Vec& room = rooms.emplace_back(space.size());
        longest = {std::max(longest[0], room[0]), std::max(longest[1], room[1]), std::max(longest[2], room[2])};
    }
    std::vector<Placement> choices;
    for (int item = 0; item < std::ssize(m_left); ++item) {
        for (const Vec& way : m_instance.items[item].ways) {
            if (m_left[item] == 0 || std::ranges::none_of(rooms, [&](const Vec& room) { return fits(way, room); }))
                continue;
            Placement choice{item, corner.cell, way};
            bool addsUp = true;
            for (int axis = 0; axis < 3; ++axis) {
                choice.at[axis] -= endsAbove(corner.sides, axis) ? way[axis] - 1 : 0;
                addsUp &= m_sums[longest[axis] - way[axis]];
            }
            if (addsUp)
                choices.push_back(choice);
        }
    }
    return choices;
}

std::vector<Placement> CornerSearch::fewestChoices(const std::vector<Box>& spaces) const
{
    const auto isEmpty = [&](const Vec& cell) {
        return std::ranges::any_of(spaces, [&](const Box& space) { return holdsCell(space, cell); });
    };
    std::optional<std::vector<Placement>> fewest;
    for (const Box& space : spaces) {
        for (int sides = 0; sides < 8; ++sides) {
            Corner corner{space.low, sides};
            for (int axis = 0; axis < 3; ++axis)
                corner.cell[axis] = endsAbove(sides, axis) ? space.high[axis] - 1 : space.low[axis];
            bool inner = true;
            for (int axis = 0; axis < 3 && inner; ++axis) {
                Vec beyond = corner.cell;
                beyond[axis] += endsAbove(sides, axis) ? 1 : -1;
                inner = !isEmpty(beyond);
            }
            if (!inner)
                continue;
            if (std::vector<Placement> choices = choicesAt(corner, spaces); !fewest || choices.size() < fewest->size())
                fewest = std::move(choices);
            if (fewest->empty())
                return {};
        }
    }
    return fewest.value_or(std::vector<Placement>());
}

bool CornerSearch::descend(const std::vector<Box>& spaces)
{
    if (spaces.empty())
        return true;
    if (--m_nodesLeft < 0 || !everyPieceFits(spaces))
        return false;
    findSums();
    std::vector<std::pair<double, Placement>> ranked;
    for (const Placement& choice : fewestChoices(spaces))
        ranked.emplace_back(volumeOf(choice.size) * m_random.uniform(0.1, 1), choice);
    std::ranges::sort(ranked, std::greater(), &std::pair<double, Placement>::first);
    for (const auto& [rank, choice] : ranked) {
        std::vector<Box> rest = spaces;
        subtract(rest, Box::at(choice.at, choice.size), {1, 1, 1});
        m_pattern.pieces.push_back(choice);
        --m_left[choice.item];
        if (descend(rest))
            return true;
        ++m_left[choice.item];
        m_pattern.pieces.pop_back();
    }
    return false;
}

} // namespace kerfplan::packing
