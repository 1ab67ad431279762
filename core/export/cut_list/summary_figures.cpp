#include "core/check/verdict.h"
#include "core/drawing/drawing.h"
#include "core/export/cost_split.h"
#include "core/export/cut_list/report.h"
#include "core/export/material_unit.h"
#include "core/export/wording.h"
#include "core/model/rules.h"
#include "core/model/text.h"

#include <QPainter>

namespace kerfplan {
namespace {

void addTiles(Flow& flow, const Report& report)
{
    const Totals& totals = report.totals;

    std::vector<std::pair<std::string, std::string>> figures{
        {translate("Output", "Stock used"), std::to_string(totals.stockUsed)},
        {translate("Output", "Setups"), std::to_string(totals.setups)},
        {translate("Output", "Yield"), percentText(totals.yield())}};
    if (report.job.minOffcut || totals.offcutMeasure > 0)
        figures.emplace_back(translate("Output", "Offcuts"), percentText(totals.offcutShare()));
    figures.emplace_back(translate("Output", "Scrap"), percentText(totals.scrapShare()));
    if (report.showsPrices)
        figures.emplace_back(translate("Output", "Cost"), priceText(moneyOf(totals)));

    flow.addGap(8);
    flow.add(44, [figures](QPainter& painter, const QRectF& box) {
        constexpr double gap = 4;
        const double pitch = (box.width() + gap) / static_cast<double>(figures.size());
        QRectF tile(box.topLeft(), QSizeF(pitch - gap, box.height()));
        for (const auto& [name, figure] : figures) {
            painter.fillRect(tile, QColor(ink::band));
            const QRectF inside = tile.adjusted(6, 4, -4, -4);
            const QString text = oneLine(figure);
            const double size = std::min(15.0, inside.width() / Font{1, true}.widthOf(text));
            paintLine(painter, inside.adjusted(0, 0, 0, -23), oneLine(name), {7.5}, Qt::AlignLeft, ink::faint);
            paintLine(painter, inside.adjusted(0, 14, 0, 0), text, {size, true});
            tile.translate(pitch, 0);
        }
    });
}

std::string objectiveFigure(const Job& job, double objective)
{
    const std::optional<MaterialUnit> unit = materialUnitOf(job);
    return unit ? formatNumber(objective * unit->perObjective, 3) + ' ' + unit->symbol : formatNumber(objective);
}

void addVerdict(Flow& flow, const Report& report)
{
    const Plan& plan = report.plan;
    if (!plan.bound)
        return;
    flow.addParagraph(verdictOf(report.job, plan), {10, true});
    if (!report.options.operatorCopy) {
        flow.addParagraph(
            listOf({translate("Output", "Objective: %1").with(objectiveFigure(report.job, plan.objective)),
                    translate("Output", "Proven bound: %1").with(objectiveFigure(report.job, *plan.bound))}),
            {8}, ink::faint);
    }
}

std::string workText(const Report& report)
{
    const Job& job = report.job;
    if (report.isSlit || report.plan.layouts.empty())
        return {};
    const double length = cutLengthOf(job, report.plan);
    const std::string lengthText = formatNumber(length, 1) + ' ' + std::string(symbolOf(largeUnitOf(job)));
    return listOf({translate("Output", "Saw cycles: %1").with(report.totals.cycles),
                   translate("Output", "Cuts without edge trims: %1").with(report.totals.cuts),
                   length > 0 ? translate("Output", "Cut length: %1").with(lengthText) : ""});
}

void addCostSplit(Flow& flow, const Totals& totals)
{
    std::vector<PageColumn> columns;
    PageRow amounts;
    for (const CostShare& share : costSplitOf(totals)) {
        columns.push_back({share.name, PageColumn::Content::Measure});
        amounts.cells.push_back(priceText(share.amount));
    }
    if (columns.size() > 1) {
        columns.push_back({translate("Output", "Total"), PageColumn::Content::Measure, true});
        amounts.cells.push_back(priceText(moneyOf(totals)));
        addHeadedTable(flow, translate("Output", "Cost"), columns, {amounts});
    }
    if (totals.toleranceCharge > 0) {
        flow.addGap(2);
        flow.addParagraph(translate("Output",
                                    "The objective also counts %1 for making less than was ordered, within the "
                                    "tolerances. That is not money, and not in the cost.")
                              .with(priceText(totals.toleranceCharge)),
                          {8}, ink::faint);
    }
}

} // namespace

void addFigures(Flow& flow, const Report& report)
{
    addTiles(flow, report);
    flow.addGap(6);
    addVerdict(flow, report);
    flow.addParagraph(workText(report), {8}, ink::faint);
    flow.addParagraph(settingsText(report.job, report.plan), {8}, ink::faint);
    if (report.showsPrices)
        addCostSplit(flow, report.totals);
}

} // namespace kerfplan
