#include "ui/results/reports.h"

#include "core/export/material_unit.h"
#include "core/files/qt_text.h"
#include "core/model/naming.h"
#include "core/model/rules.h"
#include "core/schedule/schedule.h"
#include "ui/charts/timeline.h"
#include "ui/columns/table.h"

#include <QLocale>

#include <cmath>

namespace kerfplan {

ReportModel::Report Reports::schedule(const Solution& solution)
{
    const auto job = solution.job;
    const auto times = std::make_shared<const Schedule>(scheduleOf(*job, solution.plan.layouts));
    const auto layouts = std::make_shared<std::vector<Layout>>();
    for (const Layout& layout : solution.plan.layouts)
        layouts->push_back({.stock = layout.stock,
                            .machine = layout.machine,
                            .count = layout.count,
                            .done = layout.done,
                            .number = layoutNumber(layout, layouts->size())});
    ReportModel::Report report{.rows = static_cast<int>(layouts->size())};
    std::vector<ReportModel::Field>& fields = report.fields;
    if (!job->machines.empty())
        fields.push_back(
            {tr("Machine"), [=](int row) { return toQt(job->machines[(*layouts)[row].machine].id); }, false});
    fields.push_back({tr("Layout"), [=](int row) { return QString::number((*layouts)[row].number); }, false});
    fields.push_back({Tables::tr("Stock"), [=](int row) { return toQt(job->stock[(*layouts)[row].stock].id); }, false});
    fields.push_back({tr("Count"), [=](int row) { return QString::number((*layouts)[row].count); }});
    if (std::ranges::any_of(*layouts, &Layout::done))
        fields.push_back({tr("Done"), [=](int row) { return QString::number((*layouts)[row].done); }});
    if (times->minutes > 0
        && std::ranges::all_of(times->layouts, [](const Slot& slot) { return slot.from.has_value(); })) {
        fields.push_back({tr("From"), [=](int row) { return momentText(*times->layouts[row].from); }});
        fields.push_back({tr("To"), [=](int row) { return momentText(*times->layouts[row].to); }});
    } else if (times->minutes > 0) {
        fields.push_back({tr("From minute"), [=](int row) { return figureText(times->layouts[row].start, 1); }});
        fields.push_back({tr("To minute"), [=](int row) { return figureText(times->layouts[row].end, 1); }});
    }
    if (std::ranges::any_of(*layouts, [&](const Layout& layout) {
            return stackOf(*job, job->stock[layout.stock], machinesOf(*job)[layout.machine]) > 1;
        }))
        fields.push_back({tr("Saw cycles"), [=](int row) { return QString::number(times->layouts[row].sawCycles); }});
    if (tradeOf(*job) == Trade::Rolls)
        fields.push_back({tr("Knife moves"), [=](int row) { return QString::number(times->layouts[row].knifeMoves); }});
    const bool stacks =
        std::ranges::any_of(job->machines, [](const Machine& machine) { return machine.maxOpenStacks.has_value(); });
    fields.push_back({stacks ? tr("Open stacks") : tr("Open orders"),
                      [=](int row) { return QString::number(times->layouts[row].openOrders); }});
    fields.push_back({{}, [](int) { return QString(); }}); // takes up the slack
    return report;
}

QString Reports::objectiveTitle(const Job& job)
{
    switch (job.goal) {
    case Goal::Cost:
        return materialUnitOf(job) ? Tables::tr("Material") : tr("Cost");
    case Goal::Fill:
        return materialUnitOf(job) ? tr("Filled") : Tables::tr("Value");
    case Goal::Deviation:
        return tr("Deviation");
    case Goal::Setups:
        break;
    }
    return tr("Setups");
}

Yardstick Reports::yardstickOf(const Job& job)
{
    const auto unit = materialUnitOf(job);
    return {unit ? unit->perObjective : 1, job.goal == Goal::Fill,
            unit ? QStringLiteral("%1 (%2)").arg(objectiveTitle(job), toQt(unit->symbol)) : objectiveTitle(job)};
}

QString Reports::objectiveText(const Job& job, double objective)
{
    if (const auto unit = materialUnitOf(job)) {
        const double amount = objective * unit->perObjective;
        return figureText(amount, amount < 100 ? 2 : 0) + u'\u00a0' + toQt(unit->symbol);
    }
    return job.goal == Goal::Cost && objective != std::floor(objective) ? QLocale().toString(objective, 'f', 2)
                                                                        : figureText(objective);
}

} // namespace kerfplan
