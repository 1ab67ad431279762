#include "core/export/tables/plan_tables.h"

#include "core/check/verdict.h"
#include "core/cuts/cut_list.h"
#include "core/export/cost_split.h"
#include "core/export/edition.h"
#include "core/export/material_unit.h"
#include "core/export/material_use.h"
#include "core/export/wording.h"
#include "core/model/amounts.h"
#include "core/model/banding.h"
#include "core/model/machine_time.h"
#include "core/model/naming.h"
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

DataTable summaryTable(const Job& job, const Plan& plan, const ExportOptions& options, const Totals& totals)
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
    const Edition edition(job, plan, options, Printout::What::CutList);
    add(translate("Output", "Plan"), edition.planKey());
    add(translate("Output", "Revision"), edition.printout().revision);
    add(translate("Output", "Saw cycles"), totals.cycles);
    add(translate("Output", "Cuts"), totals.cuts);
    if (isSawnInSteps(job))
        add(translate("Output", "Cut length (%1)").with(std::string(symbolOf(largeUnitOf(job)))),
            cutLengthOf(job, plan));
    if (!hasPrices(job))
        return table;
    for (const CostShare& share : costSplitOf(totals))
        add(listOf({translate("Output", "Cost"), share.name}), share.amount);
    if (totals.toleranceCharge > 0)
        add(translate("Output", "Charge for tolerances, not money"), totals.toleranceCharge);
    return table;
}

DataCell cellOf(std::optional<double> number, double times = 1)
{
    return number ? DataCell(std::round(*number * times * 1e3) / 1e3) : DataCell();
}

DataCell momentCell(std::optional<Moment> moment)
{
    return moment ? momentText(*moment) : "";
}

void appendAmounts(DataRow& row, const Job& job, const Part& part, Count made)
{
    const std::optional<Delivery> delivery = deliveryOf(job, part, made);
    row.insert(row.end(),
               {cellOf(kilogramsOf(job, part, meanSizeOf(job, part)[0]), static_cast<double>(made)),
                cellOf(rollMetresOf(job, part), static_cast<double>(made)),
                delivery ? cellOf(delivery->percent) : DataCell(),
                delivery && delivery->breach ? translate("Output", "Outside") : std::string()});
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
                         translate("Output", "Reason"), translate("Output", "Already cut"),
                         translate("Output", "Spoiled"), translate("Output", "Still to cut"),
                         translate("Output", "Done by"), translate("Output", "Days late")});
    if (job.kind == Kind::Linear) {
        table.titles.insert(table.titles.end(),
                            {translate("Output", "Made (kg)"), translate("Output", "Made (m)"),
                             std::string(translate("Output", "Difference")) + " (%)",
                             translate("Output", "Tolerance")});
    }
    std::map<int, std::string> reasons;
    for (const Uncut& uncut : plan.uncut)
        reasons[uncut.part] = uncut.reason;
    const std::vector<std::optional<Moment>> finished = finishingTimesOf(job, plan.layouts);
    for (int index = 0; index < std::ssize(job.parts); ++index) {
        const Part& part = job.parts[index];
        if (part.parent)
            continue;
        const Count made = totals.made[index];
        DataRow row{partLetters(job, index), part.id, labelOf(part), part.material, part.order};
        appendSize(row, job, part.size);
        row.insert(row.end(),
                   {part.quantity, made, std::max<Count>(0, part.quantity - made), finishedText(job, part),
                    bandingText(job, part), notesText(part), reasons[index], totals.cut[index], totals.spoiled[index],
                    made - totals.cut[index], momentCell(finished[index]),
                    finished[index] ? cellOf(daysLate(part, *finished[index])) : DataCell()});
        if (job.kind == Kind::Linear)
            appendAmounts(row, job, part, made);
        table.rows.push_back(std::move(row));
    }
    return table;
}

DataTable stockTable(const Job& job, const Plan& plan, const Totals& totals)
{
    DataTable table{translate("Output", "Stock"), {translate("Output", "Stock"), translate("Output", "Material")}};
    appendSizeTitles(table, job);
    table.titles.insert(table.titles.end(),
                        {translate("Output", "Count"), translate("Output", "Cost"), translate("Output", "Still to cut"),
                         translate("Output", "Place")});
    std::vector<double> prices(job.stock.size());
    std::vector<Count> left(job.stock.size());
    for (const Layout& layout : plan.layouts) {
        prices[layout.stock] += static_cast<double>(layout.count) * stockPriceOf(job, layout);
        left[layout.stock] += layout.count - layout.done;
    }
    for (std::size_t index = 0; index < job.stock.size(); ++index) {
        const Stock& stock = job.stock[index];
        if (totals.used[index] == 0 || stock.parent)
            continue;
        DataRow& row = table.rows.emplace_back(DataRow{stock.id, stock.material});
        appendSize(row, job, stock.size);
        row.insert(
            row.end(),
            {totals.used[index], stock.cost ? DataCell(prices[index]) : DataCell(), left[index], originText(stock)});
    }
    return table;
}

DataTable materialsTable(const Job& job, const Plan& plan)
{
    DataTable table{translate("Output", "Materials"),
                    {translate("Output", "Material"), translate("Output", "Stock used"), translate("Output", "Pieces"),
                     std::string(translate("Output", "Yield")) + " (%)"}};
    if (job.kind == Kind::Linear) {
        for (const Phrase& weight : {translate("Output", "Weight of stock"), translate("Output", "Weight of pieces"),
                                     translate("Output", "Weight of trim")})
            table.titles.push_back(std::string(weight) + " (kg)");
    }
    for (const MaterialUse& use : materialUsesOf(job, plan)) {
        DataRow& row = table.rows.emplace_back(DataRow{use.material, use.stock, use.pieces, cellOf(use.yield(), 100)});
        if (job.kind == Kind::Linear)
            row.insert(row.end(),
                       {cellOf(use.stockKilograms()), cellOf(use.pieceKilograms), cellOf(use.trimKilograms)});
    }
    return table;
}

DataTable layoutsTable(const Job& job, const Plan& plan, const Schedule& schedule)
{
    DataTable table{translate("Output", "Layouts"),
                    {translate("Output", "Layout"), translate("Output", "Count"), translate("Output", "Stock"),
                     translate("Output", "Machine"), translate("Output", "Pieces"), translate("Output", "Offcuts"),
                     translate("Output", "Start (min)"), translate("Output", "End (min)"),
                     translate("Output", "Saw cycles"), translate("Output", "Already cut"),
                     translate("Output", "Starts"), translate("Output", "Done by")}};
    const std::vector<Timing> timings = timingsOf(job, plan.layouts);
    for (std::size_t index = 0; index < plan.layouts.size(); ++index) {
        const Layout& layout = plan.layouts[index];
        const Slot& slot = schedule.layouts[index];
        table.rows.push_back({layoutNumber(layout, index), layout.count, job.stock[layout.stock].id,
                              machinesOf(job)[layout.machine].id, layout.pieces.size(), layout.offcuts.size(),
                              slot.start, slot.end, slot.sawCycles, layout.done, momentCell(timings[index].from),
                              momentCell(timings[index].to)});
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
    table.titles.push_back(translate("Output", "Leaves"));
    if (job.kind == Kind::Linear)
        table.titles.push_back(translate("Output", "Angle"));
    for (std::size_t index = 0; index < plan.layouts.size(); ++index) {
        const Layout& layout = plan.layouts[index];
        const std::vector<Cut> cuts = sawCutsOf(job, layout).cuts;
        const std::vector<std::string> results = cutResultTexts(job, layout, cuts);
        for (std::size_t number = 0; number < cuts.size(); ++number) {
            const Cut& cut = cuts[number];
            DataRow row{layoutNumber(layout, index),
                        number + 1,
                        cut.stage,
                        std::string{"XYZ"[cut.axis]},
                        cut.position.in(job.unit),
                        cut.fence.in(job.unit),
                        results[number]};
            appendSize(row, job, cut.panel.size);
            row.emplace_back(sidesOf(job, cut)[1].size[cut.axis].in(job.unit));
            if (job.kind == Kind::Linear)
                row.emplace_back(cut.angle);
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

std::vector<DataTable> planTables(const Job& job, const Plan& plan, const ExportOptions& options)
{
    const Totals totals = totalsOf(job, plan.layouts);
    const Schedule schedule = scheduleOf(job, plan.layouts);
    std::vector<DataTable> tables;
    tables.push_back(summaryTable(job, plan, options, totals));
    tables.push_back(partsTable(job, plan, totals));
    tables.push_back(stockTable(job, plan, totals));
    tables.push_back(layoutsTable(job, plan, schedule));
    tables.push_back(piecesTable(job, plan, false));
    tables.push_back(cutsTable(job, plan));
    tables.push_back(machinesTable(job, schedule));
    tables.push_back(tapesTable(job, totals));
    tables.push_back(materialsTable(job, plan));
    std::erase_if(tables, [](const DataTable& table) { return table.rows.empty(); });
    return tables;
}

} // namespace kerfplan
