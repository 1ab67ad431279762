#include "core/search/master/layout_pool.h"

#include "core/model/machine_time.h"

#include <algorithm>

namespace kerfplan {

std::vector<PartCount> partCountsOf(const Layout& layout)
{
    std::vector<int> parts;
    parts.reserve(layout.pieces.size());
    for (const Piece& piece : layout.pieces)
        parts.push_back(piece.part);
    std::ranges::sort(parts);
    std::vector<PartCount> counts;
    for (const int part : parts) {
        if (counts.empty() || counts.back().part != part)
            counts.push_back({part, 0});
        ++counts.back().pieces;
    }
    return counts;
}

const PooledLayout* LayoutPool::add(Layout layout)
{
    const LayoutRules* feed = m_rules.feed(layout.stock, layout.machine);
    if (!feed || layout.pieces.empty())
        return nullptr;
    Key key(feed, partCountsOf(layout));
    const auto known = m_known.find(key);
    PooledLayout* const rival = known == m_known.end() ? nullptr : &known->second;
    if (rival && (!m_rules.pricesPositions() || rival->layout.pieces == layout.pieces))
        return rival;
    layout.count = feed->stack();
    if (layout.steps.empty() && !feed->realise(layout))
        return rival;
    PooledLayout entry{
        .feed = feed, .contents = key.second, .price = feed->priceOf(layout), .cuts = cutsOf(m_rules.job(), layout)};
    entry.layout = std::move(layout);
    if (!rival)
        return m_entries.emplace_back(&m_known.emplace(std::move(key), std::move(entry)).first->second);
    if (entry.price.of(feed->stack()) < rival->price.of(feed->stack()))
        *rival = std::move(entry);
    return rival;
}

const PooledLayout* LayoutPool::addClipped(const PooledLayout& entry, std::span<const Count> most)
{
    if (std::ranges::all_of(entry.contents, [&](const PartCount& held) { return held.pieces <= most[held.part]; }))
        return &entry;
    std::vector<Piece> pieces = entry.layout.pieces;
    std::ranges::sort(pieces);
    Layout clipped{.stock = entry.layout.stock, .machine = entry.layout.machine};
    Count kept = 0;
    for (std::size_t index = 0; index < pieces.size(); ++index) {
        kept = index > 0 && pieces[index - 1].part == pieces[index].part ? kept + 1 : 1;
        if (kept <= most[pieces[index].part])
            clipped.pieces.push_back(pieces[index]);
    }
    return add(std::move(clipped));
}

void LayoutPool::clear()
{
    m_entries.clear();
    m_known.clear();
}

} // namespace kerfplan
