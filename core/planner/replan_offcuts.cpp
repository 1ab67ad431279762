#include "core/planner/replan_offcuts.h"

#include "core/model/label_id.h"
#include "core/model/naming.h"
#include "core/model/rules.h"

#include <algorithm>
#include <set>

namespace kerfplan {
namespace {

/// Each is a stock row of its own, and the engines slow down with many.
constexpr std::size_t mostOffered = 60;
constexpr Count mostOfOneSize = 12;

/// An offcut, and the id of the stock that it was cut from.
struct Left {
    Stock stock;
    std::string source;
};

std::vector<Left> offcutsOfDoneRuns(const Job& job, const Run& earlier)
{
    std::vector<Left> left;
    for (std::size_t place = 0; place < earlier.plan.layouts.size(); ++place) {
        const Layout& layout = earlier.plan.layouts[place];
        const Stock& source = earlier.job->stock[layout.stock];
        const int number = layoutNumber(layout, place);
        for (std::size_t offcut = 0; offcut < layout.offcuts.size() && layout.done > 0; ++offcut) {
            Stock stock{.size = layout.offcuts[offcut].size, .quantity = 1, .material = source.material, .leftBy = number};
            if (hasPrices(job))
                stock.cost = creditPerMeasureOf(*earlier.job, source) * measureOf(job, stock.size);
            if (job.kind == Kind::Linear) // the saw clamps a remnant as it does a new bar
                stock.edgeTrim = source.edgeTrim;
            const auto fits = [&](const Part& part) { return part.material == stock.material && fitsOn(job, part, stock); };
            for (Count run = 0; run < std::min(layout.done, mostOfOneSize) && std::ranges::any_of(job.parts, fits); ++run) {
                stock.id = stock.rackId = offcutLabelId(planKeyOf(earlier), number - 1, run, offcutNumber(layout, offcut) - 1);
                left.push_back({stock, source.id});
            }
        }
    }
    return left;
}

bool listsStock(const Machine& machine, const std::string& id)
{
    return machine.stock && std::ranges::find(*machine.stock, id) != machine.stock->end();
}

} // namespace

Job withDoneOffcuts(Job job, const Run& earlier, bool offer)
{
    std::set<std::string> inUse;
    for (const Layout& layout : earlier.plan.layouts) {
        if (const Stock& stock = earlier.job->stock[layout.stock]; stock.leftBy && layout.done > 0)
            inUse.insert(stock.id);
    }
    std::vector<Left> left = offcutsOfDoneRuns(job, earlier);
    std::erase_if(left, [&](const Left& one) { return inUse.contains(one.stock.id); });
    std::ranges::stable_sort(left, {}, [&](const Left& one) {
        const bool planned = std::ranges::find(earlier.job->stock, one.stock.id, &Stock::id) != earlier.job->stock.end();
        return std::pair(!planned, -measureOf(job, one.stock.size));
    });
    left.resize(offer ? std::min(left.size(), mostOffered) : 0);
    for (const Stock& stock : earlier.job->stock) {
        if (inUse.contains(stock.id))
            left.insert(left.begin(), {stock, stock.id});
    }
    for (Left& one : left) {
        if (std::ranges::find(job.stock, one.stock.id, &Stock::id) != job.stock.end())
            continue;
        for (Machine& machine : job.machines) {
            const auto before = std::ranges::find(earlier.job->machines, machine.id, &Machine::id);
            const bool tookIt = before != earlier.job->machines.end() && listsStock(*before, one.source);
            if (machine.stock && (listsStock(machine, one.source) || (tookIt && inUse.contains(one.source))))
                machine.stock->push_back(one.stock.id);
        }
        one.stock.cost = hasPrices(job) ? std::optional(one.stock.cost.value_or(0)) : std::nullopt;
        job.stock.push_back(std::move(one.stock));
    }
    return job;
}

void dropUnusedOffcuts(Job& job, std::vector<Layout>& layouts)
{
    std::vector<bool> used(job.stock.size());
    for (const Layout& layout : layouts)
        used[layout.stock] = true;
    std::vector<int> places;
    std::vector<Stock> rows;
    for (Stock& stock : job.stock) {
        const bool stays = !stock.leftBy || used[places.size()];
        places.push_back(static_cast<int>(rows.size()));
        for (Machine& machine : job.machines) {
            if (!stays && machine.stock)
                std::erase(*machine.stock, stock.id);
        }
        if (stays)
            rows.push_back(std::move(stock));
    }
    job.stock = std::move(rows);
    for (Layout& layout : layouts)
        layout.stock = places[layout.stock];
}

} // namespace kerfplan
