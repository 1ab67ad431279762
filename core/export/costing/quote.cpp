#include "core/export/costing/quote.h"

#include "core/model/amounts.h"
#include "core/model/banding.h"
#include "core/model/rules.h"
#include "core/model/text.h"
#include "core/model/totals.h"

#include <algorithm>
#include <cmath>
#include <map>

namespace kerfplan {
namespace {

using QuoteFigure = double QuoteLine::*;
constexpr std::array cuttingFigures{&QuoteLine::material, &QuoteLine::waste, &QuoteLine::sawTime, &QuoteLine::setups};

/// Rounds to whole cents that add up to `sum`, which must be their own sum rounded up or down. The largest remainders
/// go up.
void roundTo(std::vector<double*> amounts, double sum)
{
    std::ranges::stable_sort(amounts, std::greater(),
                             [](const double* amount) { return *amount - std::floor(*amount); });
    for (double* amount : amounts) {
        *amount = std::floor(*amount);
        sum -= *amount;
    }
    for (std::size_t index = 0; index < amounts.size() && static_cast<double>(index) < sum; ++index)
        *amounts[index] += 1;
}

/// Fills in these figures of the total. They add up to their rounded sum, and each column to its own total.
void roundTogether(Quote& quote, std::span<const QuoteFigure> figures)
{
    std::vector<double*> totals;
    double sum = 0;
    for (const QuoteFigure figure : figures) {
        for (const QuoteLine& line : quote.lines)
            quote.total.*figure += line.*figure;
        totals.push_back(&(quote.total.*figure));
        sum += quote.total.*figure;
    }
    roundTo(std::move(totals), std::round(sum));
    for (const QuoteFigure figure : figures) {
        std::vector<double*> column;
        column.reserve(quote.lines.size());
        for (QuoteLine& line : quote.lines)
            column.push_back(&(line.*figure));
        roundTo(std::move(column), quote.total.*figure);
    }
}

/// What cutting one material costs, with the measure that is to bear it.
struct MaterialCost {
    QuoteLine cents;
    double measure = 0;
};

std::map<std::string, MaterialCost> costsByMaterial(const Job& job, const Plan& plan, const Totals& whole)
{
    std::map<std::string, std::vector<Layout>> layouts;
    for (const Layout& layout : plan.layouts)
        layouts[job.stock[layout.stock].material].push_back(layout);

    std::map<std::string, MaterialCost> costs;
    double gradeChanges = whole.machineCost;
    for (const auto& [material, own] : layouts) {
        const Totals totals = totalsOf(job, own);
        const double covered = totals.stockCost * std::min(1.0, totals.yield());
        const double rest = totals.stockCost - covered + totals.trimCost - totals.offcutCredit;
        costs[material].cents = {.material = 100 * covered,
                                 .waste = 100 * rest,
                                 .sawTime = 100 * totals.machineCost,
                                 .setups = 100 * totals.setupCost};
        gradeChanges -= totals.machineCost;
    }
    for (auto& [material, cost] : costs)
        cost.cents.sawTime += 100 * std::max(0.0, gradeChanges) / static_cast<double>(costs.size());
    return costs;
}

double bandingCents(const Job& job, std::span<const Count> made)
{
    double cents = 0;
    for (const TapeUse& use : tapeUseOf(job, made)) {
        if (const Tape* tape = tapeWithId(job, use.tape))
            cents += 100 * use.metres * tape->pricePerMetre;
    }
    return cents;
}

} // namespace

Quote quoteOf(const Job& job, const Plan& plan, double markupPercent)
{
    const Totals totals = totalsOf(job, plan.layouts);
    std::map<std::string, MaterialCost> costs = costsByMaterial(job, plan, totals);

    Quote quote;
    std::map<std::string_view, std::size_t> lineOfOrder;
    std::vector<std::vector<std::size_t>> partsOfLine;
    std::vector<double> measures(job.parts.size());
    for (std::size_t index = 0; index < job.parts.size(); ++index) {
        const Part& part = job.parts[index];
        const Count cut = totals.made[index] + totals.spoiled[index];
        if (part.parent || cut == 0)
            continue;
        const auto [line, isNew] = lineOfOrder.try_emplace(part.order, quote.lines.size());
        if (isNew) {
            quote.lines.push_back({.order = part.order});
            partsOfLine.emplace_back();
        }
        partsOfLine[line->second].push_back(index);
        measures[index] = static_cast<double>(cut) * measureOf(job, meanSizeOf(job, part));
        costs[part.material].measure += measures[index];
    }

    for (std::size_t place = 0; place < quote.lines.size(); ++place) {
        QuoteLine& line = quote.lines[place];
        std::vector<Count> made(job.tapes.empty() ? 0 : job.parts.size());
        for (const std::size_t part : partsOfLine[place]) {
            const MaterialCost& cost = costs[job.parts[part].material];
            for (const QuoteFigure figure : cuttingFigures)
                line.*figure += cost.cents.*figure * measures[part] / cost.measure;
            line.pieces += totals.made[part];
            if (!made.empty())
                made[part] = totals.made[part];
        }
        quote.total.pieces += line.pieces;
        line.banding = made.empty() ? 0 : bandingCents(job, made);
    }
    roundTogether(quote, cuttingFigures);
    roundTogether(quote, std::array{&QuoteLine::banding});
    for (QuoteLine& line : quote.lines)
        line.markup = line.cost() * markupPercent / 100;
    roundTogether(quote, std::array{&QuoteLine::markup});
    return quote;
}

std::string quoteRuleText(const Job& job)
{
    if (job.kind == Kind::Linear) {
        return translate("Output",
                         "Each material's stock, waste, machine time and setups are shared among the orders by the "
                         "length or width of their pieces of it. Waste is less the credit for offcuts.");
    }
    if (job.kind == Kind::Block) {
        return translate("Output",
                         "Each material's stock, waste, saw time and setups are shared among the orders by the "
                         "volume of their pieces of it. Waste is less the credit for offcuts.");
    }
    return translate("Output",
                     "Each material's stock, waste, saw time and setups are shared among the orders by the area of "
                     "their pieces of it. Waste is less the credit for offcuts. Each order pays for its own banding.");
}

} // namespace kerfplan
