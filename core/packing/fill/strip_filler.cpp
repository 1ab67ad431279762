#include "core/packing/fill/strip_filler.h"

#include "core/packing/model/tuning.h"
#include <algorithm>
#include <utility>

namespace kerfplan::packing {
namespace {

/// Adds the next height to the rows, with a strip of just that thickness if it has one.
void extendRows(std::vector<double>& rows, std::vector<std::pair<std::int64_t, double>>& useful, double strip)
{
    const auto height = std::ssize(rows);
    double best = rows.back();
    for (const auto& [thickness, worth] : useful)
        best = std::max(best, worth + rows[height - thickness]);
    if (strip > best)
        useful.emplace_back(height, strip);
    rows.push_back(std::max(best, strip));
}

} // namespace

bool StripFiller::suits(const Instance& instance, int type)
{
    constexpr std::int64_t mostCells = 4200; // on a side: the time grows with the area
    return instance.axes == 2 && (instance.stages == 2 || instance.stages == 3)
        && instance.suits(metOnSubmit | Features{Feature::Stages}) && instance.items.size() <= tuning.bottomUpItems
        && std::ranges::max(instance.types[type].room) <= mostCells
        && instance.types[type].volume <= static_cast<double>(limits::piecesPerLayout) * volumeOf(instance.smallest);
}

StripFiller::StripFiller(const Instance& instance, int type, int axis, Search& search)
    : m_type(type)
    , m_height(instance.types[type].room[axis])
    , m_search(search)
    , m_knapsack(instance, type, axis)
{
}

double StripFiller::price(const Pool& pool)
{
    m_values.assign(pool.values.begin(), pool.values.end());
    m_left.assign(pool.left.begin(), pool.left.end());
    m_knapsack.offer(m_values, m_left);
    m_strips = {{}, {0}};
    std::vector<std::pair<std::int64_t, double>> useful;
    for (std::int64_t height = 1; height <= m_height; ++height) {
        extendRows(m_strips.rows, useful, 0);
        const double known = m_strips.rows.back();
        if (m_knapsack.limitAt(height) <= known * tuning.leastStripShare || !m_knapsack.gainsAt(height)
            || m_search.finished())
            continue;
        const double worth = m_strips.worths.emplace_back(height, m_knapsack.worthAt(height)).second;
        if (worth > known)
            m_strips.rows.back() = useful.emplace_back(height, worth).second;
    }
    m_search.count(1 + std::ssize(m_strips.worths));
    return m_strips.rows.back();
}

std::vector<double> StripFiller::piecesOfBestRow()
{
    std::vector<double> pieces(m_left.size());
    m_knapsack.offer(m_values, m_left);
    for (std::int64_t height = m_height; m_strips.rows[height] > 0;) {
        const auto promise = [&](const auto& strip) {
            return strip.first <= height ? strip.second + m_strips.rows[height - strip.first] : 0;
        };
        const std::int64_t thickness = std::ranges::max(m_strips.worths, {}, promise).first;
        m_knapsack.worthAt(thickness);
        m_knapsack.countPieces(pieces);
        height -= thickness;
    }
    return pieces;
}

/// Takes the most promising strip again and again. Worths fall as pieces go, so a strip is priced anew only while its
/// old worth could still win.
Pattern StripFiller::dive(double noise, Random& random)
{
    Pattern pattern{m_type};
    Strips strips = m_strips;
    m_knapsack.offer(m_values, m_left);
    for (std::int64_t height = m_height; height > 0 && !m_search.finished();) {
        std::erase_if(strips.worths, [&](const auto& strip) { return strip.first > height; });
        std::vector<std::pair<double, std::size_t>> ranked;
        ranked.reserve(strips.worths.size());
        for (const auto& [thickness, worth] : strips.worths)
            ranked.emplace_back(worth + strips.rows[height - thickness]
                                    + noise * strips.rows[height] * random.uniform(),
                                ranked.size());
        std::ranges::sort(ranked, std::greater());
        std::pair<double, std::int64_t> best{0, 0};
        for (auto one = ranked.begin(); one != ranked.end() && one->first > best.first; ++one) {
            auto& [thickness, worth] = strips.worths[one->second];
            const double before = std::exchange(worth, m_knapsack.worthAt(thickness));
            best = std::max(best, {worth > 0 ? one->first - before + worth : 0, thickness});
            m_search.count();
        }
        if (best.first <= 0)
            break;
        height -= std::max<std::int64_t>(1, m_knapsack.cut(best.second, m_height - height, pattern.pieces));
        std::vector<std::pair<std::int64_t, double>> useful;
        strips.rows.assign(1, 0);
        for (auto strip = strips.worths.begin(); std::ssize(strips.rows) <= height;) {
            const bool priced = strip != strips.worths.end() && strip->first == std::ssize(strips.rows);
            extendRows(strips.rows, useful, priced ? (strip++)->second : 0);
        }
    }
    return pattern;
}

} // namespace kerfplan::packing
