#include "core/planner/split.h"
#include "core/planner/turns.h"
#include "tests/support/jobs.h"
#include "tests/support/registry.h"

namespace kerfplan {

class TurnsTest : public QObject {
    Q_OBJECT

    static Job twoFamilies()
    {
        Job job = test::makeJob(test::mm(1000), {{test::mm(400), 2}, {test::mm(300), 2}});
        job.parts[1].family = "coated";
        return job;
    }

private slots:
    void timeGoesByWhatCanStillBeGained()
    {
        const std::vector<double> gains{0, 100, 4, 50};
        Turns turns(gains.size(), {.seconds = 10, .threads = 1}, true,
                    [&](std::size_t subjob) { return gains[subjob]; });
        std::vector<double> spent(gains.size());
        double now = 0;
        while (const std::optional<Turn> turn = turns.next(now, false)) {
            now += turn->seconds;
            spent[turn->subjob] += turn->seconds;
            turns.end(*turn, turn->subjob == 3 && !turn->firstPlanOnly);
        }
        QCOMPARE(now, 10.0);
        QCOMPARE(spent[3], 0.5);
        QVERIFY(spent[1] > 2 * spent[2] && spent[2] > spent[0]);
    }

    void aStoppedSolveStillGetsItsFirstPlans()
    {
        Turns turns(3, {.threads = 1}, true, [](std::size_t) { return 1; });
        int taken = 0;
        for (; const std::optional<Turn> turn = turns.next(0, true); ++taken)
            turns.end(*turn, false);
        QCOMPARE(taken, 3);
    }

    void familiesAreSolvedApartUnlessTheyShareLimitedStock()
    {
        Job job = twoFamilies();
        QCOMPARE(splitJob(std::make_shared<const Job>(job)).subjobs.size(), 2U);
        job.stock[0].quantity = 5;
        QCOMPARE(splitJob(std::make_shared<const Job>(job)).subjobs.size(), 1U);
    }

    void materialsStayTogetherWhereAChangeOfGradeCosts()
    {
        Job job = twoFamilies();
        job.parts[1].material = "oak";
        job.stock.push_back({.id = "oak", .size = test::mm(1000), .cost = 1, .material = "oak"});
        job.machines = {{.id = "saw", .gradeChangeMinutes = 10}};
        QCOMPARE(splitJob(std::make_shared<const Job>(job)).subjobs.size(), 2U);
        job.machines[0].costPerHour = 60;
        QCOMPARE(splitJob(std::make_shared<const Job>(job)).subjobs.size(), 1U);
    }
};

KERFPLAN_TEST(TurnsTest)

} // namespace kerfplan

#include "turns_test.moc"
