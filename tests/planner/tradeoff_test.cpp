#include "core/model/totals.h"
#include "core/planner/tradeoff.h"
#include "tests/support/jobs.h"
#include "tests/support/registry.h"

namespace kerfplan {

class TradeoffTest : public QObject {
    Q_OBJECT

    /// One layout needs ten bars; two need six.
    static Job order()
    {
        Job job = test::makeJob(test::mm(100), {{test::mm(50), 10}, {test::mm(40), 1}});
        job.parts[1].maxQuantity = 10;
        job.machines = {{.id = "saw", .setupCost = 100}};
        return job;
    }

    static Settings settings() { return {.seconds = 1e6, .iterations = 5000, .threads = 1}; }

private slots:
    void eachFurtherSetupSavesStock()
    {
        const Job job = order();
        std::size_t reported = 0;
        const auto onProgress = [&](const std::vector<Plan>& plans, double) { reported = plans.size(); };
        const Tradeoff curve = solveTradeoff(job, settings(), {.onProgress = onProgress});
        QCOMPARE(curve.plans.size(), 2U);
        QCOMPARE(reported, 2U);
        QCOMPARE(curve.plans[0].objective, 110);
        QCOMPARE(curve.plans[1].objective, 206);
        QCOMPARE(curve.points[1].price, 6);
        QCOMPARE(curve.points[1].leftOut, 200);
        for (const Plan& plan : curve.plans)
            QCOMPARE(test::violationsOf(job, plan), "");
    }

    void sheetsTradeStockAgainstSetupsAndSawTime()
    {
        Job job = test::makeJob(test::mm(100, 100), {{test::mm(50, 50), 9}, {test::mm(50, 25), 3}});
        job.machines = {{.id = "saw", .stack = 3, .costPerHour = 6, .minutesPerCycle = 10}};
        job.parts[1].maxQuantity = job.parts[0].maxQuantity = 12;
        job.stock[0].cost = 7;
        QCOMPARE(solveTradeoff(job, settings()).points.front().setups, 1);

        job.parts = {{.id = "p1", .size = test::mm(50, 50), .quantity = 7}};
        job.machines[0].stack = 7;
        const Tradeoff curve = solveTradeoff(job, settings(), {.axis = TradeoffAxis::SawTime});
        QCOMPARE(curve.points.size(), 2U);
        QCOMPARE(curve.points[0].minutes, 10);
        QCOMPARE(curve.points[0].price, 49);
        QCOMPARE(curve.points[1].minutes, 20);
        QCOMPARE(curve.plans[1].objective, 16);
    }

    void anOrderThatCannotBeCompletedSaysWhy()
    {
        Job job = order();
        job.stock[0].quantity = 2;
        const Tradeoff curve = solveTradeoff(job, settings());
        QVERIFY(curve.plans.empty() && !curve.refused);
        QVERIFY(QString::fromStdString(curve.messages.at(0)).contains("used up"));
    }

    void fewestSetupsHasNoCurve()
    {
        Job job = order();
        job.goal = Goal::Setups;
        QVERIFY(solveTradeoff(job, settings()).refused);
    }
};

KERFPLAN_TEST(TradeoffTest)

} // namespace kerfplan

#include "tradeoff_test.moc"
