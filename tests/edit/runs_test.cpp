#include "core/edit/plan_edit.h"
#include "core/edit/runs.h"
#include "core/model/naming.h"
#include "tests/support/jobs.h"
#include "tests/support/registry.h"

namespace kerfplan {

using test::mm;

class RunsTest : public QObject {
    Q_OBJECT

    /// The layouts' numbers, in the order that this machine runs them.
    std::vector<int> runOrder(int machine) const
    {
        std::vector<int> numbers;
        for (const Layout& layout : m_plan.layouts) {
            if (layout.machine == machine)
                numbers.push_back(layout.number);
        }
        return numbers;
    }

    Job m_job;
    Plan m_plan; ///< three layouts on the first of two machines, each run five times

private slots:
    void init()
    {
        m_job = test::makeJob(mm(1000), {{mm(400), 10}, {mm(100), 5}, {mm(200), 5}});
        m_job.machines = {{.id = "saw"}, {.id = "shear"}};
        m_plan = {.layouts = {test::barOf(m_job, {0, 0}, 5), test::barOf(m_job, {1}, 5), test::barOf(m_job, {2}, 5)}};
        fixNumbers(m_plan, "run");
    }

    void aCountMovesOnToTheNextThatTheMachineAllows()
    {
        m_job.machines[0].minRuns = 4;
        m_job.machines[0].runMultiple = 3;
        Layout& layout = m_plan.layouts[0];
        for (const auto& [asked, given] : {std::pair<Count, Count>{7, 9}, {10, 12}, {11, 9}, {1, 6}}) {
            edit::setCount(m_job, layout, asked);
            QCOMPARE(layout.count, given);
        }
        QCOMPARE(edit::fewestToSplit(m_job, layout), 0);
        layout.count = 12;
        QCOMPARE(edit::fewestToSplit(m_job, layout), 6);
        layout.done = 7;
        edit::setCount(m_job, layout, 2);
        QCOMPARE(layout.count, 7);
    }

    void splitRunsTakeANewNumberAndLeaveWhatIsDone()
    {
        m_plan.lastLayout = 9;
        m_plan.layouts[0].done = 2;
        m_plan.layouts[0].spoiled = {{1, 0}};
        Layout before = m_plan.layouts[0];
        QCOMPARE(edit::splitRuns(m_plan, 0, 1), 1);
        before.count = 4;
        QVERIFY(m_plan.layouts[0] == before);
        QCOMPARE(runOrder(0), (std::vector{1, 10, 2, 3}));
        QVERIFY(m_plan.layouts[1].done == 0 && m_plan.layouts[1].spoiled.empty());
    }

    void newStockGoesOnAMachineThatTakesIt()
    {
        m_job.machines[0].outOfService = true;
        m_plan.layouts.pop_back();
        const int added = edit::addStock(m_job, m_plan, 0);
        QCOMPARE(m_plan.layouts[added].machine, 1);
        QCOMPARE(m_plan.layouts[added].number, 4);
    }

    void aSpoiledPieceIsWantedAgainAndItsRunStaysDone()
    {
        Layout& layout = m_plan.layouts[0];
        QVERIFY(!edit::cutAgain(m_job, layout, {0, 1}));
        edit::setDone(layout, 2);
        QVERIFY(edit::cutAgain(m_job, layout, {1, 1}));
        QVERIFY(!edit::cutAgain(m_job, layout, {1, 1}));
        QCOMPARE(edit::lastWholeRun(layout, 1), 0);
        QVERIFY((edit::trayOf(m_job, m_plan) == std::vector<edit::Unplaced>{{0, 1}}));
        edit::setDone(layout, 0);
        QCOMPARE(layout.done, 2);
        edit::keepAfterAll(m_job, layout, {1, 1});
        QVERIFY(edit::trayOf(m_job, m_plan).empty());
    }

    void oneSpoiledPieceSpoilsItsOwnFront()
    {
        Job job = test::makeJob(mm(1000, 500), {{mm(200, 100), 2}, {mm(150, 100), 2}});
        job.parts[0].match = job.parts[1].match = "doors";
        Layout layout;
        edit::putPiece(job, layout, {0, mm(0, 0), mm(200, 100)});
        edit::putPiece(job, layout, {0, mm(0, 100), mm(200, 100)});
        layout.done = 1;
        QVERIFY(edit::cutAgain(job, layout, {0, 3}));
        QVERIFY((layout.spoiled == std::vector<Spoiled>{{0, 2}, {0, 3}}));
    }

    void aLayoutMovesInTheRunOrderAndBetweenMachines()
    {
        QCOMPARE(edit::moveLayout(m_job, m_plan, 2, 0, 0), 0);
        QCOMPARE(runOrder(0), (std::vector{3, 1, 2}));
        QVERIFY(!edit::moveLayout(m_job, m_plan, 1, 0, 1));
        QCOMPARE(edit::moveLayout(m_job, m_plan, 0, 1, 0), 2);
        QCOMPARE(edit::moveLayout(m_job, m_plan, 0, 1, 5), 2);
        QCOMPARE(runOrder(0), std::vector{2});
        QCOMPARE(runOrder(1), (std::vector{3, 1}));
    }

    void doneRunsStayWhereTheyWereCut()
    {
        m_plan.layouts[0].done = 2;
        QCOMPARE(edit::moveLayout(m_job, m_plan, 2, 0, 0), 1);
        QVERIFY(!edit::moveLayout(m_job, m_plan, 0, 0, 0));
        QVERIFY(edit::moveLayout(m_job, m_plan, 0, 0, 1));
        QCOMPARE(runOrder(0), (std::vector{1, 3, 4, 2}));
        QCOMPARE(m_plan.layouts[0].count, 2);
        QCOMPARE(m_plan.layouts[2].count, 3);
        QVERIFY(!edit::moveLayout(m_job, m_plan, 0, 1, 0));
    }
};

KERFPLAN_TEST(RunsTest)

} // namespace kerfplan

#include "runs_test.moc"
