#include "core/export/cut_list/report.h"
#include "core/export/material_unit.h"
#include "core/export/material_use.h"
#include "core/export/wording.h"
#include "core/model/rules.h"
#include "core/model/text.h"

#include <cmath>

namespace kerfplan {
namespace {

using enum PageColumn::Content;

std::string edgeTrimText(const Job& job, const Stock& stock)
{
    std::vector<std::string> edges;
    for (int axis = 0; axis < job.axes(); ++axis) {
        edges.push_back(formatLength(stock.edgeTrim[axis].low, job.unit));
        edges.push_back(formatLength(stock.edgeTrim[axis].high, job.unit));
    }
    if (std::ranges::count(edges, edges[0]) < std::ssize(edges))
        return listOf(edges, " / ");
    return edges[0] == "0" ? "" : edges[0];
}

struct Fetched {
    Count count = 0;
    double price = 0;
    double length = 0; ///< of roll goods, in metres or feet
};

void addStockToFetch(Flow& flow, const Report& report)
{
    const Job& job = report.job;
    std::vector<Fetched> fetched(job.stock.size());
    for (const Layout& layout : report.plan.layouts) {
        const auto runs = static_cast<double>(report.edition.runsOf(layout));
        fetched[layout.stock].count += report.edition.runsOf(layout);
        fetched[layout.stock].price += runs * stockPriceOf(job, layout);
        fetched[layout.stock].length += runs * lengthUsedBy(job, layout).in(largeUnitOf(job));
    }
    std::vector<PageRow> rows;
    for (std::size_t index = 0; index < job.stock.size(); ++index) {
        const Stock& stock = job.stock[index];
        const Fetched& need = fetched[index];
        if (need.count == 0 || stock.parent)
            continue;
        const std::string length =
            formatNumber(std::ceil(need.length * 100 - 1e-6) / 100) + ' ' + std::string(symbolOf(largeUnitOf(job)));
        rows.push_back(
            {{stock.byLength ? length : std::to_string(need.count) + " ×", stock.id,
              stock.material == stock.id ? "" : stock.material, formatSize(stock.size, job.axes(), job.unit),
              edgeTrimText(job, stock), listOf({originText(stock), stock.rackId == stock.id ? "" : stock.rackId}),
              listOf({stockGrainText(job, stock), defectsText(stock)}),
              report.showsPrices && report.totals.stockCost > 0 ? priceText(need.price) : ""}});
    }
    addHeadedTable(
        flow, report.edition.isFinished() ? translate("Output", "Stock used") : translate("Output", "Stock to fetch"),
        {{translate("Output", "Count"), Measure, true},
         {translate("Output", "Stock"), Words, true},
         {translate("Output", "Material")},
         {translate("Output", "Size"), Measure},
         {translate("Output", "Edge trim"), Measure},
         {translate("Output", "Place")},
         {translate("Output", "Note")},
         {translate("Output", "Cost"), Number}},
        rows);
}

void addMaterials(Flow& flow, const Report& report)
{
    const std::vector<MaterialUse> uses = materialUsesOf(report.job, report.plan);
    if (uses.empty() || (uses.size() == 1 && !uses[0].pieceKilograms))
        return;
    const auto weight = [&](std::optional<double> kilograms) {
        if (!kilograms)
            return std::string();
        return report.isSlit ? formatNumber(*kilograms / 1000, 3) + " t" : kilogramsText(*kilograms);
    };
    const auto rowOf = [&](const std::string& name, const MaterialUse& use) {
        return PageRow{{name, std::to_string(use.stock), std::to_string(use.pieces), percentText(use.yield()),
                        weight(use.stockKilograms()), weight(use.pieceKilograms), weight(use.trimKilograms)}};
    };
    std::vector<PageRow> rows;
    rows.reserve(uses.size() + 1);
    for (const MaterialUse& use : uses)
        rows.push_back(rowOf(use.material.empty() ? "–" : use.material, use));
    if (uses.size() > 1) {
        rows.push_back(rowOf(translate("Output", "Total"), totalUseOf(uses)));
        rows.back().startsGroup = true;
    }
    addHeadedTable(flow, translate("Output", "Yield by material"),
                   {{translate("Output", "Material"), Words, true},
                    {translate("Output", "Stock used"), Number},
                    {translate("Output", "Pieces"), Number},
                    {translate("Output", "Yield"), Number, true},
                    {translate("Output", "Weight of stock"), Number},
                    {translate("Output", "Weight of pieces"), Number},
                    {translate("Output", "Weight of trim"), Number}},
                   rows);
}

} // namespace

void addStock(Flow& flow, const Report& report)
{
    addStockToFetch(flow, report);
    addMaterials(flow, report);
}

} // namespace kerfplan
