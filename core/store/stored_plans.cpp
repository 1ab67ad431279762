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

std::optional<QString> whyUnsound(const Solution& solution, const std::vector<Problem>& jobProblems)
{
    if (!jobProblems.empty())
        return toQt(jobProblems.front().message);
    if (!canBeShown(*solution.job, solution.plan))
        return QCoreApplication::translate("ProjectFile", "It does not belong to its job.");
    if (solution.edited)
        return std::nullopt;
    const std::vector<Violation> violations = checkPlan(*solution.job, solution.plan);
    return violations.empty() ? std::nullopt : std::optional(toQt(violations.front().message));
}

} // namespace

QStringList dropUnsoundSolutions(Project& project)
{
    QStringList messages;
    std::map<const Job*, std::vector<Problem>> problems;
    std::vector<Solution> kept;
    std::optional<std::size_t> chosen;
    for (std::size_t index = 0; index < project.solutions.size(); ++index) {
        Solution& solution = project.solutions[index];
        if (!problems.contains(solution.job.get()))
            problems[solution.job.get()] = blockingProblems(*solution.job);
        if (const auto reason = whyUnsound(solution, problems[solution.job.get()])) {
            messages << QCoreApplication::translate("ProjectFile",
                                                    "The plan \"%1\" fails its check and is left out. %2")
                            .arg(toQt(solution.name), *reason);
            continue;
        }
        if (project.chosen == index)
            chosen = kept.size();
        kept.push_back(std::move(solution));
    }
    project.solutions = std::move(kept);
    project.chosen = chosen;
    return messages;
}

} // namespace kerfplan::store
