#pragma once

#include "ui/document/document.h"
#include "ui/solving/runner.h"

namespace kerfplan {

/// The ways to solve the document's job. What they find goes into the document as runs.
class Solving final : public QObject {
    Q_OBJECT
public:
    /// The cheapest plan for each number of setups.
    struct TradeoffPlans {
        std::shared_ptr<const Job> job;
        Settings settings;
        std::vector<Plan> plans;
    };

    explicit Solving(Document& document, QObject* parent = nullptr);

    Runner& runner() { return m_runner; }

    /// Whether the chosen plan has pinned layouts or done runs. A plan that is marked as cut is over, and has none.
    bool hasLayoutsToKeep() const;

    /// One run for each of the settings, of which the best ends up chosen.
    void solve(const std::vector<Settings>& queue, bool keepLayouts);

    /// Whether the chosen run is of the job as it stands, and might get better.
    bool canImprove() const;
    /// Goes on from the chosen run's plan with another seed, and lengthens its curve.
    void improve(double seconds);

    /// Empty if trade-off plans may be found and taken.
    QString whyNoTradeoff() const;
    void findTradeoff(double seconds);
    const TradeoffPlans& tradeoff() const { return m_tradeoff; }
    void takeTradeoffPlan(std::size_t index);

    /// The curve of the run that is being improved, with `more` after it.
    std::vector<Sample> wholeCurve(std::vector<Sample> more) const;

signals:
    /// Why there is no plan, or what went wrong on the way to one. Empty when solving starts anew.
    void reported(const QStringList& messages, bool failed);
    void tradeoffChanged();

private:
    void begin();
    bool refuseTradeoff();
    void report(const Outcome& outcome, const QString& title);
    void addToQueueResults(Run run);
    std::optional<std::size_t> indexOf(const std::string& uid) const;
    std::string nextName() const;

    Document& m_document;
    TradeoffPlans m_tradeoff;
    std::vector<Sample> m_curveSoFar;
    std::string m_bestOfQueue; ///< a run's uid
    QStringList m_messages;
    bool m_failed = false;
    Runner m_runner;
};

/// Only a run that was edited by hand can.
bool breaksRules(const Run& run);

/// The method's title, or its name if this version lacks it.
QString methodTitle(const std::string& name);

} // namespace kerfplan
