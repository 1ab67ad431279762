#include "core/check/plan_check.h"

#include "core/check/row_check.h"
#include "core/model/parents.h"
#include "core/model/rules.h"
#include "core/model/stretches.h"
#include "core/model/text.h"
#include "core/model/totals.h"

#include <algorithm>
#include <cmath>

namespace kerfplan {
namespace {

/// Sums of minutes, and of squares against a limit with decimals, may be off by this much.
constexpr double slack = 1e-6;

void reportWhole(std::vector<Violation>& found, std::string message)
{
    found.push_back({.message = std::move(message)});
}

void checkQuantities(const Job& job, const Totals& totals, std::vector<Violation>& found)
{
    for (std::size_t i = 0; i < job.stock.size(); ++i) {
        const Stock& stock = job.stock[i];
        if (totals.used[i] > stock.quantity.value_or(unlimited)) {
            reportWhole(found,
                        translate("Check", "Stock \"%1\": %2 used, but only %3 on hand.")
                            .with(stock.id, totals.used[i], *stock.quantity));
        }
    }
    for (std::size_t i = 0; i < job.parts.size(); ++i) {
        const Part& part = job.parts[i];
        if (totals.made[i] > mostOf(job, part)) {
            reportWhole(found,
                        translate("Check", "Part \"%1\": %2 made, but at most %3 allowed.")
                            .with(labelOf(part), totals.made[i], mostOf(job, part)));
        }
    }
    if (totals.setups > job.maxSetups.value_or(unlimited))
        reportWhole(found,
                    translate("Check", "The plan has %1 setups, but at most %2 are allowed.")
                        .with(totals.setups, *job.maxSetups));
    if (job.goal == Goal::Setups && totals.deviation > job.maxDeviation + slack) {
        reportWhole(found,
                    translate("Check", "The deviation is %1, but at most %2 is allowed.")
                        .with(formatNumber(totals.deviation), formatNumber(job.maxDeviation)));
    }
}

/// A parent that is made already may be left over, since a re-plan cannot take it back.
void checkParents(const Job& job, const Totals& totals, std::vector<Violation>& found)
{
    if (job.parts.empty() || !job.parts.back().parent)
        return;
    RowCheck::Ids ids;
    for (const Stock& stock : job.stock) {
        if (!stock.parent)
            ids.insert(stock.id);
    }
    for (int part = 0; part < std::ssize(job.parts); ++part) {
        const Part& parent = job.parts[part];
        const bool isNew = ids.insert(parent.id).second;
        if (!parent.parent)
            continue;
        if (!isNew)
            reportWhole(found, translate("Check", "Parent \"%1\" needs an id of its own.").with(parent.id));
        const Count cutUp = totals.used[stockOfParent(job, part)];
        if (cutUp > totals.made[part] || totals.made[part] - cutUp > totals.cut[part])
            reportWhole(
                found,
                translate("Check", "Parent \"%1\": %2 made, but %3 cut up.").with(parent.id, totals.made[part], cutUp));
    }
}

void checkLoads(const Job& job, const Totals& totals, std::vector<Violation>& found)
{
    for (std::size_t i = 0; i < job.machines.size(); ++i) {
        const Machine& machine = job.machines[i];
        if (machine.availableMinutes && totals.load[i] > *machine.availableMinutes + slack) {
            reportWhole(found,
                        translate("Check", "Machine \"%1\" needs %2 minutes, but has only %3.")
                            .with(machine.id, formatNumber(totals.load[i]), formatNumber(*machine.availableMinutes)));
        }
    }
    const double difference = loadDifferenceOf(job, totals);
    if (job.maxLoadDifference && difference > *job.maxLoadDifference + slack) {
        reportWhole(found,
                    translate("Check", "Machine loads differ by %1 minutes, but at most %2 are allowed.")
                        .with(formatNumber(difference), formatNumber(*job.maxLoadDifference)));
    }
}

/// Figures in a plan file may have been rounded by another program.
bool sameFigure(double first, double second)
{
    return std::abs(first - second) <= std::max(1e-4, 1e-9 * std::abs(first));
}

void checkUncut(const Job& job, const Plan& plan, const Totals& totals, std::vector<Violation>& found)
{
    std::vector<Count> listed(job.parts.size());
    for (const Uncut& uncut : plan.uncut) {
        if (uncut.part >= 0 && uncut.part < std::ssize(listed) && !job.parts[uncut.part].parent)
            listed[uncut.part] += uncut.quantity;
        else
            reportWhole(found, translate("Check", "The plan lists an unknown part as uncut."));
    }
    for (std::size_t i = 0; i < listed.size(); ++i) {
        const Count missing = std::max<Count>(0, leastOf(job, job.parts[i]) - totals.made[i]);
        if (listed[i] != missing) {
            reportWhole(found,
                        translate("Check", "Part \"%1\": %2 short, but %3 listed as uncut.")
                            .with(labelOf(job.parts[i]), missing, listed[i]));
        }
    }
    if ((plan.status == Status::Partial) != (totals.missingPieces > 0))
        reportWhole(found, translate("Check", "The status must be \"partial\" exactly when pieces are left uncut."));
}

void checkClaims(const Job& job, const Plan& plan, const Totals& totals, std::vector<Violation>& found)
{
    const double objective = totals.objective(job.goal);
    if (!sameFigure(objective, plan.objective)) {
        reportWhole(found,
                    translate("Check", "The plan gives its objective as %1, but it is %2.")
                        .with(formatNumber(plan.objective, 4), formatNumber(objective, 4)));
    }
    if (totals.missingPieces > 0)
        return;
    if (!plan.bound)
        reportWhole(found, translate("Check", "A complete plan needs a bound."));
    else if (sameFigure(objective, *plan.bound))
        return;
    else if ((*plan.bound > objective) != (job.goal == Goal::Fill))
        reportWhole(found,
                    translate("Check", "The plan beats its own bound of %1.").with(formatNumber(*plan.bound, 4)));
    else if (plan.status == Status::Optimal)
        reportWhole(found, translate("Check", "The plan is called optimal, but does not meet its bound."));
}

bool canBeTotalled(const Job& job, std::span<const Layout> layouts)
{
    double pieces = 0;
    for (const Layout& layout : layouts)
        pieces += std::abs(static_cast<double>(layout.count)) * static_cast<double>(layout.pieces.size() + 1);
    return pieces < static_cast<double>(unlimited)
        && std::ranges::all_of(layouts, [&](const Layout& layout) { return namesKnownThings(job, layout); });
}

/// Returns their totals, if they have any.
std::optional<Totals> checkAndTotal(const Job& job, std::span<const Layout> layouts, int threads,
                                    std::vector<Violation>& found)
{
    std::vector<std::vector<Violation>> byLayout(layouts.size());
    const std::optional<FrontOrder> fronts(job);
    inStretches(layouts.size(), threads, [&](std::size_t first, std::size_t end) {
        for (std::size_t i = first; i < end; ++i)
            byLayout[i] = checkLayout(job, layouts[i], static_cast<int>(i), fronts);
    });
    for (std::vector<Violation>& ofLayout : byLayout)
        std::ranges::move(ofLayout, std::back_inserter(found));
    if (!canBeTotalled(job, layouts)) {
        if (found.empty())
            reportWhole(found, translate("Check", "The plan has too many pieces to count."));
        return std::nullopt;
    }
    Totals totals = totalsOf(job, layouts);
    checkQuantities(job, totals, found);
    checkParents(job, totals, found);
    checkLoads(job, totals, found);
    return totals;
}

} // namespace

std::vector<Violation> checkLayouts(const Job& job, std::span<const Layout> layouts, int threads)
{
    std::vector<Violation> found;
    checkAndTotal(job, layouts, threads, found);
    return found;
}

std::vector<Violation> checkPlan(const Job& job, const Plan& plan, int threads)
{
    std::vector<Violation> found;
    if (const std::optional<Totals> totals = checkAndTotal(job, plan.layouts, threads, found)) {
        checkUncut(job, plan, *totals, found);
        checkClaims(job, plan, *totals, found);
    }
    return found;
}

} // namespace kerfplan
