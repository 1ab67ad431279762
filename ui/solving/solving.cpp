#include "ui/solving/solving.h"

#include "core/check/plan_check.h"
#include "core/check/verdict.h"
#include "core/files/qt_text.h"
#include "core/model/score.h"
#include "core/planner/methods.h"
#include "core/planner/replan.h"
#include "core/planner/tradeoff.h"

namespace kerfplan {
namespace {

/// A bound is about the job, so one that another run proved holds for this one too.
void takeKnownBound(Run& run, const std::vector<Run>& others)
{
    for (const Run& other : others) {
        if (!run.plan.bound || !other.plan.bound)
            continue;
        const bool stronger =
            run.job->goal == Goal::Fill ? other.plan.bound < run.plan.bound : other.plan.bound > run.plan.bound;
        if (stronger && *other.job == *run.job && !breaksRules(other))
            settle(*run.job, run.plan, other.plan.bound);
    }
}

} // namespace

bool breaksRules(const Run& run)
{
    return run.edited && !checkLayouts(*run.job, run.plan.layouts).empty();
}

QString methodTitle(const std::string& name)
{
    const Method* method = findMethod(name);
    return toQt(method ? method->title : name);
}

Solving::Solving(Document& document, QObject* parent)
    : QObject(parent)
    , m_document(document)
{
    connect(&document, &Document::wasReset, this, [this] {
        m_runner.abandon();
        m_tradeoff = {};
        begin();
        emit tradeoffChanged();
    });
}

bool Solving::hasLayoutsToKeep() const
{
    return m_document.chosenRun() && !m_document.chosenRunIsCut() && keepsAnything(m_document.chosenRun()->plan);
}

void Solving::begin()
{
    m_curveSoFar.clear();
    m_bestOfQueue.clear();
    m_messages.clear();
    m_failed = false;
    emit reported({}, false);
}

void Solving::report(const Outcome& outcome, const QString& title)
{
    for (const std::string& message : outcome.messages)
        m_messages << (title.isEmpty() ? toQt(message) : tr("%1: %2").arg(title, toQt(message)));
    m_failed |= outcome.kind != Outcome::Kind::Solved;
    emit reported(m_messages, m_failed);
}

void Solving::solve(const std::vector<Settings>& queue, bool keepLayouts)
{
    begin();
    const std::shared_ptr<const Job> job = m_document.snapshot();
    const auto earlier =
        keepLayouts && hasLayoutsToKeep() ? std::make_shared<const Run>(*m_document.chosenRun()) : nullptr;
    for (const Settings& settings : queue) {
        const QString title = queue.size() > 1 ? methodTitle(settings.method) : QString();
        const auto work = [=](const SolveOptions& options) {
            return earlier ? replan(*job, *earlier, settings, options) : kerfplan::solve(*job, settings, options);
        };
        const auto deliver = [=, this](Outcome outcome) {
            report(outcome, title);
            if (outcome.plan) {
                addToQueueResults({.name = nextName(),
                                   .job = job,
                                   .settings = settings,
                                   .plan = std::move(*outcome.plan),
                                   .curve = std::move(outcome.curve)});
            }
        };
        m_runner.enqueue({title, job, settings.seconds, work, deliver});
    }
}

void Solving::addToQueueResults(Run run)
{
    takeKnownBound(run, m_document.runs());
    const std::optional<std::size_t> best = indexOf(m_bestOfQueue);
    const bool isBest = !best
        || scoreOf(*run.job, run.plan.layouts).betterThan(scoreOf(*run.job, m_document.runs()[*best].plan.layouts));
    m_document.undoStack().beginMacro(tr("Solve"));
    m_document.addRun(std::move(run), {});
    if (isBest)
        m_bestOfQueue = m_document.runs().back().uid;
    else
        m_document.chooseRun(best);
    m_document.undoStack().endMacro();
}

bool Solving::canImprove() const
{
    const Run* run = m_document.chosenRun();
    return run && !m_document.chosenRunIsCut() && !m_document.isOutOfDate(*run);
}

void Solving::improve(double seconds)
{
    begin();
    const auto earlier = std::make_shared<const Run>(*m_document.chosenRun());
    m_curveSoFar = earlier->curve;
    Settings settings = earlier->settings;
    settings.seconds = seconds;
    ++settings.seed;
    const auto work = [=](SolveOptions options) {
        options.start = earlier->plan;
        return replan(*earlier->job, *earlier, settings, options);
    };
    const auto deliver = [=, this](Outcome outcome) {
        report(outcome, {});
        if (!outcome.plan)
            return;
        Run run{.name = nextName(),
                .job = earlier->job,
                .settings = settings,
                .plan = std::move(*outcome.plan),
                .curve = wholeCurve(std::move(outcome.curve))};
        run.plan.seconds += earlier->plan.seconds;
        m_document.addRun(std::move(run), tr("Keep improving"));
    };
    m_runner.enqueue({{}, earlier->job, seconds, work, deliver});
}

std::vector<Sample> Solving::wholeCurve(std::vector<Sample> more) const
{
    if (m_curveSoFar.empty())
        return more;
    constexpr std::size_t mostEarlierSamples = 1000;
    const std::size_t stride = m_curveSoFar.size() / mostEarlierSamples + 1;
    std::vector<Sample> curve;
    for (std::size_t index = 0; index < m_curveSoFar.size(); index += stride)
        curve.push_back(m_curveSoFar[index]);
    for (Sample& sample : more) {
        sample.iteration += m_curveSoFar.back().iteration;
        sample.seconds += m_curveSoFar.back().seconds;
        curve.push_back(sample);
    }
    return curve;
}

QString Solving::whyNoTradeoff() const
{
    return hasLayoutsToKeep() ? tr("The trade-off cannot keep pinned and done layouts. Take their marks off first.")
                              : QString();
}

bool Solving::refuseTradeoff()
{
    const QString reason = whyNoTradeoff();
    if (!reason.isEmpty())
        emit reported({reason}, true);
    return !reason.isEmpty();
}

void Solving::findTradeoff(double seconds)
{
    if (refuseTradeoff())
        return;
    begin();
    const auto found = std::make_shared<TradeoffPlans>(TradeoffPlans{m_document.snapshot(), {.seconds = seconds}});
    const auto work = [found](const SolveOptions& options) {
        const auto showLeanest = [&](const std::vector<Plan>& plans, double) {
            if (!plans.empty())
                options.onProgress({.plan = std::make_shared<const Plan>(plans.back())});
        };
        Tradeoff tradeoff = solveTradeoff(*found->job, found->settings, {options.stop, showLeanest});
        found->plans = std::move(tradeoff.plans);
        return Outcome{.kind = found->plans.empty() ? Outcome::Kind::NoPlan : Outcome::Kind::Solved,
                       .messages = tradeoff.messages};
    };
    const auto deliver = [this, found](const Outcome& outcome) {
        report(outcome, {});
        m_tradeoff = std::move(*found);
        emit tradeoffChanged();
    };
    m_runner.enqueue({tr("Trade-off"), found->job, seconds, work, deliver});
}

void Solving::takeTradeoffPlan(std::size_t index)
{
    if (refuseTradeoff())
        return;
    const Plan& plan = m_tradeoff.plans[index];
    const std::vector<Run>& runs = m_document.runs();
    const auto taken = std::ranges::find_if(runs, [&](const Run& run) {
        return run.plan == plan && m_document.isOutOfDate(run) == m_document.isOutOfDate(m_tradeoff.job);
    });
    if (taken != runs.end()) {
        m_document.chooseRun(taken - runs.begin());
        return;
    }
    const QString name = tr("Trade-off, setups: %1").arg(plan.layouts.size());
    m_document.addRun(
        {.name = name.toStdString(), .job = m_tradeoff.job, .settings = m_tradeoff.settings, .plan = plan},
        Document::tr("Choose plan"));
}

std::optional<std::size_t> Solving::indexOf(const std::string& uid) const
{
    const std::vector<Run>& runs = m_document.runs();
    const auto found = uid.empty() ? runs.end() : std::ranges::find(runs, uid, &Run::uid);
    return found == runs.end() ? std::nullopt : std::optional<std::size_t>(found - runs.begin());
}

std::string Solving::nextName() const
{
    const std::vector<Run>& runs = m_document.runs();
    for (std::size_t number = runs.size() + 1;; ++number) {
        std::string name = tr("Run %1").arg(number).toStdString();
        if (std::ranges::find(runs, name, &Run::name) == runs.end())
            return name;
    }
}

} // namespace kerfplan
