#include "core/store/rack_stock.h"

#include "core/model/label_id.h"
#include "core/model/limits.h"
#include "core/model/naming.h"
#include "core/model/rules.h"
#include "core/store/library/rows.h"

#include <algorithm>
#include <set>

namespace kerfplan {
namespace {

bool liesTurned(const RackOffcut& offcut)
{
    return offcut.grain == Grain::Width && offcut.kind != Kind::Linear;
}

/// The longest at each end among the new bars of this material, or among all if it has none.
EdgeTrim clampLengthOf(const Job& job, const std::string& material)
{
    const bool stocked = hasStockOf(job, material);
    EdgeTrim longest;
    for (const Stock& stock : job.stock) {
        if (isBought(stock) && (!stocked || stock.material == material))
            longest = {std::max(longest.low, stock.edgeTrim[0].low), std::max(longest.high, stock.edgeTrim[0].high)};
    }
    return longest;
}

std::set<std::string> ownOffcutsCutBy(const Solution& solution)
{
    std::set<std::string> ids;
    for (const Layout& layout : solution.plan.layouts) {
        if (const Stock& stock = solution.job->stock[layout.stock]; stock.leftBy && layout.count > 0)
            ids.insert(stock.rackId);
    }
    return ids;
}

void dropRackStock(Job& job)
{
    std::set<std::string> ids;
    for (const Stock& stock : job.stock) {
        if (isFromRack(stock))
            ids.insert(stock.id);
    }
    std::erase_if(job.stock, isFromRack);
    for (Machine& machine : job.machines) {
        if (machine.stock)
            std::erase_if(*machine.stock, [&](const std::string& id) { return ids.contains(id); });
    }
}

void letMachinesTake(Job& job, std::span<const Stock> bought, const Stock& offcut)
{
    const auto alike = [&](const Stock& stock) { return stock.material == offcut.material; };
    for (Machine& machine : job.machines) {
        const auto taken = [&](const Stock& stock) { return alike(stock) && takes(machine, stock); };
        if (machine.stock && (std::ranges::any_of(bought, taken) || std::ranges::none_of(bought, alike)))
            machine.stock->push_back(offcut.id);
    }
}

} // namespace

bool isFromRack(const Stock& stock)
{
    return !stock.rackId.empty() && !stock.leftBy;
}

std::vector<Defect> turnedByGrain(const RackOffcut& offcut, std::vector<Defect> defects)
{
    if (!liesTurned(offcut))
        return defects;
    for (Defect& defect : defects) {
        std::swap(defect.at[0], defect.at[1]);
        std::swap(defect.size[0], defect.size[1]);
    }
    return defects;
}

Stock stockOf(const RackOffcut& offcut, const Job& job)
{
    Stock stock{.id = offcut.id,
                .size = offcut.size,
                .quantity = 1,
                .material = offcut.material,
                .rackId = offcut.id,
                .place = offcut.place,
                .defects = turnedByGrain(offcut, offcut.defects)};
    if (liesTurned(offcut))
        std::swap(stock.size[0], stock.size[1]);
    if (offcut.kind == Kind::Linear)
        stock.edgeTrim[0] = clampLengthOf(job, offcut.material);
    // One cost of 0 would oblige the user to price all the other stock.
    if (hasPrices(job))
        stock.cost = 0;
    return stock;
}

Job withOffcuts(Job job, std::span<const RackOffcut> offcuts)
{
    dropRackStock(job);
    const Job plain{.stock = job.stock};
    std::set<std::string> ids;
    for (const Stock& stock : plain.stock)
        ids.insert(stock.id);

    for (const RackOffcut& offcut : offcuts) {
        Stock stock = stockOf(offcut, plain);
        const auto fits = [&](const Part& part) { return part.material == stock.material && fitsOn(job, part, stock); };
        if (offcut.kind != job.kind || job.stock.size() >= limits::stock || std::ranges::none_of(job.parts, fits))
            continue;
        while (!ids.insert(stock.id).second)
            stock.id += '+';
        letMachinesTake(job, plain.stock, stock);
        job.stock.push_back(std::move(stock));
    }
    return job;
}

std::vector<std::string> rackIdsUsedBy(const Solution& solution)
{
    std::vector<std::string> ids;
    for (const Layout& layout : solution.plan.layouts) {
        if (const Stock& stock = solution.job->stock[layout.stock]; isFromRack(stock))
            ids.insert(ids.end(), std::clamp<Count>(layout.count, 0, 2), stock.rackId);
    }
    std::ranges::sort(ids);
    return ids;
}

double countOffcutsLeftBy(const Solution& solution)
{
    double count = 0;
    for (const Layout& layout : solution.plan.layouts)
        count += static_cast<double>(layout.count) * static_cast<double>(layout.offcuts.size());
    return count - static_cast<double>(ownOffcutsCutBy(solution).size());
}

std::vector<RackOffcut> offcutsLeftBy(const Solution& solution)
{
    const Job& job = *solution.job;
    const std::string key = planKeyOf(solution);
    const std::set<std::string> cutUp = ownOffcutsCutBy(solution);
    std::vector<RackOffcut> offcuts;
    for (std::size_t place = 0; place < solution.plan.layouts.size(); ++place) {
        const Layout& layout = solution.plan.layouts[place];
        if (layout.offcuts.empty())
            continue;
        const std::string& material = job.stock[layout.stock].material;
        const Grain grain = job.kind != Kind::Linear && hasGrain(job, material) ? Grain::Length : Grain::None;
        for (Count repeat = 0; repeat < layout.count; ++repeat) {
            for (std::size_t index = 0; index < layout.offcuts.size(); ++index) {
                std::string id =
                    offcutLabelId(key, layoutNumber(layout, place) - 1, repeat, offcutNumber(layout, index) - 1);
                if (!cutUp.contains(id)) {
                    offcuts.push_back({.id = std::move(id),
                                       .kind = job.kind,
                                       .size = layout.offcuts[index].size,
                                       .material = material,
                                       .grain = grain,
                                       .madeBy = solution.uid});
                }
            }
        }
    }
    return offcuts;
}

} // namespace kerfplan
