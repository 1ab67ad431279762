#include "core/planner/planner.h"
#include "core/planner/restating.h"
#include "tests/support/jobs.h"
#include "tests/support/registry.h"

namespace kerfplan {
using test::makeJob;
using test::mm;

class RestatingTest : public QObject {
    Q_OBJECT

    static Plan solved(const Job& job)
    {
        return solve(job, {.seconds = 1e6, .iterations = 20'000, .threads = 1, .polish = false}).plan.value();
    }

    static Job strips()
    {
        Job job = makeJob(mm(1000, 100), {{mm(400, 100), 5}, {mm(200, 60), 3}});
        job.parts[0].rotate = job.parts[1].rotate = false;
        return job;
    }

private slots:
    void aJobIsOneOfRowsOnlyIfNothingFitsSideBySide()
    {
        Job job = strips();
        QVERIFY(asRows(Rulebook(job)));
        job.parts[1].size = mm(200, 50);
        QVERIFY(!asRows(Rulebook(job)));
        job.kerf = 1_mm;
        QVERIFY(asRows(Rulebook(job)));
        job.stages = 1;
        job.firstCut = FirstCut::Length;
        QVERIFY(!asRows(Rulebook(job)));
    }

    void aPieceInARowLiesItsShortestWay()
    {
        const Plan plan = solved(makeJob(mm(600, 100), {{mm(90, 60), 10}}));
        QCOMPARE(plan.objective, 1.0);
        QCOMPARE(plan.layouts.at(0).pieces.at(0).size, mm(60, 90));
    }

    void fillersWithAShortageCostAreCut()
    {
        Job job = strips();
        job.parts[0].minQuantity = 0;
        job.parts[0].shortageCost = 30;
        const Plan plan = solved(job);
        QCOMPARE(plan.objective, 3.0);
        QCOMPARE(plan.status, Status::Optimal);
    }

    void nineEqualPanelsAreCutThreeTimesThree()
    {
        Job job = makeJob(mm(2800, 2070), {{mm(900, 1000), 9}});
        job.stock[0].cost = 12;
        job.machines = {{.id = "saw", .setupCost = 25}};
        QCOMPARE(solved(job).objective, 61.0);
    }

    void aGangRunSharesItsPlates()
    {
        Job job = makeJob(mm(300, 210), {});
        for (const Count quantity : {250, 255, 260, 500, 500, 800, 1100})
            job.parts.push_back({.id = std::to_string(quantity + std::ssize(job.parts)),
                                 .size = mm(100, 70),
                                 .quantity = quantity,
                                 .maxQuantity = 100'000});
        job.maxSetups = 2;
        QCOMPARE(solved(job).objective, 418.0);
    }
};

KERFPLAN_TEST(RestatingTest)

} // namespace kerfplan

#include "restating_test.moc"
