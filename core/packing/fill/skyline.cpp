#include "core/packing/fill/skyline.h"

#include <algorithm>
#include <bitset>
#include <cmath>
#include <map>

namespace kerfplan::packing {
namespace {

double volumeOnOffer(const Instance& instance, const GridRules& type)
{
    double volume = 0;
    for (const Item& item : instance.items)
        volume += type.holds(item) ? static_cast<double>(item.wanted) * item.volume : 0;
    return volume;
}

} // namespace

bool SkylineSearch::suits(const Instance& instance, int index)
{
    constexpr double mostPieces = 500;
    const GridRules& type = instance.types[index];

    return instance.axes == 2 && !instance.guillotine && instance.suits(metOnSubmit | Features{Feature::Match})
        && instance.wantedPieces() <= mostPieces && std::max(type.room[0], type.room[1]) <= mostCells
        && volumeOnOffer(instance, type) >= type.volume;
}

SkylineSearch::SkylineSearch(const Instance& instance, int type, Random& random)
    : m_type(type)
    , m_random(random)
    , m_room{static_cast<int>(instance.types[type].room[0]), static_cast<int>(instance.types[type].room[1])}
    , m_allNeeded(volumeOnOffer(instance, instance.types[type]) == instance.types[type].volume)
{
    std::map<std::vector<std::array<int, 2>>, std::vector<int>> itemsByWays;
    std::size_t pieces = 0;
    for (int index = 0; index < std::ssize(instance.items); ++index) {
        const Item& item = instance.items[index];
        if (!instance.types[type].holds(item))
            continue;
        std::vector<std::array<int, 2>> ways;
        for (const Vec& way : item.ways) {
            if (fits(way, instance.types[type].room))
                ways.push_back({static_cast<int>(way[0]), static_cast<int>(way[1])});
        }
        std::ranges::sort(ways);
        std::vector<int>& items = itemsByWays[ways];
        items.insert(items.end(), item.wanted, index);
        pieces += item.wanted;
    }
    for (const auto& [ways, items] : itemsByWays)
        m_shapes.push_back({ways, items});
    m_skylines.resize(pieces + 2);
    m_options.resize(pieces + 2);
}

Pattern SkylineSearch::attempt(Count nodes)
{
    const double sizeBias = m_random.uniform(0.3, 1.5);
    for (Shape& shape : m_shapes) {
        shape.left = static_cast<int>(shape.items.size());
        shape.rank = std::pow(shape.ways[0][0] * shape.ways[0][1], sizeBias);
    }
    m_matchBonus = m_random.uniform(1.5, 6);
    m_nodesLeft = nodes;
    m_mostFilled = 0;
    m_fullest = {m_type};
    m_placed.clear();
    m_skylines[0].assign(1, {0, m_room[0], 0});
    descend(0, 0);
    return m_fullest;
}

/// The height of a segment, or of the sheet beyond its sides.
int SkylineSearch::wall(const std::vector<Segment>& skyline, std::ptrdiff_t index) const
{
    return index < 0 || index >= std::ssize(skyline) ? m_room[1] : skyline[index].y;
}

template <std::size_t cells>
bool SkylineSearch::gapsAddUp(const std::vector<Segment>& skyline) const
{
    const int headroom = m_room[1] - std::ranges::min(skyline, {}, &Segment::y).y;
    std::bitset<cells> widths(1);
    std::bitset<cells> heights(1);
    for (const Shape& shape : m_shapes) {
        const auto& one = shape.ways.front();
        const auto& other = shape.ways.back();
        if (shape.left > 0 && m_allNeeded && std::min(one[1], other[1]) > headroom)
            return false;
        for (int piece = 0; piece < shape.left; ++piece) {
            widths |= widths << one[0] | widths << other[0];
            heights |= heights << one[1] | heights << other[1];
        }
    }
    for (std::ptrdiff_t i = 0; i < std::ssize(skyline); ++i) {
        const Segment& segment = skyline[i];
        const bool valley = wall(skyline, i - 1) > segment.y && wall(skyline, i + 1) > segment.y;
        if (!heights[m_room[1] - segment.y] || (valley && !widths[segment.width]))
            return false;
    }
    return true;
}

void SkylineSearch::listOptions(std::size_t depth, int valley)
{
    const std::vector<Segment>& skyline = m_skylines[depth];
    const Segment& floor = skyline[valley];
    const int highWall = std::max(wall(skyline, valley - 1), wall(skyline, valley + 1));
    const int lowWall = std::min(wall(skyline, valley - 1), wall(skyline, valley + 1));
    std::vector<Option>& options = m_options[depth];
    options.clear();
    for (int index = 0; index < std::ssize(m_shapes); ++index) {
        const Shape& shape = m_shapes[index];
        for (const auto& [width, height] : shape.ways) {
            const int top = floor.y + height;
            if (shape.left == 0 || width > floor.width || top > m_room[1])
                continue;
            double rank = shape.rank * m_random.uniform(0.2, 1);
            rank *= width == floor.width ? m_matchBonus : 1;
            rank *= top == highWall || top == m_room[1] ? m_matchBonus : 1;
            rank *= width == floor.width && top == lowWall ? m_matchBonus : 1;
            options.push_back({rank, index, width, height});
        }
    }
    std::ranges::sort(options, std::greater(), &Option::rank);
}

/// Lays the piece against the valley's higher wall, and writes the next depth's skyline.
void SkylineSearch::raise(std::size_t depth, int valley, const Option& option)
{
    const std::vector<Segment>& skyline = m_skylines[depth];
    std::vector<Segment>& next = m_skylines[depth + 1];
    const auto append = [&](const Segment& segment) {
        if (!next.empty() && next.back().y == segment.y)
            next.back().width += segment.width;
        else if (segment.width > 0)
            next.push_back(segment);
    };
    const Segment& floor = skyline[valley];
    const int rest = floor.width - option.width;
    const int before = wall(skyline, valley - 1) >= wall(skyline, valley + 1) ? 0 : rest;
    next.assign(skyline.begin(), skyline.begin() + valley);
    append({floor.x, before, floor.y});
    append({floor.x + before, option.width, floor.y + option.height});
    append({floor.x + before + option.width, rest - before, floor.y});
    std::for_each(skyline.begin() + valley + 1, skyline.end(), append);
    Shape& shape = m_shapes[option.shape];
    m_placed.push_back({shape.items[--shape.left], {floor.x + before, floor.y, 0}, {option.width, option.height, 1}});
}

bool SkylineSearch::descend(std::size_t depth, double filled)
{
    const std::vector<Segment>& skyline = m_skylines[depth];
    if (filled > m_mostFilled) {
        m_mostFilled = filled;
        m_fullest.pieces = m_placed;
    }
    int valley = -1;
    for (int i = 0; i < std::ssize(skyline); ++i) {
        if (wall(skyline, i - 1) > skyline[i].y && wall(skyline, i + 1) > skyline[i].y
            && (valley < 0 || skyline[i].width < skyline[valley].width))
            valley = i;
    }
    if (valley < 0 || --m_nodesLeft < 0)
        return true;
    const int cells = std::max(m_room[0], m_room[1]);
    if (!(cells < 64 ? gapsAddUp<64>(skyline)
                     : (cells < 256 ? gapsAddUp<256>(skyline) : gapsAddUp<mostCells + 1>(skyline))))
        return false;
    listOptions(depth, valley);
    return std::ranges::any_of(m_options[depth], [&](const Option& option) {
        raise(depth, valley, option);
        const bool over = descend(depth + 1, filled + option.width * option.height);
        m_placed.pop_back();
        ++m_shapes[option.shape].left;
        return over;
    });
}

} // namespace kerfplan::packing
