#include "core/export/tables/plan_tables.h"

#include "core/check/verdict.h"
#include "core/cuts/cut_list.h"
#include "core/drawing/drawing.h"
#include "core/export/wording.h"
#include "core/model/banding.h"
#include "core/model/rules.h"
#include "core/model/text.h"
#include "core/model/totals.h"
#include "core/schedule/schedule.h"

namespace kerfplan {
namespace {

void appendSizeTitles(DataTable& table, const Job& job)
{
    for (int axis = 0; axis < job.axes(); ++axis)
        table.titles.push_back(axisName(axis));
}

DataTable summaryTable(const Job& job, const Plan& plan, const Totals& totals)
{
    DataTable table{translate("Output", "Summary"), {job.name, verdictOf(job, plan)}};
    const auto add = [&](const std::string& name, const DataCell& figure) { table.rows.push_back({name, figure}); };
    const auto addShare = [&](const std::string& name, double share) {
        add(name + " (%)", std::round(1e4 * share) / 100);
    };
    add(translate("Output", "Unit"), std::string(symbolOf(job.unit)));
    add(translate("Output", "Kerf"), job.kerf.in(job.unit));
    add(translate("Output", "Stock used"), totals.stockUsed);
    add(translate("Output", "Setups"), totals.setups);
    addShare(translate("Output", "Yield"), totals.yield());
    addShare(translate("Output", "Offcuts"), totals.offcutShare());
    addShare(translate("Output", "Scrap"), totals.scrapShare());
    if (hasPrices(job))
        add(translate("Output", "Cost"), totals.cost());
    add(translate("Output", "Objective"), plan.objective);
    if (plan.bound)
        add(translate("Output", "Proven bound"), *plan.bound);
    add(translate("Output", "Uncut"), totals.missingPieces);
    return table;
}

DataTable partsTable(const Job& job, const Plan& plan, const Totals& totals)
{
    DataTable table{translate("Output", "Parts"),
                    {translate("Output", "Key"), translate("Output", "Id"), translate("Output", "Part"),
                     translate("Output", "Material"), translate("Output", "Order")}};
    appendSizeTitles(table, job);
    table.titles.insert(table.titles.end(),
                        {translate("Output", "Ordered"), translate("Output", "Made"), translate("Output", "Short"),
                         translate("Output", "Finished"), translate("Output", "Banding"), translate("Output", "Note"),
                         translate("Output", "Reason")});
    for (int index = 0; index < std::ssize(job.parts); ++index) {
        const Part& part = job.parts[index];
        const Count made = totals.made[index];
        DataRow row{partKey(index).toStdString(), part.id, labelOf(part), part.material, part.order};
        appendSize(row, job, part.size);
        row.insert(row.end(),
                   {part.quantity, made, std::max<Count>(0, part.quantity - made), finishedText(job, part),
                    bandingText(job, part), notesText(part)});
        table.rows.push_back(std::move(row));
    }
    for (const Uncut& uncut : plan.uncut)
        table.rows[uncut.part].emplace_back(uncut.reason);
    return table;
}

DataTable stockTable(const Job& job, const Totals& totals)
{
    DataTable table{translate("Output", "Stock"), {translate("Output", "Stock"), translate("Output", "Material")}};
    appendSizeTitles(table, job);
    table.titles.insert(table.titles.end(), {translate("Output", "Count"), translate("Output", "Cost")});
    for (std::size_t index = 0; index < job.stock.size(); ++index) {
        const Stock& stock = job.stock[index];
        if (totals.used[index] == 0)
            continue;
        DataRow& row = table.rows.emplace_back(DataRow{stock.id, stock.material});
        appendSize(row, job, stock.size);
        row.emplace_back(totals.used[index]);
        if (stock.cost)
            row.emplace_back(*stock.cost * static_cast<double>(totals.used[index]));
    }
    return table;
}

DataTable layoutsTable(const Job& job, const Plan& plan, const Schedule& schedule)
{
    DataTable table{translate("Output", "Layouts"),
                    {translate("Output", "Layout"), translate("Output", "Count"), translate("Output", "Stock"),
                     translate("Output", "Machine"), translate("Output", "Pieces"), translate("Output", "Offcuts"),
                     translate("Output", "Start (min)"), translate("Output", "End (min)"),
                     translate("Output", "Saw cycles")}};
    for (std::size_t index = 0; index < plan.layouts.size(); ++index) {
        const Layout& layout = plan.layouts[index];
        const Slot& slot = schedule.layouts[index];
        table.rows.push_back({index + 1, layout.count, job.stock[layout.stock].id, machinesOf(job)[layout.machine].id,
                              layout.pieces.size(), layout.offcuts.size(), slot.start, slot.end, slot.sawCycles});
    }
    return table;
}

DataTable cutsTable(const Job& job, const Plan& plan)
{
    DataTable table{translate("Output", "Cuts"),
                    {translate("Output", "Layout"), translate("Output", "Cut"), translate("Output", "Stage"),
                     translate("Output", "Axis"), translate("Output", "Position"), translate("Output", "Fence"),
                     translate("Output", "Gives")}};
    appendSizeTitles(table, job);
    for (std::size_t index = 0; index < plan.layouts.size(); ++index) {
        const Layout& layout = plan.layouts[index];
        const std::vector<Cut> cuts = sawCutsOf(job, layout).cuts;
        const std::vector<std::string> results = cutResultTexts(job, layout, cuts);
        for (std::size_t number = 0; number < cuts.size(); ++number) {
            const Cut& cut = cuts[number];
            DataRow row{index + 1,
                        number + 1,
                        cut.stage,
                        std::string{"XYZ"[cut.axis]},
                        cut.position.in(job.unit),
                        cut.fence.in(job.unit),
                        results[number]};
            appendSize(row, job, cut.panel.size);
            table.rows.push_back(std::move(row));
        }
    }
    return table;
}

DataTable machinesTable(const Job& job, const Schedule& schedule)
{
    DataTable table{translate("Output", "Machines"),
                    {translate("Output", "Machine"), translate("Output", "Setups"), translate("Output", "Load (min)"),
                     translate("Output", "Saw cycles"), translate("Output", "Knife moves"),
                     translate("Output", "Most open orders")}};
    for (std::size_t index = 0; index < job.machines.size(); ++index) {
        const MachineWork& work = schedule.machines[index];
        table.rows.push_back(
            {job.machines[index].id, work.setups, work.load, work.sawCycles, work.knifeMoves, work.mostOpenOrders});
    }
    return table;
}

DataTable tapesTable(const Job& job, const Totals& totals)
{
    DataTable table{translate("Output", "Banding"),
                    {translate("Output", "Tape"), translate("Output", "Edges"), translate("Output", "Metres")}};
    for (const TapeUse& use : tapeUseOf(job, totals.made))
        table.rows.push_back({use.tape, use.edges, use.metres});
    return table;
}

} // namespace

std::vector<DataTable> planTables(const Job& job, const Plan& plan)
{
    const Totals totals = totalsOf(job, plan.layouts);
    const Schedule schedule = scheduleOf(job, plan.layouts);
    std::vector<DataTable> tables;
    tables.push_back(summaryTable(job, plan, totals));
    tables.push_back(partsTable(job, plan, totals));
    tables.push_back(stockTable(job, totals));
    tables.push_back(layoutsTable(job, plan, schedule));
    tables.push_back(piecesTable(job, plan, false));
    tables.push_back(cutsTable(job, plan));
    tables.push_back(machinesTable(job, schedule));
    tables.push_back(tapesTable(job, totals));
    std::erase_if(tables, [](const DataTable& table) { return table.rows.empty(); });
    return tables;
}

} // namespace kerfplan
