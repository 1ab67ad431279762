#include "core/planner/replan_offcuts.h"

#include "core/model/label_id.h"
#include "core/model/naming.h"
#include "core/model/rules.h"

#include <algorithm>
#include <functional>
#include <set>

namespace kerfplan {
namespace {

/// Each is a stock row of its own, and the engines slow down with many.
constexpr Count mostOffered = 60;

/// The like offcuts that the done runs of one layout have left.
struct LikeOffcuts {
    Stock stock;
    std::string source; ///< the id of the stock that they were cut from
    int number = 0;
};

/// Those that some part fits, biggest first.
std::vector<LikeOffcuts> offcutsOfDoneRuns(const Job& job, const Solution& earlier)
{
    std::vector<LikeOffcuts> left;
    for (std::size_t place = 0; place < earlier.plan.layouts.size(); ++place) {
        const Layout& layout = earlier.plan.layouts[place];
        const Stock& source = earlier.job->stock[layout.stock];
        for (std::size_t offcut = 0; offcut < layout.offcuts.size() && layout.done > 0; ++offcut) {
            Stock stock{.size = layout.offcuts[offcut].size,
                        .quantity = layout.done,
                        .material = source.material,
                        .leftBy = layoutNumber(layout, place)};
            if (hasPrices(job))
                stock.cost = creditPerMeasureOf(*earlier.job, source) * measureOf(job, stock.size);
            if (job.kind == Kind::Linear) // the saw clamps a remnant as it does a new bar
                stock.edgeTrim = source.edgeTrim;
            const auto fits = [&](const Part& part) {
                return part.material == stock.material && fitsOn(job, part, stock);
            };
            if (std::ranges::any_of(job.parts, fits))
                left.push_back({stock, source.id, offcutNumber(layout, offcut)});
        }
    }
    std::ranges::stable_sort(left, {}, [&](const LikeOffcuts& like) { return -measureOf(job, like.stock.size); });
    return left;
}

bool listsStock(const Machine& machine, const std::string& id)
{
    return machine.stock && std::ranges::find(*machine.stock, id) != machine.stock->end();
}

void addOffcut(Job& job, Stock stock, const std::function<bool(const Machine&)>& takesIt)
{
    if (std::ranges::find(job.stock, stock.id, &Stock::id) != job.stock.end())
        return;
    for (Machine& machine : job.machines) {
        if (machine.stock && takesIt(machine))
            machine.stock->push_back(stock.id);
    }
    stock.cost = hasPrices(job) ? std::optional(stock.cost.value_or(0)) : std::nullopt;
    job.stock.push_back(std::move(stock));
}

} // namespace

DoneOffcuts withDoneOffcuts(Job job, const Solution& earlier, bool offer)
{
    std::set<std::string> taken;
    for (const Layout& layout : earlier.plan.layouts) {
        const Stock& stock = earlier.job->stock[layout.stock];
        const std::string& saw = machinesOf(*earlier.job)[layout.machine].id;
        if (stock.leftBy && (layout.done > 0 || layout.pinned) && taken.insert(stock.id).second)
            addOffcut(job, stock, [&](const Machine& machine) { return machine.id == saw; });
    }
    std::vector<Stock> withheld;
    Count room = offer ? mostOffered : 0;
    for (const LikeOffcuts& like : offcutsOfDoneRuns(job, earlier)) {
        Stock one = like.stock;
        one.quantity = 1;
        Count run = 0;
        for (; run < *like.stock.quantity && room > 0; ++run) {
            one.id = one.rackId = offcutLabelId(planKeyOf(earlier), *one.leftBy - 1, run, like.number - 1);
            if (taken.contains(one.id))
                continue;
            addOffcut(job, one, [&](const Machine& machine) { return listsStock(machine, like.source); });
            --room;
        }
        if (run < *like.stock.quantity) {
            one.id = one.rackId = "\x1f-" + std::to_string(withheld.size());
            one.quantity = *like.stock.quantity - run;
            withheld.push_back(std::move(one));
        }
    }
    return {std::move(job), std::move(withheld)};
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
