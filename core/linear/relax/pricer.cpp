#include "core/linear/relax/pricer.h"

#include "core/linear/tuning.h"
#include <algorithm>
#include <cmath>
#include <map>
#include <utility>

namespace kerfplan::linear {
namespace {

constexpr double leastGain = 1e-9;

} // namespace

Pricer::Pricer(const Problem& problem, Effort& effort)
    : m_problem(problem)
    , m_effort(effort)
    , m_sheds(problem.shedsFreely())
{
    if (problem.has(Feature::Mitres))
        m_mitres.emplace(problem, effort);
    std::map<std::tuple<int, int, Count, Count, double>, std::vector<int>> alike;
    for (int index = 0; index < problem.feedCount(); ++index) {
        const Feed& feed = problem.feeds[index];
        const double credit = feed.creditRoom > 0 ? feed.creditPerMeasure() : 0;
        alike[{feed.machine(), feed.group, feed.stack(), feed.usefulRuns, credit}].push_back(index);
    }
    for (auto& [key, feeds] : alike) {
        std::ranges::stable_sort(feeds, std::greater(), [&](int feed) { return problem.feeds[feed].room; });
        m_groups.push_back({feeds, bandsOf(problem.feeds[feeds.front()])});
    }
}

std::vector<Pricer::Band> Pricer::bandsOf(const Feed& feed)
{
    // Mitred pieces can add up to more than their bar, so trim may be negative.
    constexpr Length endless{limits::piecesPerLayout * limits::lengthNanometres};
    std::vector<Band> bands;
    Length from = -endless;
    const auto add = [&](Length upTo, double perUnit, double fixed) {
        if (upTo <= from)
            return;
        bands.push_back({from, upTo, perUnit, fixed});
        if (feed.creditRoom > 0)
            bands.push_back({from, upTo, perUnit, fixed, true});
        from = upTo;
    };
    if (!feed.trimBands.empty())
        add(Length(), 0, 0);
    for (const TrimBand& band : feed.trimBands)
        add(band.upTo.value_or(endless), band.perUnit, band.fixed);
    add(endless, 0, 0);
    return bands;
}

void Pricer::fillTable(const Question& question, int feed, bool everyItem)
{
    const Feed& sample = m_problem.feeds[feed];
    const Count runs = question.usefulRunsOnly ? sample.usefulRuns : sample.fewestRuns();
    const double creditPerCell = m_band->credited ? m_problem.creditPerCell(sample) : 0;
    m_items.clear();
    m_goods.clear();
    for (int index = 0; index < m_problem.itemCount(); ++index) {
        const Item& item = m_problem.items[index];
        if (question.caps[index] < runs || !sample.mayHold(item))
            continue;
        const double saved = m_band->perUnit * item.length.in(m_problem.job->unit) - creditPerCell * real(item.width);
        const double value = question.values[index] - question.piecePrices[feed] + question.costWeight * saved;
        if (everyItem || value > 0) {
            m_items.push_back(index);
            m_goods.push_back({item.width, value,
                               std::min({question.caps[index] / runs, sample.room / item.width, sample.mostPieces})});
        }
    }
    m_mitresFilled = false;
    if (m_mitres && !m_all) {
        std::vector<MitrePricer::Good> goods;
        goods.reserve(m_items.size());
        for (std::size_t place = 0; place < m_items.size(); ++place)
            goods.push_back({m_items[place], m_goods[place].value, m_goods[place].most});
        m_mitresFilled = m_mitres->fill(std::move(goods), sample.room);
    }
    const std::int64_t cells = std::clamp<std::int64_t>(tuning.mostTableCells / (std::ssize(m_items) + 1), 16, m_cells);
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
    for (const auto& [feeds, bands] : m_groups) {
        for (const Band& band : bands) {
            m_band = &band;
            bool filled = false;
            for (const int feed : feeds) {
                m_feed = &m_problem.feeds[feed];
                if (std::isinf(question.prices[feed]) || band.above >= m_feed->maxTrim())
                    continue;
                if (!std::exchange(filled, true))
                    fillTable(question, feed, everyItem);
                if (m_items.empty())
                    continue;
                const Count pieces = std::min(m_feed->mostPieces, m_feed->room / m_problem.items[m_items.back()].width);
                const Length most = m_feed->length - band.above - Length{1} + job.kerf * pieces;
                m_room = std::clamp<std::int64_t>(most.nm / m_problem.step.nm, 0,
                                                  band.credited ? m_feed->creditRoom : m_feed->room);
                m_path.feed = feed;
                const double credit = band.credited ? m_problem.creditOf(*m_feed, 0) : 0;
                const double trim = band.perUnit * m_feed->length.in(job.unit) + band.fixed;
                visit(feed, question.prices[feed] + question.costWeight * (trim - credit));
            }
        }
    }
}

/// The most value that the items from this place on can add.
inline double Pricer::reach(std::size_t from, const Filling& filling) const
{
    return std::min(m_table.best((m_room - filling.width) >> m_shift, from),
                    m_bestValueFrom[from] * real(m_feed->mostPieces - filling.pieces));
}

void Pricer::visitLeaf(const Filling& filling, double value)
{
    const Length trim = m_feed->length - filling.length;
    if (trim <= m_band->above || trim > m_band->upTo || !Problem::allows(*m_feed, filling))
        return;
    if (m_problem.placer) {
        const std::int64_t before = m_effort.spent();
        const Fit fit = m_problem.fitOf(m_path, m_effort);
        m_nodesLeft -= (m_effort.spent() - before) / 100;
        if (fit == Fit::Unsure)
            m_doubt = std::max(m_doubt, value);
        if (fit != Fit::Yes)
            return;
    }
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
void Pricer::descend(std::size_t from, std::size_t end, const Filling& filling, double value)
{
    const std::int64_t room = m_room - filling.width;
    const auto tooWide = [&](int item) { return m_problem.items[item].width > room; };
    from = std::partition_point(m_items.begin() + from, m_items.begin() + end, tooWide) - m_items.begin();
    for (std::size_t place = from; place < end && value + reach(place, filling) > m_floor; ++place) {
        if (m_uses[place] >= tuning.usesPerItem)
            continue;
        const Item& item = m_problem.items[m_items[place]];
        Count pieces = std::min(m_goods[place].most, m_feed->mostPieces - filling.pieces);
        if (pieces * item.width > room)
            pieces = room / item.width;
        for (; pieces > 0; --pieces) {
            if (--m_nodesLeft < 0)
                return;
            const Filling next = filling.with(item, pieces);
            const double worth = value + m_goods[place].value * real(pieces);
            if (worth + reach(place + 1, next) <= m_floor)
                continue;
            m_path.portions.push_back({m_items[place], pieces});
            if (next.different < m_feed->maxDifferent())
                descend(place + 1, m_items.size(), next, worth);
            if (worth > m_floor)
                visitLeaf(next, worth);
            m_path.portions.pop_back();
        }
    }
}

double Pricer::findInCase(double price, std::vector<Pattern>& patterns)
{
    if (!m_mitresFilled)
        return findByWidths(price, patterns);
    // With a credit the room is a limit on the widths as rounded, which the true lengths of the rows may pass.
    const double gain = m_mitres->bound(m_feed->room) - price;
    const std::size_t before = patterns.size();
    if (gain > leastGain)
        m_mitres->find(m_path.feed, m_room, price + leastGain, patterns);
    // Only the search by widths keeps to a band of trim.
    const bool enough = gain <= leastGain || (patterns.size() > before && m_feed->trimBands.empty());
    return enough ? gain : std::min(gain, findByWidths(price, patterns));
}

double Pricer::findByWidths(double price, std::vector<Pattern>& patterns)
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
            most = std::max(most, m_goods[place].value * real(pieces) + reach(place + 1, Filling().with(item, pieces)));
        }
        if (most > floor)
            leads.emplace_back(most, place);
    }
    std::ranges::sort(leads, std::greater());
    std::ranges::fill(m_uses, 0);
    const std::size_t before = patterns.size();
    const std::size_t enough = std::max<std::size_t>(3, (10 + m_items.size() / 3) / m_problem.feeds.size());
    // Where rules that the table cannot see make the search long, more nodes seldom complete the proof.
    std::int64_t patience = m_sheds && !m_problem.placer && m_feed->maxDifferent() == unlimited
        ? 1'000'000
        : 20'000 + 1'000'000 / std::ssize(m_items) / m_problem.feedCount();
    double unproven = floor;
    m_doubt = floor;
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
    return std::max(unproven, m_doubt) - price;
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
            coarse = coarse || (m_shift > 0 && m_cells * std::ssize(m_items) < tuning.mostTableCells);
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
    m_doubt = -std::numeric_limits<double>::infinity();
    forEachCase(question, true, [&](int, double price) {
        m_floor = price + floor - leastGain;
        if (m_effort.stopped())
            m_nodesLeft = -1;
        descend(0, m_items.size(), {}, 0);
    });
    m_all = nullptr;
    m_effort.spend(6 * (nodes - m_nodesLeft) / 10);
    if (m_nodesLeft < 0 || std::isfinite(m_doubt))
        return std::nullopt;
    if (m_problem.has(Feature::OffcutCredit)) { // a pattern may have come with its credit and without
        std::ranges::sort(patterns);
        patterns.erase(std::unique(patterns.begin(), patterns.end()), patterns.end());
    }
    return patterns;
}

} // namespace kerfplan::linear
