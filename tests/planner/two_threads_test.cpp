#include "core/model/totals.h"
#include "core/planner/planner.h"
#include "core/search/random.h"
#include "tests/support/jobs.h"
#include "tests/support/registry.h"

namespace kerfplan {

/// Takes every engine through its threads while progress is watched. It also runs under ThreadSanitizer.
class TwoThreadsTest : public QObject {
    Q_OBJECT

    static Job jobOf(int axes, Count mostOfAPart)
    {
        Random random(axes);
        const auto side = [&](int axis) { return axis < axes ? static_cast<double>(random.between(130, 520)) : 0; };
        std::vector<test::Wanted> parts(10);
        for (test::Wanted& part : parts)
            part = {test::mm(side(0), side(1), side(2)), random.between(1, mostOfAPart)};
        Job job = test::makeJob(test::mm(1500, axes > 1 ? 1000 : 0, axes > 2 ? 700 : 0), parts);
        job.kerf = 3_mm;
        job.stock[0].cost = 40;
        return job;
    }

    static void add(const char* name, Job job, const std::function<void(Job&)>& change)
    {
        change(job);
        QTest::newRow(name) << job;
    }

private slots:
    void theWholeOrderIsCut_data()
    {
        QTest::addColumn<Job>("job");
        const Machine saw{.id = "saw", .stack = 3, .costPerHour = 90, .minutesPerCycle = 1.5, .minutesPerCut = 0.2};
        add("rolls with setups", jobOf(1, 60), [](Job& job) { job.machines = {{.id = "winder", .setupCost = 70}}; });
        add("a second pass", jobOf(1, 20), [](Job& job) {
            job.machines = {{.id = "winder", .minSize = 250_mm}, {.id = "slitter", .parents = {{300_mm, 600_mm}}}};
        });
        add("a stacking saw", jobOf(2, 12), [&](Job& job) { job.machines = {saw}; });
        add("free sheets", jobOf(2, 4), [](Job& job) { job.cuts = Cuts::Free; });
        add("defects", jobOf(2, 4), [](Job& job) { job.stock[0].defects = {{test::mm(700, 400), test::mm(20, 20)}}; });
        add("blocks", jobOf(3, 5), [](Job&) {});
        add("two sheet sizes", jobOf(2, 12),
            [](Job& job) { job.stock.push_back({.id = "small", .size = test::mm(1100, 800), .cost = 25}); });
        add("five materials", jobOf(2, 6), [](Job& job) {
            for (std::size_t part = 0; part < job.parts.size(); ++part)
                job.parts[part].material = std::to_string(part % 5);
            job.stock.resize(5, job.stock[0]);
            for (std::size_t stock = 0; stock < job.stock.size(); ++stock)
                job.stock[stock].id = job.stock[stock].material = std::to_string(stock);
        });
    }

    void theWholeOrderIsCut()
    {
        QFETCH(const Job, job);
        std::optional<double> lastSeen;
        const auto watch = [&](const Progress& progress) {
            if (progress.plan && progress.plan->uncut.empty())
                lastSeen = progress.plan->objective;
        };
        const Outcome outcome = solve(job, {.seconds = 3, .iterations = 300, .threads = 2}, {.onProgress = watch});
        const std::vector<Count> made = totalsOf(*outcome.job, outcome.plan.value().layouts).made;
        for (std::size_t part = 0; part < job.parts.size(); ++part)
            QCOMPARE(made[part], job.parts[part].quantity);
        QVERIFY(outcome.plan->objective <= lastSeen.value_or(outcome.plan->objective));
    }

    void oneStockIsFilled()
    {
        for (const int axes : {2, 3}) {
            Job job = jobOf(axes, 20);
            job.goal = Goal::Fill;
            job.cuts = axes == 2 ? Cuts::Guillotine : Cuts::Free;
            job.stock[0].quantity = 1;
            const Outcome outcome = solve(job, {.seconds = 3, .iterations = 600, .threads = 2});
            QCOMPARE(test::violationsOf(job, outcome.plan.value()), std::string());
            QVERIFY(outcome.plan->objective > 0.7 * 1500 * 1000 * (axes == 2 ? 1 : 700));
        }
    }
};

KERFPLAN_TEST(TwoThreadsTest)

} // namespace kerfplan

#include "two_threads_test.moc"
