#include "ui/document/new_job.h"

#include "core/model/rules.h"
#include "core/model/text.h"

#include <QLocale>

namespace kerfplan {
namespace {

struct UsualLengths {
    std::array<double, 3> stock;
    double kerf;
};

struct Starter {
    UsualLengths millimetres;
    UsualLengths inches;
    Machine machine;
};

Starter starterOf(Trade trade)
{
    switch (trade) {
    case Trade::Panels:
        return {{{2440, 1220}, 3},
                {{96, 48}, 0.125},
                {.id = translate("Tables", "Panel saw"), .minutesPerCycle = 1.5, .minutesPerCut = 0.2}};
    case Trade::Bars:
        return {{{6000}, 3},
                {{240}, 0.125},
                {.id = translate("Tables", "Saw"), .minutesPerCycle = 1, .minutesPerCut = 0.5}};
    case Trade::Rolls:
        return {{{3200}, 0}, {{126}, 0}, {.id = translate("Tables", "Winder"), .setupMinutes = 10, .minutesPerRun = 8}};
    case Trade::PrintSheets:
        return {{{1020, 720}, 6},
                {{40, 28}, 0.25},
                {.id = translate("Tables", "Press"), .setupMinutes = 15, .minutesPerRun = 0.005}};
    case Trade::RollGoods:
        return {{{50'000, 1370}, 5},
                {{1800, 54}, 0.25},
                {.id = translate("Tables", "Cutting table"), .minutesPerCycle = 2, .minutesPerCut = 0.3}};
    case Trade::Blocks:
        break;
    }
    return {{{2000, 1200, 600}, 3},
            {{80, 48, 24}, 0.125},
            {.id = translate("Tables", "Block saw"), .minutesPerCycle = 5, .minutesPerCut = 1}};
}

Job starterJob(Trade trade, Unit unit)
{
    Starter starter = starterOf(trade);
    const UsualLengths& usual = isImperial(unit) ? starter.inches : starter.millimetres;
    const auto length = [unit](double number) {
        return Length::of(number, isImperial(unit) ? Unit::Inch : Unit::Millimetre);
    };
    Job job{.kind = kindOf(trade), .unit = unit, .kerf = length(usual.kerf), .trade = trade};
    if (trade == Trade::RollGoods)
        job.cuts = Cuts::Free;
    job.stock.push_back({.id = translate("Tables", "Stock %1").with(1),
                         .size = {length(usual.stock[0]), length(usual.stock[1]), length(usual.stock[2])},
                         .byLength = trade == Trade::RollGoods});
    job.machines.push_back(std::move(starter.machine));
    return job;
}

} // namespace

Size usualStockSize(const Job& job)
{
    return starterJob(tradeOf(job), job.unit).stock.front().size;
}

Job newJob(Trade trade)
{
    return starterJob(trade,
                      QLocale().measurementSystem() == QLocale::ImperialUSSystem ? Unit::Inch : Unit::Millimetre);
}

Job newJob(Kind kind)
{
    return newJob(tradeOf(Job{.kind = kind}));
}

bool holdsOnlyStarterStock(const Job& job)
{
    const Job starter = starterJob(tradeOf(job), job.unit);
    return job.parts.empty() && job.stock == starter.stock
        && (job.machines.empty() || job.machines == starter.machines);
}

void exchangeUsualLengths(Job& job, Unit unit)
{
    const Job from = starterJob(tradeOf(job), job.unit);
    const Job to = starterJob(tradeOf(job), unit);
    if (job.kerf == from.kerf)
        job.kerf = to.kerf;
    // Stock with a price or a material is real, whatever its size.
    for (Stock& stock : job.stock) {
        if (stock.size == from.stock.front().size && !stock.cost && stock.material.empty() && stock.rackId.empty()
            && stock.defects.empty())
            stock.size = to.stock.front().size;
    }
}

} // namespace kerfplan
