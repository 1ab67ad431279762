#include "app/cli/summary.h"

#include "app/cli/arguments.h"
#include "core/check/verdict.h"
#include "core/files/qt_text.h"
#include "core/model/rules.h"
#include "core/model/text.h"
#include "core/model/totals.h"

#include <numeric>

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
        if (totals.used[index] > 0) {
            rows.push_back({QString::number(totals.used[index]) + " ×", toQt(stock.id),
                            toQt(formatSizeWithUnit(stock.size, job.axes(), job.unit))});
        }
    }
    return rows;
}

std::vector<QStringList> figureRows(const Job& job, const Plan& plan, const Totals& totals)
{
    std::vector<QStringList> rows{
        {Arguments::tr("Stock used"), QString::number(totals.stockUsed)},
        {Arguments::tr("Setups"), QString::number(totals.setups)},
        {Arguments::tr("Pieces"), QString::number(std::reduce(totals.made.begin(), totals.made.end()))},
        {Arguments::tr("Yield"), figure(100 * totals.yield(), 1) + " %"}};
    if (totals.offcutMeasure > 0)
        rows.push_back({Arguments::tr("Offcuts"), figure(100 * totals.offcutShare(), 1) + " %"});
    if (hasPrices(job))
        rows.push_back({Arguments::tr("Cost"), figure(totals.cost())});
    rows.push_back({Arguments::tr("Objective"), figure(plan.objective)});
    if (plan.bound)
        rows.push_back({Arguments::tr("Bound"), figure(*plan.bound)});
    rows.push_back({Arguments::tr("Method"), toQt(plan.method + ", " + formatNumber(plan.seconds) + " s")});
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

void printSummary(const Job& job, const Plan& plan)
{
    const Totals totals = totalsOf(job, plan.layouts);
    if (!job.name.empty())
        print(toQt(job.name));
    print(toQt(verdictOf(job, plan)));
    printColumns(figureRows(job, plan, totals), 2);
    printSection(Arguments::tr("Stock to fetch"), stockRows(job, totals));

    std::vector<QStringList> loads;
    for (std::size_t machine = 0; machine < job.machines.size(); ++machine) {
        if (totals.load[machine] > 0)
            loads.push_back({toQt(job.machines[machine].id), figure(totals.load[machine], 1) + " min"});
    }
    printSection(Arguments::tr("Machine loads"), loads);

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
