#include "core/model/parents.h"
#include "core/model/totals.h"
#include "core/planner/shop_floor.h"
#include "tests/support/jobs.h"
#include "tests/support/registry.h"

namespace kerfplan {
using test::barOf;
using test::mm;

class ShopFloorTest : public QObject {
    Q_OBJECT

    static Job twoWinders()
    {
        Job job = test::makeJob(mm(1000), {{mm(900), 6}, {mm(800), 4}, {mm(700), 2}});
        job.machines = {{.id = "one", .minutesPerRun = 10, .start = "2027-01-04T06:00"}};
        job.machines.push_back(job.machines[0]);
        job.machines[1].id = "two";
        return job;
    }

    static std::vector<double> loadsAfterMoving(const Job& job)
    {
        std::vector<Layout> layouts{barOf(job, {0}, 6), barOf(job, {1}, 4), barOf(job, {2}, 2)};
        finishSooner(job, layouts);
        return totalsOf(job, layouts).load;
    }

private slots:
    void anIdleMachineTakesWorkThatCostsNoMoreThere()
    {
        Job job = twoWinders();
        QCOMPARE(loadsAfterMoving(job), std::vector<double>({60, 60}));
        job.machines[1].setupCost = 1;
        QCOMPARE(loadsAfterMoving(job), std::vector<double>({120, 0}));
    }

    void aMachineThatStartsLaterOrMayNotCutItDoesNot()
    {
        Job job = twoWinders();
        job.machines[1].start = "2027-01-05T06:00";
        QCOMPARE(loadsAfterMoving(job), std::vector<double>({120, 0}));
        job = twoWinders();
        job.machines[1].maxTrim = 100_mm;
        job.machines[1].runMultiple = 4;
        QCOMPARE(loadsAfterMoving(job), std::vector<double>({120, 0}));
    }

    void aParentOfOnePieceIsCutByTheFirstPassIfThatMay()
    {
        for (const bool may : {true, false}) {
            Job job = test::makeJob(mm(1000), {{mm(490), 2}});
            job.machines = {{.id = "winder", .minSize = may ? 400_mm : 500_mm},
                            {.id = "slitter", .parents = ParentRange{300_mm, 500_mm}}};
            job = withParents(job, std::vector<Parent>{{.id = "parent", .size = mm(500)}});
            std::vector<Layout> layouts{barOf(job, {1, 1}), barOf(job, {0}, 2)};
            layouts[1].stock = layouts[1].machine = 1;
            skipIdlePasses(job, layouts);
            QCOMPARE(layouts.size(), may ? 1U : 2U);
            QCOMPARE(totalsOf(job, layouts).made[0], 2);
        }
    }
};

KERFPLAN_TEST(ShopFloorTest)

} // namespace kerfplan

#include "shop_floor_test.moc"
