#include "core/store/stored_plans.h"

#include "core/check/job_check.h"
#include "core/check/plan_check.h"
#include "core/files/qt_text.h"
#include "core/model/limits.h"

#include <QCoreApplication>

#include <algorithm>

namespace kerfplan::store {
namespace {

template <typename Placed>
bool hasSaneLengths(const Placed& placed)
{
    const auto sane = [](Length length) {
        return length.nm >= -limits::lengthNanometres && length.nm <= limits::lengthNanometres;
    };
    return std::ranges::all_of(placed.at, sane) && std::ranges::all_of(placed.size, sane);
}

bool isSaneCount(Count count)
{
    return count >= 0 && count <= unlimited;
}

/// With room to count on.
bool isSaneNumber(int number)
{
    return number >= 0 && number <= limits::quantity;
}

/// Whether totals and drawings can be made of it without reading past a list or overflowing.
bool canBeShown(const Job& job, const Plan& plan)
{
    const auto isSaneStep = [&](const Step& step) {
        return step.axis >= 0 && step.axis < job.axes() && hasSaneLengths(Offcut{step.panel, {step.at}});
    };
    const auto saneLayout = [&](const Layout& layout) {
        return namesKnownThings(job, layout) && isSaneCount(layout.count) && isSaneCount(layout.done)
            && layout.count <= unlimited / std::ssize(plan.layouts) / (std::ssize(layout.pieces) + 1)
            && std::ranges::all_of(layout.pieces, hasSaneLengths<Piece>)
            && std::ranges::all_of(layout.offcuts, hasSaneLengths<Offcut>)
            && std::ranges::all_of(layout.steps, isSaneStep)
            && std::ranges::all_of(layout.spoiled,
                                   [&](const Spoiled& spoiled) {
                                       return spoiled.piece >= 0 && spoiled.piece < std::ssize(layout.pieces)
                                           && isSaneCount(spoiled.run);
                                   })
            && isSaneNumber(layout.number) && isSaneNumber(layout.lastPiece) && isSaneNumber(layout.lastOffcut);
    };
    const auto namesAPart = [&](const Uncut& uncut) { return uncut.part >= 0 && uncut.part < std::ssize(job.parts); };
    return std::ranges::all_of(plan.layouts, saneLayout) && std::ranges::all_of(plan.uncut, namesAPart);
}

std::optional<QString> whyUnsound(const Run& run, const std::vector<Problem>& jobProblems)
{
    if (!jobProblems.empty())
        return toQt(jobProblems.front().message);
    if (!canBeShown(*run.job, run.plan))
        return QCoreApplication::translate("ProjectFile", "It does not belong to its job.");
    if (run.edited)
        return std::nullopt;
    const std::vector<Violation> violations = checkPlan(*run.job, run.plan);
    return violations.empty() ? std::nullopt : std::optional(toQt(violations.front().message));
}

} // namespace

QStringList dropUnsoundRuns(Project& project)
{
    QStringList messages;
    std::map<const Job*, std::vector<Problem>> problems;
    std::vector<Run> kept;
    std::optional<std::size_t> chosen;
    for (std::size_t index = 0; index < project.runs.size(); ++index) {
        Run& run = project.runs[index];
        if (!problems.contains(run.job.get()))
            problems[run.job.get()] = blockingProblems(*run.job);
        if (const auto reason = whyUnsound(run, problems[run.job.get()])) {
            messages << QCoreApplication::translate("ProjectFile",
                                                    "The plan \"%1\" fails its check and is left out. %2")
                            .arg(toQt(run.name), *reason);
            continue;
        }
        if (project.chosen == index)
            chosen = kept.size();
        kept.push_back(std::move(run));
    }
    project.runs = std::move(kept);
    project.chosen = chosen;
    return messages;
}

} // namespace kerfplan::store
