#include "core/papers/salles_neto/sequential.h"

#include <algorithm>
#include <cmath>
#include <ranges>

namespace kerfplan::papers::salles {
namespace {

constexpr Count nodesPerPatternSearch = 20'000;

/// Walks in lexicographically falling order through the patterns that can run `usage` times.
class LexicographicWalk {
public:
    LexicographicWalk(const Bars& bars, std::span<const int> order, Count usage, Count knives)
        : m_bars(bars)
        , m_knives(knives)
        , m_pattern(bars.parts())
        , m_leastTrim(bars.room)
    {
        for (const int part : order) {
            if (const Count most = std::min(bars.demand[part] / usage, bars.room / bars.length[part]); most > 0)
                m_choices.push_back({part, most});
        }
        Count length = 0;
        Count pieces = 0;
        for (Choice& choice : std::views::reverse(m_choices)) {
            choice.lengthOnward = length = std::min(bars.room, length + choice.most * bars.length[choice.part]);
            choice.piecesOnward = pieces += choice.most;
        }
    }

    /// The first pattern within these limits. Failing that, if `orLeastTrim`, the one of least trim that was seen.
    std::optional<Pattern> find(Count mostTrim, Count leastPieces, bool orLeastTrim, Count nodes)
    {
        m_mostTrim = mostTrim;
        m_leastPieces = leastPieces;
        m_orLeastTrim = orLeastTrim;
        m_nodes = nodes;
        walk(0, m_bars.room, 0);
        return m_best;
    }

private:
    struct Choice {
        int part = 0;
        Count most = 0;
        Count lengthOnward = 0; ///< the most that this choice and those after it can add
        Count piecesOnward = 0;
    };

    /// True ends the walk.
    bool walk(std::size_t first, Count room, Count pieces)
    {
        bool extended = false;
        for (std::size_t next = first; next < m_choices.size() && pieces < m_knives; ++next) {
            const Choice& choice = m_choices[next];
            const Count length = m_bars.length[choice.part];
            if (length > room)
                continue;
            const Count trimAtBest = room - choice.lengthOnward;
            const bool mayAspire = trimAtBest <= m_mostTrim && pieces + choice.piecesOnward >= m_leastPieces;
            if (!mayAspire && (!m_orLeastTrim || trimAtBest >= m_leastTrim))
                return --m_nodes <= 0;
            extended = true;
            Count& count = m_pattern[choice.part];
            for (count = std::min({choice.most, room / length, m_knives - pieces}); count > 0; --count) {
                if (walk(next + 1, room - count * length, pieces + count))
                    return true;
            }
        }
        if (extended || pieces == 0)
            return false;
        const bool aspires = room <= m_mostTrim && pieces >= m_leastPieces;
        if (aspires || (m_orLeastTrim && room < m_leastTrim)) {
            m_best = m_pattern;
            m_leastTrim = room;
        }
        return aspires || --m_nodes <= 0;
    }

    const Bars& m_bars;
    Count m_knives;
    std::vector<Choice> m_choices;
    Pattern m_pattern;
    std::optional<Pattern> m_best;
    Count m_leastTrim;
    Count m_mostTrim = 0;
    Count m_leastPieces = 0;
    bool m_orLeastTrim = false;
    Count m_nodes = 0;
};

/// Haessler lowers MINU by one. This skips to the next value that allows another piece of some part, and falls by 1 %
/// at least, so that the time does not grow with the quantities.
Count lowerUsage(const Bars& bars, Count usage)
{
    Count next = 1;
    for (std::size_t part = 0; part < bars.parts(); ++part) {
        const Count allowed = bars.demand[part] / usage;
        if (allowed < bars.room / bars.length[part])
            next = std::max(next, bars.demand[part] / (allowed + 1));
    }
    return std::min(next, usage - usage / 100);
}

/// None once the demand is met.
std::optional<Pattern> nextPattern(const Bars& bars, const Aspiration& aspiration, std::size_t made, Search& search)
{
    double pieces = 0;
    double stocks = 0; // NR
    for (std::size_t part = 0; part < bars.parts(); ++part) {
        const auto demand = static_cast<double>(bars.demand[part]);
        pieces += demand;
        stocks += demand * static_cast<double>(bars.length[part]) / static_cast<double>(bars.room);
    }
    if (pieces == 0)
        return std::nullopt;
    stocks = std::max(stocks, pieces / static_cast<double>(aspiration.knives));
    const auto mostTrim = static_cast<Count>(aspiration.trim.after(made) * static_cast<double>(bars.room));
    const auto leastPieces = static_cast<Count>(pieces / stocks) - 1; // MINR
    const std::vector<int> order = bars.longestFirst();

    Count usage = std::max<Count>(1, static_cast<Count>(aspiration.usage.after(made) * stocks));
    for (;; usage = lowerUsage(bars, usage)) {
        const bool hurry = search.finished();
        if (hurry)
            usage = 1;
        search.count();
        LexicographicWalk walk(bars, order, usage, aspiration.knives);
        auto pattern = walk.find(mostTrim, leastPieces, usage == 1, hurry ? 1 : nodesPerPatternSearch);
        if (pattern || usage == 1)
            return pattern;
    }
}

} // namespace

double RisingShare::after(std::size_t patterns) const
{
    return std::min(most, first + step * static_cast<double>(patterns));
}

std::vector<PatternRun>
sequentialPlan(Bars bars, const Aspiration& aspiration, Search& search,
               const std::function<void(const std::vector<PatternRun>&, const Bars&)>& onPattern)
{
    std::vector<PatternRun> runs;
    while (std::optional<Pattern> pattern = nextPattern(bars, aspiration, runs.size(), search)) {
        runs.push_back(exhaust(std::move(*pattern), bars.demand));
        if (onPattern)
            onPattern(runs, bars);
    }
    return runs;
}

} // namespace kerfplan::papers::salles
