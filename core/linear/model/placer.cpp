#include "core/linear/model/placer.h"

#include <algorithm>

namespace kerfplan::linear {
namespace {

/// The length of every piece in a search for the shortest joints: more than any end can nest.
constexpr Length nominalLength{limits::lengthNanometres};
constexpr std::int64_t workPerNode = 150;

} // namespace

Placer::Placer(const Job& job)
    : m_job(job)
    , m_ends(job)
{
    for (const Stock& stock : job.stock)
        std::ranges::sort(m_defects.emplace_back(stock.defects));
}

/// Then the row is as long as its pieces and its joints, and the best joints follow from the shapes alone.
bool Placer::onlyEndsMatter(const Feed& feed, std::span<const Item> items, std::span<const Portion> portions) const
{
    return m_defects[feed.stock()].empty()
        && std::ranges::none_of(portions, [&](const Portion& portion) { return items[portion.item].keepsFromEdge; });
}

std::vector<RowSearch::Lot> Placer::lotsByShape(std::span<const Item> items, std::span<const Portion> portions) const
{
    std::vector<RowSearch::Lot> lots;
    for (const auto& [item, pieces] : portions) {
        const int shape = m_ends.shapeOf(items[item].part);
        auto lot = std::ranges::lower_bound(lots, shape, {}, &RowSearch::Lot::shape);
        if (lot == lots.end() || lot->shape != shape)
            lot = lots.insert(lot, {shape, nominalLength, Length(), Length{unlimited}});
        lot->pieces += pieces;
    }
    return lots;
}

RowSearch Placer::searchRow(const Feed& feed, std::span<const Item> items, std::span<const Portion> portions) const
{
    if (onlyEndsMatter(feed, items, portions))
        return {m_ends, m_job.kerf, lotsByShape(items, portions), {}, RowSearch::Aim::ShortestRow};
    std::vector<RowSearch::Lot> lots;
    lots.reserve(portions.size());
    for (const auto& [index, pieces] : portions) {
        const Item& item = items[index];
        const auto [from, to] = feed.roomFor(item.part, 0);
        lots.push_back({m_ends.shapeOf(item.part), item.length, from, to, pieces});
    }
    return {m_ends, m_job.kerf, std::move(lots), m_defects[feed.stock()], RowSearch::Aim::AnyRow};
}

Fit Placer::fitOf(const Feed& feed, std::span<const Item> items, std::span<const Portion> portions,
                  Effort& effort) const
{
    const bool byShape = onlyEndsMatter(feed, items, portions);
    std::uint64_t key = byShape ? 0 : Random(feed.stock(), 2 + feed.machine()).next();
    Length length;
    Count count = 0;
    for (const auto& [index, pieces] : portions) {
        const Item& item = items[index];
        key += static_cast<std::uint64_t>(pieces) * Random(byShape ? m_ends.shapeOf(item.part) : item.part, 1).next();
        length += item.length * pieces;
        count += pieces;
    }
    effort.spend(30);
    Effort::KnownRow& known = effort.knownRow(key);
    if (known.key != key) {
        const RowSearch search = searchRow(feed, items, portions);
        effort.spend(workPerNode * (search.nodes() + 3));
        known = {.key = key, .found = !search.row().empty(), .exhaustive = search.exhaustive()};
        if (byShape && known.found)
            known.joints = search.row().back().at - nominalLength * (count - 1);
    }
    if (known.found && (!byShape || length + known.joints <= feed.usable))
        return Fit::Yes;
    return known.exhaustive ? Fit::No : Fit::Unsure;
}

std::vector<Piece> Placer::place(const Feed& feed, std::span<const Item> items, std::span<const Portion> portions) const
{
    const RowSearch search = searchRow(feed, items, portions);
    const bool byShape = onlyEndsMatter(feed, items, portions);
    const std::vector<RowSearch::Lot> lots = byShape ? lotsByShape(items, portions) : std::vector<RowSearch::Lot>();
    const auto [from, to] = feed.roomFor(items[portions.front().item].part, 0);
    std::vector<Portion> left(portions.begin(), portions.end());
    std::vector<Piece> pieces;
    Length shift = byShape ? from : Length();
    for (const RowSearch::Placed& placed : search.row()) {
        const auto isNext = [&](const Portion& portion) {
            return portion.pieces > 0 && m_ends.shapeOf(items[portion.item].part) == lots[placed.lot].shape;
        };
        Portion& portion = byShape ? *std::ranges::find_if(left, isNext) : left[placed.lot];
        --portion.pieces;
        const Item& item = items[portion.item];
        pieces.push_back({.part = item.part,
                          .at = {placed.at + shift},
                          .size = {item.length},
                          .ends = {m_ends.angleOf(placed.way.low), m_ends.angleOf(placed.way.high)}});
        if (byShape && placed.at + shift + item.length > to)
            return {};
        shift += byShape ? item.length - nominalLength : Length();
    }
    return pieces;
}

} // namespace kerfplan::linear
