#include "core/export/edition.h"

#include "core/check/verdict.h"
#include "core/drawing/drawing.h"
#include "core/export/wording.h"
#include "core/model/naming.h"
#include "core/model/text.h"

#include <QDateTime>

namespace kerfplan {
namespace {

std::string contentOf(const Job& job, const Plan& plan)
{
    std::string content = job.name;
    for (const Layout& layout : plan.layouts) {
        content += job.stock[layout.stock].id + std::to_string(layout.count);
        for (const Piece& piece : layout.pieces)
            content += job.parts[piece.part].id + std::to_string(piece.at[0].nm + piece.at[1].nm + piece.at[2].nm);
    }
    return content;
}

void compareLayouts(const Printout& printout, const Printout& last, Changes& changes)
{
    std::map<int, std::size_t> placeBefore;
    for (std::size_t place = 0; place < last.layouts.size(); ++place)
        placeBefore[last.layouts[place].number] = place;

    std::vector<std::size_t> sequence;
    for (const PrintedLayout& layout : printout.layouts) {
        const auto place = placeBefore.extract(layout.number);
        if (!place) {
            (layout.done < layout.count ? changes.added : changes.finished).push_back(layout.number);
            continue;
        }
        const PrintedLayout& before = last.layouts[place.mapped()];
        if (layout.done == layout.count && layout.count < before.count)
            changes.stopped.push_back(layout.number);
        else if (layout.digest != before.digest)
            changes.altered.push_back(layout.number);
        else if (layout.count != before.count || layout.done < before.done)
            changes.recounted.push_back(layout.number);
        else if (layout.done == layout.count && before.done < before.count)
            changes.finished.push_back(layout.number);
        if (layout.done < layout.count)
            sequence.push_back(place.mapped());
    }
    for (const auto& [number, place] : placeBefore)
        changes.dropped.push_back(number);
    changes.reordered = !std::ranges::is_sorted(sequence);
}

} // namespace

Edition::Edition(const Job& job, const Plan& plan, const ExportOptions& options, Printout::What what)
    : m_isFinished(
        options.isCut
        || (!plan.layouts.empty()
            && std::ranges::all_of(plan.layouts, [](const Layout& layout) { return layout.done == layout.count; })))
    , m_isWhole(m_isFinished || options.wholePlan)
{
    const Solution solution{.uid = options.solutionUid.empty() ? contentOf(job, plan) : options.solutionUid,
                            .job = {std::shared_ptr<const Job>(), &job}, // borrowed
                            .plan = plan};
    m_printout = printoutOf(solution, what, options.printouts,
                            QDateTime::currentDateTimeUtc().toString(Qt::ISODate).toStdString());
}

std::string Edition::stamp() const
{
    return listOf(
        {translate("Output", "Plan %1").with(planKey()), translate("Output", "Revision %1").with(m_printout.revision)});
}

PageFrame frameOf(const std::string& name, const Job& job, const Plan& plan, const ExportOptions& options,
                  const Edition& edition)
{
    std::vector<std::string> warnings;
    if (edition.isFinished() && options.content == ExportContent::Plan)
        warnings.push_back(translate("Output", "Already cut"));
    if (!plan.uncut.empty())
        warnings.push_back(verdictOf(job, plan));
    if (options.outOfDate)
        warnings.push_back(translate("Output", "The job has changed since this plan was made"));
    return {.name = oneLine(name),
            .stamp = oneLine(listOf({edition.stamp(), options.date.toString(Qt::ISODate).toStdString()})),
            .unit = oneLine(translate("Output", "Unit: %1").with(std::string(symbolOf(job.unit)))),
            .warning = oneLine(listOf(warnings))};
}

std::optional<Changes> changesIn(const Printout& printout, std::span<const Printout> earlier)
{
    const auto last = std::find_if(earlier.rbegin(), earlier.rend(), [&](const Printout& other) {
        return other.what == printout.what && other.revision < printout.revision;
    });
    if (last == earlier.rend())
        return std::nullopt;
    Changes changes{.revision = last->revision, .printed = last->printed};
    if (last->planKey == printout.planKey)
        compareLayouts(printout, *last, changes);
    else
        changes.otherPlan = last->planKey;
    return changes;
}

} // namespace kerfplan
