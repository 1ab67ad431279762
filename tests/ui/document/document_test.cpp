#include "core/import/roll_orders.h"
#include "core/model/naming.h"
#include "core/model/rules.h"
#include "core/model/totals.h"
#include "core/planner/planner.h"
#include "tests/support/jobs.h"
#include "tests/support/registry.h"
#include "ui/document/job_edits.h"

#include <QSignalSpy>

#include <random>

namespace kerfplan {

using test::makeJob;
using test::mm;

class DocumentTest : public QObject {
    Q_OBJECT

    /// One roll of the part weighs 0.5 m × 5000 m × 80 g/m² = 200 kg.
    static Job millJob(const OrderedAmount& order)
    {
        Job job = makeJob(mm(2000), {{mm(500)}});
        job.stock[0].cost = 800;
        job.rollMetres = 5000;
        job.grammage = 80;
        job.parts[0].ordered = order;
        convertOrders(job);
        return job;
    }

    static std::string lettersIn(const Document& document)
    {
        std::string letters;
        for (const Part& part : document.job().parts)
            letters += lettersOf(part.key);
        return letters;
    }

private slots:
    void aPartKeepsItsLetterAndNoOtherGetsIt()
    {
        Document document;
        document.reset({.job = makeJob(mm(1000), {{mm(100)}, {mm(200)}, {mm(300)}})});
        document.addSolution({.job = document.snapshot()}, "solve");
        document.replaceRows(&Job::parts, 0, 0, {document.job().parts[1]}, "a copy above its original");
        QCOMPARE(lettersIn(document), "DABC");
        document.undoStack().undo();
        document.replaceRows(&Job::parts, 2, 1, {}, "delete");
        document.replaceRows(&Job::parts, 2, 0, {Part{.id = "new"}}, "no plan has shown D");
        QCOMPARE(lettersIn(document), "ABD");
        document.addSolution({.job = document.snapshot()}, "solve");
        document.undoStack().setIndex(0);
        document.replaceRows(&Job::parts, 3, 0, {Part{.id = "newer"}}, "a plan has shown D");
        QCOMPARE(lettersIn(document), "ABCE");
        document.replaceRows(&Job::parts, 3, 1, {}, "delete");
        document.replaceRows(&Job::parts, 3, 0, {Part{.id = "newest"}}, "undo can bring E back");
        QCOMPARE(lettersIn(document), "ABCF");
        Job sorted = document.job();
        std::ranges::reverse(sorted.parts);
        commitJob(document, sorted, "sort");
        QCOMPARE(lettersIn(document), "FCBA");
    }

    void undoTakesBackNoPrintoutAndNoLayoutNumber()
    {
        Document document;
        document.reset({.job = makeJob(mm(1000), {{mm(100)}})});
        const Plan plan{.layouts = {{.done = 1, .number = 4}, {.number = 6}}};
        document.addSolution({.job = document.snapshot(), .plan = plan}, "solve");
        QCOMPARE(document.project().lastLayout, 4);
        document.recordPrintout({.layouts = {{.number = 4}, {.number = 6}}});
        document.undoStack().undo();
        QCOMPARE(document.project().printouts.size(), 1U);
        QCOMPARE(document.project().lastLayout, 6);
        QVERIFY(document.isModified());
    }

    void rowsThatOnlyASolutionHasOutdateNothing()
    {
        Job job = makeJob(mm(1000), {{mm(100)}, {mm(200)}});
        Document document;
        document.reset({.job = job});
        job.stock.push_back({.id = "rest", .leftBy = 1});
        job.stock.push_back({.id = "parent", .parent = true});
        job.parts.push_back({.id = "parent", .parent = true});
        QVERIFY(!document.isOutOfDate(std::make_shared<const Job>(job)));
        job.parts[1].key = 7;
        QVERIFY(document.isOutOfDate(std::make_shared<const Job>(job)));
    }

    void anyEditsUndoAndRedoExactly()
    {
        Document document;
        document.reset({.job = makeJob(mm(1000), {{mm(100)}, {mm(200)}, {mm(300)}})});
        std::vector<Job> history{document.job()};
        std::mt19937 random(1);
        for (int step = 0; step < 200; ++step) {
            Job job = document.job();
            const auto row = static_cast<int>(random() % job.parts.size());
            const auto choice = random() % 4;
            if (choice == 0 && job.parts.size() > 1)
                job.parts.erase(job.parts.begin() + row);
            else if (choice == 1)
                job.parts.insert(job.parts.begin() + row, Part(job.parts[row]));
            else
                ++job.parts[row].quantity;
            if (random() % 3 == 0)
                job.kerf += 1_mm;
            commitJob(document, job, "edit");
            history.push_back(document.job());
            for (std::size_t part = 0; part < job.parts.size(); ++part)
                job.parts[part].key = document.job().parts.at(part).key;
            QVERIFY(document.job() == job);
        }
        for (const int step : {199, 0, 200, 57}) {
            document.undoStack().setIndex(step);
            QVERIFY(document.job() == history[step]);
            QCOMPARE(document.isModified(), step != 0);
        }
    }

    void anEditHoldsOnlyTheRowsThatDiffer()
    {
        Document document;
        document.reset({.job = makeJob(mm(1000), std::vector<test::Wanted>(50, {mm(100)}))});
        std::vector<std::array<int, 3>> changes;
        connect(&document, &Document::rowsChanged, [&](const RowChange& change) {
            changes.push_back({change.first, change.removed, change.inserted});
        });
        Job job = document.job();
        job.parts[20].name = "Rail";
        commitJob(document, job, "edit");
        commitJob(document, job, "the same again");
        QCOMPARE(changes, (std::vector<std::array<int, 3>>{{20, 1, 1}}));
        QCOMPARE(document.undoStack().count(), 1);
    }

    void aSolutionIsOutOfDateOnlyWhileTheJobDiffers()
    {
        Document document;
        document.addSolution({.job = document.snapshot()}, "solve");
        QVERIFY(!document.isOutOfDate(*document.chosenSolution()));
        document.editRules([](Job& job) { job.kerf = 4_mm; }, "kerf");
        QVERIFY(document.isOutOfDate(*document.chosenSolution()));
        document.undoStack().undo();
        QVERIFY(!document.isOutOfDate(*document.chosenSolution()));
    }

    void aNewNameReachesEverySolutionAndOutdatesNone()
    {
        Document document;
        const std::shared_ptr<const Job> beingSolved = document.snapshot();
        document.addSolution({.job = beingSolved}, "solve");
        document.editRules([](Job& job) { job.name = "Gate"; }, "name");
        document.addSolution({.job = beingSolved}, "solve");
        for (const Solution& solution : document.solutions())
            QVERIFY(solution.job->name == "Gate" && !document.isOutOfDate(solution));
        document.undoStack().setIndex(1);
        QCOMPARE(document.chosenSolution()->job->name, "");
    }

    void theChoiceFollowsItsSolutionWhenOthersAreDeleted()
    {
        Document document;
        for (const char* name : {"a", "b", "c"})
            document.addSolution({.name = name, .job = document.snapshot()}, "solve");
        document.chooseSolution(1);
        document.removeSolution(0);
        QCOMPARE(document.chosenSolution()->name, "b");
        const QSignalSpy chosenChanged(&document, &Document::chosenSolutionChanged);
        document.removeSolution(0);
        QCOMPARE(document.chosenSolution()->name, "c");
        document.undoStack().undo();
        QCOMPARE(document.chosenSolution()->name, "b");
        QCOMPARE(chosenChanged.size(), 2);
    }

    void changingTheUnitAndBackLosesNothing()
    {
        Job job = makeJob(mm(1000.001), {{mm(333.3)}});
        job.trimCost = {{7_mm, 0.3, -5}, {{}, 25, 0}};
        job.materials = {{.id = "Liner", .trimCost = {{{}, 0.7, 0}}}};
        const Job before = job;
        for (const Unit unit : {Unit::Inch, Unit::Metre, Unit::Foot}) {
            changeUnit(job, unit);
            QCOMPARE(trimCostOf(job.trimCost, job.unit, 20_mm), trimCostOf(before.trimCost, before.unit, 20_mm));
            QCOMPARE(trimCostOf(job.materials[0].trimCost, job.unit, 20_mm), 14.0);
            changeUnit(job, Unit::Millimetre);
            QVERIFY(job == before);
        }
    }

    void ordersBecomeCounts_data()
    {
        using enum OrderedAmount::Measure;
        QTest::addColumn<OrderedAmount>("order");
        QTest::addColumn<QList<Count>>("leastAimMost");
        QTest::newRow("exact weight") << OrderedAmount{4000, Kilograms, 0} << QList<Count>{20, 20, 20};
        QTest::newRow("never less than ordered") << OrderedAmount{4001, Kilograms, 0} << QList<Count>{21, 21, 21};
        QTest::newRow("the tolerance's ends count") << OrderedAmount{4000, Kilograms, 10} << QList<Count>{18, 20, 22};
        QTest::newRow("metres") << OrderedAmount{52'000, Metres, 10} << QList<Count>{10, 10, 11};
        QTest::newRow("no count within the tolerance") << OrderedAmount{300, Kilograms, 5} << QList<Count>{2, 2, 2};
        QTest::newRow("never a filler") << OrderedAmount{3, Pieces, 100} << QList<Count>{1, 3, 6};
    }

    void ordersBecomeCounts()
    {
        QFETCH(OrderedAmount, order);
        const Job job = millJob(order);
        QTEST((QList<Count>{leastOf(job, job.parts[0]), job.parts[0].quantity, mostOf(job, job.parts[0])}),
              "leastAimMost");
        QVERIFY(checkJob(job).empty() && checkOrders(job).empty());
    }

    void thePlanAimsAtTheOrderedAmount_data()
    {
        QTest::addColumn<double>("ordered");
        QTest::addColumn<int>("made");
        QTest::newRow("not the least that would do") << 40.0 << 40;
        QTest::newRow("short only to save a roll that is hardly needed") << 41.0 << 40;
        QTest::newRow("a roll that is mostly needed is cut") << 43.0 << 43;
    }

    void thePlanAimsAtTheOrderedAmount()
    {
        QFETCH(double, ordered);
        const Job job = millJob({ordered, OrderedAmount::Measure::Pieces, 20});
        const Outcome outcome = solve(job, {.seconds = 60, .iterations = 200, .threads = 1});
        QVERIFY(outcome.plan);
        QTEST(static_cast<int>(totalsOf(job, outcome.plan->layouts).made[0]), "made");
    }

    void withoutPricesAToleranceNeverFallsShort()
    {
        Job job = millJob({4000, OrderedAmount::Measure::Kilograms, 10});
        job.stock[0].cost.reset();
        convertOrders(job);
        QCOMPARE(leastOf(job, job.parts[0]), 20);
        QVERIFY(checkJob(job).empty());
        QCOMPARE(checkOrders(job).size(), 1U);
        QVERIFY(!checkOrders(job)[0].blocking);
    }

    void anOffcutFromTheRackNeedsNoPrice()
    {
        Job job = millJob({4000, OrderedAmount::Measure::Kilograms, 10});
        job.stock.push_back({.id = "rest", .size = job.stock[0].size, .quantity = 1, .rackId = "R1"});
        convertOrders(job);
        QCOMPARE(leastOf(job, job.parts[0]), 18);
        QVERIFY(checkOrders(job).empty());
    }
};

KERFPLAN_TEST(DocumentTest)

} // namespace kerfplan

#include "document_test.moc"
