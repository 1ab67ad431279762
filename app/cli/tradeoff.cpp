#include "core/planner/tradeoff.h"
#include "app/cli/budget.h"
#include "app/cli/commands.h"
#include "app/cli/inputs.h"
#include "app/cli/interrupt.h"
#include "app/cli/outputs.h"
#include "app/cli/progress_line.h"
#include "core/files/qt_text.h"
#include "core/json/plan_json.h"
#include "core/model/parents.h"
#include "core/model/text.h"
#include "core/model/totals.h"

namespace kerfplan::cli {
namespace {

Tradeoff findCurve(const Job& job, Settings settings, TradeoffAxis axis, const Interrupt& interrupt)
{
    ProgressLine line;
    const auto onProgress = [&](const std::vector<Plan>& plans, double share) {
        line.show(toQt(formatNumber(100 * share, 0)) + " %  " + Arguments::tr("Plans: %1").arg(plans.size()));
    };
    settings.seconds = secondsLeftOf(settings);
    return solveTradeoff(job, settings, {.stop = interrupt.token(), .onProgress = onProgress, .axis = axis});
}

Exit runTradeoff(const Arguments& arguments)
{
    const QString path = arguments.operand(0);
    const Settings settings = budgetOf(arguments);
    const auto axis = static_cast<TradeoffAxis>(arguments.choice("against", {"setups", "saw-time"}).value_or(0));
    for (const QString& output : arguments.texts("o"))
        requireWritable(arguments, output, {"json"});
    const Job job = openInput(path).project.job;

    const Interrupt interrupt;
    const Tradeoff curve = findCurve(job, settings, axis, interrupt);
    if (curve.plans.empty())
        throw Failure{curve.refused ? Exit::BadInput : Exit::NoPlan, aboutFile(path, toLines(curve.messages))};
    for (const QString& output : arguments.texts("o"))
        writeOrFail(output, writePlans(job, curve.plans));

    std::vector<QStringList> rows{
        {Arguments::tr("Setups"), Arguments::tr("Stock used"), Arguments::tr("Yield"), Arguments::tr("Objective")}};
    for (const Plan& plan : curve.plans) {
        const Totals totals = totalsOf(withParents(job, plan.parents), plan.layouts);
        rows.push_back({QString::number(totals.setups), QString::number(totals.stockUsed),
                        toQt(formatNumber(100 * totals.yield(), 1)) + " %", toQt(formatNumber(plan.objective))});
    }
    if (axis == TradeoffAxis::SawTime) {
        rows.front() << Arguments::tr("Minutes");
        for (std::size_t plan = 0; plan < curve.points.size(); ++plan)
            rows[plan + 1] << toQt(formatNumber(curve.points[plan].minutes, 1));
    }
    printColumns(rows);
    return Exit::Done;
}

} // namespace

Command tradeoffCommand()
{
    std::vector<Option> options = budgetOptions();
    options.push_back(
        {{"against"}, "setups|saw-time", Arguments::tr("What is traded against stock. Default: setups.")});
    options.push_back({{"o", "output"}, "FILE.json", Arguments::tr("Write the plans.")});
    return {
        "tradeoff", {"JOB"}, Arguments::tr("Find the cheapest plan for each number of setups."), options, runTradeoff};
}

} // namespace kerfplan::cli
