#include "ui/document/document.h"

#include "core/model/naming.h"
#include "core/store/solution_stamp.h"
#include "ui/document/job_identity.h"
#include "ui/document/swap_command.h"

#include <span>

namespace kerfplan {
namespace {

void swapLists(Job& first, Job& second)
{
    first.parts.swap(second.parts);
    first.stock.swap(second.stock);
    first.machines.swap(second.machines);
    first.tapes.swap(second.tapes);
    first.trimCost.swap(second.trimCost);
    first.materials.swap(second.materials);
    first.lists.swap(second.lists);
}

/// A copy without the lists, which are set aside meanwhile so as not to be copied.
Job rulesOf(Job& job)
{
    Job lists;
    swapLists(job, lists);
    Job rules = job;
    swapLists(job, lists);
    return rules;
}

/// With those fields of `model` that no plan depends on.
std::shared_ptr<const Job> withName(const std::shared_ptr<const Job>& job, const Job& model)
{
    if (job->name == model.name && job->markupPercent == model.markupPercent)
        return job;
    const auto renamed = std::make_shared<Job>(*job);
    renamed->name = model.name;
    renamed->markupPercent = model.markupPercent;
    return renamed;
}

} // namespace

Document::Document(QObject* parent)
    : QObject(parent)
{
    connect(&m_undo, &QUndoStack::cleanChanged, this, [this](bool clean) { emit modifiedChanged(!clean); });
}

Document::~Document()
{
    // The stack signals as it empties, when those who listen may be half destroyed.
    m_undo.disconnect();
}

void Document::setChosenSolutionIsCut(bool cut)
{
    if (cut == m_chosenSolutionIsCut)
        return;
    m_chosenSolutionIsCut = cut;
    if (cut && chosenSolution())
        m_project.lastLayout = std::max(m_project.lastLayout, highestLayoutNumber(chosenSolution()->plan, false));
    emit chosenSolutionCutChanged();
}

std::shared_ptr<const Job> Document::snapshot() const
{
    if (!m_snapshot)
        m_snapshot = std::make_shared<const Job>(job());
    return m_snapshot;
}

bool Document::isOutOfDate(const std::shared_ptr<const Job>& planned) const
{
    const auto [known, isNew] = m_outOfDate.try_emplace(planned);
    if (isNew)
        known->second = !planned || !isSameWork(*planned, job());
    return known->second;
}

void Document::setDrafts(Drafts drafts, const QString& text)
{
    if (drafts == m_drafts)
        return;
    push(text, [this, other = std::move(drafts)]() mutable {
        m_drafts.swap(other);
        emit draftsChanged();
    });
}

void Document::setTyping(const QString& line)
{
    if (std::exchange(m_typing, line) != line)
        emit typingChanged();
}

QStringList Document::looseText() const
{
    QStringList lines;
    for (const auto& [place, draft] : m_drafts)
        lines << textLine(place, draft);
    if (!m_typing.isEmpty())
        lines << m_typing;
    return lines;
}

std::vector<const Solution*> Document::solutionsChangedBy(const QUndoCommand& step) const
{
    std::vector<const Solution*> changed;
    for (const Solution& solution : solutions()) {
        if (SwapCommand::exchangesSolution(step, solution.uid))
            changed.push_back(&solution);
    }
    return changed;
}

void Document::reset(Project project)
{
    emit aboutToReset();
    emit jobAboutToBeReplaced();
    m_project = std::move(project);
    m_drafts.clear();
    m_typing.clear();
    if (chosen() >= solutions().size())
        m_project.chosen.reset();
    m_lastKeyInHistory = givePartKeys(m_project.job.parts, m_project.lastPartKey);
    for (const Solution& solution : solutions())
        retireNames(solution);
    followJob();
    emit jobReplaced();
    m_undo.clear();
    emit jobChanged();
    emit solutionsChanged();
    emit chosenSolutionChanged();
    emit changed();
    emit wasReset();
}

void Document::recordPrintout(Printout printout)
{
    for (const PrintedLayout& layout : printout.layouts)
        m_project.lastLayout = std::max(m_project.lastLayout, layout.number);
    m_project.printouts.push_back(std::move(printout));
    markModified();
    emit printoutRecorded();
    emit changed();
}

void Document::giveKeys(std::vector<Part>& parts) const
{
    giveKeys(parts, 0, static_cast<int>(job().parts.size()));
}

void Document::giveKeys(std::vector<Part>& rows, int first, int count) const
{
    inheritKeys(rows, job().parts, first, count);
    givePartKeys(rows, std::max(m_project.lastPartKey, m_lastKeyInHistory));
}

void Document::retireNames(const Solution& solution)
{
    m_project.lastLayout = std::max(m_project.lastLayout, highestLayoutNumber(solution.plan, true));
    if (solution.job)
        m_project.lastPartKey = std::max(m_project.lastPartKey, highestKey(*solution.job));
}

void Document::replaceJob(Job job, const QString& text)
{
    giveKeys(job.parts);
    if (job == m_project.job)
        return;
    Drafts drafts = followRows(m_drafts, m_project.job, job);
    push(text, [this, other = std::move(job), otherDrafts = std::move(drafts)]() mutable {
        emit jobAboutToBeReplaced();
        m_drafts.swap(otherDrafts);
        std::swap(m_project.job, other);
        followJob();
        emit jobReplaced();
        emit jobChanged();
    });
}

void Document::editRules(const std::function<void(Job&)>& edit, const QString& text)
{
    const Job before = rulesOf(m_project.job);
    Job after = before;
    edit(after);
    after = rulesOf(after);
    if (after == before)
        return;
    push(text, [this, other = std::move(after)]() mutable {
        std::swap(m_project.job, other);
        swapLists(m_project.job, other);
        followJob();
        emit jobChanged();
    });
}

template <typename Row>
void Document::replaceRows(std::vector<Row> Job::*list, int first, int count, std::vector<Row> rows,
                           const QString& text)
{
    if constexpr (std::is_same_v<Row, Part>)
        giveKeys(rows, first, count);
    pushRows(list, first, count, std::move(rows), text);
}

template <typename Row>
void Document::pushRows(std::vector<Row> Job::*list, int first, int count, std::vector<Row> rows, const QString& text)
{
    const auto begin = (job().*list).begin() + first;
    if (std::equal(begin, begin + count, rows.begin(), rows.end()))
        return;
    // Views can follow rows that change, and rows that come or go, but not both at once.
    if (const int kept = std::min(count, static_cast<int>(rows.size())); kept > 0 && count != std::ssize(rows)) {
        std::vector<Row> rest(rows.begin() + kept, rows.end());
        rows.resize(kept);
        m_undo.beginMacro(text);
        pushRows(list, first, kept, std::move(rows), text);
        pushRows(list, first + kept, count - kept, std::move(rest), text);
        m_undo.endMacro();
        return;
    }
    push(text, [this, list, first, held = static_cast<std::size_t>(count), other = std::move(rows)]() mutable {
        const RowChange change{&(job().*list), first, static_cast<int>(held), static_cast<int>(other.size())};
        emit rowsAboutToChange(change);
        exchangeRows(m_project.job.*list, static_cast<std::size_t>(first), held, other);
        followJob();
        emit rowsChanged(change);
        emit jobChanged();
    });
}

template void Document::replaceRows(std::vector<Part> Job::*, int, int, std::vector<Part>, const QString&);
template void Document::replaceRows(std::vector<Stock> Job::*, int, int, std::vector<Stock>, const QString&);
template void Document::replaceRows(std::vector<Machine> Job::*, int, int, std::vector<Machine>, const QString&);
template void Document::replaceRows(std::vector<Tape> Job::*, int, int, std::vector<Tape>, const QString&);
template void Document::replaceRows(std::vector<TrimBand> Job::*, int, int, std::vector<TrimBand>, const QString&);
template void Document::replaceRows(std::vector<Material> Job::*, int, int, std::vector<Material>, const QString&);
template void Document::replaceRows(std::vector<PartList> Job::*, int, int, std::vector<PartList>, const QString&);

void Document::addSolution(Solution solution, const QString& text)
{
    stamp(solution);
    replaceSolutions(solutions().size(), 0, {std::move(solution)}, solutions().size(), text);
}

void Document::removeSolution(std::size_t index)
{
    std::optional<std::size_t> next = chosen();
    if (solutions().size() == 1)
        next.reset();
    else if (next == index)
        next = solutions().size() - 2;
    else if (next > index)
        --*next;
    replaceSolutions(index, 1, {}, next, tr("Delete solution"));
}

void Document::renameSolution(std::size_t index, const std::string& name)
{
    if (name == solutions()[index].name)
        return;
    push(tr("Rename solution"), [this, index, other = name]() mutable {
        m_project.solutions[index].name.swap(other);
        emit solutionsChanged();
    });
}

void Document::chooseSolution(std::optional<std::size_t> index)
{
    if (index != chosen())
        replaceSolutions(0, 0, {}, index, tr("Choose plan"));
}

void Document::replaceSolution(std::size_t index, Solution solution, const QString& text)
{
    replaceSolutions(index, 1, {std::move(solution)}, chosen(), text);
}

void Document::replaceSolutions(std::size_t first, std::size_t count, std::vector<Solution> solutions,
                                std::optional<std::size_t> chosen, const QString& text)
{
    for (const Solution& solution : solutions)
        retireNames(solution);
    std::vector<std::string> uids;
    std::ranges::transform(solutions, std::back_inserter(uids), &Solution::uid);
    std::ranges::transform(std::span(m_project.solutions).subspan(first, count), std::back_inserter(uids),
                           &Solution::uid);
    auto swap = [this, first, count, other = std::move(solutions), chosen]() mutable {
        const bool touchesChosen =
            chosen != m_project.chosen || (chosen >= first && chosen < first + std::max(count, other.size()));
        exchangeRows(m_project.solutions, first, count, other);
        std::swap(m_project.chosen, chosen);
        giveSolutionsTheJobName();
        emit solutionsChanged();
        if (touchesChosen)
            emit chosenSolutionChanged();
    };
    push(text, std::move(swap), std::move(uids));
}

void Document::push(const QString& text, std::function<void()> swap, std::vector<std::string> solutionUids)
{
    auto swapAndTell = [this, swap = std::move(swap), otherLastKey = m_lastKeyInHistory]() mutable {
        std::swap(m_lastKeyInHistory, otherLastKey);
        swap();
        emit changed();
    };
    m_undo.push(new SwapCommand(text, std::move(swapAndTell), std::move(solutionUids)));
}

void Document::followJob()
{
    m_lastKeyInHistory = std::max(m_lastKeyInHistory, highestKey(job()));
    m_snapshot.reset();
    m_outOfDate.clear();
    giveSolutionsTheJobName();
}

void Document::giveSolutionsTheJobName()
{
    std::map<std::shared_ptr<const Job>, std::shared_ptr<const Job>> renamed; // solutions that share a job still do
    for (Solution& solution : m_project.solutions) {
        if (!solution.job)
            continue;
        const auto [known, isNew] = renamed.try_emplace(solution.job);
        if (isNew)
            known->second = withName(solution.job, job());
        solution.job = known->second;
    }
}

} // namespace kerfplan
