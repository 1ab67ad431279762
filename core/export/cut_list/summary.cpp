#include "core/check/verdict.h"
#include "core/drawing/drawing.h"
#include "core/export/cut_list/report.h"
#include "core/export/material_unit.h"
#include "core/export/wording.h"
#include "core/model/banding.h"
#include "core/model/rules.h"
#include "core/model/text.h"

#include <QLocale>
#include <QPainter>

namespace kerfplan {
namespace {

using enum PageColumn::Content;

std::string unlessZero(Count number)
{
    return number > 0 ? std::to_string(number) : "";
}

/// Always with two decimals, so that prices line up.
std::string priceText(double price)
{
    return QLocale().toString(price, 'f', 2).toStdString();
}

void addUncut(Flow& flow, const Report& report)
{
    const Job& job = report.job;
    const QString verdict = oneLine(verdictOf(job, report.plan));
    const QColor colour = coloursOf(report.theme).wrong;
    flow.addGap(6);
    flow.add(26, [=](QPainter& painter, const QRectF& box) {
        painter.fillRect(box, colour);
        paintLine(painter, box.adjusted(8, 0, -8, 0), verdict, {13, true}, Qt::AlignLeft, Qt::white);
    });
    std::vector<PageRow> rows;
    for (const Uncut& uncut : report.plan.uncut) {
        const Part& part = job.parts[uncut.part];
        rows.push_back({{partKey(uncut.part).toStdString(), labelOf(part), formatSize(part.size, job.axes(), job.unit),
                         std::to_string(uncut.quantity), uncut.reason},
                        partColour(uncut.part, report.theme)});
    }
    PageTable({{"", Key},
               {translate("Output", "Part"), Words, true},
               {translate("Output", "Size to cut"), Measure},
               {translate("Output", "Uncut"), Number, true},
               {translate("Output", "Reason")}},
              rows, flow.width())
        .addTo(flow);
}

void addFigures(Flow& flow, const Report& report)
{
    const Totals& totals = report.totals;

    std::vector<std::pair<std::string, std::string>> figures{
        {translate("Output", "Stock used"), std::to_string(totals.stockUsed)},
        {translate("Output", "Setups"), std::to_string(totals.setups)},
        {translate("Output", "Yield"), percentText(totals.yield())}};
    if (report.job.minOffcut)
        figures.emplace_back(translate("Output", "Offcuts"), percentText(totals.offcutShare()));
    figures.emplace_back(translate("Output", "Scrap"), percentText(totals.scrapShare()));
    if (hasPrices(report.job))
        figures.emplace_back(translate("Output", "Cost"), priceText(totals.cost()));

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
    const Totals& totals = report.totals;
    flow.addGap(6);
    if (report.plan.bound) {
        flow.addParagraph(verdictOf(report.job, report.plan), {10, true});
        flow.addParagraph(
            listOf({translate("Output", "Objective: %1").with(objectiveFigure(report.job, report.plan.objective)),
                    translate("Output", "Proven bound: %1").with(objectiveFigure(report.job, *report.plan.bound))}),
            {8}, ink::faint);
    }
    if (hasPrices(report.job) && !nearlyEqual(totals.cost(), totals.stockCost)) {
        flow.addParagraph(translate("Output", "Cost of stock: %1 · trim: %2 · setups: %3 · shortage: %4")
                              .with(priceText(totals.stockCost), priceText(totals.trimCost),
                                    priceText(totals.setupCost), priceText(totals.shortageCost)),
                          {8}, ink::faint);
    }
    flow.addParagraph(settingsText(report.job, report.plan), {8}, ink::faint);
}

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

void addTable(Flow& flow, const std::string& heading, const std::vector<PageColumn>& columns,
              const std::vector<PageRow>& rows)
{
    if (rows.empty())
        return;
    flow.addHeading(heading);
    PageTable(columns, rows, flow.width(), {.mostAbreast = rows.size() > 30 ? 2 : 1}).addTo(flow);
}

void addStockToFetch(Flow& flow, const Report& report)
{
    const Job& job = report.job;
    std::vector<PageRow> rows;
    for (std::size_t index = 0; index < job.stock.size(); ++index) {
        const Stock& stock = job.stock[index];
        if (const Count used = report.totals.used[index]; used > 0) {
            rows.push_back(
                {{std::to_string(used) + " ×", stock.id, stock.material, formatSize(stock.size, job.axes(), job.unit),
                  edgeTrimText(job, stock), stock.rackId == stock.id ? "" : stock.rackId,
                  report.totals.stockCost > 0 && stock.cost ? priceText(*stock.cost * static_cast<double>(used))
                                                            : ""}});
        }
    }
    addTable(flow, translate("Output", "Stock to fetch"),
             {{translate("Output", "Count"), Measure, true},
              {translate("Output", "Stock"), Words, true},
              {translate("Output", "Material")},
              {translate("Output", "Size"), Measure},
              {translate("Output", "Edge trim"), Measure},
              {translate("Output", "Label")},
              {translate("Output", "Cost"), Number}},
             rows);
}

void addMachineLoads(Flow& flow, const Report& report)
{
    const Job& job = report.job;
    const bool stacks = std::ranges::any_of(job.machines, [](const Machine& machine) { return machine.stack > 1; });
    std::vector<PageRow> rows;
    for (std::size_t index = 0; index < job.machines.size(); ++index) {
        const MachineWork& work = report.schedule.machines[index];
        rows.push_back({{job.machines[index].id, std::to_string(work.setups),
                         report.schedule.minutes > 0 ? formatNumber(work.load, 1) : "",
                         stacks ? std::to_string(work.sawCycles) : "", unlessZero(work.knifeMoves),
                         unlessZero(work.mostOpenOrders)}});
    }
    addTable(flow, translate("Output", "Machines"),
             {{translate("Output", "Machine"), Words, true},
              {translate("Output", "Setups"), Number},
              {translate("Output", "Load (min)"), Number},
              {translate("Output", "Saw cycles"), Number},
              {translate("Output", "Knife moves"), Number},
              {translate("Output", "Most open orders"), Number}},
             rows);
}

void addTapes(Flow& flow, const Report& report)
{
    std::vector<PageRow> rows;
    for (const TapeUse& use : tapeUseOf(report.job, report.totals.made)) {
        const Tape* tape = tapeWithId(report.job, use.tape);
        rows.push_back({{use.tape, tape ? formatLength(tape->thickness, report.job.unit) : "",
                         std::to_string(use.edges), formatNumber(std::ceil(use.metres * 10 - 1e-6) / 10, 1)}});
    }
    addTable(flow, translate("Output", "Banding"),
             {{translate("Output", "Tape"), Words, true},
              {translate("Output", "Thickness"), Number},
              {translate("Output", "Edges"), Number},
              {translate("Output", "Metres"), Number, true}},
             rows);
}

void addPartsMade(Flow& flow, const Report& report)
{
    const Job& job = report.job;
    std::vector<PageRow> rows;
    for (int index = 0; index < std::ssize(job.parts); ++index) {
        const Part& part = job.parts[index];
        const Count made = report.totals.made[index];
        rows.push_back(
            {{partKey(index).toStdString(), labelOf(part), part.material, part.order,
              formatSize(part.size, job.axes(), job.unit), finishedText(job, part), std::to_string(part.quantity),
              std::to_string(made), made < part.quantity ? std::to_string(part.quantity - made) : "–"},
             partColour(index, report.theme),
             made < part.quantity});
    }
    addTable(flow, translate("Output", "Parts"),
             {{"", Key},
              {translate("Output", "Part")},
              {translate("Output", "Material")},
              {translate("Output", "Order")},
              {translate("Output", "Size to cut"), Measure},
              {translate("Output", "Finished"), Measure},
              {translate("Output", "Ordered"), Number},
              {translate("Output", "Made"), Number},
              {translate("Output", "Short"), Number}},
             rows);
}

} // namespace

void addSummary(Flow& flow, const Report& report)
{
    const std::string title = report.job.name.empty() ? translate("Output", "Cut list") : report.job.name;
    const Font large{18, true};
    flow.addParagraph(title, large.widthOf(oneLine(title)) <= flow.width() ? large : Font{12, true});
    if (!report.plan.uncut.empty())
        addUncut(flow, report);
    addFigures(flow, report);
    addVerdict(flow, report);
    addStockToFetch(flow, report);
    addMachineLoads(flow, report);
    addTapes(flow, report);
    addPartsMade(flow, report);
}

} // namespace kerfplan
