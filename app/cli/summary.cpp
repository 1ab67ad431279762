#include "app/cli/summary.h"

#include "app/cli/arguments.h"
#include "core/check/verdict.h"
#include "core/export/cost_split.h"
#include "core/files/qt_text.h"
#include "core/model/amounts.h"
#include "core/model/machine_time.h"
#include "core/model/rules.h"
#include "core/model/text.h"
#include "core/model/totals.h"

#include <future>

namespace kerfplan::cli {
namespace {

QString figure(double value, int decimals = 2)
{
    return toQt(formatNumber(value, decimals));
}

std::vector<QStringList> stockRows(const Job& job, const Totals& totals)
{
    std::vector<QStringList> rows;
    for (std::size_t index = 0; index < job.stock.size(); ++index) {
        const Stock& stock = job.stock[index];
        if (totals.used[index] > 0 && !stock.parent) {
            rows.push_back({QString::number(totals.used[index]) + " ×", toQt(stock.id),
                            toQt(formatSizeWithUnit(stock.size, job.axes(), job.unit))});
            if (!stock.place.empty())
                rows.back() << toQt(stock.place);
        }
    }
    return rows;
}

Count piecesOf(const Job& job, const Totals& totals)
{
    Count pieces = 0;
    for (std::size_t part = 0; part < job.parts.size(); ++part)
        pieces += job.parts[part].parent ? 0 : totals.made[part];
    return pieces;
}

void addSawRows(std::vector<QStringList>& rows, const Job& job, const Plan& plan, const Totals& totals)
{
    rows.push_back({Arguments::tr("Cycles"), QString::number(totals.cycles)});
    rows.push_back({Arguments::tr("Cuts"), QString::number(totals.cuts)});
    if (isSawnInSteps(job))
        rows.push_back(
            {Arguments::tr("Cut length"), figure(cutLengthOf(job, plan), 1) + (isImperial(job.unit) ? " ft" : " m")});
}

void addCostRows(std::vector<QStringList>& rows, const Totals& totals)
{
    rows.push_back({Arguments::tr("Cost"), figure(moneyOf(totals))});
    if (const std::vector<CostShare> shares = costSplitOf(totals); shares.size() > 1) {
        for (const CostShare& share : shares)
            rows.push_back({"  " + toQt(share.name), figure(share.amount)});
    }
    if (totals.toleranceCharge > 0)
        rows.push_back({Arguments::tr("Charge for under-runs (no money)"), figure(totals.toleranceCharge)});
}

void addAmountRows(std::vector<QStringList>& rows, const Job& job, const Totals& totals)
{
    for (const auto measure : {OrderedAmount::Measure::Kilograms, OrderedAmount::Measure::Metres}) {
        std::optional<double> sum = 0;
        for (std::size_t index = 0; sum && index < job.parts.size(); ++index) {
            if (job.parts[index].parent || totals.made[index] == 0)
                continue;
            const std::optional<double> each = amountPerPiece(job, job.parts[index], measure);
            sum = each ? std::optional(*sum + *each * static_cast<double>(totals.made[index])) : std::nullopt;
        }
        const bool weight = measure == OrderedAmount::Measure::Kilograms;
        if (sum.value_or(0) > 0)
            rows.push_back(
                {weight ? Arguments::tr("Weight") : Arguments::tr("Web"), figure(*sum, 0) + (weight ? " kg" : " m")});
    }
}

std::vector<QStringList> figureRows(const Job& job, const Plan& plan, const Totals& totals)
{
    std::vector<QStringList> rows{{Arguments::tr("Stock used"), QString::number(totals.stockUsed)},
                                  {Arguments::tr("Setups"), QString::number(totals.setups)},
                                  {Arguments::tr("Pieces"), QString::number(piecesOf(job, totals))},
                                  {Arguments::tr("Yield"), figure(100 * totals.yield(), 1) + " %"}};
    if (totals.offcutMeasure > 0)
        rows.push_back({Arguments::tr("Offcuts"), figure(100 * totals.offcutShare(), 1) + " %"});
    if (job.kind == Kind::Linear)
        addAmountRows(rows, job, totals);
    addSawRows(rows, job, plan, totals);
    if (hasPrices(job))
        addCostRows(rows, totals);
    rows.push_back({Arguments::tr("Objective"), figure(plan.objective)});
    if (plan.bound)
        rows.push_back({Arguments::tr("Bound"), figure(*plan.bound)});
    rows.push_back({Arguments::tr("Method"), toQt(plan.method + ", " + formatNumber(plan.seconds) + " s")});
    return rows;
}

QString orderNameOf(const Job& job, const Part& part)
{
    return toQt(part.order.empty() ? labelOf(part) : part.order) + ", "
        + toQt(formatSizeWithUnit(part.size, job.axes(), job.unit));
}

std::vector<QStringList> deliveryRows(const Job& job, const Totals& totals)
{
    std::vector<QStringList> rows;
    for (std::size_t index = 0; index < job.parts.size(); ++index) {
        const Part& part = job.parts[index];
        const std::optional<Delivery> delivery = deliveryOf(job, part, totals.made[index]);
        if (!delivery || !part.ordered)
            continue;
        const QString unit = QStringList{" kg", " m", ""}[static_cast<int>(part.ordered->measure)];
        rows.push_back(
            {orderNameOf(job, part),
             Arguments::tr("%1 of %2").arg(figure(delivery->made, 0), figure(part.ordered->amount, 0) + unit),
             (delivery->percent > 0 ? "+" : "") + figure(delivery->percent, 1) + " %"});
        if (delivery->breach)
            rows.back() << Arguments::tr("outside the tolerance");
    }
    return rows;
}

std::vector<QStringList> lateRows(const Job& job, const Plan& plan)
{
    std::vector<QStringList> rows;
    const std::vector<std::optional<Moment>> finished = finishingTimesOf(job, plan.layouts);
    for (std::size_t index = 0; index < job.parts.size(); ++index) {
        const Part& part = job.parts[index];
        if (const double days = finished[index] ? daysLate(part, *finished[index]) : 0; days > 0) {
            rows.push_back({orderNameOf(job, part),
                            Arguments::tr("due %1, finished %2")
                                .arg(toQt(part.due), toQt(writeMoment(*finished[index])).replace('T', ' ')),
                            Arguments::tr("days late: %1").arg(figure(days))});
        }
    }
    return rows;
}

void printSection(const QString& title, const std::vector<QStringList>& rows)
{
    if (rows.empty())
        return;
    print();
    print(title);
    printColumns(rows, 2);
}

} // namespace

void printSummary(const Job& job, const Plan& plan, const std::function<void()>& before)
{
    constexpr std::size_t manyLayouts = 200;
    const auto policy =
        plan.layouts.size() > manyLayouts ? std::launch::async | std::launch::deferred : std::launch::deferred;
    auto working = std::async(policy, [&] {
        Totals all = totalsOf(job, plan.layouts);
        std::vector<QStringList> rows = figureRows(job, plan, all);
        return std::pair(std::move(all), std::move(rows));
    });
    before();
    const auto [totals, figures] = working.get();
    if (!job.name.empty())
        print(toQt(job.name));
    print(toQt(verdictOf(job, plan)));
    printColumns(figures, 2);
    printSection(Arguments::tr("Stock to fetch"), stockRows(job, totals));

    std::vector<QStringList> loads;
    for (std::size_t machine = 0; machine < job.machines.size(); ++machine) {
        if (totals.load[machine] > 0)
            loads.push_back({toQt(job.machines[machine].id), figure(totals.load[machine], 1) + " min"});
    }
    printSection(Arguments::tr("Machine loads"), loads);
    printSection(Arguments::tr("Made against ordered"), deliveryRows(job, totals));
    printSection(Arguments::tr("Late"), lateRows(job, plan));

    std::vector<QStringList> uncut;
    uncut.reserve(plan.uncut.size());
    for (const Uncut& left : plan.uncut)
        uncut.push_back(
            {QString::number(left.quantity) + " ×", toQt(labelOf(job.parts[left.part])), toQt(left.reason)});
    printSection(Arguments::tr("Left uncut"), uncut);
}

Exit exitFor(const QString& path, const Job& job, const Plan& plan)
{
    if (plan.status != Status::Partial)
        return Exit::Done;
    warn(path + ": " + toQt(verdictOf(job, plan)));
    return Exit::PartialPlan;
}

} // namespace kerfplan::cli
