#include "core/export/costing/purchases.h"

#include "core/export/material_unit.h"
#include "core/model/banding.h"
#include "core/model/text.h"
#include "core/model/totals.h"

#include <cmath>

namespace kerfplan {
namespace {

double upToTenths(double amount)
{
    constexpr double rounding = 1e-6;
    return std::ceil(amount * 10 - rounding) / 10;
}

/// In whole stock, or for roll goods in metres or feet.
struct StockNeed {
    double ahead = 0;
    double behind = 0; ///< gone in the runs that are left out
};

Purchase stockPurchase(const Job& job, const Stock& stock, const StockNeed& need)
{
    const double each = stock.byLength ? stock.size[0].in(largeUnitOf(job)) : 1;
    Purchase purchase{.id = stock.id,
                      .material = stock.material,
                      .size = formatSizeWithUnit(stock.size, job.axes(), job.unit),
                      .unit = stock.byLength ? std::string(symbolOf(largeUnitOf(job))) : "",
                      .needed = stock.byLength ? upToTenths(need.ahead) : need.ahead,
                      .takesOnHand = !stock.quantity};
    if (stock.quantity)
        purchase.onHand = std::max(purchase.needed, static_cast<double>(*stock.quantity) * each - need.behind);
    if (stock.cost)
        purchase.price = *stock.cost / each;
    return purchase;
}

} // namespace

double Purchase::cost() const
{
    return std::round(100 * toBuy() * price.value_or(0)) / 100;
}

std::vector<Purchase> purchasesOf(const Job& job, const Plan& plan, const ExportOptions& options)
{
    const Edition edition(job, plan, options, Printout::What::CutList);
    std::vector<StockNeed> needs(job.stock.size());
    std::vector<Count> pieces(job.parts.size());
    for (const Layout& layout : plan.layouts) {
        const double each = job.stock[layout.stock].byLength ? lengthUsedBy(job, layout).in(largeUnitOf(job)) : 1;
        needs[layout.stock].ahead += each * static_cast<double>(edition.runsOf(layout));
        needs[layout.stock].behind += each * static_cast<double>(edition.firstRunOf(layout));
        for (const Piece& piece : layout.pieces)
            pieces[piece.part] += edition.runsOf(layout);
    }

    std::vector<Purchase> purchases;
    for (std::size_t index = 0; index < job.stock.size(); ++index) {
        const Stock& stock = job.stock[index];
        if (needs[index].ahead > 0 && !stock.parent && stock.rackId.empty())
            purchases.push_back(stockPurchase(job, stock, needs[index]));
    }
    for (const TapeUse& use : tapeUseOf(job, pieces)) {
        Purchase purchase{.id = use.tape,
                          .material = translate("Output", "Banding"),
                          .unit = "m",
                          .needed = upToTenths(use.metres),
                          .takesOnHand = true};
        if (const Tape* tape = tapeWithId(job, use.tape); tape && tape->pricePerMetre > 0)
            purchase.price = tape->pricePerMetre;
        purchases.push_back(std::move(purchase));
    }
    for (Purchase& purchase : purchases) {
        if (const auto told = options.onHand.find(purchase.id); purchase.takesOnHand && told != options.onHand.end())
            purchase.onHand = static_cast<double>(told->second);
    }
    return purchases;
}

} // namespace kerfplan
