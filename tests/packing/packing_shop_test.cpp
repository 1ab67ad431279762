#include "core/model/totals.h"
#include "tests/packing/engine_run.h"
#include "tests/support/jobs.h"
#include "tests/support/registry.h"

namespace kerfplan {
using test::makeJob;
using test::mm;

/// The sheet engine under a shop's prices and a saw's rules.
class PackingShopTest : public QObject {
    Q_OBJECT

    static test::EngineRun runOf(const Job& job, Count iterations = 6000)
    {
        test::EngineRun run = test::runEngine(job, {.seconds = 1e6, .iterations = iterations, .threads = 1});
        if (!run.faults.empty())
            QTest::qFail(run.faults.c_str(), __FILE__, __LINE__);
        return run;
    }

    static double costOf(const Job& job)
    {
        const Score score = runOf(job).score;
        return score.complete() ? score.objective : -1;
    }

    static Job withFront(Job job)
    {
        for (Part& part : job.parts)
            part.rotate = false;
        job.parts[0].match = job.parts[1].match = "drawers";
        return job;
    }

private slots:
    void aSmallJobEndsLongBeforeItsBudget_data()
    {
        QTest::addColumn<bool>("filling");
        QTest::addColumn<bool>("freeCuts");
        QTest::addColumn<bool>("priced");
        QTest::newRow("cost") << false << false << false;
        QTest::newRow("fill") << true << false << false;
        QTest::newRow("free cuts") << false << true << false;
        QTest::newRow("saw time and credit") << false << false << true;
    }

    void aSmallJobEndsLongBeforeItsBudget()
    {
        QFETCH(const bool, filling);
        QFETCH(const bool, freeCuts);
        QFETCH(const bool, priced);
        Job job = makeJob(mm(2440, 1220), {{mm(600, 400), 3}});
        job.kerf = 3_mm;
        job.goal = filling ? Goal::Fill : Goal::Cost;
        job.cuts = freeCuts ? Cuts::Free : Cuts::Guillotine;
        job.stock[0].quantity = 1;
        if (priced) {
            job.machines = {{.id = "saw", .stack = 4, .costPerHour = 60, .minutesPerCycle = 1, .minutesPerCut = 0.1}};
            job.minOffcut = mm(300, 300);
            job.offcutCredit = 0.5;
        }
        const Count iterations = runOf(job, 100'000'000).iterations;
        QVERIFY2(iterations < 20'000, qPrintable(QString::number(iterations)));
    }

    void likeSheetsAreCutAsOneStack()
    {
        // Two layouts of like pieces use as little stock, but take two cycles.
        Job job = makeJob(mm(1000, 1000), {{mm(1000, 500), 4}, {mm(500, 500), 8}});
        job.machines = {{.id = "saw", .stack = 4, .costPerHour = 60, .minutesPerCycle = 10}};
        const test::EngineRun run = runOf(job);
        QCOMPARE(run.score.objective, 14.0);
        QCOMPARE(run.bound, 14.0);
    }

    void oneSheetMoreIsWorthACycleFewer()
    {
        Job job = makeJob(mm(1000, 1000), {{mm(500, 500), 3}, {mm(500, 499), 3}});
        job.machines = {{.id = "saw", .stack = 3, .costPerHour = 60, .minutesPerCycle = 10}};
        QCOMPARE(costOf(job), 13.0);
        job.machines[0].minutesPerCycle = 0.5;
        QCOMPARE(costOf(job), 2.5 + 0.5);
    }

    void piecesLieSoThatFewCutsFreeThem()
    {
        // Each strip that is as long as the sheet saves its trim cut.
        Job job = makeJob(mm(1000, 1000), {{mm(600, 300)}, {mm(400, 300)}, {mm(700, 200)}, {mm(300, 200)}});
        job.machines = {{.id = "saw", .costPerHour = 60, .minutesPerCut = 1}};
        QCOMPARE(costOf(job), 1.0 + 4);
    }

    void scrapIsGatheredWhereOffcutsEarn()
    {
        Job job = makeJob(mm(2000, 1000), {{mm(700, 400)}, {mm(700, 600)}, {mm(300, 500), 2}});
        job.minOffcut = mm(900, 900);
        job.offcutCredit = 0.5;
        const test::EngineRun run = runOf(job);
        QCOMPARE(run.score.objective, 0.75);
        QCOMPARE(run.bound, 0.75);
    }

    void aFillerIsLeftOutWhereItsCutCostsMoreThanItsShortage()
    {
        Job job = makeJob(mm(1000, 1000), {{mm(1000, 500)}, {mm(1000, 200)}});
        job.parts[1].minQuantity = 0;
        job.parts[1].shortageCost = 0.5;
        job.machines = {{.id = "saw", .costPerHour = 60, .minutesPerCut = 1}};
        QCOMPARE(costOf(job), 1 + 1 + 0.5);
        job.parts[1].shortageCost = 1.5;
        QCOMPARE(costOf(job), 1.0 + 2);
    }

    void anOverRunIsNotWorthAHighHoldingCost()
    {
        Job job = makeJob(mm(1000, 1000), {{mm(500, 500), 39}});
        job.parts[0].maxQuantity = 40;
        job.machines = {{.id = "saw", .setupCost = 3}};
        job.parts[0].holdingCost = 1;
        QCOMPARE(costOf(job), 10.0 + 3 + 1);
        job.parts[0].holdingCost = 4;
        QCOMPARE(costOf(job), 10.0 + 6);
    }

    void freeOffcutsThatSaveNothingStayInTheRack()
    {
        Job job = makeJob(mm(2000, 1000), {{mm(1200, 900)}, {mm(350, 300), 4}});
        for (int index = 0; index < 4; ++index)
            job.stock.push_back(
                {.id = "rest" + std::to_string(index), .size = mm(500, 400 + index), .quantity = 1, .cost = 0});
        const Totals totals = totalsOf(job, runOf(job).layouts);
        QCOMPARE(totals.used, std::vector<Count>({1, 0, 0, 0, 0}));
    }

    void aFrontLiesInOneRow()
    {
        // Side by side, the two pieces would fit the cheap sheet.
        Job job = withFront(makeJob(mm(500, 800), {{mm(300, 400)}, {mm(250, 400)}}));
        job.stock.push_back({.id = "long", .size = mm(550, 400), .cost = 5});
        QCOMPARE(costOf(job), 5.0);
    }

    void aFrontsOwnCutsCountAsAStage()
    {
        // Beside the tall piece, the front lies in a stack, which is the third stage. Its own cuts are the fourth.
        Job job = withFront(
            makeJob(mm(1000, 1000), {{mm(300, 300)}, {mm(300, 300)}, {mm(600, 400)}, {mm(400, 700)}, {mm(1000, 300)}}));
        job.firstCut = FirstCut::Length;
        job.stages = 4;
        QCOMPARE(costOf(job), 1.0);
        job.stages = 3;
        QCOMPARE(costOf(job), 2.0);
    }

    void familiesShareStockButNoLayout()
    {
        Job job = makeJob(mm(1000, 1000), {{mm(500, 500), 2}, {mm(500, 500), 2}});
        job.parts[1].family = "primed";
        const test::EngineRun run = runOf(job);
        QCOMPARE(run.score.objective, 2.0);
        QCOMPARE(run.bound, 2.0);
        job.stock[0].quantity = 1;
        QCOMPARE(runOf(job).score.missingPieces, 2);
    }

    void aLayoutHoldsOnlySoManyParts()
    {
        Job job = makeJob(mm(1000, 1000), std::vector<test::Wanted>(5, {mm(100, 100), 3}));
        job.machines = {{.id = "saw", .maxDifferent = 2}};
        QCOMPARE(costOf(job), 3.0);
    }

    void noStripIsWiderThanTheSawTakes()
    {
        // Along the length, the tall piece needs a strip of 600.
        Job job = makeJob(mm(1000, 600), {{mm(500, 300), 2}, {mm(500, 600)}});
        for (Part& part : job.parts)
            part.rotate = false;
        job.stages = 3;
        job.machines = {{.id = "saw", .maxStrip = 500_mm}};
        QCOMPARE(costOf(job), 1.0);
        job.firstCut = FirstCut::Length;
        QCOMPARE(runOf(job).score.missingPieces, 1);
    }

    void noRestIsTooShortToRun()
    {
        // Three runs of two would leave one piece, which no three runs can make.
        Job job = makeJob(mm(1000, 1000), {{mm(1000, 500), 7}});
        job.machines = {{.id = "saw", .minRuns = 3}};
        QCOMPARE(costOf(job), 7.0);
        job.parts[0].maxQuantity = 8;
        QCOMPARE(costOf(job), 4.0);
    }

    void runsComeInMultiples()
    {
        Job job = makeJob(mm(1000, 1000), {{mm(500, 500), 15}});
        job.machines = {{.id = "saw", .runMultiple = 3}};
        QCOMPARE(costOf(job), 6.0);
    }

    void aMachineOutOfServiceGetsNoWork()
    {
        Job job = makeJob(mm(1000, 1000), {{mm(500, 500), 8}});
        job.machines = {{.id = "cheap", .minutesPerRun = 1, .outOfService = true},
                        {.id = "dear", .setupCost = 5, .minutesPerRun = 1}};
        job.maxLoadDifference = 0;
        QCOMPARE(costOf(job), 7.0);
    }

    void aRollIsPaidByItsLength()
    {
        Job job = makeJob(mm(10'000, 500), {{mm(300, 200), 4}, {mm(100, 100)}});
        job.stock[0].cost = 10'000;
        job.stock[0].byLength = true;
        job.cuts = Cuts::Free;
        const test::EngineRun run = runOf(job);
        QCOMPARE(run.score.objective, 500.0);
        QCOMPARE(run.bound, 500.0);
        job.cuts = Cuts::Guillotine;
        QCOMPARE(costOf(job), 600.0);
    }

    void theRollThatWastesLeastIsChosen()
    {
        Job job = makeJob(mm(10'000, 1000), {{mm(600, 600), 5}});
        job.stock[0].cost = 100;
        job.stock[0].byLength = true;
        job.stock.push_back({.id = "narrow", .size = mm(50'000, 600), .cost = 350, .byLength = true});
        QCOMPARE(costOf(job), 21.0);
    }
};

KERFPLAN_TEST(PackingShopTest)

} // namespace kerfplan

#include "packing_shop_test.moc"
