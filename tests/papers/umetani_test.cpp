#include "core/model/acceptable_deviation.h"
#include "core/model/totals.h"
#include "core/papers/umetani/pattern_generator.h"
#include "tests/papers/solving.h"
#include "tests/support/registry.h"

namespace kerfplan::papers {

using test::mm;

class UmetaniTest : public QObject {
    Q_OBJECT

    static Job fibre(Goal goal, std::optional<Count> setups)
    {
        Job job = test::fibreOrder(9080);
        job.goal = goal;
        job.maxSetups = setups;
        return job;
    }

private slots:
    void gaussSeidelRoundsTheBestFrequenciesThatAreNotNegative()
    {
        umetani::PatternSet set{.patterns = {{0, {{0, 2}, {1, 1}}}, {0, {{1, 3}}}}};
        umetani::fitFrequencies(set, std::array{20.0, 23.0});
        QCOMPARE(set.frequencies, (std::vector{10.0, 4.0}));
        QCOMPARE(set.deviation, 1.0);
        QCOMPARE(umetani::residualDemand(set, std::array{20.0, 23.0}, 1), (std::vector{0.0, 13.0}));
        umetani::fitFrequencies(set, std::array{20.0, 0.0});
        QCOMPARE(set.frequencies, (std::vector{8.0, 0.0}));
    }

    void generatedPatternsRoundTheTrimlessOneNearestFirst()
    {
        // In proportion, a stock would hold 1.25, 1.25 and 2.5 pieces.
        const Job job = test::makeJob(mm(100), {{mm(35)}, {mm(25)}, {mm(10)}});
        const auto patterns = umetani::PatternGenerator(job, false).generate(std::array{10.0, 10.0, 20.0}, {}, 4);
        QVERIFY(patterns.size() > 1);
        QVERIFY(patterns.front().contents == (std::vector<PartCount>{{0, 1}, {1, 1}, {2, 3}}));
        const auto complete = umetani::PatternGenerator(job, true).generate(std::array{10.0, 10.0, 20.0}, {}, 4);
        QVERIFY(complete.front().contents == (std::vector<PartCount>{{0, 1}, {1, 1}, {2, 4}}));
    }

    void theAcceptableDeviationIsOnePerCentOrOnePiece()
    {
        QCOMPARE(acceptableDeviation(test::fibreOrder(9080)), 6.0); // table 3
        QCOMPARE(acceptableDeviation(test::makeJob(mm(100), {{mm(10), 300}, {mm(10), 5}})), 10.0);
    }

    void theFirstFibreOrderComesOutAcceptable()
    {
        const Job job = fibre(Goal::Deviation, 4);
        const Outcome full = test::solveBy("ils-apg", job, unlimited);
        QVERIFY(full.plan.value().objective <= 6);
        QVERIFY(full.plan->layouts.size() <= 4);
        const Outcome early = test::solveBy("ils-apg", job, unlimited, {{"stop_at_acceptable", 1}});
        QVERIFY(early.plan.value().objective <= 6);
        QVERIFY(early.curve.back().iteration < full.curve.back().iteration);
    }

    void aWiderDeviationNeedsFewerPatterns()
    {
        Job job = fibre(Goal::Setups, std::nullopt);
        job.maxDeviation = 6;
        const double tight = test::solveBy("ils-apg", job, unlimited).plan.value().objective;
        QVERIFY(tight <= 4);
        job.maxDeviation = 300;
        QVERIFY(test::solveBy("ils-apg", job, unlimited).plan.value().objective < tight);
    }

    void completeCutsLeaveNoRoomForAnotherPiece()
    {
        const Job job = fibre(Goal::Deviation, 4);
        const Plan plan = test::solveBy("ils-apg", job, 2000, {{"complete_cut", 1}}).plan.value();
        QVERIFY(!plan.layouts.empty());
        for (const Layout& layout : plan.layouts)
            QVERIFY(trimOf(job, layout) < 520_mm);
    }

    void knifeLimitsHold()
    {
        Job job = fibre(Goal::Deviation, 5);
        job.machines = {{.id = "slitter", .minPieces = 5, .maxPieces = 7}};
        const Outcome outcome = test::solveBy("ils-apg", job, 2000);
        QVERIFY(outcome.messages.empty());
        QVERIFY(outcome.plan.value().objective < 50);
    }

    void aDeviationOutOfReachIsNamed()
    {
        const Outcome outcome = test::solveBy("ils-apg", fibre(Goal::Setups, 1), unlimited);
        QCOMPARE(outcome.kind, Outcome::Kind::NoPlan);
        QVERIFY(outcome.messages.at(0).find("deviation") != std::string::npos);
    }
};

KERFPLAN_TEST(UmetaniTest)

} // namespace kerfplan::papers

#include "umetani_test.moc"
