#include "core/linear/improve/repack.h"

#include "core/linear/tuning.h"

#include <algorithm>
#include <bit>
#include <cmath>
#include <utility>

namespace kerfplan::linear {

namespace {

void setPortions(std::vector<int>& items, Pattern& pattern)
{
    std::ranges::sort(items);
    pattern.portions.clear();
    for (const int item : items) {
        if (pattern.portions.empty() || pattern.portions.back().item != item)
            pattern.portions.push_back({item, 0});
        ++pattern.portions.back().pieces;
    }
}

} // namespace

Repack::Repack(Blackboard& board, Effort& effort)
    : m_problem(board.problem())
    , m_board(board)
    , m_effort(effort)
    , m_applies(m_problem.job->goal == Goal::Cost && !m_problem.setupsMatter() && !m_problem.hasStacks())
    , m_checked(m_problem.placer
                || m_problem.features.hasAny({Feature::MaxDifferent, Feature::MinPieces, Feature::MaxTrim}))
    , m_hasTies(m_problem.onHand.size() > 1)
{
    for (const Item& item : m_problem.items)
        m_picky = m_picky || item.group != 0 || item.machines.count() < m_problem.machines.size();
    m_picky = m_picky || m_checked;
    const Feed& widest = *std::ranges::max_element(m_problem.feeds, {}, &Feed::room);
    m_lengthPrice = 1e-6 * std::max(1e-3, std::ranges::max(m_problem.feeds, {}, &Feed::rate).rate) / real(widest.room);
}

double Repack::share() const
{
    if (!m_applies || m_board.best()->layouts.size() < 2)
        return 0;
    if (m_board.settled())
        return m_hasTies ? 4.0 / (1 + m_falseStarts + m_failures / 4.0) : 0;
    return 4.0 / (1 + m_falseStarts);
}

double Repack::priceOf(const Feed& feed) const
{
    return feed.rate + m_lengthPrice * real(feed.room);
}

/// In a long plan: the runs with the most trim, and some others.
void Repack::pickBars(const PatternPlan& layouts)
{
    constexpr Count mostBars = tuning.mostRepackedBars;
    std::vector<std::pair<double, std::size_t>> order;
    for (std::size_t index = 0; index < layouts.size(); ++index) {
        const Pattern& pattern = layouts[index].pattern;
        const std::int64_t free = m_problem.feeds[pattern.feed].room - m_problem.fillingOf(pattern).width;
        const double luck = m_effort.random.uniform();
        const bool lucky = luck * real(layouts.size()) < 0.3 * mostBars;
        order.emplace_back(lucky ? 1e18 : real(free) * (1 + luck), index);
    }
    std::ranges::sort(order, std::greater());
    m_untouched = layouts;
    m_bars.clear();
    Count pieces = 0;
    const auto full = [&] { return std::ssize(m_bars) >= mostBars || pieces >= tuning.mostRepackedPieces; };
    const std::size_t reach = std::min<std::size_t>(order.size(), mostBars);
    for (Count round = 0; round < mostBars && !full(); ++round) {
        for (std::size_t place = 0; place < reach && !full(); ++place) {
            PatternRuns& layout = m_untouched[order[place].second];
            if (layout.runs == 0)
                continue;
            --layout.runs;
            const Filling filling = m_problem.fillingOf(layout.pattern);
            Bar& bar = m_bars.emplace_back(
                Bar{layout.pattern.feed, m_problem.feeds[layout.pattern.feed].room - filling.width});
            for (const auto& [item, count] : layout.pattern.portions)
                bar.pieces.insert(bar.pieces.end(), count, item);
            pieces += filling.pieces;
        }
    }
    m_effort.spend(300 * std::ssize(layouts) + 20'000);
}

/// Of some random exchanges of bars that save money, makes the one that leaves the most room.
bool Repack::cheapenBars()
{
    Random& random = m_effort.random;
    std::ranges::stable_sort(m_bars, std::greater(), &Bar::free);
    std::int64_t free = 0;
    for (const Bar& bar : m_bars)
        free += bar.free;
    const Tally tally(m_problem, m_source->layouts);
    const bool mixed = m_problem.onHand.size() > 1;
    std::vector<int> bestOut;
    std::vector<int> bestIn;
    std::int64_t mostFree = -1;
    for (int trial = 0, trials = mixed ? 20 << random.below(6) : 1; trial < trials; ++trial) {
        std::vector<int> out{mixed ? random.below(m_bars.size()) : 0};
        for (int more = mixed ? random.below(5) : 0; more > 0; --more)
            out.push_back(random.below(m_bars.size()));
        std::ranges::sort(out, std::greater());
        out.erase(std::unique(out.begin(), out.end()), out.end());
        double saved = 0;
        std::int64_t left = free;
        for (const int bar : out) {
            saved += priceOf(m_problem.feeds[m_bars[bar].feed]);
            left -= m_problem.feeds[m_bars[bar].feed].room;
        }
        std::vector<int> in;
        for (int more = mixed ? 8 : 0; more > 0; --more) {
            const int index = random.below(m_problem.feeds.size());
            const Feed& feed = m_problem.feeds[index];
            if (priceOf(feed) < saved * (1 - 1e-9) - 1e-12 && tally.runsLeft(feed) > std::ranges::count(in, index)) {
                in.push_back(index);
                saved -= priceOf(feed);
                left += feed.room;
            }
        }
        m_effort.spend(300);
        if (saved > 0 && left > mostFree) {
            mostFree = left;
            bestOut = out;
            bestIn = in;
        }
    }
    for (const int bar : bestOut) {
        m_loose.insert(m_loose.end(), m_bars[bar].pieces.begin(), m_bars[bar].pieces.end());
        m_bars.erase(m_bars.begin() + bar);
    }
    for (const int feed : bestIn)
        m_bars.push_back({feed, m_problem.feeds[feed].room});
    return !m_loose.empty() && !m_bars.empty();
}

void Repack::begin()
{
    m_loose.clear();
    pickBars(m_source->layouts);
    m_step = m_lastStep = 0;
    if (m_bars.empty() || !cheapenBars()) {
        ++m_falseStarts;
        m_loose.clear();
        return;
    }
    m_falseStarts = 0;
    m_weights.clear();
    for (const Item& item : m_problem.items)
        m_weights.push_back(real(item.width));
    ++m_failures;
    m_lastStep = 3000 * static_cast<std::int64_t>(m_failures & -m_failures);
    const auto drawn = [&](double least, double most) {
        return least * std::pow(most / least, m_effort.random.uniform());
    };
    m_growth = drawn(0.004, 0.3);
    m_gathering = drawn(0.5, 5);
}

void Repack::listOffers()
{
    constexpr int mostOffered = 12;
    if (std::ssize(m_loose) > mostOffered)
        m_effort.random.shuffle(m_loose);
    const int count = std::min<int>(mostOffered, static_cast<int>(m_loose.size()));
    m_offers.clear();
    for (int first = 0; first < count; ++first) {
        const Handful one{m_problem.items[m_loose[first]].width, m_weights[m_loose[first]], first};
        m_offers.push_back(one);
        for (int second = 0; second < first; ++second) {
            m_offers.push_back({one.width + m_problem.items[m_loose[second]].width,
                                one.weight + m_weights[m_loose[second]], first, second});
        }
    }
    std::ranges::stable_sort(m_offers, {}, &Handful::width);
    double heaviest = 0;
    if (!m_picky) {
        std::erase_if(m_offers, [&](const Handful& offer) {
            return std::exchange(heaviest, std::max(heaviest, offer.weight)) >= offer.weight;
        });
    }
    m_bandShift = std::bit_width(static_cast<std::uint64_t>(m_offers.back().width) / m_heaviestUpTo.size());
    auto band = m_heaviestUpTo.begin();
    heaviest = -std::numeric_limits<double>::infinity();
    for (const Handful& offer : m_offers) {
        const auto own = m_heaviestUpTo.begin() + (offer.width >> m_bandShift);
        std::fill(std::exchange(band, own), own, heaviest);
        heaviest = std::max(heaviest, offer.weight);
    }
    std::fill(band, m_heaviestUpTo.end(), heaviest);
    std::ranges::reverse(m_offers);
}

bool Repack::allowsSwap(const Bar& bar, const Handful& out, const Handful& in)
{
    m_swapped.clear();
    for (int place = 0; place < std::ssize(bar.pieces); ++place) {
        if (place != out.first && place != out.second)
            m_swapped.push_back(bar.pieces[place]);
    }
    for (const int place : {in.first, in.second}) {
        if (place >= 0)
            m_swapped.push_back(m_loose[place]);
    }
    m_trial.feed = bar.feed;
    setPortions(m_swapped, m_trial);
    m_effort.spend(20 * std::ssize(m_swapped));
    return m_problem.allows(m_trial, m_effort);
}

void Repack::hand(std::vector<int>& from, const Handful& handful, std::vector<int>& to)
{
    // `first` is the later place, so taking it out leaves `second` where it is.
    for (const int place : {handful.first, handful.second}) {
        if (place >= 0) {
            to.push_back(from[place]);
            from.erase(from.begin() + place);
        }
    }
}

/// Of a long bar, only its last pieces.
void Repack::listHandfuls(const Bar& bar, std::vector<Handful>& handfuls) const
{
    constexpr int mostPieces = 8;
    const auto widthAt = [&](int place) { return m_problem.items[bar.pieces[place]].width; };
    const int count = static_cast<int>(bar.pieces.size());
    const int start = std::max(0, count - mostPieces);
    handfuls.assign(1, {});
    for (int first = start; first < count; ++first) {
        handfuls.push_back({widthAt(first), 0, first});
        for (int second = start; second < first; ++second)
            handfuls.push_back({widthAt(first) + widthAt(second), 0, first, second});
    }
}

/// Makes the exchange that leaves `fuller` the least room, if that is less than either had.
void Repack::gatherRoom(Bar& fuller, Bar& emptier)
{
    listHandfuls(fuller, m_outs);
    listHandfuls(emptier, m_ins);
    std::int64_t leastLeft = std::min(fuller.free, emptier.free);
    std::optional<std::pair<Handful, Handful>> best;
    for (const Handful& out : m_outs) {
        for (const Handful& in : m_ins) {
            const std::int64_t left = fuller.free + out.width - in.width;
            if (static_cast<std::uint64_t>(left) >= static_cast<std::uint64_t>(leastLeft))
                continue;
            const int more = in.pieces() - out.pieces();
            if (std::ssize(fuller.pieces) + more <= m_problem.feeds[fuller.feed].mostPieces
                && std::ssize(emptier.pieces) - more <= m_problem.feeds[emptier.feed].mostPieces) {
                leastLeft = left;
                best = {out, in};
            }
        }
    }
    m_effort.spend(100 + std::ssize(m_outs) * std::ssize(m_ins));
    if (!best)
        return;
    hand(fuller.pieces, best->first, emptier.pieces);
    hand(emptier.pieces, best->second, fuller.pieces);
    emptier.free += fuller.free - leastLeft;
    fuller.free = leastLeft;
}

/// Swaps with loose pieces scatter the free room in bits that hold nothing (after Fleszar and Hindi 2002).
void Repack::gatherRoom()
{
    m_roomy.clear();
    for (Bar& bar : m_bars) {
        if (bar.free > 0)
            m_roomy.push_back(&bar);
    }
    for (int pair = 0; pair < m_gathering * real(m_roomy.size()); ++pair) {
        Bar& one = *m_roomy[m_effort.random.below(m_roomy.size())];
        Bar& other = *m_roomy[m_effort.random.below(m_roomy.size())];
        if (&one != &other && one.free > 0 && other.free > 0)
            gatherRoom(one, other);
    }
}

void Repack::swapOnce()
{
    listOffers();
    Bar* bestBar = nullptr;
    Handful bestOut;
    Handful bestIn;
    double bestGain = -std::numeric_limits<double>::infinity();
    const auto tryOffers = [&](Bar& bar, const Handful& out) {
        const Feed& feed = m_problem.feeds[bar.feed];
        const auto refused = [&](int place) { return place >= 0 && !feed.takes(m_problem.items[m_loose[place]]); };
        for (const Handful& in : m_offers) {
            if (in.width > bar.free + out.width)
                continue;
            const double gain = in.weight - out.weight;
            if (gain <= bestGain && !m_picky)
                return;
            const Count pieces = std::ssize(bar.pieces) + in.pieces() - out.pieces();
            if (gain <= bestGain || (in.width == out.width && gain == 0) || pieces > feed.mostPieces
                || (m_picky && (refused(in.first) || refused(in.second))) || (m_checked && !allowsSwap(bar, out, in)))
                continue;
            bestGain = gain;
            bestBar = &bar;
            bestOut = out;
            bestIn = in;
        }
    };
    const auto consider = [&](Bar& bar, const Handful& out) {
        const std::int64_t lastBand = std::ssize(m_heaviestUpTo) - 1;
        const std::int64_t band = std::clamp<std::int64_t>((bar.free + out.width) >> m_bandShift, 0, lastBand);
        if (m_heaviestUpTo[band] - out.weight > bestGain)
            tryOffers(bar, out);
    };
    const std::size_t start = m_effort.random.below(m_bars.size());
    for (std::size_t turn = 0; turn < m_bars.size(); ++turn) {
        Bar& bar = m_bars[start + turn - (start + turn < m_bars.size() ? 0 : m_bars.size())];
        consider(bar, {});
        if (bar.frozenUntil > m_step)
            continue;
        const int count = static_cast<int>(bar.pieces.size());
        for (int first = 0; first < count; ++first) {
            const Handful one{m_problem.items[bar.pieces[first]].width, m_weights[bar.pieces[first]], first};
            consider(bar, one);
            for (int second = std::max(0, first - 10); second < first; ++second) {
                const int item = bar.pieces[second];
                consider(bar, {one.width + m_problem.items[item].width, one.weight + m_weights[item], first, second});
            }
        }
        m_effort.spend(10 + 3 * count * std::min(count, 20));
    }
    if (bestBar) {
        hand(m_loose, bestIn, bestBar->pieces);
        hand(bestBar->pieces, bestOut, m_loose);
        bestBar->free += bestOut.width - bestIn.width;
        bestBar->frozenUntil = bestGain > 0 ? 0 : m_step + 2 + m_effort.random.below(3);
    }
    if (bestGain <= 0) {
        for (const int item : m_loose)
            m_weights[item] += m_growth * real(m_problem.items[item].width);
        if (!m_picky)
            gatherRoom();
    }
    m_effort.spend(500);
}

void Repack::finish()
{
    for (Bar& bar : m_bars) {
        Pattern pattern{bar.feed};
        setPortions(bar.pieces, pattern);
        if (m_problem.allows(pattern, m_effort))
            m_untouched.push_back({std::move(pattern), 1});
    }
    std::erase_if(m_untouched, [](const PatternRuns& layout) { return layout.runs == 0; });
    m_effort.spend(2000 * std::ssize(m_untouched));
    if (m_board.offer(std::move(m_untouched)))
        m_failures = 0;
    else
        ++m_falseStarts;
}

void Repack::advance()
{
    if (auto best = m_board.best(); best != m_source || m_loose.empty() || m_step >= m_lastStep) {
        m_source = std::move(best);
        begin();
    }
    const std::int64_t until = m_effort.spent() + Effort::millisecond;
    for (; !m_loose.empty() && m_step < m_lastStep && m_effort.spent() < until && m_effort.next(); ++m_step) {
        swapOnce();
        if (m_loose.empty())
            finish();
    }
}

} // namespace kerfplan::linear
