#include "core/check/plan_check.h"
#include "core/cuts/cut_list.h"
#include "core/model/totals.h"
#include "core/packing/bound/bounds.h"
#include "core/packing/engine.h"
#include "core/packing/plan/sequential.h"
#include "core/packing/repack/simplify.h"
#include "core/planner/planner.h"
#include "tests/packing/random_jobs.h"
#include "tests/support/jobs.h"
#include "tests/support/registry.h"

namespace kerfplan {

class PackingPropertyTest : public QObject {
    Q_OBJECT

    static Settings budget(Count iterations) { return {.seconds = 1e6, .iterations = iterations, .threads = 1}; }

    /// KERFPLAN_CASES asks for a longer run.
    static int cases(int standard) { return std::max(standard, qEnvironmentVariableIntValue("KERFPLAN_CASES")); }

private slots:
    void randomRulesAlwaysGiveACheckedPlan()
    {
        for (int seed = 0; seed < cases(150); ++seed) {
            Random random(seed);
            const Job job = test::randomPackingJob(random);
            const Outcome outcome = solve(job, budget(400));
            const std::string place = "seed " + std::to_string(seed) + ": ";
            QVERIFY2(outcome.messages.empty(), (place + (outcome.messages.empty() ? "" : outcome.messages[0])).c_str());
            QCOMPARE(place + test::violationsOf(job, *outcome.plan), place);
        }
    }

    void enormousQuantitiesAndPricesGiveAPlan()
    {
        constexpr std::array prices{0.0, 1e-7, 1.0 / 3, 37.35, 1e9, limits::amount};
        constexpr std::array<Count, 4> quantities{2, 1000, 1'000'000, limits::quantity};
        for (int seed = 0; seed < cases(40); ++seed) {
            Random random(seed, 9);
            const auto size = [&](int least, int most) {
                return Size{1_mm * random.between(least, most), 1_mm * random.between(least, most)};
            };
            Job job;
            for (int index = 0; index < 32; ++index) {
                Stock& stock = job.stock.emplace_back(Stock{.id = std::to_string(index), .size = size(500, 1100)});
                stock.cost = seed % 2 == 0 ? 5.0 + random.below(45) : prices[random.below(prices.size())];
                if (random.chance(0.4))
                    stock.quantity = limits::quantity;
                job.parts.push_back(
                    {std::to_string(index), size(250, 700), quantities[random.below(quantities.size())]});
            }
            const Outcome outcome = solve(job, budget(600));
            const std::string place = "seed " + std::to_string(seed) + ": ";
            QCOMPARE(place + (outcome.messages.empty() ? test::violationsOf(job, *outcome.plan) : outcome.messages[0]),
                     place);
        }
    }

    void noPlanBeatsTheEnginesBound()
    {
        for (int seed = 0; seed < cases(100); ++seed) {
            Random random(seed, 1);
            const Job job = test::randomPackingJob(random);
            Search search(job, budget(400));
            packing::solve(search);
            const Score score = *search.bestScore();
            const double margin = (score.objective - search.bound()) * (score.maximise ? -1 : 1);
            QVERIFY2(!score.complete() || margin >= 0 || nearlyEqual(score.objective, search.bound()),
                     qPrintable(QString::number(seed)));
        }
    }

    void aBoundNeverPassesAKnownPlan()
    {
        for (int seed = 0; seed < cases(60); ++seed) {
            Random random(seed, 2);
            const int bins = 1 + random.below(5);
            const Job job = test::cutUpAtRandom(random, 2 + seed % 2, bins, random.below(6));
            QCOMPARE(packing::quickBound(packing::Instance(job)), bins);
        }
    }

    void stockCutUpAtRandomIsPutTogetherAgain()
    {
        for (int seed = 0; seed < cases(24); ++seed) {
            Random random(seed, 3);
            const int bins = 1 + seed % 3 / 2;
            Job job = test::cutUpAtRandom(random, 2 + seed % 4 / 3, bins, bins == 1 ? 8 : 4);
            job.cuts = seed % 2 == 0 ? Cuts::Guillotine : Cuts::Free;
            Settings settings = budget(100'000);
            settings.polish = false;
            const Plan plan = *solve(job, settings).plan;
            QVERIFY2(plan.objective == bins && plan.status == Status::Optimal, qPrintable(QString::number(seed)));
        }
    }

    void moreFreedomNeverCostsMoreOnSmallJobs()
    {
        for (int seed = 0; seed < cases(12); ++seed) {
            Random random(seed, 4);
            Job job = test::cutUpAtRandom(random, 2, 2, 3);
            for (Part& part : job.parts) {
                part.rotate = false;
                part.size[random.below(2)] -= 1_mm;
            }
            Settings settings = budget(20'000);
            settings.polish = false;
            job.stages = 2;
            const double strict = solve(job, settings).plan->objective;
            job.stages = 3;
            const double moreStages = solve(job, settings).plan->objective;
            for (Part& part : job.parts)
                part.rotate = true;
            QVERIFY(moreStages <= strict);
            QVERIFY(solve(job, settings).plan->objective <= moreStages);
        }
    }

    void simplerCutsCostNothingElse()
    {
        const auto sawWorkOf = [](const Search& search) {
            Count work = 0;
            for (const Layout& layout : search.bestLayouts()) {
                const CutList list = cutListOf(search.job(), layout).value();
                work += layout.count * (std::ssize(list.cuts) + list.turns);
            }
            return work;
        };
        Count before = 0;
        Count after = 0;
        for (int seed = 0; seed < cases(20); ++seed) {
            Random random(seed, 8);
            Job job = test::randomPackingJob(random);
            job.cuts = Cuts::Guillotine;
            Search search(job, budget(2000));
            const packing::Instance instance(job);
            const packing::Desk desk(instance, search);
            packing::submitFirstPlan(desk);
            const Score first = search.bestScore().value();
            before += sawWorkOf(search);
            packing::simplifyCuts(desk, random);
            after += sawWorkOf(search);
            QVERIFY(!first.betterThan(*search.bestScore()));
            QVERIFY(checkLayouts(job, search.bestLayouts()).empty());
        }
        QVERIFY2(after < before, qPrintable(QString("%1, then %2").arg(before).arg(after)));
    }

    void theSameSeedAndIterationsGiveTheSamePlan()
    {
        for (int seed = 0; seed < 8; ++seed) {
            Random random(seed, 5);
            const Job job = test::randomPackingJob(random);
            QVERIFY(solve(job, budget(1000)).plan->layouts == solve(job, budget(1000)).plan->layouts);
        }
    }
};

KERFPLAN_TEST(PackingPropertyTest)

} // namespace kerfplan

#include "packing_property_test.moc"
