#include "core/linear/positions/row_search.h"

#include "core/linear/tuning.h"
#include "core/search/random.h"

#include <algorithm>

namespace kerfplan::linear {

RowSearch::RowSearch(const EndKinds& ends, Length kerf, std::vector<Lot> lots, std::span<const Defect> defects, Aim aim)
    : m_ends(ends)
    , m_kerf(kerf)
    , m_lots(std::move(lots))
    , m_defects(defects)
    , m_aim(aim)
    , m_nodesLeft(tuning.mostPlacingNodes)
{
    for (const Lot& lot : m_lots) {
        m_limit = std::max(m_limit, lot.to);
        m_spanLeft += spanOf(lot) * lot.pieces;
        m_piecesLeft += lot.pieces;
    }
    Length end;
    while (m_piecesLeft > tuning.mostOrderedPieces) {
        m_exhaustive = false;
        listMoves(end);
        if (m_moves.empty())
            return;
        const Placed placed = m_moves.front().placed;
        m_moves.clear();
        take(placed, 1);
        end = placed.at + m_lots[placed.lot].length;
    }
    descend(end);
}

Length RowSearch::spanOf(const Lot& lot) const
{
    const auto [low, high] = m_ends.waysOf(lot.shape).front();
    return lot.length + m_kerf - m_ends.halfNest(low) - m_ends.halfNest(high);
}

/// At least so much of the bar beyond this point is lost to a row that goes on to the limit.
Length RowSearch::flawsAfter(Length at) const
{
    Length lost;
    for (const Defect& defect : m_defects) {
        const Length end = std::min(m_limit, defect.at[0] + defect.size[0]);
        lost += std::max(Length(), end - std::max(at, defect.at[0]) - m_kerf);
        at = std::max(at, end);
    }
    return lost;
}

/// Adds the ways to go on that leave room for the rest, the least wasteful first.
void RowSearch::listMoves(Length end)
{
    const std::size_t first = m_moves.size();
    ++m_nodes;
    for (int index = 0; index < std::ssize(m_lots); ++index) {
        const Lot& lot = m_lots[index];
        if (lot.pieces == 0)
            continue;
        for (const EndKinds::Way& way : m_ends.waysOf(lot.shape)) {
            Length at = lot.from;
            if (!m_path.empty())
                at = std::max({at, m_path.back().at + Length{1}, end + m_ends.gap(m_path.back().way.high, way.low)});
            for (const Defect& defect : m_defects) {
                if (defect.at[0] < at + lot.length)
                    at = std::max(at, defect.at[0] + defect.size[0]);
            }
            const Length reach = at + lot.length;
            const Length toCome =
                m_piecesLeft == 1 ? Length() : m_spanLeft - spanOf(lot) - m_ends.halfNest(way.high) + flawsAfter(reach);
            if (reach <= lot.to && reach + toCome <= m_limit)
                m_moves.push_back({{index, way, at}, at + m_ends.halfNest(way.low)});
        }
    }
    std::sort(m_moves.begin() + static_cast<std::ptrdiff_t>(first), m_moves.end(),
              [&](const Move& one, const Move& other) {
                  const auto key = [&](const Move& move) {
                      const auto& [lot, way, at] = move.placed;
                      return std::tuple(move.waste, m_lots[lot].to, lot, way.low, way.high);
                  };
                  return key(one) < key(other);
              });
}

void RowSearch::take(const Placed& placed, Count sign)
{
    m_lots[placed.lot].pieces -= sign;
    m_piecesLeft -= sign;
    m_spanLeft -= spanOf(m_lots[placed.lot]) * sign;
    m_key += static_cast<std::uint64_t>(sign) * Random(placed.lot).next();
    if (sign > 0)
        m_path.push_back(placed);
    else
        m_path.pop_back();
}

void RowSearch::descend(Length end)
{
    if (m_piecesLeft == 0) {
        if (end <= m_limit) {
            m_best = m_path;
            m_limit = m_aim == Aim::AnyRow ? Length{-1} : end - Length{1};
        }
        return;
    }
    if (m_path.size() > 1) {
        const auto [place, isNew] = m_reached.try_emplace(m_key + Random(m_path.back().way.high, 1).next(), end);
        if (!isNew && place->second <= end)
            return;
        place->second = end;
    }
    if (--m_nodesLeft < 0)
        return;
    const std::size_t first = m_moves.size();
    listMoves(end);
    for (std::size_t index = first; index < m_moves.size() && m_nodesLeft >= 0 && m_limit >= Length(); ++index) {
        const Placed placed = m_moves[index].placed;
        take(placed, 1);
        descend(placed.at + m_lots[placed.lot].length);
        take(placed, -1);
    }
    m_moves.resize(first);
}

} // namespace kerfplan::linear
