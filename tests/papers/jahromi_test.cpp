#include "core/papers/jahromi/sequence.h"
#include "core/planner/methods.h"
#include "tests/papers/solving.h"
#include "tests/support/registry.h"

namespace kerfplan::papers {

using test::mm;

class JahromiTest : public QObject {
    Q_OBJECT
    /// What the method proves without the planner's help.
    static double ownBound(const std::string& name, const Job& job, Count iterations)
    {
        Method method = *findMethod(name);
        method.bounder = nullptr;
        return solveWith(method, job, {.seconds = 500, .iterations = iterations}).plan.value().bound.value();
    }

private slots:
    void piecesAreCutFromLeftToRight()
    {
        // Four orders on the paper's 12 m stock, before and after the swap of figure 2.
        jahromi::Sequence sequence({.room = 12, .length = {5, 7, 8, 4}}, {0, 2, 3, 1});
        QCOMPARE(sequence.stocks(), 3);
        QCOMPARE(sequence.trim() * 12, 7.0);
        sequence.apply({0, 2});
        QCOMPARE(sequence.stocks(), 2);
        QCOMPARE(sequence.trim(), 0.0);
    }

    void aSwapCostsWhatCuttingAnewDoes()
    {
        Random random(5);
        const Bars bars{.room = 20, .length = {3, 5, 8, 13, 20}, .demand = {9, 7, 5, 3, 1}};
        auto sequence = jahromi::Sequence::shuffled(bars, random);
        for (int move = 0; move < 3000; ++move) {
            const auto swap = sequence.anySwap(random);
            const double foreseen = sequence.trimAfter(swap);
            sequence.apply(swap);
            std::vector<int> parts(sequence.size());
            for (std::size_t place = 0; place < parts.size(); ++place)
                parts[place] = sequence.partAt(place);
            const jahromi::Sequence anew(bars, parts);
            QCOMPARE(sequence.stocks(), anew.stocks());
            QCOMPARE(sequence.trim(), anew.trim());
            QCOMPARE(foreseen, anew.trim());
        }
    }

    void allThreeBeatFirstFitOnASmallJob_data()
    {
        QTest::addColumn<QString>("method");
        for (const char* method : {"sequence-annealing", "tabu", "exact"})
            QTest::newRow(method) << method;
    }

    void allThreeBeatFirstFitOnASmallJob()
    {
        QFETCH(QString, method);
        const Job job = test::makeJob(mm(100), {{mm(40), 4}, {mm(30), 8}});
        QCOMPARE(stockUsedBy(firstFitDecreasing(barsOf(job))), 5);
        const Plan plan = test::solveBy(method.toStdString(), job, 50'000).plan.value();
        QCOMPARE(plan.objective, 4.0);
        QCOMPARE(plan.status, Status::Optimal);
    }

    void exactProvesMoreThanTheLengthsShow()
    {
        Job job = test::makeJob(mm(100), {{mm(60), 3}, {mm(45), 3}, {mm(1)}});
        QCOMPARE(ownBound("tabu", job, 100), 4.0);
        QCOMPARE(ownBound("exact", job, 50'000), 5.0);
        // The proof is for the ordered quantities, so it says nothing where fewer pieces will do.
        job.parts[0].minQuantity = 1;
        QVERIFY(ownBound("exact", job, 50'000) <= 3.0);
    }
};

KERFPLAN_TEST(JahromiTest)

} // namespace kerfplan::papers

#include "jahromi_test.moc"
