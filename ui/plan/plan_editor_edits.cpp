#include "core/check/verdict.h"
#include "core/edit/runs.h"
#include "core/edit/snapping.h"
#include "ui/plan/plan_editor.h"

#include <algorithm>
#include <tuple>

namespace kerfplan {
namespace {

/// Marks change what solving again keeps, but not what is cut.
bool differsOnlyInMarks(const Plan& first, const Plan& second)
{
    return std::ranges::equal(first.layouts, second.layouts, [](const Layout& one, const Layout& other) {
        return std::tie(one.stock, one.machine, one.count, one.pieces)
            == std::tie(other.stock, other.machine, other.count, other.pieces);
    });
}

/// Whether every pinned layout and done run of the one is still kept in the other.
bool keepsAllOf(const Plan& before, const Plan& after)
{
    const auto keptRuns = [](const Layout& layout) { return layout.pinned ? layout.count : layout.done; };
    return std::ranges::all_of(before.layouts, [&](const Layout& kept) {
        if (keptRuns(kept) == 0)
            return true;
        const auto same = std::ranges::find(after.layouts, kept.number, &Layout::number);
        return same != after.layouts.end() && keptRuns(*same) >= keptRuns(kept) && same->machine == kept.machine
            && same->pieces == kept.pieces && same->spoiled.size() >= kept.spoiled.size();
    });
}

} // namespace

Plan PlanEditor::draft() const
{
    return m_live || !m_hasPlan ? *m_plan : edit::planToEdit(m_document.project(), *m_document.chosenSolution());
}

void PlanEditor::drop(const HeldPiece& held, int layout)
{
    if (!unlockedOrNotice(layout) || (held.layout >= 0 && !unlockedOrNotice(held.layout)))
        return;
    Plan plan = draft();
    Layout& target = plan.layouts[layout];
    int index = -1;
    if (held.layout == layout) {
        target.pieces[held.index].size = held.piece.size;
        index = edit::movePiece(*m_job, target, held.index, held.piece.at);
    } else {
        if (held.layout >= 0)
            edit::takePiece(*m_job, plan.layouts[held.layout], held.index);
        index = edit::putPiece(*m_job, target, held.piece);
    }
    commit(std::move(plan), tr("Move piece"), layout, index);
}

void PlanEditor::dropInFreePlace(HeldPiece held, int layout)
{
    if (!unlockedOrNotice(layout))
        return;
    if (const auto placed = edit::inFreePlace(*m_job, m_plan->layouts[layout], held.piece)) {
        held.piece = *placed;
        drop(held, layout);
    } else {
        emit notice(tr("Layout %1 has no room for this piece.").arg(numberOf(layout)));
    }
}

void PlanEditor::dropInTray(const HeldPiece& held)
{
    if (!unlockedOrNotice(held.layout))
        return;
    Plan plan = draft();
    edit::takePiece(*m_job, plan.layouts[held.layout], held.index);
    commit(std::move(plan), tr("Take piece off"), held.layout);
}

void PlanEditor::nudgePiece(int axis, bool up)
{
    if (m_piece < 0 || axis >= m_job->axes())
        return;
    HeldPiece held = selectedPiece();
    held.piece.at = edit::nextStop(*m_job, *layout(), m_piece, axis, up);
    drop(held, m_layout);
}

void PlanEditor::turnPiece()
{
    if (m_piece >= 0)
        editPieces(tr("Turn piece"), [&](Layout& layout) { return edit::turnPiece(*m_job, layout, m_piece); });
}

void PlanEditor::nestMitres()
{
    editPieces(tr("Nest the mitres"), [&](Layout& layout) {
        edit::nestMitres(*m_job, layout);
        return -1;
    });
}

void PlanEditor::setCount(Count count)
{
    editLayout(tr("Change count"), [&](Layout& layout) { edit::setCount(*m_job, layout, count); });
}

void PlanEditor::setDone(Count done)
{
    editLayout(tr("Mark runs as done"), [&](Layout& layout) { edit::setDone(layout, done); });
}

void PlanEditor::setMachine(int machine)
{
    if (unlockedOrNotice(m_layout))
        editLayout(tr("Change machine"), [&](Layout& layout) { edit::setMachine(*m_job, layout, machine); });
}

void PlanEditor::setPinned(bool pinned)
{
    editLayout(pinned ? tr("Pin layout") : tr("Unpin layout"), [&](Layout& layout) { layout.pinned = pinned; });
}

void PlanEditor::addStock(int stock)
{
    Plan plan = draft();
    const int added = edit::addStock(*m_job, plan, stock);
    commit(std::move(plan), tr("Add stock"), added);
}

void PlanEditor::removeLayout()
{
    if (!unlockedOrNotice(m_layout))
        return;
    Plan plan = draft();
    plan.layouts.erase(plan.layouts.begin() + m_layout);
    commit(std::move(plan), tr("Remove layout"), m_layout);
}

void PlanEditor::splitRuns(Count runs)
{
    if (!layout() || runs < 1 || runs >= layout()->count || runs > layout()->count - layout()->done)
        return;
    Plan plan = draft();
    const int added = edit::splitRuns(plan, m_layout, runs);
    commit(std::move(plan), tr("Split off runs"), added);
}

void PlanEditor::cutAgain()
{
    const std::optional<Count> run = m_piece < 0 ? std::nullopt : edit::lastWholeRun(*layout(), m_piece);
    if (run)
        editLayout(tr("Cut again"), [&](Layout& layout) { edit::cutAgain(*m_job, layout, {*run, m_piece}); });
}

void PlanEditor::keepAfterAll()
{
    editLayout(tr("Keep the piece after all"), [&](Layout& layout) {
        const auto last = std::ranges::find(layout.spoiled.rbegin(), layout.spoiled.rend(), m_piece, &Spoiled::piece);
        if (last != layout.spoiled.rend())
            edit::keepAfterAll(*m_job, layout, *last);
    });
}

void PlanEditor::recordCutting(int layout, Count done, const std::vector<Spoiled>& spoiled)
{
    Plan plan = draft();
    const QString text = done == plan.layouts[layout].done ? tr("Cut again") : tr("Mark runs as done");
    edit::setDone(plan.layouts[layout], done);
    for (const Spoiled& piece : spoiled)
        edit::cutAgain(*m_job, plan.layouts[layout], piece);
    commit(std::move(plan), text, layout);
}

void PlanEditor::moveLayout(int layout, int machine, int place)
{
    Plan plan = draft();
    const QString text = machine == plan.layouts[layout].machine ? tr("Change the run order") : tr("Change machine");
    if (const std::optional<int> index = edit::moveLayout(*m_job, plan, layout, machine, place))
        commit(std::move(plan), text, *index);
}

void PlanEditor::editPieces(const QString& text, const std::function<int(Layout&)>& change)
{
    if (!unlockedOrNotice(m_layout))
        return;
    Plan plan = draft();
    const int piece = change(plan.layouts[m_layout]);
    commit(std::move(plan), text, m_layout, piece);
}

void PlanEditor::editLayout(const QString& text, const std::function<void(Layout&)>& change)
{
    if (!layout())
        return;
    Plan plan = draft();
    change(plan.layouts[m_layout]);
    commit(std::move(plan), text, m_layout, m_piece);
}

void PlanEditor::commit(Plan plan, const QString& text, int layout, int piece)
{
    if (m_live || !m_hasPlan)
        return;
    const Plan before = draft();
    if (const bool isSame = plan.layouts == before.layouts; isSame || isCut()) {
        emit selectionChanged(); // takes back what was typed
        if (!isSame)
            noticeCut();
        return;
    }
    Solution solution = *m_document.chosenSolution();
    const bool isEdit = !differsOnlyInMarks(plan, before);
    plan.boundKeeps = plan.boundKeeps && keepsAllOf(before, plan);
    if (isEdit || plan.boundKeeps != before.boundKeeps
        || !std::ranges::equal(plan.layouts, before.layouts, {}, &Layout::spoiled, &Layout::spoiled)) {
        settle(*m_job, plan, m_bounds[{solution.uid, plan.boundKeeps}]);
        // A plan that breaks a rule may cost as little as the best one, and is not optimal for that.
        if (plan.status == Status::Optimal && !checkLayouts(*m_job, plan.layouts).empty())
            plan.status = Status::Feasible;
        solution.edited = solution.edited || isEdit;
    }
    solution.plan = std::move(plan);
    m_document.replaceSolution(*m_document.chosen(), std::move(solution), text);
    select(layout, piece);
}

} // namespace kerfplan
