#include "ui/plan/plan_editor.h"

#include "core/check/verdict.h"
#include "core/edit/snapping.h"
#include "core/files/qt_text.h"

#include <algorithm>
#include <tuple>
#include <utility>

namespace kerfplan {
namespace {

int partWithId(const Job& job, const std::string& id)
{
    const auto part = std::ranges::find(job.parts, id, &Part::id);
    return part == job.parts.end() ? -1 : static_cast<int>(part - job.parts.begin());
}

/// Marks change what solving again keeps, but not what is cut.
bool differsOnlyInMarks(const Plan& first, const Plan& second)
{
    return std::ranges::equal(first.layouts, second.layouts, [](const Layout& one, const Layout& other) {
        return std::tie(one.stock, one.machine, one.count, one.pieces)
            == std::tie(other.stock, other.machine, other.count, other.pieces);
    });
}

} // namespace

PlanEditor::PlanEditor(Document& document, QObject* parent)
    : QObject(parent)
    , m_document(document)
{
    connect(&document, &Document::chosenRunChanged, this, &PlanEditor::showChosen);
    connect(&document, &Document::chosenRunCutChanged, this, &PlanEditor::showChosen);
    showChosen();
}

void PlanEditor::showLive(std::shared_ptr<const Job> job, std::shared_ptr<const Plan> plan)
{
    if (m_live && plan == m_plan)
        return;
    if (!std::exchange(m_live, true))
        m_litId.clear(); // or a new plan would arrive with all but one part dimmed
    m_piece = -1;
    show(std::move(job), std::move(plan));
}

void PlanEditor::endLive()
{
    if (std::exchange(m_live, false))
        showChosen();
}

void PlanEditor::showChosen()
{
    if (m_live)
        return;
    const Run* run = m_document.chosenRun();
    if (!run) {
        show(nullptr, nullptr);
        return;
    }
    if (std::exchange(m_runUid, run->uid) != run->uid)
        m_layout = m_piece = -1;
    if (run->plan.bound && (!run->edited || !m_bounds.contains(run->uid)))
        m_bounds[run->uid] = *run->plan.bound;
    else if (!run->curve.empty() && run->curve.back().bound)
        m_bounds.try_emplace(run->uid, *run->curve.back().bound); // for a plan that was saved while it was partial
    show(run->job, std::make_shared<const Plan>(run->plan));
}

void PlanEditor::show(std::shared_ptr<const Job> job, std::shared_ptr<const Plan> plan)
{
    m_hasPlan = job && plan;
    m_job = m_hasPlan ? std::move(job) : std::make_shared<const Job>();
    m_plan = m_hasPlan ? std::move(plan) : std::make_shared<const Plan>();
    m_violations.clear();
    m_tray.clear();
    if (m_hasPlan && !m_live) {
        m_violations = checkLayouts(*m_job, m_plan->layouts);
        m_tray = edit::trayOf(*m_job, *m_plan);
    }
    m_litPart = partWithId(*m_job, m_litId);
    m_layout = std::min(std::max(m_layout, 0), static_cast<int>(m_plan->layouts.size()) - 1);
    if (!layout() || m_piece >= std::ssize(layout()->pieces)
        || (m_piece >= 0 && layout()->pieces[m_piece].part != m_litPart))
        m_piece = -1;
    emit planChanged();
    emit selectionChanged();
}

void PlanEditor::select(int layout, int piece)
{
    if (layout < 0 || layout >= std::ssize(m_plan->layouts))
        return;
    m_layout = layout;
    m_piece = piece < std::ssize(m_plan->layouts[layout].pieces) ? piece : -1;
    if (m_piece >= 0)
        pickPart(m_plan->layouts[layout].pieces[m_piece].part);
    else
        emit selectionChanged();
}

void PlanEditor::pickPart(int part)
{
    const bool changed = part != m_litPart;
    const QString id = part < 0 ? QString() : toQt(m_job->parts[part].id);
    lightPart(id);
    if (changed)
        emit partPicked(id);
}

void PlanEditor::lightPart(const QString& id)
{
    m_litId = id.toStdString();
    m_litPart = partWithId(*m_job, m_litId);
    if (m_piece >= 0 && layout()->pieces[m_piece].part != m_litPart)
        m_piece = -1;
    emit selectionChanged();
}

bool PlanEditor::isLocked(int layout) const
{
    return m_live || m_document.chosenRunIsCut() || layout < 0 || m_plan->layouts[layout].done > 0;
}

void PlanEditor::noticeCut()
{
    emit notice(tr("This plan is marked as cut. To change it, first choose \"Mark plan as not cut\"."));
}

bool PlanEditor::unlockedOrNotice(int layout)
{
    if (!m_live && m_document.chosenRunIsCut())
        noticeCut();
    else if (isLocked(layout) && !m_live && layout >= 0)
        emit notice(
            tr("Layout %1 has runs that are done, so it cannot change. Split off a run to edit that.").arg(layout + 1));
    return !isLocked(layout);
}

HeldPiece PlanEditor::selectedPiece() const
{
    return {m_layout, m_piece, layout()->pieces[m_piece]};
}

void PlanEditor::drop(const HeldPiece& held, int layout)
{
    if (!unlockedOrNotice(layout) || (held.layout >= 0 && !unlockedOrNotice(held.layout)))
        return;
    Plan plan = *m_plan;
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
        emit notice(tr("Layout %1 has no room for this piece.").arg(layout + 1));
    }
}

void PlanEditor::dropInTray(const HeldPiece& held)
{
    if (!unlockedOrNotice(held.layout))
        return;
    Plan plan = *m_plan;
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
    if (m_piece >= 0 && unlockedOrNotice(m_layout))
        editLayout(tr("Turn piece"), [&](Layout& layout) { edit::turnPiece(*m_job, layout, m_piece); });
}

void PlanEditor::setCount(Count count)
{
    editLayout(tr("Change count"), [&](Layout& layout) { edit::setCount(layout, count); });
}

void PlanEditor::setDone(Count done)
{
    editLayout(tr("Mark runs as done"),
               [&](Layout& layout) { layout.done = std::clamp<Count>(done, 0, layout.count); });
}

void PlanEditor::setMachine(int machine)
{
    if (unlockedOrNotice(m_layout))
        editLayout(tr("Change machine"), [&](Layout& layout) { layout.machine = machine; });
}

void PlanEditor::setPinned(bool pinned)
{
    editLayout(pinned ? tr("Pin layout") : tr("Unpin layout"), [&](Layout& layout) { layout.pinned = pinned; });
}

void PlanEditor::addStock(int stock)
{
    Plan plan = *m_plan;
    const int added = edit::addStock(*m_job, plan, stock);
    commit(std::move(plan), tr("Add stock"), added);
}

void PlanEditor::removeLayout()
{
    if (!unlockedOrNotice(m_layout))
        return;
    Plan plan = *m_plan;
    plan.layouts.erase(plan.layouts.begin() + m_layout);
    commit(std::move(plan), tr("Remove layout"), m_layout);
}

void PlanEditor::splitRun()
{
    if (!layout() || layout()->count < 2 || layout()->done == layout()->count)
        return;
    Plan plan = *m_plan;
    const int single = edit::splitRun(plan, m_layout);
    commit(std::move(plan), tr("Split off one run"), single);
}

void PlanEditor::editLayout(const QString& text, const std::function<void(Layout&)>& change)
{
    if (!layout())
        return;
    Plan plan = *m_plan;
    change(plan.layouts[m_layout]);
    commit(std::move(plan), text, m_layout, m_piece);
}

void PlanEditor::commit(Plan plan, const QString& text, int layout, int piece)
{
    if (m_live || !m_hasPlan || plan.layouts == m_plan->layouts)
        return;
    if (m_document.chosenRunIsCut()) {
        emit selectionChanged(); // takes back what was typed
        noticeCut();
        return;
    }
    Run run = *m_document.chosenRun();
    if (!differsOnlyInMarks(plan, run.plan)) {
        const auto bound = m_bounds.find(run.uid);
        settle(*m_job, plan, bound == m_bounds.end() ? std::nullopt : std::optional(bound->second));
        // A plan that breaks a rule may cost as little as the best one, and is not optimal for that.
        if (plan.status == Status::Optimal && !checkLayouts(*m_job, plan.layouts).empty())
            plan.status = Status::Feasible;
        run.edited = true;
    }
    run.plan = std::move(plan);
    m_document.replaceRun(*m_document.chosen(), std::move(run), text);
    select(layout, piece);
}

} // namespace kerfplan
