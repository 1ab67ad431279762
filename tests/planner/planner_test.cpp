#include "core/model/own_fault.h"
#include "core/planner/planner.h"
#include "core/search/method.h"
#include "tests/support/jobs.h"
#include "tests/support/registry.h"

#include <set>
#include <thread>

namespace kerfplan {
using test::barOf;
using test::makeJob;
using test::mm;

class PlannerTest : public QObject {
    Q_OBJECT

    static Method methodThat(std::function<void(Search&)> solve)
    {
        return {.name = "test",
                .parameters = {{.key = "rate", .standard = 0.5, .most = 1}},
                .handles = allFeatures(),
                .solve = std::move(solve)};
    }

    /// Cuts one piece from each bar, and waits to be stopped.
    static Method endlessMethod()
    {
        return methodThat([](Search& search) {
            search.offer({barOf(search.job(), {0}, 4)});
            while (!search.finished())
                std::this_thread::yield();
        });
    }

    /// Collects our own faults while it lives, in place of failing the test.
    struct ExpectedFaults {
        std::vector<std::string> messages;
        OwnFaultHandler before = setOwnFaultHandler([this](const std::string& text) { messages.push_back(text); });
        ~ExpectedFaults() { setOwnFaultHandler(before); }
    };

    static Job barsOfMaterials(int materials)
    {
        Job job = makeJob(mm(1000), {});
        job.stock.clear();
        for (int index = 0; index < materials; ++index) {
            const std::string name = std::to_string(index);
            job.stock.push_back({.id = name, .size = mm(1000), .cost = 1 + index, .material = name});
            job.parts.push_back({.id = name, .size = mm(400), .quantity = 4, .material = name});
        }
        return job;
    }

    const Job m_bars = makeJob(mm(1000), {{mm(400), 4}});

private slots:
    void aPlanThatFailsTheCheckIsReportedAndThePreviousKept()
    {
        const ExpectedFaults faults;
        const Outcome outcome = solveWith(methodThat([](Search& search) {
                                              search.offer({barOf(search.job(), {0}, 4)});
                                              search.offer({barOf(search.job(), {0, 0, 0, 0})});
                                          }),
                                          m_bars, {});
        QCOMPARE(outcome.plan->objective, 4.0);
        QVERIFY(outcome.messages.at(0).starts_with("A plan failed the check"));
        QCOMPARE(faults.messages, outcome.messages);
    }

    void aBeatenBoundIsReportedAndDropped()
    {
        const ExpectedFaults faults;
        const Method method = methodThat([](Search& search) {
            search.proveBound(3);
            search.offer({barOf(search.job(), {0, 0}, 2)});
        });
        const Outcome outcome = solveWith(method, m_bars, {});
        QCOMPARE(outcome.plan->bound, 0.0);
        QCOMPARE(faults.messages.size(), 1U);
        QVERIFY(!outcome.proven);
    }

    void aSearchThatIsBlindToARuleIsTurnedDownQuietly()
    {
        Job job = m_bars;
        job.machines = {{.id = "saw", .runMultiple = 4}};
        const Method method = methodThat([](Search& search) {
            search.offerBlind({barOf(search.job(), {0}, 4)}, {Feature::RunMultiple});
            search.offerBlind({barOf(search.job(), {0, 0}, 2)}, {Feature::RunMultiple});
        });
        const Outcome outcome = solveWith(method, job, {});
        QCOMPARE(outcome.plan->objective, 4.0);
        QVERIFY(outcome.messages.empty());
    }

    void everyMaterialHasAPlanBeforeAnyIsSearchedAndOnNoMoreThreadsThanAsked()
    {
        std::mutex mutex;
        std::vector<bool> searching;
        std::set<std::thread::id> threads;
        const Method method = methodThat([&](Search& search) {
            search.offer({barOf(search.job(), {0}, 4)});
            search.inParallel([&](int) {
                const std::scoped_lock lock(mutex);
                searching.push_back(!search.finished());
                threads.insert(std::this_thread::get_id());
            });
        });
        QCOMPARE(solveWith(method, barsOfMaterials(20), {.seconds = 1e6, .threads = 1}).plan->layouts.size(), 20U);
        QCOMPARE(std::ranges::count(searching, false), 20);
        QVERIFY(std::ranges::is_sorted(searching));
        threads.clear();
        solveWith(method, barsOfMaterials(20), {.seconds = 1e6, .threads = 2});
        QVERIFY(threads.size() <= 2);
    }

    void aStateThatBeatsTheBestPlanIsShownAsInvalid()
    {
        const Method method = methodThat([](Search& search) {
            search.offer({barOf(search.job(), {0}, 4)});
            search.trace(5);
            search.trace(3);
        });
        const std::vector<Sample> curve = solveWith(method, m_bars, {}).curve;
        QVERIFY(!curve.at(1).breaksRule && curve.at(2).breaksRule);
        QCOMPARE(curve.back().fine.value(), 3.4);
    }

    void aSolverThatThrowsLeavesItsBestPlan()
    {
        const Outcome outcome = solveWith(methodThat([](Search& search) {
                                              search.offer({barOf(search.job(), {0, 0}, 2)});
                                              search.inParallel([](int) { throw std::bad_alloc(); });
                                          }),
                                          m_bars, {.threads = 2});
        QCOMPARE(outcome.plan->objective, 2.0);
        QCOMPARE(outcome.messages.at(0), "The solver ran out of memory and was stopped.");
    }

    void aSolverThatThrowsBeforeAnyPlanDoesNotBlameTheTime()
    {
        const auto failInAWorker = [](Search& search) {
            search.inParallel([&](int worker) {
                if (worker == 1)
                    throw 7;
                while (!search.finished())
                    std::this_thread::yield();
            });
        };
        const Outcome outcome = solveWith(methodThat(failInAWorker), m_bars, {.seconds = 1e6, .threads = 2});
        QCOMPARE(outcome.kind, Outcome::Kind::NoPlan);
        QCOMPARE(outcome.messages.size(), 1U);
        QVERIFY(outcome.messages[0].starts_with("The solver failed"));
    }

    void runningOutOfMemoryWhileWatchingEndsTheRunWithItsPlan()
    {
        const auto failAtFirstPlan = [](const Progress& progress) {
            if (progress.plan)
                throw std::bad_alloc();
        };
        const Outcome outcome = solveWith(endlessMethod(), m_bars, {.seconds = 1e6}, {.onProgress = failAtFirstPlan});
        QCOMPARE(outcome.plan->objective, 4.0);
        QCOMPARE(outcome.messages.at(0), "The solver ran out of memory and was stopped.");
    }

    void aBounderGivesItsBoundAndNothingElse()
    {
        double boundSeen = -1;
        Method method = methodThat([&](Search& search) {
            boundSeen = search.bound();
            search.offer({barOf(search.job(), {0}, 4)});
        });
        method.bounder = [](Search& search) {
            search.offer({barOf(search.job(), {0, 0}, 2)});
            search.proveBound(2);
        };
        const Outcome outcome = solveWith(method, m_bars, {});
        QCOMPARE(boundSeen, 0.0);
        QCOMPARE(outcome.plan->objective, 4.0);
        QCOMPARE(outcome.plan->bound, 2.0);
        QCOMPARE(outcome.curve.back().bound, 2.0);
    }

    void aPartialPlanSaysWhetherMoreTimeCouldCompleteIt()
    {
        for (const bool proven : {true, false}) {
            const Method method = methodThat([=](Search& search) {
                search.offer({barOf(search.job(), {0})});
                search.blame({"Too few knives.", proven});
            });
            QCOMPARE(solveWith(method, m_bars, {}).messages.at(0),
                     proven ? "No plan can cut every piece; this is proven." : "A longer search may cut more pieces.");
            QCOMPARE(solveWith(method, m_bars, {}).proven, proven);
        }
    }

    void theCurveStartsAtTheFirstCompletePlan()
    {
        const Method method = methodThat([](Search& search) {
            for (const Count runs : {0, 1, 4})
                search.offer({barOf(search.job(), {0}, runs)});
        });
        QCOMPARE(solveWith(method, m_bars, {}).curve.front().best, 4.0);
    }

    void noPlanNamesTheRuleAndWhetherThatIsProven()
    {
        const Outcome outcome = solveWith(methodThat([](Search& search) {
                                              search.blame({"Too few knives.", true});
                                          }),
                                          m_bars, {});
        QCOMPARE(outcome.kind, Outcome::Kind::NoPlan);
        QCOMPARE(outcome.messages.at(0), "No plan can meet the rules; this is proven. Too few knives.");
    }

    void parametersAreFilledInOrRefusedByName()
    {
        double rate = 0;
        const Method method = methodThat([&](Search& search) { rate = search.parameter("rate"); });
        solveWith(method, m_bars, {});
        QCOMPARE(rate, 0.5);
        const Outcome outcome = solveWith(method, m_bars, {.parameters = {{"rate", 2}, {"speed", 1}}});
        QCOMPARE(outcome.kind, Outcome::Kind::Refused);
        QCOMPARE(outcome.messages,
                 std::vector<std::string>(
                     {"Parameter \"rate\" must be from 0 to 1.", "Method \"test\" has no parameter \"speed\"."}));
    }

    void progressShowsACheckedPlanAndStopKeepsIt()
    {
        const std::stop_source stop;
        const auto stopAtFirstPlan = [&](const Progress& progress) {
            if (progress.plan && test::violationsOf(m_bars, *progress.plan).empty())
                std::stop_source(stop).request_stop();
        };
        const Outcome outcome =
            solveWith(endlessMethod(), m_bars, {.seconds = 1e6}, {stop.get_token(), stopAtFirstPlan});
        QCOMPARE(outcome.plan->objective, 4.0);
    }

    void materialsAreSolvedApartAndAddedUp()
    {
        Job job = makeJob(mm(1000, 1000), {{mm(600, 600), 2}, {mm(500, 500), 8}, {mm(2000, 10)}});
        job.stock.push_back({.id = "oak", .size = mm(1000, 500), .cost = 10, .material = "oak"});
        job.parts[1].material = "oak";
        const Outcome outcome = solve(job, {.iterations = 200});
        QCOMPARE(test::violationsOf(job, *outcome.plan), "");
        QCOMPARE(outcome.plan->objective, 42.0);
        QCOMPARE(outcome.plan->status, Status::Partial);
        QCOMPARE(outcome.plan->uncut.at(0).part, 2);
        QCOMPARE(outcome.curve.back().best, std::optional(42.0));
    }

    void cutsThatTakeTimeButCostNothingGetTheirSteps()
    {
        Job job = makeJob(mm(1000, 500), {{mm(400, 300), 2}, {mm(100, 100)}});
        job.machines = {{.id = "saw", .minutesPerCut = 0.2}};
        QVERIFY(!solve(job, {.iterations = 50}).plan.value().layouts.at(0).steps.empty());
    }

    void aPartAsBigAsTheSheetTakesOneUntrimmed()
    {
        Job job = makeJob(mm(1000, 500), {{mm(500, 1000), 2}, {mm(480, 480), 4}});
        job.stock[0].edgeTrim = {{{10_mm, 10_mm}, {10_mm, 10_mm}}};
        job.stock[0].quantity = 4;
        job.maxSetups = 2;
        const Plan plan = solve(job, {.iterations = 200}).plan.value();
        QCOMPARE(plan.objective, 4.0);
        QCOMPARE(plan.status, Status::Optimal);
        const Method idle = methodThat([](Search&) {});
        QCOMPARE(solveWith(idle, job, {}, {.start = plan}).plan.value().objective, 4.0);
        job.stock[0].quantity = 3;
        QCOMPARE(solve(job, {.iterations = 200}).plan.value().uncut.size(), 1U);
    }

    void aSecondPassComesWithItsOwnJob()
    {
        Job job = makeJob(mm(1000), {{mm(100), 10}});
        job.machines = {{.id = "winder", .minSize = 300_mm}, {.id = "slitter", .parents = ParentRange{300_mm, 500_mm}}};
        const Outcome outcome = solve(job, {.iterations = 2000, .threads = 1});
        QCOMPARE(outcome.plan.value().objective, 1.0);
        QCOMPARE(outcome.job->parts.size(), 1 + outcome.plan->parents.size());
        QCOMPARE(test::violationsOf(*outcome.job, *outcome.plan), "");
        const Method idle = methodThat([](Search&) {});
        QVERIFY(solveWith(idle, job, {}, {.start = outcome.plan}).plan.value().parents == outcome.plan->parents);
    }

    void aStartPlanIsNeverMadeWorse()
    {
        const Method method = methodThat([](Search& search) { search.offer({barOf(search.job(), {0}, 4)}); });
        const Plan start{.objective = 2, .bound = 2, .layouts = {barOf(m_bars, {0, 0}, 2)}};
        QCOMPARE(solveWith(method, m_bars, {}, {.start = start}).plan->status, Status::Optimal);
    }

    void aLongCurveIsThinned()
    {
        const Outcome outcome = solveWith(methodThat([](Search& search) {
                                              for (int step = 0; step < 50'000; ++step) {
                                                  search.count();
                                                  search.trace(step);
                                              }
                                          }),
                                          m_bars, {});
        QVERIFY(outcome.curve.size() > 500 && outcome.curve.size() < 2000);
        QCOMPARE(outcome.curve.back().iteration, 50'000);
    }
};

KERFPLAN_TEST(PlannerTest)

} // namespace kerfplan

#include "planner_test.moc"
