#include "core/linear/relax/mitre_pricer.h"

#include "core/linear/tuning.h"
#include "core/search/vector_math.h"

#include <algorithm>
#include <map>

namespace kerfplan::linear {
namespace {

constexpr double noRow = -std::numeric_limits<double>::infinity();

} // namespace

MitrePricer::MitrePricer(const Problem& problem, Effort& effort)
    : m_problem(problem)
    , m_effort(effort)
{
}

Length MitrePricer::lengthOf(std::int64_t room) const
{
    return m_problem.step * (room + 1) - Length{1};
}

void MitrePricer::listMoves()
{
    const EndKinds& ends = m_problem.placer->ends();
    std::map<int, int> numbers;
    std::vector<int> kinds;
    const auto numberOf = [&](int kind) {
        const auto [place, isNew] = numbers.try_emplace(kind, kinds.size());
        if (isNew)
            kinds.push_back(kind);
        return place->second;
    };
    m_moves.clear();
    for (int good = 0; good < std::ssize(m_goods); ++good) {
        const int part = m_problem.items[m_goods[good].item].part;
        for (const auto& [low, high] : ends.waysOf(ends.shapeOf(part)))
            m_moves.push_back({good, numberOf(low), numberOf(high), ends.leastSpan(part)});
    }
    m_kinds = static_cast<int>(kinds.size());
    m_losses.clear();
    for (const int before : kinds) {
        for (const int after : kinds)
            m_losses.push_back(ends.gap(before, after) - m_problem.job->kerf + ends.halfNest(before)
                               + ends.halfNest(after));
        m_losses.push_back(ends.halfNest(before));
    }
    for (const int after : kinds)
        m_losses.push_back(ends.halfNest(after));
    m_losses.emplace_back();
}

bool MitrePricer::fill(std::vector<Good> goods, std::int64_t room)
{
    constexpr int mostKinds = 40;
    m_goods = std::move(goods);
    listMoves();
    m_cell = {lengthOf(room).nm / tuning.mostMitreCells + 1};
    m_cells = lengthOf(room).nm / m_cell.nm + 1;
    const auto cellsIn = [&](Length length) { return static_cast<std::size_t>(length.nm / m_cell.nm); };
    const std::size_t block = m_moves.empty() ? 0 : cellsIn(std::ranges::min(m_moves, {}, &Move::span).span);
    if (m_kinds > mostKinds || block < 8)
        return false;
    m_afterEnd.assign((m_kinds + 1) * m_cells, noRow);
    m_fromEnd.assign(m_kinds * m_cells, noRow);
    // No piece is shorter than a block, so each block follows from those before it.
    for (std::size_t first = 0; first < m_cells; first += block) {
        const std::size_t last = std::min(m_cells, first + block);
        const auto raise = [&](double* row, const double* source, std::size_t shift, double gain) {
            if (const std::size_t from = std::max(first, shift); from < last)
                keepBetter(row + from, row + from, source + from - shift, gain, last - from);
        };
        for (const Move& move : m_moves)
            raise(&m_fromEnd[move.low * m_cells], &m_afterEnd[move.high * m_cells], cellsIn(move.span),
                  m_goods[move.good].value);
        for (int before = 0; before <= m_kinds; ++before) {
            double* const row = &m_afterEnd[before * m_cells];
            std::fill(row + std::clamp(cellsIn(lossAt(before, m_kinds)), first, last), row + last, 0.0);
            for (int after = 0; after < m_kinds; ++after)
                raise(row, &m_fromEnd[after * m_cells], cellsIn(lossAt(before, after)), 0);
        }
    }
    m_effort.spend(static_cast<std::int64_t>(m_cells * (m_moves.size() + m_losses.size()) / 4));
    return true;
}

double MitrePricer::bound(std::int64_t room) const
{
    return m_afterEnd[m_kinds * m_cells + lengthOf(room).nm / m_cell.nm];
}

double MitrePricer::valueAfter(const Move& move, int before, Length left) const
{
    left -= lossAt(before, move.low) + move.span;
    if (left < lossAt(move.high, m_kinds))
        return noRow;
    return m_goods[move.good].value + m_afterEnd[move.high * m_cells + left.nm / m_cell.nm];
}

/// Takes this move, and then always the most promising that the caps allow. Returns the row's value.
double MitrePricer::follow(const Move* move, Length left, const Feed& feed, std::vector<Count>& taken) const
{
    double value = 0;
    Count different = 0;
    int before = m_kinds;
    for (Count pieces = 1; move; ++pieces) {
        left -= lossAt(before, move->low) + move->span;
        value += m_goods[move->good].value;
        different += taken[move->good]++ == 0 ? 1 : 0;
        before = move->high;
        move = nullptr;
        double most = 0;
        for (const Move& next : m_moves) {
            const bool open = taken[next.good] < m_goods[next.good].most && pieces < feed.mostPieces
                && (taken[next.good] > 0 || different < feed.maxDifferent());
            if (const double promise = open ? valueAfter(next, before, left) : noRow; promise > most) {
                most = promise;
                move = &next;
            }
        }
        m_effort.spend(8 * std::ssize(m_moves));
    }
    return value;
}

void MitrePricer::find(int feed, std::int64_t room, double floor, std::vector<Pattern>& patterns)
{
    const Length left = std::min(lengthOf(room), m_problem.feeds[feed].usable + m_problem.job->kerf);
    std::vector<std::pair<double, const Move*>> leads;
    for (const Move& move : m_moves) {
        if (const double promise = valueAfter(move, m_kinds, left); promise > floor)
            leads.emplace_back(promise, &move);
    }
    std::ranges::sort(leads, std::greater());
    std::vector<int> uses(m_goods.size());
    std::vector<Count> taken(m_goods.size());
    const std::size_t first = patterns.size();
    for (const auto& [promise, move] : leads) {
        std::ranges::fill(taken, 0);
        if (uses[move->good] >= tuning.usesPerItem || follow(move, left, m_problem.feeds[feed], taken) <= floor)
            continue;
        Pattern pattern{feed};
        for (std::size_t good = 0; good < m_goods.size(); ++good) {
            if (taken[good] > 0)
                pattern.portions.push_back({m_goods[good].item, taken[good]});
        }
        if (std::ranges::count(std::span(patterns).subspan(first), pattern) > 0 || !m_problem.allows(pattern, m_effort))
            continue;
        for (std::size_t good = 0; good < m_goods.size(); ++good)
            uses[good] += taken[good] > 0 ? 1 : 0;
        patterns.push_back(std::move(pattern));
    }
}

} // namespace kerfplan::linear
