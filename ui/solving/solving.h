#pragma once

#include "core/planner/tradeoff.h"
#include "core/planner/what_if.h"
#include "ui/document/document.h"
#include "ui/solving/runner.h"

namespace kerfplan {

/// The ways to solve the document's job. What they find goes into the document as solutions.
class Solving final : public QObject {
    Q_OBJECT
public:
    /// The cheapest plan for each number of setups, or for each length of saw time.
    struct TradeoffPlans {
        std::shared_ptr<const Job> job;
        Settings settings;
        TradeoffAxis axis = TradeoffAxis::Setups;
        std::vector<Plan> plans;
        decltype(Tradeoff::points) points;
        std::vector<std::string> solutionUids; ///< of those that were taken
    };

    enum class Question { Sizes, Pooling };

    struct Comparison {
        Question question = Question::Sizes;
        std::shared_ptr<const Job> job; ///< null until there is an answer
        std::vector<Alternative> alternatives;
    };

    /// A best plan on the way to a solution's.
    struct Frame {
        double seconds = 0;
        std::shared_ptr<const Job> job;
        std::shared_ptr<const Plan> plan;
    };

    explicit Solving(Document& document, QObject* parent = nullptr);

    Runner& runner() { return m_runner; }

    /// Whether the chosen plan has pinned layouts or done runs. A plan that is marked as cut is over, and has none.
    bool hasLayoutsToKeep() const;

    /// One solution for each of the settings, of which the best ends up chosen, unless the chosen plan is better still.
    void solve(const std::vector<Settings>& queue, bool keepLayouts);

    /// Whether the chosen solution is of the job as it stands, and might get better.
    bool canImprove() const;
    /// Goes on from the chosen solution's plan with another seed, and lengthens its curve.
    void improve(double seconds);

    /// Empty if trade-off plans may be found and taken.
    QString whyNoTradeoff() const;
    void findTradeoff(TradeoffAxis axis, double seconds);
    const TradeoffPlans& tradeoff() const { return m_tradeoff; }
    void takeTradeoffPlan(std::size_t index);

    void compare(Question question, double seconds);
    const Comparison& comparison() const { return m_comparison; }

    /// Solves the chosen solution's job again by its method, with the seeds from 1. Only the curves are kept.
    void trySeeds(int seeds);

    /// Empty unless the solution is one of the last few that were solved since the project was opened.
    std::vector<Frame> framesOf(const Solution& solution) const;

    /// The curve of the solution that is being improved, with `more` after it.
    std::vector<Sample> wholeCurve(std::vector<Sample> more) const;

signals:
    /// Why there is no plan, or what went wrong on the way to one. Empty when solving starts anew.
    void reported(const QStringList& messages, bool failed);
    void tradeoffChanged();
    void compared();
    void seedsTried(const std::vector<std::vector<kerfplan::Sample>>& curves);

private:
    using Replay = std::pair<std::string, std::vector<Frame>>; ///< by Solution::uid

    void begin();
    void keepFrame(const Progress& progress);

    /// Names the layouts on from `earlier`, which may be null.
    Solution solutionOf(const std::shared_ptr<const Job>& job, Settings settings, Outcome outcome,
                        const Solution* earlier);
    bool refuseTradeoff();
    void report(const Outcome& outcome, const QString& title);
    void addToQueueResults(Solution solution);
    std::optional<std::size_t> indexOf(const std::string& uid) const;
    std::string nextName() const;

    Document& m_document;
    TradeoffPlans m_tradeoff;
    std::vector<Sample> m_curveSoFar;
    Comparison m_comparison;
    std::vector<Frame> m_frames; ///< of the solve in hand
    std::deque<Replay> m_replays;
    std::string m_toBeat; ///< the uid of the solution that stays chosen unless a new one is as good
    bool m_queueHasSolutions = false;
    QStringList m_messages;
    bool m_failed = false;
    Runner m_runner;
};

/// Only a solution that was edited by hand can.
bool breaksRules(const Solution& solution);

/// The method's title, or its name if this version lacks it.
QString methodTitle(const std::string& name);

} // namespace kerfplan
