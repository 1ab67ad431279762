#include "ui/solving/solving.h"

#include "core/check/plan_check.h"
#include "core/check/verdict.h"
#include "core/files/qt_text.h"
#include "core/model/naming.h"
#include "core/model/parents.h"
#include "core/model/score.h"
#include "core/model/totals.h"
#include "core/planner/methods.h"
#include "core/planner/replan.h"
#include "core/store/solution_stamp.h"

#include <QDateTime>

namespace kerfplan {
namespace {

/// A bound is about the job, so one that another solution proved holds for this one too.
void takeKnownBound(Solution& solution, const std::vector<Solution>& others)
{
    for (const Solution& other : others) {
        if (!solution.plan.bound || !other.plan.bound || other.plan.boundKeeps)
            continue;
        const bool stronger = solution.job->goal == Goal::Fill ? other.plan.bound < solution.plan.bound
                                                               : other.plan.bound > solution.plan.bound;
        if (stronger && *other.job == *solution.job && !breaksRules(other))
            settle(*solution.job, solution.plan, other.plan.bound);
    }
}

} // namespace

bool breaksRules(const Solution& solution)
{
    return solution.edited && !checkLayouts(*solution.job, solution.plan.layouts).empty();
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
        m_comparison = {};
        m_replays.clear();
        begin();
        emit tradeoffChanged();
    });
    connect(&m_runner, &Runner::started, this, [this] { m_frames.clear(); });
    connect(&m_runner, &Runner::passed, this, &Solving::keepFrame);
}

bool Solving::hasLayoutsToKeep() const
{
    return m_document.chosenSolution() && !m_document.chosenSolutionIsCut()
        && keepsAnything(m_document.chosenSolution()->plan);
}

void Solving::begin()
{
    m_curveSoFar.clear();
    m_toBeat.clear();
    m_queueHasSolutions = false;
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
    const Solution* chosen = m_document.chosenSolutionIsCut() ? nullptr : m_document.chosenSolution();
    const bool keeps = keepLayouts && hasLayoutsToKeep();
    const bool goesOn = chosen && passesNamesOn(m_document.project(), chosen->plan);
    const auto earlier = goesOn ? std::make_shared<const Solution>(*chosen) : nullptr;
    // The own engine's re-plan starts from the chosen plan, and brings its times up to date.
    const bool competes = keeps ? queue.front().method != Settings().method : !hasLayoutsToKeep();
    if (chosen && competes && !m_document.isOutOfDate(*chosen) && !breaksRules(*chosen))
        m_toBeat = chosen->uid;
    const std::string now = QDateTime::currentDateTime().toString(u"yyyy-MM-dd'T'HH:mm").toStdString();
    for (const Settings& settings : queue) {
        const QString title = queue.size() > 1 ? methodTitle(settings.method) : QString();
        const auto work = [=](const SolveOptions& options) {
            return keeps ? replan(*job, *earlier, settings, options, now) : kerfplan::solve(*job, settings, options);
        };
        const auto deliver = [=, this](Outcome outcome) {
            report(outcome, title);
            if (outcome.plan)
                addToQueueResults(solutionOf(job, settings, std::move(outcome), earlier.get()));
        };
        m_runner.enqueue({title, job, settings.seconds, work, deliver});
    }
}

Solution Solving::solutionOf(const std::shared_ptr<const Job>& job, Settings settings, Outcome outcome,
                             const Solution* earlier)
{
    Solution solution{.name = nextName(),
                      .job = *outcome.job == *job ? job : outcome.job,
                      .settings = std::move(settings),
                      .plan = std::move(*outcome.plan),
                      .curve = wholeCurve(std::move(outcome.curve))};
    stamp(solution);
    int lastLayout = m_document.project().lastLayout;
    for (const Solution& other : m_document.solutions()) {
        if (earlier && planKeyOf(other) == planKeyOf(*earlier))
            lastLayout = std::max(lastLayout, other.plan.lastLayout);
    }
    nameLayouts(solution, earlier, lastLayout);

    constexpr std::size_t mostReplays = 6;
    m_frames.push_back({solution.curve.empty() ? solution.plan.seconds : solution.curve.back().seconds, solution.job,
                        std::make_shared<const Plan>(solution.plan)});
    m_replays.emplace_back(solution.uid, std::exchange(m_frames, {}));
    if (m_replays.size() > mostReplays)
        m_replays.pop_front();
    return solution;
}

void Solving::keepFrame(const Progress& progress)
{
    constexpr std::size_t mostFrames = 120;
    if (!progress.plan || (!m_frames.empty() && m_frames.back().plan == progress.plan))
        return;
    if (m_frames.size() == mostFrames)
        std::erase_if(m_frames, [odd = true](const Frame&) mutable { return odd = !odd; });
    m_frames.push_back(
        {progress.seconds + (m_curveSoFar.empty() ? 0 : m_curveSoFar.back().seconds), progress.job, progress.plan});
}

std::vector<Solving::Frame> Solving::framesOf(const Solution& solution) const
{
    const auto found = std::ranges::find(m_replays, solution.uid, &Replay::first);
    return found == m_replays.end() ? std::vector<Frame>() : found->second;
}

void Solving::addToQueueResults(Solution solution)
{
    takeKnownBound(solution, m_document.solutions());
    const std::optional<std::size_t> best = indexOf(m_toBeat);
    const Solution* rival = best ? &m_document.solutions()[*best] : nullptr;
    const bool beaten =
        rival && scoreOf(*rival->job, rival->plan.layouts).betterThan(scoreOf(*solution.job, solution.plan.layouts));
    if (beaten && !m_queueHasSolutions && !nearlyEqual(rival->plan.objective, solution.plan.objective)) {
        m_messages << tr("\"%1\" is better than \"%2\", so it stays the plan. Compare them under Solutions.")
                          .arg(toQt(rival->name), toQt(solution.name));
        emit reported(m_messages, m_failed);
    }
    m_queueHasSolutions = true;
    m_document.undoStack().beginMacro(tr("Solve"));
    m_document.addSolution(std::move(solution), {});
    if (beaten)
        m_document.chooseSolution(best);
    else
        m_toBeat = m_document.solutions().back().uid;
    m_document.undoStack().endMacro();
}

void Solving::trySeeds(int seeds)
{
    begin();
    const Solution& solution = *m_document.chosenSolution();
    const auto job = std::make_shared<const Job>(ownRowsOf(*solution.job));
    const auto curves = std::make_shared<std::vector<std::vector<Sample>>>();
    for (int seed = 1; seed <= seeds; ++seed) {
        Settings settings = solution.settings;
        settings.seed = seed;
        settings.polish = false;
        const auto work = [=](const SolveOptions& options) { return kerfplan::solve(*job, settings, options); };
        const auto deliver = [=, this](Outcome outcome) {
            curves->push_back(std::move(outcome.curve));
            emit seedsTried(*curves);
        };
        m_runner.enqueue({tr("Seed %1").arg(seed), job, settings.seconds, work, deliver});
    }
}

void Solving::compare(Question question, double seconds)
{
    begin();
    const auto found = std::make_shared<Comparison>(Comparison{question, m_document.snapshot()});
    const auto work = [=](const SolveOptions& options) {
        const auto answer = question == Question::Sizes ? compareSizes : comparePooling;
        found->alternatives = answer(*found->job, {.seconds = seconds}, options.stop);
        return Outcome();
    };
    const auto deliver = [this, found](const Outcome&) {
        if (found->alternatives.empty())
            return;
        m_comparison = std::move(*found);
        emit compared();
    };
    m_runner.enqueue({tr("Comparing"), found->job, seconds, work, deliver});
}

bool Solving::canImprove() const
{
    const Solution* solution = m_document.chosenSolution();
    return solution && !m_document.chosenSolutionIsCut() && !m_document.isOutOfDate(*solution);
}

void Solving::improve(double seconds)
{
    begin();
    const auto earlier = std::make_shared<const Solution>(*m_document.chosenSolution());
    m_curveSoFar = earlier->curve;
    Settings settings = earlier->settings;
    settings.seconds = seconds;
    ++settings.seed;
    const auto work = [=](const SolveOptions& options) { return kerfplan::improve(*earlier, settings, options); };
    const auto deliver = [=, this](Outcome outcome) {
        report(outcome, {});
        if (!outcome.plan)
            return;
        outcome.plan->seconds += earlier->plan.seconds;
        m_document.addSolution(solutionOf(earlier->job, settings, std::move(outcome), earlier.get()),
                               tr("Keep improving"));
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

void Solving::findTradeoff(TradeoffAxis axis, double seconds)
{
    if (refuseTradeoff())
        return;
    begin();
    const auto found =
        std::make_shared<TradeoffPlans>(TradeoffPlans{m_document.snapshot(), {.seconds = seconds}, axis});
    const auto work = [found](const SolveOptions& options) {
        const auto showLeanest = [&](const std::vector<Plan>& plans, double) {
            if (!plans.empty())
                options.onProgress(
                    {.plan = std::make_shared<const Plan>(plans.back()),
                     .job = std::make_shared<const Job>(withParents(*found->job, plans.back().parents))});
        };
        Tradeoff tradeoff = solveTradeoff(*found->job, found->settings,
                                          {.stop = options.stop, .onProgress = showLeanest, .axis = found->axis});
        found->plans = std::move(tradeoff.plans);
        found->points = std::move(tradeoff.points);
        found->solutionUids.resize(found->plans.size());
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
    std::string& uid = m_tradeoff.solutionUids[index];
    if (const auto taken = indexOf(uid); taken && !m_document.solutions()[*taken].edited) {
        m_document.chooseSolution(taken);
        return;
    }
    const Plan& plan = m_tradeoff.plans[index];
    m_frames.clear();
    Solution solution = solutionOf(
        m_tradeoff.job, m_tradeoff.settings,
        {.plan = plan, .job = std::make_shared<const Job>(withParents(*m_tradeoff.job, plan.parents))}, nullptr);
    solution.curve.clear();
    solution.name = (m_tradeoff.axis == TradeoffAxis::Setups
                         ? tr("Trade-off, setups: %1").arg(plan.layouts.size())
                         : tr("Trade-off, minutes: %1").arg(std::round(m_tradeoff.points[index].minutes)))
                        .toStdString();
    uid = solution.uid;
    m_document.addSolution(std::move(solution), Document::tr("Choose plan"));
}

std::optional<std::size_t> Solving::indexOf(const std::string& uid) const
{
    const std::vector<Solution>& solutions = m_document.solutions();
    const auto found = uid.empty() ? solutions.end() : std::ranges::find(solutions, uid, &Solution::uid);
    return found == solutions.end() ? std::nullopt : std::optional<std::size_t>(found - solutions.begin());
}

std::string Solving::nextName() const
{
    const std::vector<Solution>& solutions = m_document.solutions();
    for (std::size_t number = solutions.size() + 1;; ++number) {
        std::string name = tr("Solution %1").arg(number).toStdString();
        if (std::ranges::find(solutions, name, &Solution::name) == solutions.end())
            return name;
    }
}

} // namespace kerfplan
