#include "core/export/labels/label_choice.h"

#include "core/export/strokes.h"
#include "core/model/machine_time.h"
#include "core/model/naming.h"
#include "core/model/rules.h"

#include <numeric>

namespace kerfplan {
namespace {

/// By a layout's number, each state in which it was labelled.
using Labelled = std::map<int, std::vector<const PrintedLayout*>>;

Labelled labelledIn(std::span<const Printout> printouts, const std::string& planKey)
{
    Labelled labelled;
    for (const Printout& printout : printouts) {
        if (printout.what != Printout::What::Labels || printout.planKey != planKey)
            continue;
        for (const PrintedLayout& layout : printout.layouts)
            labelled[layout.number].push_back(&layout);
    }
    return labelled;
}

Count runsLabelled(const std::vector<const PrintedLayout*>& states, const Layout& layout, std::size_t item)
{
    Count runs = 0;
    for (const PrintedLayout* state : states) {
        const bool wasThere = item < layout.pieces.size()
            ? pieceNumber(layout, item) <= state->lastPiece
            : offcutNumber(layout, item - layout.pieces.size()) <= state->lastOffcut;
        runs = wasThere ? std::max(runs, state->count) : runs;
    }
    return runs;
}

bool isWanted(const Job& job, const Layout& layout, std::size_t item, const ExportOptions& options)
{
    if (item >= layout.pieces.size())
        return options.labels->offcutsOnly || (!options.order && !options.labels->onePerPart);
    const Part& part = job.parts[layout.pieces[item].part];
    return !options.labels->offcutsOnly && (!options.order || (!part.parent && part.order == *options.order));
}

/// The pieces as the cuts free them, then the offcuts.
std::vector<std::size_t> itemsInCuttingOrder(const Job& job, const Layout& layout)
{
    std::vector<std::size_t> items(layout.pieces.size() + layout.offcuts.size());
    std::iota(items.begin(), items.end(), 0);
    if (job.kind == Kind::Linear) {
        std::ranges::sort(std::span(items).first(layout.pieces.size()), {},
                          [&](std::size_t item) { return layout.pieces[item].at[0]; });
        return items;
    }
    std::vector<std::size_t> rank(items.size(), items.size());
    std::fill_n(rank.begin(), layout.pieces.size(), layout.pieces.size());
    std::size_t freed = 0;
    const std::vector<Cut> cuts = sawCutsOf(job, layout).cuts;
    for (const SawStroke& stroke : strokesOf(job, cuts)) {
        for (const int cut : stroke) {
            for (const int piece : cuts[cut].frees)
                rank[piece] = freed++;
        }
    }
    std::ranges::stable_sort(items, {}, [&](std::size_t item) { return rank[item]; });
    return items;
}

} // namespace

LabelChoice::LabelChoice(const Job& job, const Plan& plan, const ExportOptions& options, const Edition& edition)
    : m_job(job)
    , m_plan(plan)
    , m_options(options)
    , m_edition(edition)
{
    const LabelOptions& labels = *options.labels;
    Labelled labelled = labels.newOnly ? labelledIn(options.printouts, edition.planKey()) : Labelled();
    Count stockBefore = 0;
    for (std::size_t index = 0; index < plan.layouts.size(); stockBefore += plan.layouts[index++].count) {
        const Layout& layout = plan.layouts[index];
        const Count first = std::clamp(labels.firstStock - 1 - stockBefore, edition.firstRunOf(layout), layout.count);
        ChosenRuns& runs = m_runs.emplace_back();
        runs.end = std::clamp(labels.lastStock - stockBefore, first, layout.count);
        const auto& states = labelled[layoutNumber(layout, index)];
        for (std::size_t item = 0; item < layout.pieces.size() + layout.offcuts.size(); ++item) {
            runs.first.push_back(isWanted(job, layout, item, options)
                                     ? std::clamp(runsLabelled(states, layout, item), first, runs.end)
                                     : runs.end);
        }
    }
}

Count LabelChoice::count() const
{
    if (m_options.labels->onePerPart && !m_options.labels->offcutsOnly)
        return std::ssize(firstOfEachPart());
    Count count = 0;
    for (const ChosenRuns& runs : m_runs) {
        for (const Count first : runs.first)
            count = std::min(unlimited, count + runs.end - first);
    }
    return count;
}

std::vector<LabelSubject> LabelChoice::subjects() const
{
    std::vector<LabelSubject> subjects;
    if (m_options.labels->onePerPart && !m_options.labels->offcutsOnly) {
        subjects = firstOfEachPart();
    } else {
        for (std::size_t index = 0; index < m_runs.size(); ++index)
            addSubjects(index, subjects);
    }
    if (m_options.byOrder) {
        std::ranges::stable_sort(subjects, {}, [&](const LabelSubject& subject) {
            const Part* part = partOf(subject);
            return std::pair(!part, part ? std::string_view(part->order) : std::string_view());
        });
    }
    return subjects;
}

void LabelChoice::addSubjects(std::size_t index, std::vector<LabelSubject>& subjects) const
{
    const Layout& layout = m_plan.layouts[index];
    const ChosenRuns& runs = m_runs[index];
    const Count least = runs.first.empty() ? runs.end : std::ranges::min(runs.first);
    if (least == runs.end)
        return;
    const std::vector<std::size_t> items = itemsInCuttingOrder(m_job, layout);
    const Count stack = stackOf(m_job, m_job.stock[layout.stock], machinesOf(m_job)[layout.machine]);
    for (Count cycle = least - (least - m_edition.firstRunOf(layout)) % stack; cycle < runs.end; cycle += stack) {
        for (const std::size_t item : items) {
            for (Count run = std::max(cycle, runs.first[item]); run < std::min(cycle + stack, runs.end); ++run)
                subjects.push_back({index, run, item});
        }
    }
}

std::vector<LabelSubject> LabelChoice::firstOfEachPart() const
{
    std::vector<LabelSubject> subjects;
    std::map<int, std::size_t> placeOfPart;
    for (std::size_t index = 0; index < m_runs.size(); ++index) {
        const std::vector<Piece>& pieces = m_plan.layouts[index].pieces;
        const ChosenRuns& runs = m_runs[index];
        for (std::size_t item = 0; item < pieces.size(); ++item) {
            if (runs.first[item] == runs.end)
                continue;
            const auto [place, isNew] = placeOfPart.try_emplace(pieces[item].part, subjects.size());
            if (isNew)
                subjects.push_back({index, runs.first[item], item});
            subjects[place->second].pieces += runs.end - runs.first[item];
        }
    }
    return subjects;
}

const Part* LabelChoice::partOf(const LabelSubject& subject) const
{
    const std::vector<Piece>& pieces = m_plan.layouts[subject.layout].pieces;
    return subject.item < pieces.size() ? &m_job.parts[pieces[subject.item].part] : nullptr;
}

bool labelsEverything(const Plan& plan, const ExportOptions& options)
{
    Count stock = 0;
    for (const Layout& layout : plan.layouts)
        stock += layout.count;
    const LabelOptions& labels = *options.labels;
    return !options.order && !labels.offcutsOnly && !labels.onePerPart && labels.firstStock <= 1
        && labels.lastStock >= stock;
}

} // namespace kerfplan
