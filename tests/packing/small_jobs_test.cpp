#include "core/model/totals.h"
#include "core/packing/bins/free_bin.h"
#include "core/packing/bins/tree_bin.h"
#include "core/packing/plan/proofs.h"
#include "core/packing/plan/sequential.h"
#include "core/packing/repack/descent.h"
#include "tests/packing/random_jobs.h"
#include "tests/support/jobs.h"
#include "tests/support/registry.h"

namespace kerfplan {
using test::makeJob;
using test::mm;

class SmallJobsTest : public QObject {
    Q_OBJECT

    static Settings budget(Count iterations) { return {.seconds = 1e6, .iterations = iterations, .threads = 1}; }

    static double boundOf(const Job& job, Count iterations = 1000)
    {
        Search search(job, budget(iterations));
        const packing::Instance instance(job);
        packing::proveSmallJob(packing::PlanExchange(instance, search), instance, 1);
        return search.bound();
    }

    /// The best plan of a search that knows no bound.
    static Score searched(const Job& job)
    {
        Search search(job, budget(600));
        const packing::Instance instance(job);
        const packing::PlanExchange plans(instance, search);
        Random random(1);
        packing::submitFirstPlan(plans);
        (instance.guillotine ? packing::descend<packing::TreeBin> : packing::descend<packing::FreeBin>)(plans, random,
                                                                                                        1);
        return search.bestScore().value();
    }

    static Job pinwheel() { return makeJob(mm(500, 500), {{mm(300, 200), 4}, {mm(100, 100)}}); }

private slots:
    void aPinwheelNeedsTwoGuillotineSheets() { QCOMPARE(boundOf(pinwheel()), 2.0); }

    void freeCutsGetNoGuillotineBound()
    {
        Job job = pinwheel();
        job.cuts = Cuts::Free;
        QCOMPARE(boundOf(job), 1.0);
    }

    void freeCutsFindNoRoomInAPinwheelsHole()
    {
        // By area, the thin piece would go in.
        Job job = makeJob(mm(500, 500), {{mm(300, 200), 4}, {mm(110, 50)}});
        job.cuts = Cuts::Free;
        QCOMPARE(boundOf(job), 2.0);
    }

    void stagesAndTheFirstCutCount()
    {
        // One tall piece, beside two that lie one above the other.
        Job job = makeJob(mm(500, 400), {{mm(200, 400)}, {mm(300, 200), 2}});
        for (Part& part : job.parts)
            part.rotate = false;
        job.stages = 1;
        QCOMPARE(boundOf(job), 2.0);
        job.stages = 2;
        QCOMPARE(boundOf(job), 1.0);
        job.firstCut = FirstCut::Width;
        QCOMPARE(boundOf(job), 1.0);
        job.firstCut = FirstCut::Length;
        QCOMPARE(boundOf(job), 2.0);
    }

    void mixedStockIsBoughtWhole()
    {
        // The big sheet holds three pieces, the small one a single piece.
        Job job = makeJob(mm(500, 500), {{mm(300, 200), 7}});
        job.stock[0].cost = 10;
        job.stock.push_back({.id = "small", .size = mm(390, 390), .cost = 6});
        QCOMPARE(boundOf(job), 26.0);
        job.stock[1].quantity = 0;
        QCOMPARE(boundOf(job), 30.0);
    }

    void bigPiecesProveTheirStockUnderFreeCuts()
    {
        // No two big pieces share a sheet, and none fits the small one.
        Job job = makeJob(mm(500, 500), {{mm(410, 410), 5}, {mm(300, 300), 2}});
        job.cuts = Cuts::Free;
        job.stock[0].cost = 10;
        job.stock.push_back({.id = "small", .size = mm(400, 400), .cost = 6});
        Search search(job, budget(100'000));
        const packing::Instance instance(job);
        packing::proveStockMix(packing::PlanExchange(instance, search), instance, 1);
        QCOMPARE(search.bound(), 62.0);
    }

    void oneSheetIsFilledExactly()
    {
        Job job = pinwheel();
        job.goal = Goal::Fill;
        job.stock[0].quantity = 1;
        QCOMPARE(boundOf(job), 3 * 300 * 200 + 100 * 100.0);
    }

    void stockCutUpAtRandomIsNeverSaidToNeedMore()
    {
        for (int seed = 0; seed < 30; ++seed) {
            Random random(seed, 6);
            const int bins = 1 + random.below(4);
            Job job = test::cutUpAtRandom(random, 2 + seed % 2, bins, random.below(4));
            for (const Cuts cuts : {Cuts::Guillotine, Cuts::Free}) {
                job.cuts = cuts;
                QCOMPARE(boundOf(job, 200), bins);
            }
        }
    }

    void noPlanBeatsTheBound()
    {
        int met = 0;
        for (int seed = 0; seed < std::max(120, qEnvironmentVariableIntValue("KERFPLAN_CASES")); ++seed) {
            Random random(seed, 7);
            const Job job = test::randomPackingJob(random);
            if (packing::Instance(job).types.empty())
                continue;
            const Score score = searched(job);
            if (!score.complete())
                continue;
            const double bound = boundOf(job, 200);
            const bool equal = nearlyEqual(score.objective, bound);
            QVERIFY2(equal || (score.objective < bound) == score.maximise, qPrintable(QString::number(seed)));
            met += equal ? 1 : 0;
        }
        QVERIFY(met >= 15);
    }
};

KERFPLAN_TEST(SmallJobsTest)

} // namespace kerfplan

#include "small_jobs_test.moc"
