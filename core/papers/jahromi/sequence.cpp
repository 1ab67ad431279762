#include "core/papers/jahromi/sequence.h"

#include "core/papers/common/scope.h"
#include "core/papers/common/simple_bound.h"
#include "core/search/grid.h"

#include <algorithm>

namespace kerfplan::papers::jahromi {

Sequence::Sequence(Bars bars, std::vector<int> parts)
    : m_bars(std::move(bars))
    , m_parts(std::move(parts))
{
    Count filled = m_bars.room;
    for (const int part : m_parts) {
        const Count length = m_bars.length[part];
        filled = filled + length > m_bars.room ? length : filled + length;
        m_stocks += filled == length;
        m_filled.push_back(filled);
        m_pieceLength += static_cast<double>(length);
    }
}

Sequence Sequence::shuffled(Bars bars, Random& random)
{
    std::vector<int> parts;
    for (int part = 0; part < std::ssize(bars.demand); ++part)
        parts.insert(parts.end(), bars.demand[part], part);
    random.shuffle(parts);
    return {std::move(bars), std::move(parts)};
}

double Sequence::trimOf(Count stocks, Count lastFilled) const
{
    return static_cast<double>(stocks - 1)
        + (static_cast<double>(lastFilled) - m_pieceLength) / static_cast<double>(m_bars.room);
}

Sequence::Swap Sequence::anySwap(Random& random) const
{
    const std::size_t one = random.below(size());
    const std::size_t other = (one + 1 + random.below(size() - 1)) % size();
    return {std::min(one, other), std::max(one, other)};
}

template <typename Visit>
Count Sequence::recut(Swap swap, Visit visit) const
{
    Count added = 0;
    Count filled = swap.first > 0 ? m_filled[swap.first - 1] : m_bars.room;
    for (std::size_t place = swap.first; place < size(); ++place) {
        const std::size_t from = place == swap.first ? swap.second : (place == swap.second ? swap.first : place);
        const Count length = m_bars.length[m_parts[from]];
        const Count filledBefore = m_filled[place];
        filled = filled + length > m_bars.room ? length : filled + length;
        added += (filled == length) - (filledBefore == m_bars.length[m_parts[place]]);
        visit(place, filled);
        // Once a stock is as full as it was, the cuts stay as they were up to the next piece that moved.
        if (filled != filledBefore)
            continue;
        if (place >= swap.second)
            break;
        place = swap.second - 1;
        filled = m_filled[place];
    }
    return added;
}

double Sequence::trimAfter(Swap swap) const
{
    Count lastFilled = m_filled.back();
    const Count added = recut(swap, [&](std::size_t place, Count filled) {
        if (place + 1 == size())
            lastFilled = filled;
    });
    return trimOf(m_stocks + added, lastFilled);
}

void Sequence::apply(Swap swap)
{
    m_stocks += recut(swap, [this](std::size_t place, Count filled) { m_filled[place] = filled; });
    std::swap(m_parts[swap.first], m_parts[swap.second]);
}

std::vector<Layout> Sequence::layouts(const Job& job) const
{
    std::vector<Layout> layouts;
    std::vector<PartCount> contents;
    for (std::size_t place = 0; place < size(); ++place) {
        contents.push_back({m_parts[place], 1});
        if (place + 1 == size() || m_filled[place + 1] == m_bars.length[m_parts[place + 1]]) {
            layouts.push_back(barLayout(job, 0, 0, 1, contents));
            contents.clear();
        }
    }
    return mergeEqualLayouts(std::move(layouts));
}

SequenceReporter::SequenceReporter(Search& search, const Sequence& start)
    : m_search(search)
    , m_fewestStocks(start.stocks())
{
    search.proveBound(simpleBound(search.job()));
    search.offer(start.layouts(search.job()));
}

void SequenceReporter::consider(const Sequence& sequence)
{
    if (sequence.stocks() < m_fewestStocks) {
        m_fewestStocks = sequence.stocks();
        m_keptBack = sequence;
    }
}

void SequenceReporter::report(const Sequence& current, std::optional<double> temperature)
{
    const Job& job = m_search.job();
    if (m_keptBack)
        m_search.offer(m_keptBack->layouts(job));
    m_keptBack.reset();
    m_search.trace(objectiveOf(job, current.layouts(job)), temperature);
}

std::optional<std::string> sequenceRefusal(const Job& job)
{
    constexpr Count mostPieces = 20'000;
    const auto refusal = refusalOf(job, {.mostParts = mostPieces, .mostPiecesPerStock = unlimited});
    return refusal ? refusal : tooManyPieces(job, mostPieces);
}

} // namespace kerfplan::papers::jahromi
