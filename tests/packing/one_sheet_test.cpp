#include "core/model/totals.h"
#include "core/packing/bound/catalogue.h"
#include "core/packing/plan/proofs.h"
#include "core/search/random.h"
#include "tests/packing/engine_run.h"
#include "tests/support/jobs.h"
#include "tests/support/registry.h"

namespace kerfplan {
using test::mm;

/// The exact search for the best guillotine layout of one sheet.
class OneSheetTest : public QObject {
    Q_OBJECT

    struct Proof {
        double found = 0;
        double bound = 0;
    };

    static Job toFill(const Size& sheet, const std::vector<test::Wanted>& parts)
    {
        Job job = test::makeJob(sheet, parts);
        job.goal = Goal::Fill;
        job.stock[0].quantity = 1;
        return job;
    }

    static Job randomSheet(Random& random, int parts)
    {
        const auto side = [&] { return static_cast<double>(random.between(9, 42)); };
        std::vector<test::Wanted> wanted(parts);
        for (test::Wanted& part : wanted)
            part = {mm(side(), side()), random.between(1, 2)};
        Job job = toFill(mm(40 + side(), 30 + side()), wanted);
        job.kerf = random.below(2) == 0 ? 0_mm : 1_mm;
        const bool valued = random.below(2) == 0;
        for (Part& part : job.parts) {
            part.rotate = random.below(2) == 0;
            if (valued)
                part.value = random.between(10, 99);
        }
        if (const int stages = random.below(4); stages > 0) {
            job.stages = stages;
            job.firstCut = std::array{job.firstCut, FirstCut::Length, FirstCut::Width}[random.below(3)];
        }
        return job;
    }

    static Proof proofOf(const Job& job, Count iterations = 1'000'000)
    {
        Search search(job, {.seconds = 1e6, .iterations = iterations, .threads = 1});
        const packing::Instance instance(job);
        search.proveBound(1e9);
        packing::proveOneSheet(packing::PlanExchange(instance, search), 1);
        return {search.bestScore().value_or(Score()).objective, search.bound()};
    }

    /// By a list of every set of pieces that the sheet holds.
    static double bestOf(const Job& job)
    {
        const packing::Instance instance(job);
        packing::Catalogue catalogue(instance, instance.wanted());
        while (catalogue.grow([] { return false; })) { }
        return catalogue.complete() ? catalogue.best(instance.values())[0].worth : -1;
    }

private slots:
    void aPinwheelLosesOnePiece()
    {
        const Proof proof = proofOf(toFill(mm(500, 500), {{mm(300, 200), 4}, {mm(100, 100)}}));
        QCOMPARE(proof.found, 3 * 300 * 200 + 100 * 100.0);
        QCOMPARE(proof.bound, proof.found);
    }

    void itFindsAndProvesWhatAFullListDoes()
    {
        for (int seed = 0; seed < std::max(150, qEnvironmentVariableIntValue("KERFPLAN_CASES")); ++seed) {
            Random random(seed, 8);
            const Job job = randomSheet(random, 5);
            const Proof proof = proofOf(job);
            const double best = bestOf(job);
            QVERIFY2(nearlyEqual(proof.bound, best) && nearlyEqual(proof.found, best),
                     qPrintable(QString("seed %1: %2, %3, %4").arg(seed).arg(proof.found).arg(proof.bound).arg(best)));
        }
    }

    void aSearchThatIsCutShortLeavesATrueBound()
    {
        int lowered = 0;
        for (int seed = 0; seed < 10; ++seed) {
            Random random(seed, 9);
            const Job job = randomSheet(random, 14);
            const Proof whole = proofOf(job);
            QCOMPARE(whole.found, whole.bound);
            for (const Count iterations : {3, 30, 100}) {
                const double bound = proofOf(job, iterations).bound;
                QVERIFY2(bound >= whole.found, qPrintable(QString::number(seed)));
                lowered += bound > whole.found && bound < 1e9 ? 1 : 0;
            }
        }
        QVERIFY(lowered >= 5);
    }

    void theEngineProvesASheetOfThirtyPieces()
    {
        Random random(3, 10);
        const test::EngineRun run =
            test::runEngine(randomSheet(random, 20), {.seconds = 1e6, .iterations = 20'000, .threads = 1});
        QCOMPARE(run.faults, std::string());
        QCOMPARE(run.bound, run.score.objective);
    }
};

KERFPLAN_TEST(OneSheetTest)

} // namespace kerfplan

#include "one_sheet_test.moc"
