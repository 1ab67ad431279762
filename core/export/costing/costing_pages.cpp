#include "core/check/verdict.h"
#include "core/drawing/drawing.h"
#include "core/export/costing/costing_sheets.h"
#include "core/export/costing/quote.h"
#include "core/export/edition.h"
#include "core/export/pages/page_frame.h"
#include "core/export/pages/page_table.h"
#include "core/export/wording.h"
#include "core/model/rules.h"
#include "core/model/text.h"
#include "core/model/totals.h"

namespace kerfplan {
namespace {

using enum PageColumn::Content;

/// Columns from `firstPrice` on are money, and are left out where all of it is zero.
void addCostingTable(Flow& flow, const DataTable& table, std::size_t firstPrice, std::size_t boldColumn)
{
    std::vector<PageColumn> columns;
    std::vector<PageRow> rows(table.rows.size());
    for (std::size_t column = 0; column < table.titles.size(); ++column) {
        const auto numberIn = [&](const DataRow& row) { return std::get_if<double>(&row[column].value); };
        const bool isNumber = std::ranges::any_of(table.rows, numberIn);
        if (column >= firstPrice && column != boldColumn && std::ranges::none_of(table.rows, [&](const DataRow& row) {
                return numberIn(row) && *numberIn(row) != 0;
            }))
            continue;
        columns.push_back({table.titles[column], isNumber ? Number : Words, column == boldColumn});
        for (std::size_t row = 0; row < rows.size(); ++row) {
            if (const double* number = numberIn(table.rows[row]))
                rows[row].cells.push_back(column >= firstPrice ? priceText(*number) : formatNumber(*number, 1));
            else
                rows[row].cells.push_back(std::get<std::string>(table.rows[row][column].value));
        }
    }
    rows.back().warning = rows.back().startsGroup = true;
    if (std::holds_alternative<std::string>(table.rows.back().back().value))
        rows.pop_back();
    flow.addGap(12);
    PageTable(columns, rows, flow.width(), {.textSize = 8.5}).addTo(flow);
    flow.addGap(8);
}

/// For the customer: what is made and its price, without the shop's costs.
void addOrderQuote(Flow& flow, const Job& job, const Plan& plan, const std::string& order, double price)
{
    const Totals totals = totalsOf(job, plan.layouts);
    std::vector<PageRow> rows;
    for (std::size_t index = 0; index < job.parts.size(); ++index) {
        const Part& part = job.parts[index];
        if (part.order == order && !part.parent && totals.made[index] > 0) {
            rows.push_back(
                {{std::to_string(totals.made[index]), labelOf(part), part.material,
                  formatSize(part.size, job.axes(), job.unit), finishedText(job, part), bandingText(job, part)}});
        }
    }
    flow.addGap(8);
    flow.addParagraph(translate("Output", "Price: %1").with(priceText(price)), {14, true});
    addHeadedTable(flow, translate("Output", "Parts"),
                   {{translate("Output", "Pieces"), Number},
                    {translate("Output", "Part"), Words, true},
                    {translate("Output", "Material")},
                    {translate("Output", "Size to cut"), Measure},
                    {translate("Output", "Finished"), Measure},
                    {translate("Output", "Banding")}},
                   rows);
}

void addQuote(Flow& flow, const Job& job, const Plan& plan, const ExportOptions& options, const DataTable& table)
{
    if (options.order) {
        addOrderQuote(flow, job, plan, *options.order, std::get<double>(table.rows.back().back().value));
        return;
    }
    addCostingTable(flow, table, 2, table.titles.size() - 1);
    flow.addParagraph(quoteRuleText(job), {8}, ink::faint);
    if (const double markup = options.markupPercent.value_or(job.markupPercent); markup != 0)
        flow.addParagraph(translate("Output", "The markup is %1 of the cost.").with(percentText(markup / 100)), {8},
                          ink::faint);
    const Totals totals = totalsOf(job, plan.layouts);
    if (const double charges = totals.shortageCost + totals.holdingCost + totals.latenessCost; charges > 0) {
        flow.addParagraph(
            translate("Output", "The plan's charges for shortage, over-run and lateness, %1, are not quoted.")
                .with(priceText(charges)),
            {8}, ink::faint);
    }
}

} // namespace

Result<Pages> costingPages(const Job& job, const Plan& plan, const ExportOptions& options)
{
    const Result<DataTable> table = costingTable(job, plan, options, false);
    if (!table.value)
        return {.errors = table.errors};
    const bool isQuote = options.content == ExportContent::Quote;
    const std::string title = listOf({table.value->name, isQuote && options.order ? *options.order : job.name});
    const Edition edition(job, plan, options, Printout::What::CutList);
    const auto fill = [&](Flow& flow) {
        flow.addTitle(title);
        if (!plan.uncut.empty()) {
            flow.addParagraph(listOf({verdictOf(job, plan), translate("Output", "Nothing here counts what is uncut.")}),
                              {10, true});
        }
        if (isQuote) {
            addQuote(flow, job, plan, options, *table.value);
            return;
        }
        constexpr std::size_t toBuyColumn = 6;
        addCostingTable(flow, *table.value, toBuyColumn + 1, toBuyColumn);
        if (std::ranges::any_of(plan.layouts, [&](const Layout& layout) { return edition.firstRunOf(layout) > 0; }))
            flow.addParagraph(translate("Output", "Runs that are already cut are left out."), {8}, ink::faint);
    };
    return {.value = framedPages(QPageSize(options.paper), frameOf(title, job, plan, options, edition), fill)};
}

} // namespace kerfplan
