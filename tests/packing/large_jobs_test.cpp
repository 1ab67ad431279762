#include "core/packing/fill/slab_filler.h"
#include "core/packing/placing/placing.h"
#include "core/packing/plan/load_spread.h"
#include "core/planner/planner.h"
#include "tests/support/jobs.h"
#include "tests/support/registry.h"

namespace kerfplan::packing {

/// The short cuts that very many parts or machines take must give what the long way gives.
class LargeJobsTest : public QObject {
    Q_OBJECT

    /// The stock's sizes are off the parts' grid.
    static Job panelsWithoutSlivers(int count)
    {
        Random random(1);
        std::vector<test::Wanted> parts(count);
        for (test::Wanted& part : parts)
            part.size = {5_mm * random.between(20, 240), 5_mm * random.between(16, 120)};
        Job job = test::makeJob(test::mm(2802, 2073), parts);
        job.kerf = 5_mm;
        job.machines = {{.id = "saw", .minWaste = 22_mm}};
        return job;
    }

private slots:
    void theSlabFillerLeavesNoSliver()
    {
        const Job job = panelsWithoutSlivers(600);
        const Instance instance(job);
        const std::vector<double> values = instance.values();
        std::vector<Count> left = instance.wanted();
        Random random(1);
        for (int sheet = 0; sheet < 15; ++sheet) {
            Pattern pattern = fillBySlabs(instance, 0, {values, left}, {}, random);
            QVERIFY(filledVolume(pattern) > 0.8 * instance.types[0].volume);
            QVERIFY(instance.realised(pattern));
            clip(pattern, left);
        }
    }

    void aLargeJobGetsACompleteFirstPlan()
    {
        Job job = panelsWithoutSlivers(placing::mostPartsFromScratch + 1);
        // Only a trim cut at both edges frees this one, which takes the placing search.
        job.parts[0].size = test::mm(2795, 300);
        const Outcome outcome = solve(job, {.iterations = 1, .threads = 2});
        QVERIFY(outcome.plan);
        QVERIFY(outcome.plan->uncut.empty());
        QCOMPARE(test::violationsOf(job, *outcome.plan), "");
    }

    void aShiftOfLoadsChangesTheBreachAsAFullCountDoes()
    {
        Random random(1);
        Job job = test::makeJob(test::mm(100, 100), {{test::mm(10, 10)}});
        job.machines.resize(12);
        job.machines[3].availableMinutes = 20;
        job.machines[11].outOfService = true;
        for (int round = 0; round < 200; ++round) {
            job.maxLoadDifference = round % 4 == 0 ? std::nullopt : std::optional(random.uniform(0, 30));
            std::vector<double> loads(job.machines.size());
            std::ranges::generate(loads, [&] { return random.uniform(0, 60); });
            const LoadSpread::Shift first{round % 5, -random.uniform(0, loads[round % 5])};
            const LoadSpread::Shift second{5 + round % 6, random.uniform(0, 40)};
            std::vector<double> after = loads;
            after[first.machine] += first.minutes;
            after[second.machine] += second.minutes;
            const LoadSpread spread(job, loads);
            const double change = LoadSpread(job, after).breach() - spread.breach();
            QVERIFY(std::abs(spread.changeBy(first, second) - change) < 1e-9);
        }
    }
};

KERFPLAN_TEST(LargeJobsTest)

} // namespace kerfplan::packing

#include "large_jobs_test.moc"
