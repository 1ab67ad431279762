#include "core/export/costing/costing_sheets.h"
#include "core/export/costing/purchases.h"
#include "core/export/costing/quote.h"
#include "core/files/qt_text.h"
#include "core/model/rules.h"
#include "core/model/text.h"

namespace kerfplan {
namespace {

Result<DataTable> quoteTable(const Job& job, const Plan& plan, const ExportOptions& options, bool forPrograms)
{
    if (!hasPrices(job))
        return {
            .errors = {toQt(translate("Output", "A quote needs prices. Give the stock its costs, and solve again."))}};
    const Quote quote = quoteOf(job, plan, options.markupPercent.value_or(job.markupPercent));
    DataTable table{translate("Output", "Quote"),
                    {translate("Output", "Order"), translate("Output", "Pieces"), translate("Output", "Material"),
                     translate("Output", "Waste"), translate("Output", "Machine time"), translate("Output", "Setups"),
                     translate("Output", "Banding"), translate("Output", "Cost"), translate("Output", "Markup"),
                     translate("Output", "Price")}};
    if (forPrograms) {
        table.titles = {"order",  "pieces",  "material", "waste",  "machine_time",
                        "setups", "banding", "cost",     "markup", "price"};
    }
    const auto add = [&](const std::string& name, const QuoteLine& line) {
        DataRow& row = table.rows.emplace_back(DataRow{name, line.pieces});
        for (const double cents : {line.material, line.waste, line.sawTime, line.setups, line.banding, line.cost(),
                                   line.markup, line.price()})
            row.emplace_back(cents / 100);
    };
    const QuoteLine* total = options.order ? nullptr : &quote.total;
    for (const QuoteLine& line : quote.lines) {
        if (options.order.value_or(line.order) != line.order)
            continue;
        add(line.order.empty() && !forPrograms ? translate("Output", "No order") : line.order, line);
        total = options.order ? &line : total;
    }
    if (!total)
        return {
            .errors = {toQt(translate("Output", "The plan makes nothing for the order \"%1\".").with(*options.order))}};
    add(forPrograms ? std::string("total") : translate("Output", "Total"), *total);
    return {.value = std::move(table)};
}

Result<DataTable> purchasesTable(const Job& job, const Plan& plan, const ExportOptions& options, bool forPrograms)
{
    const std::vector<Purchase> purchases = purchasesOf(job, plan, options);
    for (const auto& [id, count] : options.onHand) {
        const auto named = std::ranges::find(job.stock, id, &Stock::id);
        if (named != job.stock.end() && named->quantity)
            return {
                .errors = {toQt(translate("Output", "The job already says how much of \"%1\" is on hand.").with(id))}};
        if (named == job.stock.end() && std::ranges::count(job.tapes, id, &Tape::id) == 0
            && std::ranges::count(purchases, id, &Purchase::id) == 0)
            return {.errors = {toQt(translate("Output", "The job has no stock or tape \"%1\".").with(id))}};
    }
    DataTable table{translate("Output", "Purchase list"),
                    {translate("Output", "Stock"), translate("Output", "Material"), translate("Output", "Size"),
                     translate("Output", "Unit"), translate("Output", "Needed"), translate("Output", "On hand"),
                     translate("Output", "To buy"), translate("Output", "Price"), translate("Output", "Cost")}};
    if (forPrograms)
        table.titles = {"stock", "material", "size", "unit", "needed", "on_hand", "to_buy", "price", "cost"};
    const auto tidy = [](double amount) { return std::round(amount * 1e4) / 1e4; };
    std::optional<double> total;
    for (const Purchase& line : purchases) {
        table.rows.push_back({line.id, line.material, line.size, line.unit, line.needed, tidy(line.onHand),
                              tidy(line.toBuy()), line.price ? DataCell(tidy(*line.price)) : DataCell(),
                              line.price ? DataCell(line.cost()) : DataCell()});
        if (line.price)
            total = total.value_or(0) + line.cost();
    }
    DataRow& last = table.rows.emplace_back(table.titles.size());
    last.front() = forPrograms ? std::string("total") : std::string(translate("Output", "Total"));
    last.back() = total ? DataCell(tidy(*total)) : DataCell();
    return {.value = std::move(table)};
}

} // namespace

Result<DataTable> costingTable(const Job& job, const Plan& plan, const ExportOptions& options, bool forPrograms)
{
    return (options.content == ExportContent::Quote ? quoteTable : purchasesTable)(job, plan, options, forPrograms);
}

} // namespace kerfplan
