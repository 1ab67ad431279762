#include "core/search/master/column_finder.h"

#include "core/model/machine_time.h"
#include "core/model/rules.h"

#include <algorithm>
#include <cmath>

namespace kerfplan {
namespace {

constexpr double worthAdding = -1e-7; ///< reduced cost
constexpr std::size_t mostFromPool = 30;
constexpr std::size_t mostFeedsAsked = 6;
constexpr int lengthsAsked = 3;

} // namespace

ColumnFinder::ColumnFinder(const Residual& residual, const Tariff& tariff, LayoutPool& pool, Random& random,
                           bool longRuns)
    : m_residual(residual)
    , m_tariff(tariff)
    , m_pool(pool)
    , m_random(random)
    , m_longRuns(longRuns)
    , m_most(residual.rules().job().parts.size())
{
    for (int part = 0; part < std::ssize(m_most); ++part) {
        m_wanted.push_back(residual.wanted(part));
        m_allowed.push_back(residual.allowed(part));
        if (m_wanted.back() > 0)
            m_openParts.push_back(part);
    }
    for (const LayoutRules& feed : residual.rules().feeds()) {
        if (residual.mostRuns(feed, 0) > 0
            && std::ranges::any_of(m_openParts, [&](int part) { return feed.admits(part); }))
            m_openFeeds.push_back(&feed);
    }
}

Count ColumnFinder::mostRunsOf(const PooledLayout& entry) const
{
    Count runs = unlimited;
    for (const auto& [part, pieces] : entry.contents) {
        if (m_allowed[part] < pieces)
            return 0;
        runs = std::min(runs, m_allowed[part] / pieces);
    }
    return entry.feed->runsAtMost(std::min(runs, m_residual.mostRuns(*entry.feed, entry.cuts)));
}

void ColumnFinder::limitPieces(Count runs)
{
    // A least number of pieces may call for more than are wanted.
    const bool padded = m_residual.rules().features().has(Feature::MinPieces);
    for (std::size_t part = 0; part < m_most.size(); ++part)
        m_most[part] = std::min(m_allowed[part] / runs, padded ? unlimited : cyclesOf(m_wanted[part], runs));
}

void ColumnFinder::carryOver(RunProgram& program, const RunColumn& column)
{
    const PooledLayout& entry = *column.entry;
    const Count length = m_longRuns ? column.runs : std::min(column.runs, entry.feed->runsAtLeast(entry.feed->stack()));
    if (const Count runs = std::min(length, mostRunsOf(entry)); runs > 0) {
        program.add({&entry, runs});
        if (runs == length)
            return;
    }
    limitPieces(length);
    if (const PooledLayout* clipped = m_pool.addClipped(entry, m_most); clipped && mostRunsOf(*clipped) >= length)
        program.add({clipped, length});
}

/// The reduced cost is piecewise linear in the runs, and bends where a part is used up and where a stack is full.
std::pair<double, RunColumn> ColumnFinder::bestColumnOf(const RunProgram& program, const PooledLayout& entry,
                                                        Count mostRuns) const
{
    std::pair<double, RunColumn> best{0, {&entry, 0}};
    const LayoutRules& feed = *entry.feed;
    const Count most = std::min(mostRuns, m_longRuns ? unlimited : feed.runsAtLeast(feed.stack()));
    if (most == 0)
        return best;
    const auto consider = [&](Count wanted) {
        const RunColumn column{&entry, std::min(most, feed.runsAtLeast(wanted))};
        if (column.runs == best.second.runs)
            return;
        if (const double cost = program.reducedCostOf(column); best.second.runs == 0 || cost < best.first)
            best = {cost, column};
    };
    consider(most);
    if (!m_longRuns)
        return best;
    consider(1);
    for (const auto& [part, pieces] : entry.contents) {
        const Count runs = std::min(most, cyclesOf(m_wanted[part], pieces));
        if (runs < most)
            consider(runs);
        if (feed.stack() > 1 && runs > feed.stack())
            consider(runs - runs % feed.stack());
    }
    return best;
}

int ColumnFinder::searchPool(RunProgram& program)
{
    for (; m_sifted < m_pool.entries().size(); ++m_sifted) {
        const PooledLayout* entry = m_pool.entries()[m_sifted];
        if (const Count runs = mostRunsOf(*entry); runs > 0)
            m_usable.push_back({entry, runs});
    }
    std::vector<std::pair<double, RunColumn>> found;
    for (const auto& [entry, runs] : m_usable) {
        if (const auto priced = bestColumnOf(program, *entry, runs); priced.first < worthAdding)
            found.push_back(priced);
    }
    std::ranges::stable_sort(found, {}, &std::pair<double, RunColumn>::first);
    found.resize(std::min(found.size(), mostFromPool));
    return static_cast<int>(
        std::ranges::count_if(found, [&](const auto& priced) { return program.add(priced.second); }));
}

/// A full stack and lower ones; or for long runs, lengths that use some part up with a whole number of its pieces.
std::vector<Count> ColumnFinder::runLengthsFor(const LayoutRules& feed)
{
    const Job& job = m_residual.rules().job();
    std::vector<Count> lengths{feed.stack()};
    if (feed.stack() > 1)
        lengths.push_back(m_random.between(1, feed.stack() - 1));
    for (int drawn = 0; m_longRuns && drawn < lengthsAsked; ++drawn) {
        const int part = m_openParts[m_random.below(m_openParts.size())];
        const double room = measureOf(job, job.stock[feed.stock()].size) / measureOf(job, job.parts[part].size);
        const double most = std::clamp(room, 1.0, static_cast<double>(m_wanted[part]));
        const auto pieces = static_cast<Count>(std::pow(most + 1, m_random.uniform()));
        const Count runs = std::min(cyclesOf(m_wanted[part], pieces), m_allowed[part] / pieces);
        lengths.push_back(runs > feed.stack() && m_random.chance(0.5) ? runs - runs % feed.stack() : runs);
    }
    const Count most = m_residual.mostRuns(feed, 0);
    for (Count& runs : lengths)
        runs = std::min(most, feed.runsAtLeast(runs));
    std::ranges::sort(lengths);
    lengths.erase(std::unique(lengths.begin(), lengths.end()), lengths.end());
    return lengths;
}

int ColumnFinder::ask(RunProgram& program, const LayoutSource& source, int effort)
{
    if (m_openFeeds.size() > mostFeedsAsked)
        m_random.shuffle(m_openFeeds);
    int added = 0;
    std::vector<double> values(m_most.size());
    for (const LayoutRules* feed : std::span(m_openFeeds).first(std::min(m_openFeeds.size(), mostFeedsAsked))) {
        for (const Count runs : runLengthsFor(*feed)) {
            limitPieces(runs);
            const auto length = static_cast<double>(runs);
            const double cut = feed->costPerCut() * static_cast<double>(cyclesOf(runs, feed->stack())) / length;
            for (std::size_t part = 0; part < values.size(); ++part) {
                const double made = length * static_cast<double>(std::max<Count>(1, m_most[part]));
                const double useful = std::min(1.0, static_cast<double>(m_wanted[part]) / made);
                const double worth = program.worthOf(static_cast<int>(part)) * useful / m_tariff.perMoney;
                values[part] = std::max(worth - cut, 0.01 * worth) + 1e-9 / m_tariff.perMoney;
            }
            for (Layout& layout : source(*feed, values, m_most, effort)) {
                layout.stock = feed->stock();
                layout.machine = feed->machine();
                if (const PooledLayout* entry = m_pool.add(std::move(layout))) {
                    const auto [cost, column] = bestColumnOf(program, *entry, mostRunsOf(*entry));
                    added += cost < worthAdding && program.add(column);
                }
            }
        }
    }
    return added;
}

} // namespace kerfplan
