#include "ui/operator/cutting.h"

#include "core/edit/runs.h"
#include "core/model/machine_time.h"
#include "core/model/naming.h"
#include "core/model/rules.h"

#include <QSettings>

#include <algorithm>
#include <numeric>
#include <utility>

namespace kerfplan {
namespace {

constexpr const char* placeKey = "operator/place";

} // namespace

Cutting::Cutting(Document& document, QObject* parent)
    : QObject(parent)
    , m_document(document)
    , m_editor(document)
{
    connect(&m_editor, &PlanEditor::planChanged, this, &Cutting::follow);
    restorePlace();
    follow();
}

void Cutting::restorePlace()
{
    const QVariantMap place = QSettings().value(placeKey).toMap();
    m_cycle = {place["plan"].toString().toStdString(), place["layout"].toInt(), place["firstRun"].toLongLong(),
               place["runs"].toLongLong(), place["digest"].toString().toStdString()};
    m_step = m_stepsPassed = std::max(0, place["step"].toInt());
    m_hasSpoiled = place["hasSpoiled"].toBool();
}

void Cutting::storePlace() const
{
    QSettings().setValue(placeKey,
                         QVariantMap{{"plan", QString::fromStdString(m_cycle.planKey)},
                                     {"layout", m_cycle.number},
                                     {"firstRun", static_cast<qlonglong>(m_cycle.firstRun)},
                                     {"runs", static_cast<qlonglong>(m_cycle.runs)},
                                     {"digest", QString::fromStdString(m_cycle.digest)},
                                     {"step", m_step},
                                     {"hasSpoiled", m_hasSpoiled}});
}

/// Whether the runs on the machine are this layout's, and are done only because a piece of them is spoiled.
bool Cutting::isMarkedEarly(int layout) const
{
    const Layout& cut = m_editor.plan().layouts[layout];
    return m_hasSpoiled && !m_editor.isCut() && cut.done == m_cycle.firstRun + m_cycle.runs
        && layoutOf(m_cycle) == layout && digestOf(job(), cut) == m_cycle.digest;
}

std::vector<int> Cutting::layoutsLeft() const
{
    std::vector<int> left;
    for (int index = 0; index < std::ssize(m_editor.plan().layouts) && m_editor.violations().empty(); ++index) {
        if (m_editor.doneRunsOf(index) < m_editor.plan().layouts[index].count || isMarkedEarly(index))
            left.push_back(index);
    }
    return left;
}

Cutting::Cycle Cutting::cycleOf(int layout) const
{
    const Layout& cut = m_editor.plan().layouts[layout];
    const Count stack = stackOf(job(), job().stock[cut.stock], machinesOf(job())[cut.machine]);
    return {planKeyOf(*m_document.chosenSolution()), m_editor.numberOf(layout), cut.done,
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
    if (!m_editor.hasPlan() || planKeyOf(*m_document.chosenSolution()) != m_cycle.planKey)
        m_machine.clear();
    const auto onMachine = std::ranges::find_if(left, [this](int index) {
        return m_machine.empty() || machinesOf(job())[m_editor.plan().layouts[index].machine].id == m_machine;
    });
    if (const int same = layoutOf(m_cycle); std::ranges::binary_search(left, same))
        chooseLayout(same);
    else
        chooseLayout(onMachine == left.end() ? -1 : *onMachine);
    emit layoutsLeftChanged();
}

void Cutting::chooseLayout(int layout)
{
    m_layout = layout;
    m_steps.reset();
    if (layout >= 0) {
        m_machine = machinesOf(job())[this->layout().machine].id;
        listSteps();
    }
    const Cycle cycle = layout < 0 ? Cycle{m_cycle.planKey} : isMarkedEarly(layout) ? m_cycle : cycleOf(layout);
    if (std::exchange(m_cycle, cycle) != cycle) {
        m_step = m_stepsPassed = 0;
        m_hasSpoiled = false;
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
    storePlace();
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

std::vector<int> Cutting::offcutsFreed() const
{
    std::vector<int> freed;
    for (int index = 0; index < std::ssize(layout().offcuts); ++index) {
        const Panel offcut{layout().offcuts[index].at, layout().offcuts[index].size};
        const std::span<const Cut> all = m_steps->cuts();
        const auto freeing = std::ranges::find_if(all, [&](const Cut& cut) {
            const auto sides = sidesOf(job(), cut);
            return sides[0] == offcut || sides[1] == offcut;
        });
        const bool hasCut = freeing != all.end() && m_stepCount > 0;
        if ((hasCut ? m_stepOfCut[freeing - all.begin()] : m_stepCount) == m_step)
            freed.push_back(index);
    }
    return freed;
}

void Cutting::next()
{
    if (m_layout < 0)
        return;
    if (m_step >= m_stepsPassed) {
        m_stepsPassed = m_step + 1;
        std::vector<int> items = piecesFreed();
        for (const int offcut : offcutsFreed())
            items.push_back(static_cast<int>(layout().pieces.size()) + offcut);
        emit itemsCameOff(m_layout, m_cycle.firstRun, m_cycle.runs, items);
    }
    if (m_step < stepCount()) {
        goTo(m_step + 1);
        return;
    }
    m_finished = m_cycle;
    const bool isMarked = isMarkedEarly(m_layout);
    m_hasSpoiled = false;
    if (isMarked)
        follow();
    else
        m_editor.recordCutting(m_layout, m_cycle.firstRun + m_cycle.runs, {});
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
        add(m_layout, m_cycle, pieces, layout().spoiled);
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
        const bool isOnMachine = cut.run >= from.done;
        m_hasSpoiled = m_hasSpoiled || isOnMachine;
        m_editor.recordCutting(index, isOnMachine ? m_cycle.firstRun + m_cycle.runs : from.done, {cut});
        return;
    }
}

} // namespace kerfplan
