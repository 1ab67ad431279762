#include "core/store/rack_stock.h"

#include "core/model/label_id.h"
#include "core/model/limits.h"
#include "core/model/rules.h"

#include <algorithm>
#include <set>

namespace kerfplan {
namespace {

bool isFromRack(const Stock& stock)
{
    return !stock.rackId.empty();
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

Stock stockOf(const RackOffcut& offcut, const Job& job)
{
    Stock stock{.id = offcut.id, .size = offcut.size, .quantity = 1, .material = offcut.material, .rackId = offcut.id};
    if (offcut.grain == Grain::Width && offcut.kind != Kind::Linear)
        std::swap(stock.size[0], stock.size[1]);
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

std::vector<std::string> rackIdsUsedBy(const Run& run)
{
    std::vector<std::string> ids;
    for (const Layout& layout : run.plan.layouts) {
        if (const Stock& stock = run.job->stock[layout.stock]; isFromRack(stock))
            ids.insert(ids.end(), std::clamp<Count>(layout.count, 0, 2), stock.rackId);
    }
    std::ranges::sort(ids);
    return ids;
}

double countOffcutsLeftBy(const Run& run)
{
    double count = 0;
    for (const Layout& layout : run.plan.layouts)
        count += static_cast<double>(layout.count) * static_cast<double>(layout.offcuts.size());
    return count;
}

std::vector<RackOffcut> offcutsLeftBy(const Run& run)
{
    const Job& job = *run.job;
    std::set<std::string> grained;
    for (const Part& part : job.parts) {
        if (!part.rotate && job.kind != Kind::Linear)
            grained.insert(part.material);
    }
    const std::string key = planKeyOf(run.uid);
    std::vector<RackOffcut> offcuts;
    for (std::size_t index = 0; index < run.plan.layouts.size(); ++index) {
        const Layout& layout = run.plan.layouts[index];
        const std::string& material = job.stock[layout.stock].material;
        for (Count repeat = 0; repeat < layout.count && !layout.offcuts.empty(); ++repeat) {
            for (std::size_t number = 0; number < layout.offcuts.size(); ++number) {
                offcuts.push_back({.id = offcutLabelId(key, index, repeat, number),
                                   .kind = job.kind,
                                   .size = layout.offcuts[number].size,
                                   .material = material,
                                   .grain = grained.contains(material) ? Grain::Length : Grain::None,
                                   .madeBy = run.uid});
            }
        }
    }
    return offcuts;
}

} // namespace kerfplan
