#include "core/linear/model/problem.h"

#include "core/search/common_step.h"

#include <algorithm>

namespace kerfplan::linear {

double Problem::creditOf(const Feed& feed, std::int64_t width) const
{
    return width > feed.creditRoom ? 0 : feed.creditPerMeasure() * (feed.usable - step * width).in(job->unit);
}

RunPrice Problem::leastPriceOf(const Feed& feed, const Filling& filling) const
{
    RunPrice price{feed.setupCost(), feed.costPerRun(), feed.costPerCycle(), feed.stack()};
    if (feed.pricesFilling) {
        price.perRun += feed.trimCost(feed.length - filling.length) - creditOf(feed, filling.width);
        price.perCycle += feed.costPerCut() * real(filling.pieces);
    }
    return price;
}

RunPrice Problem::priceOf(const Pattern& pattern) const
{
    const Feed& feed = feeds[pattern.feed];
    const Filling filling = feed.pricesFilling ? fillingOf(pattern) : Filling();
    if (placer && feed.creditRoom > 0 && filling.width <= feed.creditRoom) {
        if (std::optional<Layout> layout = layoutOf(pattern, 1); layout && feed.realise(*layout))
            return feed.priceOf(*layout);
    }
    return leastPriceOf(feed, filling);
}

double Problem::runCost(const Feed& feed, const Filling& filling) const
{
    const RunPrice price = leastPriceOf(feed, filling);
    return price.perRun + price.perCycle / real(price.stack);
}

double Problem::runCost(const Pattern& pattern) const
{
    const Feed& feed = feeds[pattern.feed];
    return feed.pricesFilling ? runCost(feed, fillingOf(pattern)) : feed.rate;
}

double Problem::leastRunCost(const Feed& feed) const
{
    double least = 0;
    Length from;
    for (const TrimBand& band : feed.trimBands) {
        // Trim comes in steps: a stock's length less whole grains, plus kerfs.
        const bool stepped = from == Length() && job->kerf == Length() && feed.length.nm % grain.nm == 0;
        const Length low = stepped ? grain : from;
        const Length high = std::min(feed.maxTrim(), band.upTo.value_or(feed.length));
        if (low <= high) {
            for (const Length trim : {low, high})
                least = std::min(least, band.perUnit * trim.in(job->unit) + band.fixed);
        }
        from = std::max(from, high);
    }
    return feed.rate + least - creditOf(feed, items.back().width);
}

double Problem::costStep() const
{
    std::vector<double> amounts;
    for (const Item& item : items)
        amounts.insert(amounts.end(), {item.shortageCost, item.holdingCost});
    for (const Feed& feed : feeds) {
        amounts.insert(amounts.end(), {feed.costPerRun(), feed.costPerCycle(), feed.costPerCut()});
        if (feed.creditRoom > 0)
            amounts.insert(amounts.end(), {creditOf(feed, 0), creditPerCell(feed)});
        for (const TrimBand& band : feed.trimBands) {
            for (const Length length : {feed.length, grain, job->kerf})
                amounts.push_back(band.perUnit * length.in(job->unit));
            amounts.push_back(band.fixed);
        }
    }
    return commonStep(amounts);
}

} // namespace kerfplan::linear
