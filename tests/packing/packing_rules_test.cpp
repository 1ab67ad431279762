#include "core/model/totals.h"
#include "core/packing/bins/tree_bin.h"
#include "core/packing/engine.h"
#include "core/packing/plan/staged_sheet.h"
#include "core/packing/repack/repacker.h"
#include "core/planner/planner.h"
#include "tests/support/jobs.h"
#include "tests/support/registry.h"

namespace kerfplan {
using test::makeJob;
using test::mm;

class PackingRulesTest : public QObject {
    Q_OBJECT

    static Plan planOf(const Job& job)
    {
        return solve(job, {.seconds = 1e6, .iterations = 6000, .threads = 1}).plan.value();
    }

private slots:
    void bigPiecesProveMoreThanTheirArea()
    {
        const Plan plan = planOf(makeJob(mm(1000, 1000), {{mm(510, 510), 7}}));
        QCOMPARE(plan.objective, 7.0);
        QCOMPARE(plan.status, Status::Optimal);
    }

    void aLongRunIsProvenByTheLinearProgram()
    {
        // No guillotine layout holds more than three of these, though their area would allow four.
        const Plan plan = planOf(makeJob(mm(500, 500), {{mm(300, 200), 3'000'000}}));
        QCOMPARE(plan.objective, 1e6);
        QCOMPARE(plan.status, Status::Optimal);
        QCOMPARE(plan.layouts.size(), 1U);
    }

    void thousandsOfPartsAreAllCutWithNoTimeAtAll()
    {
        // Only one part in a hundred fits the free offcuts, so a sample of the parts may hold none that does.
        std::vector<test::Wanted> parts;
        parts.reserve(3000);
        for (int part = 0; part < 3000; ++part)
            parts.push_back({part % 100 == 0 ? mm(100, 100) : mm(200 + part % 700, 150 + part % 311)});
        Job job = makeJob(mm(2800, 2070), parts);
        job.stock.push_back({.id = "rest", .size = mm(100, 100), .quantity = 50, .cost = 0});
        const Plan plan = solve(job, {.seconds = 0, .threads = 1}).plan.value();
        QVERIFY(plan.uncut.empty());
        QCOMPARE(totalsOf(job, plan.layouts).used[1], 30);
    }

    void oneMoveDoesNotOpenABinForEachPieceOfALongRun()
    {
        const Job job = makeJob(mm(1000, 1000), {{mm(900, 900), 5000}});
        const packing::Instance instance(job);
        Random random(1);
        packing::Repacker<packing::TreeBin> repacker(instance, random);
        repacker.workspace().load({}, instance.wanted());
        repacker.aimAt({.costLimit = 1e9});
        repacker.rearrange();
        QCOMPARE(repacker.workspace().openSlots(), 200);
    }

    void aPartialStartStillGetsAFirstPlan()
    {
        const Job job = makeJob(mm(1000, 1000), {{mm(500, 400), 9}});
        Search search(job, {.seconds = 0, .threads = 1});
        search.offer({});
        packing::solve(search);
        QVERIFY(search.best()->score.complete());
    }

    void stripsShareOutScarcePieces()
    {
        // The best strip holds both short pieces, which the two long ones need, one each.
        Job job = makeJob(mm(100, 20), {{mm(30, 10), 2}, {mm(40, 10)}, {mm(70, 10), 2}});
        job.goal = Goal::Fill;
        job.stock[0].quantity = 1;
        job.stages = 2;
        job.firstCut = FirstCut::Length;
        job.parts[0].value = 40;
        job.parts[1].value = 41;
        job.parts[2].value = 70;
        Search search(job, {.seconds = 1e6, .iterations = 2000, .threads = 1});
        const packing::Instance instance(job);
        Random random(1);
        packing::fillStagedSheet(packing::PlanExchange(instance, search), random, 1);
        QCOMPARE(search.best()->score.objective, 220.0);
    }

    void freeCutsFindThePinwheel()
    {
        Job job = makeJob(mm(500, 500), {{mm(300, 200), 4}, {mm(100, 100)}});
        QCOMPARE(planOf(job).objective, 2.0);
        job.cuts = Cuts::Free;
        QCOMPARE(planOf(job).objective, 1.0);
    }

    void freeOffcutsAreUsedFirst()
    {
        Job job = makeJob(mm(2000, 1000), {{mm(600, 400), 2}});
        job.stock.push_back({.id = "rest", .size = mm(700, 500), .quantity = 2, .cost = 0});
        QCOMPARE(planOf(job).objective, 0.0);
    }

    void whenStockRunsOutTheMostValueIsCut()
    {
        Job job = makeJob(mm(1000, 1000), {{mm(1000, 700)}, {mm(1000, 500), 2}});
        job.stock[0].quantity = 1;
        const Plan plan = planOf(job);
        QCOMPARE(totalsOf(job, plan.layouts).made, std::vector<Count>({0, 2}));
        QVERIFY(plan.uncut.at(0).reason.starts_with("All the stock that it fits is used up"));
    }

    void fillersComeOnlyFromTrim()
    {
        Job job = makeJob(mm(1000, 1000), {{mm(1000, 700), 2}, {mm(500, 300), 9}});
        job.parts[1].minQuantity = 0;
        const Plan plan = planOf(job);
        QCOMPARE(totalsOf(job, plan.layouts).made, std::vector<Count>({2, 4}));
    }

    void anUnderRunIsTakenOnlyWhereItPays()
    {
        Job job = makeJob(mm(1000, 1000), {{mm(500, 500), 5}});
        job.parts[0].minQuantity = 4;
        job.parts[0].shortageCost = 0.9;
        QCOMPARE(planOf(job).objective, 1.9);
        job.parts[0].shortageCost = 1.1;
        QCOMPARE(planOf(job).objective, 2.0);
    }

    void anOverRunSavesASetupThatCosts()
    {
        Job job = makeJob(mm(1000, 1000), {{mm(500, 500), 39}});
        job.parts[0].maxQuantity = 40;
        QCOMPARE(totalsOf(job, planOf(job).layouts).made[0], 39);
        job.machines = {{.id = "saw", .setupCost = 3}};
        QCOMPARE(planOf(job).objective, 13.0);
    }

    void loadsAreBalanced()
    {
        Job job = makeJob(mm(1000, 1000), {{mm(500, 500), 120}});
        job.machines = {{.id = "fast", .minutesPerRun = 1}, {.id = "slow", .minutesPerRun = 2}};
        job.maxLoadDifference = 1;
        QCOMPARE(totalsOf(job, planOf(job).layouts).load, std::vector<double>({20, 20}));
    }

    void layoutsAreRepeatedWhereThatCostsNothing()
    {
        const Job job = makeJob(mm(1000, 1000), {{mm(600, 480), 4}, {mm(560, 500), 4}, {mm(380, 980), 4}});
        const Plan plan = planOf(job);
        QCOMPARE(plan.objective, 4.0);
        QCOMPARE(plan.layouts.size(), 1U);
    }

    void theTrimIsGatheredIntoOneOffcut()
    {
        Job job = makeJob(mm(2000, 1000), {{mm(700, 400)}, {mm(700, 600)}, {mm(300, 500), 2}});
        job.minOffcut = mm(200, 200);
        const Plan plan = planOf(job);
        QCOMPARE(plan.layouts.at(0).offcuts.size(), 1U);
        QCOMPARE(totalsOf(job, plan.layouts).offcutMeasure, 1e6);
    }
};

KERFPLAN_TEST(PackingRulesTest)

} // namespace kerfplan

#include "packing_rules_test.moc"
