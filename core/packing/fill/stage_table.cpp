#include "core/packing/fill/stage_table.h"

#include "core/packing/model/raster.h"
#include "core/search/vector_math.h"

#include <algorithm>

namespace kerfplan::packing {
namespace {

constexpr int mostRounds = 12;

} // namespace

StageTable::StageTable(const Instance& instance, int type, const Pool& pool, std::size_t mostPoints)
    : m_instance(instance)
    , m_type(type)
{
    for (int axis = 0; axis < 2 && instance.axes == 2; ++axis) {
        const std::vector<int> longest = longestRows(instance, instance.types[type], pool, axis);
        const int room = static_cast<int>(longest.size()) - 1;
        std::vector<int>& points = m_points[axis];
        for (int row = room; row >= 0; --row) {
            if (longest[row] == row && (points.empty() || points.back() != longest[room - row]))
                points.push_back(longest[room - row]);
        }
        if (!points.empty() && points.front() != 0)
            points.insert(points.begin(), 0);
        if (points.size() > mostPoints) {
            m_exact = false;
            std::vector<int> some{0};
            for (std::size_t i = 1; i <= mostPoints; ++i)
                some.push_back(points[i * (points.size() - 1) / mostPoints]);
            points = std::move(some);
        }
        for (int length = 0, point = 0; length <= room; ++length) {
            point += static_cast<int>(point + 1 < std::ssize(points) && points[point + 1] <= length);
            m_pointAt[axis].push_back(point);
        }
    }
}

std::size_t StageTable::cell(int axis, const std::array<int, 2>& point) const
{
    return point[axis] * m_points[1 - axis].size() + point[1 - axis];
}

void StageTable::fillSingles(const Pool& pool, int axis)
{
    const std::size_t width = m_points[1 - axis].size();
    m_rounds.resize(std::max<std::size_t>(1, m_rounds.size()));
    Table& singles = m_rounds[0];
    singles.assign(m_points[axis].size() * width, 0);
    for (const Placement& way : m_ways) {
        const std::array point{pointAt(0, way.size[0] - 1) + 1, pointAt(1, way.size[1] - 1) + 1};
        double& value = singles[cell(axis, point)];
        value = std::max(value, pool.values[way.item]);
    }
    for (std::size_t i = width; i < singles.size(); ++i)
        singles[i] = i % width == 0 ? 0 : std::max({singles[i], singles[i - 1], singles[i - width]});
    m_roundsFilled = 1;
}

/// Slabs of the last round's contents, side by side along the axis. Returns whether that gains anything.
bool StageTable::addRound(int axis)
{
    const std::vector<int>& points = m_points[axis];
    const std::size_t width = m_points[1 - axis].size();
    m_rounds.resize(std::max(m_rounds.size(), m_roundsFilled + 1));
    const Table& inner = m_rounds[m_roundsFilled - 1];
    m_slabs.resize(inner.size());
    for (std::size_t across = 0; across < width; ++across) {
        for (std::size_t along = 0; along < points.size(); ++along)
            m_slabs[along * width + across] = inner[across * points.size() + along];
    }
    Table& table = m_rounds[m_roundsFilled++];
    table.assign(inner.size(), 0);
    // A thickness is worth trying only across the widths where its slab beats every row of thinner slabs.
    struct Thickness {
        std::size_t point, from, to;
    };
    std::vector<Thickness> useful;
    for (std::size_t point = 1; point < points.size(); ++point) {
        double* const row = &table[point * width];
        std::copy_n(row - width, width, row);
        for (const auto& [thin, from, to] : useful)
            raiseToSum(row + from, &m_slabs[thin * width + from],
                       &table[pointAt(axis, points[point] - points[thin]) * width + from], to - from);
        Thickness own{point, width, 0};
        for (std::size_t across = 0; across < width; ++across) {
            if (const double slab = m_slabs[point * width + across]; slab > row[across]) {
                own = {point, std::min(own.from, across), across + 1};
                row[across] = slab;
            }
        }
        if (own.to > 0)
            useful.push_back(own);
    }
    return !std::ranges::equal(table, m_slabs, [](double now, double before) { return now <= before * (1 + 1e-13); });
}

/// Returns whether the last table is the best within the stages.
bool StageTable::fillRounds(const Pool& pool, int firstAxis, int stages)
{
    const int rounds = std::min(stages, mostRounds);
    int axis = (firstAxis + rounds) % 2;
    fillSingles(pool, axis);
    for (int round = 1; round <= rounds; ++round) {
        axis = 1 - axis;
        if (!addRound(axis) && round > 1) {
            // Nothing more can be gained; keep the table whose round runs the right way.
            m_roundsFilled -= static_cast<std::size_t>(axis != firstAxis);
            return true;
        }
    }
    return rounds == stages;
}

void StageTable::unwind(std::size_t round, int axis, std::array<int, 2> point, Vec at,
                        std::vector<Placement>& pieces) const
{
    if (round == 0) {
        const Vec room{m_points[0][point[0]], m_points[1][point[1]], 1};
        const auto way = std::ranges::find_if(m_ways, [&](const Placement& one) { return fits(one.size, room); });
        if (way != m_ways.end())
            pieces.push_back({way->item, at, way->size});
        return;
    }
    const std::vector<int>& points = m_points[axis];
    while (m_rounds[round][cell(axis, point)] > 0) {
        std::array<int, 2> bestSlab = point;
        std::array<int, 2> bestRest = point;
        double best = -1;
        for (std::array<int, 2> slab = point, rest = point; slab[axis] > 0; --slab[axis]) {
            rest[axis] = pointAt(axis, points[point[axis]] - points[slab[axis]]);
            const double inside = m_rounds[round - 1][cell(1 - axis, slab)];
            if (const double value = inside + m_rounds[round][cell(axis, rest)]; inside > 0 && value >= best) {
                best = value;
                bestSlab = slab;
                bestRest = rest;
            }
        }
        unwind(round - 1, 1 - axis, bestSlab, at, pieces);
        at[axis] += points[bestSlab[axis]];
        point = bestRest;
    }
}

void StageTable::listWays(const Pool& pool)
{
    const GridRules& type = m_instance.types[m_type];
    m_ways.clear();
    for (int item = 0; item < std::ssize(m_instance.items); ++item) {
        for (const Vec& way : m_instance.items[item].ways) {
            if (pool.left[item] > 0 && pool.values[item] > 0 && type.admits(m_instance.items[item])
                && fits(way, type.room))
                m_ways.push_back({item, {}, way});
        }
    }
    std::ranges::stable_sort(m_ways, std::greater(), [&](const Placement& way) { return pool.values[way.item]; });
}

std::array<int, 2> StageTable::wholeSheet() const
{
    return {static_cast<int>(m_points[0].size()) - 1, static_cast<int>(m_points[1].size()) - 1};
}

std::optional<StageTable::Panels> StageTable::panels(const Pool& pool)
{
    listWays(pool);
    if (!m_exact || !fillRounds(pool, 0, Instance::anyStages))
        return std::nullopt;
    Panels panels{m_points, m_rounds[m_roundsFilled - 1], std::vector<Count>(pool.left.size())};
    std::vector<Placement> pieces;
    unwind(m_roundsFilled - 1, 0, wholeSheet(), {}, pieces);
    for (const Placement& piece : pieces)
        ++panels.pieces[piece.item];
    return panels;
}

StageTable::Result StageTable::solve(const Pool& pool)
{
    const GridRules& type = m_instance.types[m_type];
    listWays(pool);
    Result result{{m_type}};
    bool exact = m_exact;
    double best = 0;
    const std::array whole = wholeSheet();
    for (int axis = 0; axis < (m_instance.stages == Instance::anyStages ? 1 : 2); ++axis) {
        if (m_instance.firstAxis >= 0 && axis != m_instance.firstAxis)
            continue;
        exact &= fillRounds(pool, axis, m_instance.stages);
        if (const double value = m_rounds[m_roundsFilled - 1][cell(axis, whole)]; value > best) {
            best = value;
            result.pattern.pieces.clear();
            unwind(m_roundsFilled - 1, axis, whole, {}, result.pattern.pieces);
        }
    }
    if (exact && !m_instance.hasFronts())
        result.bound = best * (1 + 1e-11);
    if (!m_instance.suits(features))
        result.pattern.pieces.clear();
    std::vector<Count> left(pool.left.begin(), pool.left.end());
    clip(result.pattern, left);
    result.pattern.pieces.resize(std::min<std::size_t>(result.pattern.pieces.size(), type.mostPieces));
    return result;
}

} // namespace kerfplan::packing
