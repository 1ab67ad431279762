#include "core/packing/bound/best_first.h"

#include "core/search/random.h"

#include <algorithm>
#include <numeric>
#include <utility>

namespace kerfplan::packing {

BestFirst::BestFirst(const Instance& instance, const Pool& pool, const RestTable& table)
    : m_instance(instance)
    , m_pool(pool)
    , m_table(table)
    , m_room(instance.types[0].room)
    , m_densestFirst(instance.items.size())
    , m_newCounts(instance.items.size())
{
    std::iota(m_densestFirst.begin(), m_densestFirst.end(), 0);
    std::ranges::stable_sort(m_densestFirst, std::greater(),
                             [&](int item) { return pool.values[item] / instance.items[item].volume; });
    for (int item = 0; item < std::ssize(instance.items); ++item) {
        m_newCounts[item] = 1;
        for (const Vec& way : instance.items[item].ways) {
            if (pool.left[item] > 0 && pool.values[item] > 0 && fits(way, m_room))
                add({way, pool.values[item], table.charged(item), Random(item).next(), item},
                    table.charged(item) + table.around(way[0], way[1]));
        }
        m_newCounts[item] = 0;
    }
}

std::optional<Count> BestFirst::advance()
{
    if (limit() == 0)
        return std::nullopt;
    const int next = m_open.top().second;
    m_open.pop();
    if (m_builds[next].outdone)
        return 1;
    const Partner one{static_cast<int>(m_builds[next].size[0]), static_cast<int>(m_builds[next].size[1]),
                      m_builds[next].charged};
    m_closed.push_back(next);
    m_partners.push_back(one);
    const std::int64_t lengthLeft = m_room[0] - one.length;
    const std::int64_t widthLeft = m_room[1] - one.width;
    for (std::size_t index = 0; index < m_partners.size(); ++index) {
        const Partner other = m_partners[index];
        const auto tryAlong = [&](int axis, int length, int width) {
            if (const double promise = one.charged + other.charged + m_table.around(length, width); promise > m_toBeat)
                join(next, m_closed[index], axis, promise);
        };
        if (other.length <= lengthLeft)
            tryAlong(0, one.length + other.length, std::max(one.width, other.width));
        if (other.width <= widthLeft)
            tryAlong(1, std::max(one.length, other.length), one.width + other.width);
    }
    return std::ssize(m_partners);
}

std::span<const std::uint8_t> BestFirst::countsOf(int build) const
{
    return std::span(m_counts).subspan(build * m_newCounts.size(), m_newCounts.size());
}

void BestFirst::join(int first, int second, int axis, double promise)
{
    const Build& a = m_builds[first];
    const Build& b = m_builds[second];
    const auto roundsWith = [axis](const Build& half) { return half.rounds + (half.axis == axis ? 0 : 1); };
    const int rounds = m_instance.stages == Instance::anyStages ? 0 : std::max(roundsWith(a), roundsWith(b));
    if (a.outdone || b.outdone || rounds > m_instance.stages - (m_instance.firstAxis == 1 - axis ? 1 : 0))
        return;
    const std::span inFirst = countsOf(first);
    const std::span inSecond = countsOf(second);
    for (std::size_t item = 0; item < m_newCounts.size(); ++item) {
        m_newCounts[item] = inFirst[item] + inSecond[item];
        if (m_newCounts[item] > m_pool.left[item])
            return;
    }
    add({sideBySide(a.size, b.size, axis), a.value + b.value, a.charged + b.charged, a.contents + b.contents, first,
         second, axis, rounds},
        promise);
}

void BestFirst::add(Build build, double promise)
{
    promise = std::min(promise, build.value + mostInTheRest(volumeOf(m_room) - volumeOf(build.size)));
    if (promise <= m_toBeat)
        return;
    int& last = m_lastWith.try_emplace(build.contents, -1).first->second;
    if (isOutdone(build, last))
        return;
    const auto index = static_cast<int>(m_builds.size());
    build.sameContents = std::exchange(last, index);
    m_builds.push_back(build);
    m_counts.insert(m_counts.end(), m_newCounts.begin(), m_newCounts.end());
    m_open.emplace(promise, index);
    if (build.value > m_toBeat) {
        m_toBeat = build.value;
        m_best = index;
    }
}

/// The fractional knapsack over the pieces that the build at hand leaves.
double BestFirst::mostInTheRest(double area) const
{
    double worth = 0;
    double room = area;
    for (const int item : m_densestFirst) {
        const double volume = m_instance.items[item].volume;
        const double pieces = volume > area ? 0 : static_cast<double>(m_pool.left[item] - m_newCounts[item]);
        if (pieces * volume >= room)
            return worth + room / volume * m_pool.values[item];
        worth += pieces * m_pool.values[item];
        room -= pieces * volume;
    }
    return worth;
}

/// Whether a build with the same pieces, from `other` back, is as good in every way. Marks those that this one outdoes.
bool BestFirst::isOutdone(const Build& build, int other)
{
    const auto asGood = [](const Build& one, const Build& rival) {
        return fits(one.size, rival.size)
            && (rival.rounds == 0 || one.rounds + (one.axis == rival.axis ? 0 : 1) <= rival.rounds);
    };
    for (; other >= 0; other = m_builds[other].sameContents) {
        Build& known = m_builds[other];
        if (known.outdone || !std::ranges::equal(countsOf(other), m_newCounts))
            continue;
        if (asGood(known, build))
            return true;
        known.outdone = asGood(build, known);
    }
    return false;
}

void BestFirst::unpack(int build, Vec at, std::vector<Placement>& pieces) const
{
    const Build& one = m_builds[build];
    if (one.second < 0) {
        pieces.push_back({one.first, at, one.size});
        return;
    }
    unpack(one.first, at, pieces);
    at[one.axis] += m_builds[one.first].size[one.axis];
    unpack(one.second, at, pieces);
}

Pattern BestFirst::bestPattern() const
{
    Pattern pattern;
    if (m_best >= 0)
        unpack(m_best, {}, pattern.pieces);
    return pattern;
}

} // namespace kerfplan::packing
