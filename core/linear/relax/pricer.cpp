#include "core/linear/relax/pricer.h"

#include <algorithm>
#include <cmath>
#include <map>
#include <utility>

namespace kerfplan::linear {
namespace {

constexpr double leastGain = 1e-9;
constexpr std::int64_t mostTableCells = 12'000'000;
constexpr int usesPerItem = 3;

} // namespace

Pricer::Pricer(const Problem& problem, Effort& effort)
    : m_problem(problem)
    , m_effort(effort)
    , m_sheds(problem.shedsFreely())
{
    constexpr Length endless{4 * limits::lengthNanometres};
    Length from;
    for (const TrimBand& band : problem.job->trimCost) {
        if (m_bands.empty())
            m_bands.push_back({Length{-1}, Length()});
        if (band.upTo.value_or(endless) > from)
            m_bands.push_back({from, band.upTo.value_or(endless), band.perUnit, band.fixed});
        from = m_bands.back().upTo;
    }
    if (from < endless)
        m_bands.push_back({m_bands.empty() ? Length{-1} : from, endless});
    std::map<std::pair<int, int>, std::vector<int>> groups;
    for (int feed = 0; feed < problem.feedCount(); ++feed)
        groups[{problem.feeds[feed].machine, problem.feeds[feed].material}].push_back(feed);
    for (auto& [key, feeds] : groups) {
        std::ranges::stable_sort(feeds, std::greater(), [&](int feed) { return problem.feeds[feed].room; });
        m_groups.push_back(std::move(feeds));
    }
}

void Pricer::fillTable(const Question& question, const Feed& sample, bool everyItem)
{
    m_items.clear();
    m_goods.clear();
    for (int index = 0; index < m_problem.itemCount(); ++index) {
        const Item& item = m_problem.items[index];
        const Length length = m_problem.step * item.width - m_problem.job->kerf;
        const double value =
            question.values[index] + question.trimWeight * m_band->perUnit * length.in(m_problem.job->unit);
        if (question.caps[index] > 0 && sample.takes(item) && (everyItem || value > 0)) {
            m_items.push_back(index);
            m_goods.push_back(
                {item.width, value, std::min({question.caps[index], sample.room / item.width, sample.maxPieces})});
        }
    }
    const std::int64_t cells = std::clamp<std::int64_t>(mostTableCells / (std::ssize(m_items) + 1), 16, m_cells);
    for (m_shift = 0; (sample.room >> m_shift) > cells;)
        ++m_shift;
    m_bestValueFrom.assign(m_goods.size() + 1, 0);
    for (std::size_t place = m_goods.size(); place-- > 0;) {
        m_goods[place].weight >>= m_shift;
        m_bestValueFrom[place] = std::max(m_bestValueFrom[place + 1], m_goods[place].value);
    }
    m_table.fill(m_goods, sample.room >> m_shift);
    m_uses.assign(m_items.size(), 0);
    m_effort.spend(std::ssize(m_items) * (30 + (sample.room >> m_shift) / 3));
}

/// Sets up each feed with each band of trim, and calls visit(feed, price of a run before its pieces).
template <typename Visit>
void Pricer::forEachCase(const Question& question, bool everyItem, const Visit& visit)
{
    const Job& job = *m_problem.job;
    for (const std::vector<int>& group : m_groups) {
        for (const Band& band : m_bands) {
            m_band = &band;
            bool filled = false;
            for (const int feed : group) {
                m_feed = &m_problem.feeds[feed];
                if (std::isinf(question.prices[feed]) || band.above >= m_feed->maxTrim)
                    continue;
                if (!std::exchange(filled, true))
                    fillTable(question, *m_feed, everyItem);
                if (m_items.empty())
                    continue;
                const Count pieces = std::min(m_feed->maxPieces, m_feed->room / m_problem.items[m_items.back()].width);
                const Length most = m_feed->length - band.above - Length{1} + job.kerf * pieces;
                m_room = std::clamp<std::int64_t>(most.nm / m_problem.step.nm, 0, m_feed->room);
                m_path.feed = feed;
                visit(feed,
                      question.prices[feed]
                          + question.trimWeight * (band.perUnit * m_feed->length.in(job.unit) + band.fixed));
            }
        }
    }
}

/// The most value that the items from this place on can add.
inline double Pricer::reach(std::size_t from, const Load& load) const
{
    return std::min(m_table.best((m_room - load.width) >> m_shift, from),
                    m_bestValueFrom[from] * real(m_feed->maxPieces - load.pieces));
}

void Pricer::visitLeaf(const Load& load, double value)
{
    const Length trim = m_problem.trimOf(*m_feed, load);
    if (trim <= m_band->above || trim > m_band->upTo || !m_problem.allows(*m_feed, load))
        return;
    if (!m_all) {
        m_found = m_path;
        m_floor = value + 0.01 * leastGain;
    } else if (m_all->size() < m_limit) {
        m_all->push_back(m_path);
    } else {
        m_nodesLeft = -1;
    }
}

/// Tries each item from place `from` up to `end` as the next in the pattern.
void Pricer::descend(std::size_t from, std::size_t end, const Load& load, double value)
{
    const std::int64_t room = m_room - load.width;
    const auto tooWide = [&](int item) { return m_problem.items[item].width > room; };
    from = std::partition_point(m_items.begin() + from, m_items.begin() + end, tooWide) - m_items.begin();
    for (std::size_t place = from; place < end && value + reach(place, load) > m_floor; ++place) {
        if (m_uses[place] >= usesPerItem)
            continue;
        const Item& item = m_problem.items[m_items[place]];
        Count pieces = std::min(m_goods[place].most, m_feed->maxPieces - load.pieces);
        if (pieces * item.width > room)
            pieces = room / item.width;
        for (; pieces > 0; --pieces) {
            if (--m_nodesLeft < 0)
                return;
            const Load next = load.with(item, pieces);
            const double worth = value + m_goods[place].value * real(pieces);
            if (worth + reach(place + 1, next) <= m_floor)
                continue;
            m_path.portions.push_back({m_items[place], pieces});
            descend(place + 1, m_items.size(), next, worth);
            if (worth > m_floor)
                visitLeaf(next, worth);
            m_path.portions.pop_back();
        }
    }
}

double Pricer::findInCase(double price, std::vector<Pattern>& patterns)
{
    const double floor = price + leastGain;
    if (reach(0, {}) <= floor)
        return reach(0, {}) - price;
    // One search for each item as the widest of its pattern, the most promising first.
    std::vector<std::pair<double, std::size_t>> leads;
    for (std::size_t place = 0; place < m_items.size(); ++place) {
        const Item& item = m_problem.items[m_items[place]];
        double most = floor;
        for (Count pieces = std::min(m_goods[place].most, m_room / item.width); pieces > 0; --pieces) {
            most = std::max(most, m_goods[place].value * real(pieces) + reach(place + 1, Load().with(item, pieces)));
        }
        if (most > floor)
            leads.emplace_back(most, place);
    }
    std::ranges::sort(leads, std::greater());
    std::ranges::fill(m_uses, 0);
    const std::size_t before = patterns.size();
    const std::size_t enough = std::max<std::size_t>(3, (10 + m_items.size() / 3) / m_problem.feeds.size());
    // Where rules that the table cannot see make the search long, more nodes seldom complete the proof.
    std::int64_t patience = m_sheds ? 1'000'000 : 20'000 + 1'000'000 / std::ssize(m_items) / m_problem.feedCount();
    double unproven = floor;
    for (const auto& [most, place] : leads) {
        const bool first = patterns.size() == before;
        if (patterns.size() - before >= enough || patience <= 0) {
            unproven = std::max(unproven, most);
            break;
        }
        m_found.portions.clear();
        // An exact table leads straight to its own value.
        for (const double start : {most - leastGain, (most + floor) / 2, floor}) {
            const std::int64_t nodes = !first || start > floor ? 200 + 2 * std::ssize(m_items) : patience / 4;
            m_floor = std::max(floor, start);
            m_nodesLeft = nodes;
            descend(place, place + 1, {}, 0);
            m_effort.spend(6 * (nodes - m_nodesLeft));
            patience -= nodes - m_nodesLeft;
            if (!m_found.portions.empty())
                break;
        }
        unproven = std::max(unproven, first && m_nodesLeft >= 0 ? m_floor : most);
        m_cutShort = m_cutShort || (first && m_nodesLeft < 0);
        if (m_found.portions.empty())
            continue;
        for (const Portion& portion : m_found.portions)
            ++m_uses[std::ranges::lower_bound(m_items, portion.item) - m_items.begin()];
        patterns.push_back(m_found);
    }
    return unproven - price;
}

std::vector<double> Pricer::find(const Question& question, std::vector<Pattern>& patterns)
{
    for (;;) {
        std::vector<double> gains(m_problem.feeds.size());
        bool coarse = false;
        m_cutShort = false;
        forEachCase(question, !m_sheds, [&](int feed, double price) {
            gains[feed] =
                std::max(gains[feed], m_effort.stopped() ? reach(0, {}) - price : findInCase(price, patterns));
            coarse = coarse || (m_shift > 0 && m_cells * std::ssize(m_items) < mostTableCells);
        });
        if (!m_cutShort || !coarse)
            return gains;
        m_cells *= 2;
        if (!patterns.empty())
            return gains;
    }
}

std::optional<std::vector<Pattern>> Pricer::enumerate(const Question& question, double floor, std::size_t limit)
{
    std::vector<Pattern> patterns;
    const auto nodes = static_cast<std::int64_t>(100 * limit);
    m_all = &patterns;
    m_limit = limit;
    m_nodesLeft = nodes;
    forEachCase(question, true, [&](int, double price) {
        m_floor = price + floor - leastGain;
        if (m_effort.stopped())
            m_nodesLeft = -1;
        descend(0, m_items.size(), {}, 0);
    });
    m_all = nullptr;
    m_effort.spend(6 * (nodes - m_nodesLeft) / 10);
    return m_nodesLeft < 0 ? std::nullopt : std::optional(std::move(patterns));
}

} // namespace kerfplan::linear
