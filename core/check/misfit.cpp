#include "core/check/verdict.h"
#include "core/model/rules.h"
#include "core/model/text.h"

#include <algorithm>

namespace kerfplan {
namespace {

/// By how much a part misses a stock when it lies the best way it may.
struct Miss {
    const Stock* stock = nullptr;
    Length excess{std::numeric_limits<std::int64_t>::max()};
};

Miss nearestMiss(const Job& job, const Part& part, const std::vector<const Stock*>& stocks)
{
    Miss nearest;
    const std::vector<Size> ways = orientationsOf(job, part);
    for (const Stock* stock : stocks) {
        const Size room = usableSize(*stock);
        for (const Size& way : ways) {
            const Length excess = std::max({way[0] - room[0], way[1] - room[1], way[2] - room[2]});
            if (excess < nearest.excess)
                nearest = {stock, excess};
        }
    }
    return nearest;
}

std::string whyTooBig(const Job& job, const Part& part, const std::vector<const Stock*>& stocks)
{
    const auto text = [&](const Size& size) { return formatSizeWithUnit(size, job.axes(), job.unit); };
    Part turned = part;
    turned.rotate = true;
    turned.upright = {true, true, true};
    for (const Stock* stock : stocks) {
        if (fitsOn(job, turned, *stock)) {
            return translate("Check",
                             "It would fit stock \"%1\" (%2) if turned. Allow it to turn, or add larger stock.")
                .with(stock->id, text(stock->size));
        }
    }
    for (const Stock* stock : stocks) {
        if (fitsOn(job, part, Stock{.size = stock->size})) {
            return translate("Check",
                             "It is %1. Stock \"%2\" is %3, but its edge trim leaves %4. Reduce the trim or add larger "
                             "stock.")
                .with(text(part.size), stock->id, text(stock->size), text(usableSize(*stock)));
        }
    }
    const Miss miss = nearestMiss(job, part, stocks);
    return translate("Check",
                     "It is %1, which is %2 too long for the nearest stock, \"%3\" (%4 usable). Add larger stock.")
        .with(text(part.size), formatLengthWithUnit(miss.excess, job.unit), miss.stock->id,
              text(usableSize(*miss.stock)));
}

std::string whyNoMachine(const Job& job, const Part& part)
{
    const auto machines = machinesOf(job);
    if (std::ranges::all_of(machines, [&](const Machine& machine) { return part.size[0] < machine.minSize; }))
        return translate("Check", "It is %1 wide, and no machine makes pieces so narrow. Add a second pass.")
            .with(formatLengthWithUnit(part.size[0], job.unit));
    if (std::ranges::any_of(machines, &Machine::outOfService))
        return translate("Check", "No machine in service can cut it. Check the machines and their stock.");
    return translate("Check", "No machine that may cut it takes a stock that it fits. Check the machines' stock.");
}

} // namespace

std::optional<std::string> whyItFitsNothing(const Job& job, const Part& part)
{
    const auto onHand = [](const Stock& stock) { return stock.quantity.value_or(1) > 0; };
    if (std::ranges::any_of(job.stock,
                            [&](const Stock& stock) { return onHand(stock) && canBeCutFrom(job, part, stock); }))
        return std::nullopt;
    std::vector<const Stock*> stocks;
    for (const Stock& stock : job.stock) {
        if (stock.material == part.material && onHand(stock))
            stocks.push_back(&stock);
    }
    if (stocks.empty() && part.material.empty())
        return translate("Check",
                         "It has no material, and no stock without one is on hand. Give it a material, or add stock.");
    if (stocks.empty())
        return translate("Check", "No stock of material \"%1\" is on hand. Add some, or change the material.")
            .with(part.material);
    if (orientationsOf(job, part).empty())
        return translate("Check", "None of its sides may stand upright. Allow at least one.");
    if (std::ranges::any_of(stocks, [&](const Stock* stock) { return fitsOn(job, part, *stock); }))
        return whyNoMachine(job, part);
    Part anywhere = part;
    anywhere.keepFromEdge = {};
    if (std::ranges::any_of(stocks, [&](const Stock* stock) { return fitsOn(job, anywhere, *stock); }))
        return translate("Check", "It is %1, and fits no stock while it keeps %2 from the edges. Add larger stock.")
            .with(formatSizeWithUnit(part.size, job.axes(), job.unit),
                  formatLengthWithUnit(part.keepFromEdge, job.unit));
    return whyTooBig(job, part, stocks);
}

} // namespace kerfplan
