#include "core/check/verdict.h"
#include "core/model/machine_time.h"
#include "core/model/naming.h"
#include "core/model/parents.h"
#include "core/model/totals.h"
#include "core/planner/replan.h"
#include "core/search/random.h"
#include "tests/support/jobs.h"
#include "tests/support/registry.h"

namespace kerfplan {

class ReplanTest : public QObject {
    Q_OBJECT

    static Solution solutionOf(const Job& job, std::vector<Layout> layouts)
    {
        Solution solution{.job = std::make_shared<const Job>(job), .plan = {.layouts = std::move(layouts)}};
        settle(job, solution.plan, std::nullopt);
        fixNumbers(solution.plan, "uid");
        solution.plan.bound.reset();
        return solution;
    }

    static Outcome again(const Job& job, const Solution& earlier, const SolveOptions& options = {})
    {
        return replan(job, earlier, {.seconds = 600, .iterations = 200, .threads = 1}, options);
    }

    static Layout marked(Layout layout, Count done, bool pinned = false)
    {
        layout.done = done;
        layout.pinned = pinned;
        return layout;
    }

    static bool holds(const Plan& plan, const Layout& wanted)
    {
        return std::ranges::any_of(plan.layouts, [&](const Layout& layout) {
            return std::ranges::equal(layout.pieces, wanted.pieces, {}, &Piece::part, &Piece::part)
                && layout.count == wanted.count && layout.done == wanted.done && layout.pinned == wanted.pinned;
        });
    }

    Job m_job;

private slots:
    void init() { m_job = test::makeJob(test::mm(1000), {{test::mm(600), 30}, {test::mm(400), 30}}); }

    void aPoorPinnedLayoutStaysAndTheBoundSaysSo()
    {
        const Layout pinned = marked(test::barOf(m_job, {1}, 4), 0, true);
        const Plan plan = again(m_job, solutionOf(m_job, {pinned})).plan.value_or(Plan());
        QCOMPARE(test::violationsOf(m_job, plan), "");
        QVERIFY(holds(plan, pinned));
        QCOMPARE(plan.objective, 34.0);
        QCOMPARE(verdictOf(m_job, plan), "Proven optimal, given what is cut or pinned");
    }

    void whatIsLeftOfAnOrderWithItsLeastMadeIsNoFiller_data()
    {
        QTest::addColumn<Size>("stock");
        QTest::addColumn<Size>("part");
        QTest::newRow("bars") << test::mm(1000) << test::mm(900);
        QTest::newRow("sheets") << test::mm(1000, 500) << test::mm(900, 400);
    }

    void whatIsLeftOfAnOrderWithItsLeastMadeIsNoFiller()
    {
        QFETCH(const Size, stock);
        QFETCH(const Size, part);
        Job job = test::makeJob(stock, {{part, 10}});
        job.parts[0].minQuantity = 5;
        job.parts[0].shortageCost = 100;
        const auto earlier = solutionOf(job, {{.count = 10, .pieces = {{0, {}, part}}, .done = 5}});
        job.parts[0].quantity = 20;
        const Plan plan = again(job, earlier).plan.value_or(Plan());
        QCOMPARE(plan.objective, 20.0);
        QCOMPARE(plan.bound, 20.0);
    }

    void aSmallNewPartComesFromTheMorningsOffcut()
    {
        Job job = test::makeJob(test::mm(2000, 1000), {{test::mm(1200, 1000), 2}});
        job.minOffcut = test::mm(300, 300);
        job.machines = {{.id = "saw", .stock = {{"s1"}}}};
        Solution earlier = solutionOf(job, solve(job, {.iterations = 20, .threads = 1}).plan.value().layouts);
        earlier.plan.layouts.at(0).done = 2;
        job.parts.push_back({.id = "shelf", .size = test::mm(500, 400)});
        const Outcome outcome = again(job, earlier);
        QCOMPARE(test::violationsOf(*outcome.job, outcome.plan.value()), "");
        QCOMPARE(outcome.plan->objective, 2.0);
        QCOMPARE(outcome.job->stock.size(), 2U);
        QVERIFY(outcome.job->stock[1].rackId.starts_with(earlier.plan.key + "-1-"));
        QVERIFY(ownRowsOf(*outcome.job) == job);
        QCOMPARE(totalsOf(*outcome.job, outcome.plan->layouts).yield(), 0.65);
    }

    void aMachineThatStopsKeepsWhatItCutAndTheOtherStartsFromNow()
    {
        m_job.machines = {{.id = "one", .minutesPerRun = 10, .start = "2027-01-04T06:00"},
                          {.id = "two", .minutesPerRun = 10, .start = "2027-01-04T06:00"}};
        const auto earlier = solutionOf(m_job, {marked(test::barOf(m_job, {0, 1}, 30), 12, true)});
        m_job.machines[0].outOfService = true;
        const Plan plan =
            replan(m_job, earlier, {.iterations = 200, .threads = 1}, {}, "2027-01-04T12:00").plan.value();
        QCOMPARE(test::violationsOf(m_job, plan), "");
        QCOMPARE(totalsOf(m_job, plan.layouts).load, (std::vector{120.0, 180.0}));
        QCOMPARE(writeMoment(timingsOf(m_job, plan.layouts).back().from.value()), "2027-01-04T12:00");
    }

    void doneRunsKeepTheirTimeWhileTheMachineIsOnSchedule()
    {
        m_job.machines = {{.id = "one", .minutesPerRun = 60, .start = "2027-01-04T06:00"}};
        const auto earlier = solutionOf(m_job, {marked(test::barOf(m_job, {0, 1}, 30), 5)});
        for (const auto& [now, end] :
             {std::pair("2027-01-04T11:00", "2027-01-05T12:00"), {"2027-01-04T13:00", "2027-01-05T14:00"}}) {
            Plan plan = replan(m_job, earlier, {.iterations = 50, .threads = 1}, {}, now).plan.value();
            plan.layouts.at(0).done = plan.layouts[0].count;
            QCOMPARE(writeMoment(timingsOf(m_job, plan.layouts).back().to.value()), end);
        }
    }

    void offcutsBeyondThoseOnOfferStillCountInTheBound()
    {
        m_job.minOffcut = test::mm(100);
        m_job.parts[0].quantity = m_job.parts[1].quantity = 80;
        Layout done = marked(test::barOf(m_job, {0}, 80), 80);
        done.offcuts = {{test::mm(600), test::mm(400)}};
        const Plan plan = again(m_job, solutionOf(m_job, {done})).plan.value();
        QCOMPARE(plan.objective, 90.0);
        QCOMPARE(plan.bound, 80.0);
    }

    void aDoneLayoutKeepsItsNumberAndOffcutsWhateverElseChanges()
    {
        m_job.minOffcut = test::mm(100);
        Layout done = marked(test::barOf(m_job, {0}, 2), 2);
        done.offcuts = {{test::mm(600), test::mm(400)}};
        const auto earlier = solutionOf(m_job, {test::barOf(m_job, {1}), done});
        m_job.machines = {{.id = "saw"}};
        m_job.minOffcut = test::mm(500);
        const Outcome outcome = again(m_job, earlier);
        Solution next{.job = outcome.job, .plan = outcome.plan.value()};
        nameLayouts(next, &earlier, 0);
        QVERIFY(next.plan.layouts.at(0) == earlier.plan.layouts[1]);
    }

    void theLoadOfKeptCutsCountsInTheBalance()
    {
        Job job = test::makeJob(test::mm(1000, 500), {{test::mm(200, 500), 100}});
        job.machines = {{.id = "one", .minutesPerRun = 1, .minutesPerCut = 1},
                        {.id = "two", .minutesPerRun = 1, .minutesPerCut = 1}};
        job.maxLoadDifference = 5;
        Layout done{.count = 6, .done = 6};
        for (const double x : {0, 200, 400, 600, 800})
            done.pieces.push_back({0, test::mm(x), test::mm(200, 500)});
        const Plan plan = again(job, solutionOf(job, {done})).plan.value();
        QCOMPARE(test::violationsOf(job, plan), "");
        QCOMPARE(plan.objective, 20.0);
    }

    void parentsThatAreMadeAreStillCutUp()
    {
        Job job = test::makeJob(test::mm(1000), {{test::mm(100), 40}, {test::mm(600), 10}});
        job.machines = {{.id = "winder", .minSize = 300_mm}, {.id = "slitter", .parents = {{300_mm, 500_mm}}}};
        const Outcome first = solve(job, {.iterations = 200, .threads = 1});
        Solution earlier{.job = first.job, .plan = first.plan.value()};
        QVERIFY(earlier.plan.uncut.empty() && !earlier.plan.parents.empty());
        earlier.plan.layouts.front().done = 1;
        job.parts[0].quantity = 52;
        const Outcome outcome = again(job, earlier);
        QCOMPARE(test::violationsOf(*outcome.job, outcome.plan.value()), "");
        const Totals totals = totalsOf(*outcome.job, outcome.plan->layouts);
        QCOMPARE(totals.made[0], 52);
        for (int parent = 2; parent < std::ssize(outcome.job->parts); ++parent)
            QCOMPARE(totals.made[parent], totals.used[stockOfParent(*outcome.job, parent)]);
    }

    void doneRunsStayWhenTheOrderChangesAndIsSorted()
    {
        const auto earlier = solutionOf(m_job, {marked(test::barOf(m_job, {0, 1}, 30), 12)});
        m_job.parts[0].quantity = 12;
        std::swap(m_job.parts[0], m_job.parts[1]);
        const Plan plan = again(m_job, earlier).plan.value_or(Plan());
        QCOMPARE(test::violationsOf(m_job, plan), "");
        QVERIFY(holds(plan, marked(test::barOf(m_job, {1, 0}, 12), 12)));
        QCOMPARE(plan.objective, 21.0);
    }

    void aLayoutOnTheMachineRunsOnWithoutAnotherSetup()
    {
        m_job.maxSetups = 2;
        const auto earlier = solutionOf(m_job, {marked(test::barOf(m_job, {0, 1}, 30), 12)});
        m_job.parts.push_back({.id = "new", .size = test::mm(1000), .quantity = 2});
        const Plan plan = again(m_job, earlier).plan.value_or(Plan());
        QCOMPARE(test::violationsOf(m_job, plan), "");
        QCOMPARE(std::ranges::count(plan.layouts, earlier.plan.layouts[0]), 1);
        QCOMPARE(plan.status, Status::Optimal);
    }

    void keptRunsUseUpStockAndMinutes_data()
    {
        QTest::addColumn<bool>("byMinutes");
        QTest::newRow("stock") << false;
        QTest::newRow("minutes") << true;
    }

    void keptRunsUseUpStockAndMinutes()
    {
        QFETCH(bool, byMinutes);
        if (byMinutes)
            m_job.machines = {{.id = "saw", .minutesPerRun = 2, .availableMinutes = 60}};
        else
            m_job.stock[0].quantity = 30;
        const Plan plan =
            again(m_job, solutionOf(m_job, {marked(test::barOf(m_job, {1}, 4), 4)})).plan.value_or(Plan());
        QCOMPARE(test::violationsOf(m_job, plan), "");
        QCOMPARE(totalsOf(m_job, plan.layouts).stockUsed, 30);
        QVERIFY((plan.uncut.size() == 1 && plan.uncut[0].part == 0 && plan.uncut[0].quantity == 4));
    }

    void theRestEvensOutTheLoadOfKeptRuns()
    {
        m_job.machines = {{.id = "one", .minutesPerRun = 1}, {.id = "two", .minutesPerRun = 1}};
        m_job.maxLoadDifference = 0;
        const Plan plan =
            again(m_job, solutionOf(m_job, {marked(test::barOf(m_job, {0, 1}, 12), 12)})).plan.value_or(Plan());
        QCOMPARE(test::violationsOf(m_job, plan), "");
        QCOMPARE(totalsOf(m_job, plan.layouts).load, (std::vector{15.0, 15.0}));
    }

    void whatNoLongerFitsIsNamed()
    {
        const auto earlier = solutionOf(m_job, {test::barOf(m_job, {0}), marked(test::barOf(m_job, {0, 1}, 29), 12)});
        const auto refusal = [&](const std::function<void(Job&)>& change) {
            Job job = m_job;
            change(job);
            const Outcome outcome = again(job, earlier);
            return outcome.kind == Outcome::Kind::Refused ? outcome.messages.back() : "not refused";
        };
        QCOMPARE(refusal([](Job& job) { job.parts.pop_back(); }),
                 "Layout 2 needs \"p2\", which the job no longer has.");
        QVERIFY(refusal([](Job& job) { job.kerf = 3_mm; }).starts_with("Layout 2: "));
        QCOMPARE(refusal([](Job& job) { job.parts[1].quantity = 10; }),
                 "Part \"p2\": 12 pinned or done, but at most 10 allowed. Set its \"At most\" to 12.");
    }

    void anyMarksAndAnyBiggerOrderGiveACheckedPlanThatKeepsThem()
    {
        for (int seed = 0; seed < 12; ++seed) {
            Random random(seed);
            const auto side = [&](int axis) { return axis <= seed % 3 ? 10.0 * (20 + random.below(40)) : 0; };
            Job job = test::makeJob(test::mm(1000, seed % 3 > 0 ? 800 : 0, seed % 3 > 1 ? 600 : 0), {});
            job.kerf = 3_mm;
            job.minOffcut = test::mm(50, seed % 3 > 0 ? 50 : 0, seed % 3 > 1 ? 50 : 0);
            for (const char* id : {"a", "b", "c"})
                job.parts.push_back(
                    {.id = id, .size = test::mm(side(0), side(1), side(2)), .quantity = random.between(4, 12)});
            const Settings quick{.seconds = 600, .iterations = 20, .threads = 1};
            Solution earlier = solutionOf(job, solve(job, quick).plan.value_or(Plan()).layouts);
            for (Layout& layout : earlier.plan.layouts)
                layout = marked(layout, random.between(0, layout.count), random.chance(0.3));
            job.parts[random.below(3)].quantity += 3;

            const Outcome outcome = replan(job, earlier, quick);
            const Plan& plan = outcome.plan.value();
            QCOMPARE(test::violationsOf(*outcome.job, plan), "");
            QVERIFY2(plan.uncut.empty(), qPrintable("seed " + QString::number(seed)));
            for (const Layout& kept : earlier.plan.layouts) {
                const auto keepsIt = [&](const Layout& layout) {
                    return layout.pieces == kept.pieces && layout.offcuts == kept.offcuts && layout.done == kept.done
                        && layout.pinned == kept.pinned && layout.count >= (kept.pinned ? kept.count : kept.done);
                };
                QVERIFY((!kept.pinned && kept.done == 0) || std::ranges::any_of(plan.layouts, keepsIt));
            }
        }
    }

    void progressShowsWholePlansUntilStopped()
    {
        Job job = test::makeJob(test::mm(1000, 800), {});
        for (int part = 0; part < 400; ++part)
            job.parts.push_back(
                {.id = std::to_string(part), .size = test::mm(211 + part * 37 % 300, 173 + part * 53 % 250)});
        const Layout pinned{.pieces = {{0, {}, job.parts[0].size}}, .pinned = true};
        Solution earlier = solutionOf(job, {pinned});
        std::stop_source stop;
        Progress last;
        const auto watch = [&](const Progress& progress) {
            last = progress;
            if (progress.plan && progress.plan->uncut.empty())
                stop.request_stop();
        };
        const Outcome outcome = replan(job, earlier, {.seconds = 30, .threads = 1}, {stop.get_token(), watch});
        QVERIFY(stop.stop_requested() && outcome.plan && !outcome.curve.empty());
        QCOMPARE(test::violationsOf(job, *last.plan), "");
        QVERIFY(holds(*last.plan, pinned));
        QCOMPARE(outcome.curve.back().best, outcome.plan->objective);
        QCOMPARE(outcome.curve.back().bound, outcome.plan->bound);
    }

    void keptLayoutsCountAgainstTheSetupsOfLeastDeviation()
    {
        m_job.goal = Goal::Deviation;
        m_job.maxSetups = 2;
        const Plan plan =
            again(m_job, solutionOf(m_job, {marked(test::barOf(m_job, {1}, 33), 33)})).plan.value_or(Plan());
        QCOMPARE(test::violationsOf(m_job, plan), "");
        QCOMPARE(plan.layouts.size(), 2U);
        QCOMPARE(plan.objective, 9.0);
    }

    void stoppingAtOnceStillKeepsTheMarks()
    {
        std::stop_source stop;
        stop.request_stop();
        const Layout pinned = marked(test::barOf(m_job, {1}, 4), 0, true);
        const Plan plan = again(m_job, solutionOf(m_job, {pinned}), {.stop = stop.get_token()}).plan.value_or(Plan());
        QCOMPARE(test::violationsOf(m_job, plan), "");
        QVERIFY(holds(plan, pinned));
    }
};

KERFPLAN_TEST(ReplanTest)

} // namespace kerfplan

#include "replan_test.moc"
