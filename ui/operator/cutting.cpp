#include "ui/operator/cutting.h"

#include "core/edit/runs.h"
#include "core/model/machine_time.h"
#include "core/model/naming.h"
#include "core/model/rules.h"

#include <algorithm>
#include <numeric>
#include <utility>

namespace kerfplan {

Cutting::Cutting(Document& document, QObject* parent)
    : QObject(parent)
    , m_document(document)
    , m_editor(document)
{
    connect(&m_editor, &PlanEditor::planChanged, this, &Cutting::follow);
    follow();
}

std::vector<int> Cutting::layoutsLeft() const
{
    std::vector<int> left;
    for (int index = 0; index < std::ssize(m_editor.plan().layouts) && m_editor.violations().empty(); ++index) {
        if (m_editor.doneRunsOf(index) < m_editor.plan().layouts[index].count)
            left.push_back(index);
    }
    return left;
}

Cutting::Cycle Cutting::cycleOf(int layout) const
{
    const Layout& cut = m_editor.plan().layouts[layout];
    const Count stack = stackOf(job(), job().stock[cut.stock], machinesOf(job())[cut.machine]);
    return {planKeyOf(*m_document.chosenRun()), m_editor.numberOf(layout), cut.done,
            std::min(stack, cut.count - cut.done), digestOf(job(), cut)};
}

int Cutting::layoutOf(const Cycle& cycle) const
{
    for (int index = 0; index < std::ssize(m_editor.plan().layouts); ++index) {
        if (m_editor.numberOf(index) == cycle.number)
            return cycleOf(index).planKey == cycle.planKey ? index : -1;
    }
    return -1;
}

void Cutting::follow()
{
    const std::vector<int> left = layoutsLeft();
    if (!m_editor.hasPlan() || planKeyOf(*m_document.chosenRun()) != m_cycle.planKey)
        m_machine.clear();
    const auto onMachine = std::ranges::find_if(left, [this](int index) {
        return m_machine.empty() || machinesOf(job())[m_editor.plan().layouts[index].machine].id == m_machine;
    });
    if (const int same = layoutOf(m_cycle); std::ranges::binary_search(left, same))
        chooseLayout(same);
    else
        chooseLayout(onMachine == left.end() ? -1 : *onMachine);
}

void Cutting::chooseLayout(int layout)
{
    m_layout = layout;
    m_steps.reset();
    if (layout >= 0) {
        m_machine = machinesOf(job())[this->layout().machine].id;
        listSteps();
    }
    const Cycle cycle = layout < 0 ? Cycle{m_cycle.planKey} : cycleOf(layout);
    if (std::exchange(m_cycle, cycle) != cycle) {
        m_step = m_stepsPassed = 0;
        m_spoiled.clear();
    }
    goTo(std::min(m_step, m_stepCount));
}

void Cutting::listSteps()
{
    m_steps = std::make_unique<LayoutSteps>(job(), layout());
    m_strokes = strokesOf(job(), m_steps->cuts());
    m_stepOfCut.resize(m_steps->cuts().size());
    for (int stroke = 0; stroke < std::ssize(m_strokes); ++stroke) {
        for (const int cut : m_strokes[stroke])
            m_stepOfCut[cut] = stroke + 1;
    }
    m_stepCount = m_strokes.empty() ? m_steps->count() : static_cast<int>(m_strokes.size());
    if (tradeOf(job()) == Trade::Rolls)
        m_stepCount = 0;
}

std::vector<Cut> Cutting::cuts() const
{
    std::vector<Cut> made;
    if (m_step > 0 && !m_strokes.empty())
        std::ranges::transform(m_strokes[m_step - 1], std::back_inserter(made),
                               [this](int cut) { return m_steps->cuts()[cut]; });
    return made;
}

void Cutting::goTo(int step)
{
    m_step = step;
    emit changed();
}

int Cutting::stepThatFrees(int piece) const
{
    const int step = m_steps->stepThatFrees(piece);
    if (step == 0 || m_stepCount == 0)
        return m_stepCount;
    return m_strokes.empty() ? step : m_stepOfCut[step - 1];
}

std::vector<int> Cutting::piecesFreed() const
{
    std::vector<int> freed;
    for (int piece = 0; piece < std::ssize(layout().pieces); ++piece) {
        if (stepThatFrees(piece) == m_step)
            freed.push_back(piece);
    }
    return freed;
}

void Cutting::next()
{
    if (m_layout < 0)
        return;
    if (m_step >= m_stepsPassed) {
        m_stepsPassed = m_step + 1;
        emit piecesCameOff(m_layout, m_cycle.firstRun, m_cycle.runs, piecesFreed());
    }
    if (m_step < stepCount()) {
        goTo(m_step + 1);
        return;
    }
    m_finished = m_cycle;
    m_editor.recordCutting(m_layout, m_cycle.firstRun + m_cycle.runs, std::exchange(m_spoiled, {}));
}

bool Cutting::canGoBack() const
{
    const int finished = m_finished && !m_editor.isCut() ? layoutOf(*m_finished) : -1;
    if (m_step > 0 || finished < 0)
        return m_step > 0;
    const Layout& cut = m_editor.plan().layouts[finished];
    return cut.done == m_finished->firstRun + m_finished->runs && edit::fewestDone(cut) <= m_finished->firstRun;
}

void Cutting::back()
{
    if (!canGoBack())
        return;
    if (m_step > 0) {
        goTo(m_step - 1);
        return;
    }
    const int finished = layoutOf(*m_finished);
    m_editor.recordCutting(finished, std::exchange(m_finished, std::nullopt)->firstRun, {});
    chooseLayout(finished);
    m_stepsPassed = stepCount() + 1;
    goTo(stepCount());
}

std::vector<Cutting::CutPiece> Cutting::wholePiecesJustCut() const
{
    std::vector<CutPiece> whole;
    const auto add = [&](int index, const Cycle& cycle, const std::vector<int>& pieces,
                         const std::vector<Spoiled>& spoiled) {
        for (const int piece : pieces) {
            for (Count run = cycle.firstRun + cycle.runs; run-- > cycle.firstRun;) {
                if (std::ranges::find(spoiled, Spoiled{run, piece}) == spoiled.end()) {
                    whole.push_back({index, {run, piece}});
                    break;
                }
            }
        }
    };
    const auto lastFirst = [](const Layout& cut) {
        std::vector<int> pieces(cut.pieces.size());
        std::iota(pieces.rbegin(), pieces.rend(), 0);
        return pieces;
    };
    if (m_layout >= 0 && m_step > 0) {
        std::vector<int> pieces = lastFirst(layout());
        std::erase_if(pieces, [this](int piece) { return stepThatFrees(piece) > m_step; });
        std::ranges::stable_sort(pieces, std::greater(), [this](int piece) { return stepThatFrees(piece); });
        add(m_layout, m_cycle, pieces, m_spoiled);
    }
    if (const int finished = m_finished && !m_editor.isCut() ? layoutOf(*m_finished) : -1; finished >= 0) {
        const Layout& cut = m_editor.plan().layouts[finished];
        if (cut.done >= m_finished->firstRun + m_finished->runs)
            add(finished, *m_finished, lastFirst(cut), cut.spoiled);
    }
    return whole;
}

std::vector<int> Cutting::partsJustCut() const
{
    std::vector<int> parts;
    for (const auto& [index, cut] : wholePiecesJustCut()) {
        const int part = m_editor.plan().layouts[index].pieces[cut.piece].part;
        if (std::ranges::find(parts, part) == parts.end())
            parts.push_back(part);
    }
    return parts;
}

void Cutting::cutAgain(int part)
{
    for (const auto& [index, cut] : wholePiecesJustCut()) {
        const Layout& from = m_editor.plan().layouts[index];
        if (from.pieces[cut.piece].part != part)
            continue;
        if (cut.run < from.done) {
            m_editor.recordCutting(index, from.done, {cut});
        } else {
            m_spoiled.push_back(cut);
            emit changed();
        }
        return;
    }
}

} // namespace kerfplan
