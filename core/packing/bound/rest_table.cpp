#include "core/packing/bound/rest_table.h"

#include "core/packing/model/tuning.h"
#include "core/search/vector_math.h"

#include <algorithm>

namespace kerfplan::packing {
namespace {

struct Charging {
    std::vector<double> charged; ///< by item: its value less its charge
    double refund = 0; ///< the charges of every piece on offer
    double limit = std::numeric_limits<double>::infinity();
    StageTable::Panels panels;
};

/// A subgradient step of Polyak's length, for a limit that is too high by `excess`.
std::vector<double> nextCharged(const Charging& last, const Pool& pool, double excess)
{
    std::vector<double> direction(pool.values.size());
    double norm = 0;
    for (std::size_t item = 0; item < direction.size(); ++item) {
        const auto surplus = static_cast<double>(last.panels.pieces[item] - pool.left[item]);
        direction[item] = surplus > 0 || last.charged[item] < pool.values[item] ? surplus : 0;
        norm += direction[item] * direction[item] * pool.values[item];
    }
    std::vector<double> charged = last.charged;
    for (std::size_t item = 0; item < direction.size() && norm > 0; ++item)
        charged[item] =
            std::clamp(charged[item] - excess / norm * direction[item] * pool.values[item], 0.0, pool.values[item]);
    return charged;
}

std::vector<int> firstPointsHolding(const std::vector<int>& points, std::int64_t room, int stride)
{
    std::vector<int> places(room + 1);
    for (int length = 0; length <= room; ++length) {
        const auto point = std::ranges::lower_bound(points, length) - points.begin();
        places[length] = stride * static_cast<int>(std::min(point, std::ssize(points) - 1));
    }
    return places;
}

} // namespace

std::optional<RestTable> RestTable::make(const Instance& instance, const Pool& pool, double known, const Watch& watch)
{
    StageTable table(instance, 0, pool, tuning.fillingPoints);
    if (!table.usable() || !table.complete())
        return std::nullopt;
    Charging best;
    Charging last{{pool.values.begin(), pool.values.end()}};
    double pace = 1;
    for (Count round = 0, work = 0; round < tuning.chargingRounds && work < tuning.chargingWork; ++round) {
        std::optional<StageTable::Panels> panels = table.panels({last.charged, pool.left});
        if (!panels)
            break;
        last.panels = std::move(*panels);
        last.refund = 0;
        for (std::size_t item = 0; item < last.charged.size(); ++item)
            last.refund += (pool.values[item] - last.charged[item]) * static_cast<double>(pool.left[item]);
        last.limit = last.panels.worths.back() + last.refund;
        if (last.limit < best.limit)
            best = last;
        else
            pace *= 0.9;
        const auto cells = std::ssize(last.panels.worths);
        work += cells;
        if (!watch(best.limit, 30 * cells))
            return std::nullopt;
        std::vector<double> next = nextCharged(last, pool, pace * (last.limit - known));
        if (next == last.charged)
            break;
        last.charged = std::move(next);
    }
    RestTable rest;
    rest.m_charged = best.charged;
    if (best.charged.empty() || !rest.fill(best.panels, instance.types[0].room, best.refund, best.limit, watch))
        return std::nullopt;
    return rest;
}

/// A rectangle is either part of a longer one or of a wider one, beside the best panel that makes up the difference.
bool RestTable::fill(const StageTable::Panels& panels, const Vec& room, double refund, double limit, const Watch& watch)
{
    const auto& [lengths, widths] = panels.points;
    const auto columns = static_cast<int>(widths.size());
    m_rowOf = firstPointsHolding(lengths, room[0], columns);
    m_columnOf = firstPointsHolding(widths, room[1], 1);
    m_worths.assign(panels.worths.size(), refund);
    std::vector<int> useful; // the columns where a panel of this length is worth more than the one before
    for (int row = static_cast<int>(lengths.size()) - 1; row >= 0; --row) {
        double* const rest = m_worths.data() + row * columns;
        for (int added = 1; added < std::ssize(lengths) && lengths[row] + lengths[added] <= lengths.back(); ++added)
            raiseToSum(rest, m_worths.data() + m_rowOf[lengths[row] + lengths[added]],
                       panels.worths.data() + added * columns, columns);
        const double* const panel = panels.worths.data() + row * columns;
        useful.clear();
        for (int added = 1; added < columns; ++added) {
            if (panel[added] > panel[added - 1])
                useful.push_back(added);
        }
        for (int column = columns - 2; column >= 0; --column) {
            double most = std::max(rest[column], rest[column + 1]);
            for (auto added = useful.begin(); added != useful.end() && widths[column] + widths[*added] <= widths.back();
                 ++added)
                most = std::max(most, panel[*added] + rest[m_columnOf[widths[column] + widths[*added]]]);
            rest[column] = most;
        }
        if (row > 0)
            std::copy_n(rest, columns, rest - columns);
        if (!watch(limit, columns * (std::ssize(lengths) + std::ssize(useful)) / 4))
            return false;
    }
    return true;
}

} // namespace kerfplan::packing
