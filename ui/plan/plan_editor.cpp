#include "ui/plan/plan_editor.h"

#include "core/files/qt_text.h"
#include "core/model/naming.h"

#include <algorithm>
#include <utility>

namespace kerfplan {
namespace {

int partWithId(const Job& job, const std::string& id)
{
    const auto part = std::ranges::find(job.parts, id, &Part::id);
    return part == job.parts.end() ? -1 : static_cast<int>(part - job.parts.begin());
}

} // namespace

PlanEditor::PlanEditor(Document& document, QObject* parent)
    : QObject(parent)
    , m_document(document)
{
    connect(&document, &Document::chosenSolutionChanged, this, &PlanEditor::showChosen);
    connect(&document, &Document::chosenSolutionCutChanged, this, &PlanEditor::showChosen);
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
    const Solution* solution = m_document.chosenSolution();
    if (!solution) {
        show(nullptr, nullptr);
        return;
    }
    if (std::exchange(m_solutionUid, solution->uid) != solution->uid)
        m_layout = m_piece = -1;
    const std::pair key(solution->uid, solution->plan.boundKeeps);
    if (solution->plan.bound && (!solution->edited || !m_bounds.contains(key)))
        m_bounds[key] = solution->plan.bound;
    else if (!solution->curve.empty() && solution->plan.status == Status::Partial)
        m_bounds.try_emplace(key, solution->curve.back().bound); // for a plan that was saved while it was partial
    show(solution->job, std::make_shared<const Plan>(solution->plan));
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
    m_shown = showingOrderOf(*m_job, m_plan->layouts);
    m_litPart = partWithId(*m_job, m_litId);
    if (m_layout < 0) {
        const auto open = std::ranges::find_if(m_plan->layouts, [](const Layout& one) { return one.done < one.count; });
        m_layout = open == m_plan->layouts.end() ? 0 : static_cast<int>(open - m_plan->layouts.begin());
    }
    m_layout = std::min(m_layout, static_cast<int>(m_plan->layouts.size()) - 1);
    if (!layout() || m_piece >= std::ssize(layout()->pieces)
        || (m_piece >= 0 && layout()->pieces[m_piece].part != m_litPart))
        m_piece = -1;
    emit planChanged();
    emit selectionChanged();
}

int PlanEditor::rowOf(int layout) const
{
    const auto row = std::ranges::find(m_shown, layout, &ShownLayout::layout);
    return row == m_shown.end() ? -1 : static_cast<int>(row - m_shown.begin());
}

int PlanEditor::numberOf(int layout) const
{
    return layoutNumber(m_plan->layouts[layout], layout);
}

Count PlanEditor::doneRunsOf(int layout) const
{
    return isCut() ? m_plan->layouts[layout].count : m_plan->layouts[layout].done;
}

void PlanEditor::setColourBy(ColourBy by)
{
    if (std::exchange(m_colourBy, by) == by)
        return;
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
    return m_live || m_document.chosenSolutionIsCut() || layout < 0 || m_plan->layouts[layout].done > 0;
}

void PlanEditor::noticeCut()
{
    emit notice(tr("This plan is marked as cut. To change it, first choose \"Mark plan as not cut\"."));
}

bool PlanEditor::unlockedOrNotice(int layout)
{
    if (!m_live && m_document.chosenSolutionIsCut())
        noticeCut();
    else if (isLocked(layout) && !m_live && layout >= 0)
        emit notice((doneRunsOf(layout) == m_plan->layouts[layout].count
                         ? tr("Layout %1 is done, so it cannot change.")
                         : tr("Layout %1 has runs that are done, so it cannot change. Split off a run to edit that."))
                        .arg(numberOf(layout)));
    return !isLocked(layout);
}

HeldPiece PlanEditor::selectedPiece() const
{
    return {m_layout, m_piece, layout()->pieces[m_piece]};
}

} // namespace kerfplan
