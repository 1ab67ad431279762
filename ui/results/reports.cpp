#include "ui/results/reports.h"

#include "core/export/material_unit.h"
#include "core/files/qt_text.h"
#include "core/import/roll_orders.h"
#include "core/model/rules.h"
#include "core/model/text.h"
#include "core/model/totals.h"
#include "core/schedule/schedule.h"
#include "ui/columns/table.h"
#include "ui/style/icons.h"
#include "ui/style/theme.h"

#include <QLocale>

#include <cmath>

namespace kerfplan {
namespace {

struct OrderLine {
    const Part* part = nullptr;
    Count made = 0;
    QString reason; ///< why some are left uncut
};

std::vector<OrderLine> orderLinesOf(const Run& run)
{
    const Totals totals = totalsOf(*run.job, run.plan.layouts);
    std::vector<OrderLine> lines;
    for (const Part& part : run.job->parts)
        lines.push_back({&part, totals.made[lines.size()]});
    for (const Uncut& uncut : run.plan.uncut)
        lines[uncut.part].reason = toQt(uncut.reason);
    std::ranges::stable_partition(lines, [](const OrderLine& line) { return !line.reason.isEmpty(); });
    return lines;
}

/// A number of pieces in the measure that the part was ordered in.
double amountOf(const Job& job, const Part& part, Count pieces)
{
    return static_cast<double>(pieces)
        * (part.ordered ? amountPerPiece(job, part, part.ordered->measure).value_or(1) : 1);
}

double orderedAmountOf(const Part& part)
{
    return part.ordered ? part.ordered->amount : static_cast<double>(part.quantity);
}

QString amountText(const Part& part, double amount)
{
    constexpr std::array symbols{" kg", " m", ""};
    return figureText(amount, 1) + (part.ordered ? symbols[static_cast<std::size_t>(part.ordered->measure)] : "");
}

QString differenceText(const Job& job, const OrderLine& line)
{
    const double ordered = orderedAmountOf(*line.part);
    const double difference = amountOf(job, *line.part, line.made) - ordered;
    if (std::abs(difference) < 0.05)
        return {};
    const QString amount = (difference > 0 ? "+" : "") + amountText(*line.part, difference);
    return ordered > 0 ? QStringLiteral("%1 (%2)").arg(amount, shareText(std::abs(difference) / ordered)) : amount;
}

} // namespace

ReportModel::Report Reports::orders(const Run& run)
{
    const auto job = run.job;
    const auto lines = std::make_shared<const std::vector<OrderLine>>(orderLinesOf(run));
    ReportModel::Report report{.rows = static_cast<int>(lines->size())};
    const auto add = [&](const QString& title, bool isNumber, auto textOf) {
        report.fields.push_back(
            {title, [job, lines, textOf](int row) { return textOf(*job, (*lines)[row]); }, isNumber});
    };
    add(tr("Part"), false, [](const Job&, const OrderLine& line) { return toQt(labelOf(*line.part)); });
    if (std::ranges::any_of(job->parts, [](const Part& part) { return !part.order.empty(); }))
        add(Tables::tr("Order"), false, [](const Job&, const OrderLine& line) { return toQt(line.part->order); });
    add(Tables::tr("Size to cut"), true,
        [](const Job& of, const OrderLine& line) { return toQt(formatSize(line.part->size, of.axes(), of.unit)); });
    add(tr("Ordered"), true,
        [](const Job&, const OrderLine& line) { return amountText(*line.part, orderedAmountOf(*line.part)); });
    add(tr("Made"), true, [](const Job& of, const OrderLine& line) {
        return amountText(*line.part, amountOf(of, *line.part, line.made));
    });
    if (std::ranges::any_of(job->parts, [](const Part& part) { return part.ordered.has_value(); }))
        add(Tables::tr("Pieces"), true, [](const Job&, const OrderLine& line) { return QString::number(line.made); });
    add(tr("Difference"), true, differenceText);
    add(run.plan.uncut.empty() ? QString() : tr("Why it is left uncut"), false,
        [](const Job&, const OrderLine& line) { return line.reason; });
    report.icon = [lines](int row) {
        return (*lines)[row].reason.isEmpty() ? QIcon() : iconNamed("mistake", colours::mistake);
    };
    report.toolTip = [lines](int row) { return (*lines)[row].reason; };
    return report;
}

ReportModel::Report Reports::schedule(const Run& run)
{
    const auto job = run.job;
    const auto times = std::make_shared<const Schedule>(scheduleOf(*job, run.plan.layouts));
    const auto layouts = std::make_shared<std::vector<Layout>>();
    for (const Layout& layout : run.plan.layouts)
        layouts->push_back(
            {.stock = layout.stock, .machine = layout.machine, .count = layout.count, .done = layout.done});
    ReportModel::Report report{.rows = static_cast<int>(layouts->size())};
    std::vector<ReportModel::Field>& fields = report.fields;
    if (!job->machines.empty())
        fields.push_back(
            {tr("Machine"), [=](int row) { return toQt(job->machines[(*layouts)[row].machine].id); }, false});
    fields.push_back({tr("Layout"), [](int row) { return QString::number(row + 1); }, false});
    fields.push_back({Tables::tr("Stock"), [=](int row) { return toQt(job->stock[(*layouts)[row].stock].id); }, false});
    fields.push_back({tr("Count"), [=](int row) { return QString::number((*layouts)[row].count); }});
    if (std::ranges::any_of(*layouts, &Layout::done))
        fields.push_back({tr("Done"), [=](int row) { return QString::number((*layouts)[row].done); }});
    if (times->minutes > 0) {
        fields.push_back({tr("From minute"), [=](int row) { return figureText(times->layouts[row].start, 1); }});
        fields.push_back({tr("To minute"), [=](int row) { return figureText(times->layouts[row].end, 1); }});
    }
    if (std::ranges::any_of(job->machines, [](const Machine& machine) { return machine.stack > 1; }))
        fields.push_back({tr("Saw cycles"), [=](int row) { return QString::number(times->layouts[row].sawCycles); }});
    if (job->kind == Kind::Linear)
        fields.push_back({tr("Knife moves"), [=](int row) { return QString::number(times->layouts[row].knifeMoves); }});
    fields.push_back({tr("Open orders"), [=](int row) { return QString::number(times->layouts[row].openOrders); }});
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
    return {unit ? unit->perObjective : 1, job.goal == Goal::Fill};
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
