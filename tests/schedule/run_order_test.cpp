#include "core/model/totals.h"
#include "core/schedule/run_order.h"
#include "core/schedule/schedule.h"
#include "core/search/random.h"
#include "tests/support/jobs.h"
#include "tests/support/registry.h"

namespace kerfplan {

using test::barOf;
using test::mm;

class RunOrderTest : public QObject {
    Q_OBJECT

    static Job bars()
    {
        return test::makeJob(mm(1000), {{mm(100)}, {mm(130)}, {mm(170)}, {mm(210)}, {mm(290)}, {mm(330)}});
    }

    static std::vector<Count> countsOf(const std::vector<Layout>& layouts)
    {
        std::vector<Count> counts(layouts.size());
        std::ranges::transform(layouts, counts.begin(), &Layout::count);
        return counts;
    }

private slots:
    void eachMachineHasItsOwnClock()
    {
        Job job = bars();
        job.machines = {{.id = "a", .setupMinutes = 10, .minutesPerRun = 2, .stack = 3},
                        {.id = "b", .minutesPerRun = 1}};
        std::vector layouts{barOf(job, {0}, 7), barOf(job, {1}, 5), barOf(job, {2}, 3)};
        layouts[1].machine = 1;
        const Schedule schedule = scheduleOf(job, layouts);
        QCOMPARE(schedule.layouts[1].start, 0.0);
        QCOMPARE(schedule.layouts[2].start, 24.0);
        QCOMPARE(schedule.layouts[2].end, 40.0);
        QCOMPARE(schedule.machines[1].load, 5.0);
        QCOMPARE(schedule.minutes, 40.0);
        QCOMPARE(schedule.machines[0].sawCycles, 4);
        QCOMPARE(schedule.sawCycles, 9);
    }

    void aKnifeThatStaysIsNoMoveAndTheStocksEndNeedsNone()
    {
        const Job job = bars();
        const std::vector layouts{barOf(job, {0, 1, 2}), barOf(job, {1, 0, 3}), barOf(job, {4, 4, 3, 3})};
        const Schedule schedule = scheduleOf(job, layouts);
        QCOMPARE(schedule.layouts[0].knifeMoves, 3);
        QCOMPARE(schedule.layouts[1].knifeMoves, 2);
        QCOMPARE(schedule.layouts[2].knifeMoves, 3);
    }

    void partsOfOneOrderOpenItOnce()
    {
        Job job = bars();
        const std::vector layouts{barOf(job, {0, 1}), barOf(job, {2}), barOf(job, {0, 1})};
        QCOMPARE(scheduleOf(job, layouts).mostOpenOrders, 3);
        job.parts[0].order = job.parts[1].order = "Smith";
        QCOMPARE(scheduleOf(job, layouts).mostOpenOrders, 2);
    }

    void begunLayoutsComeFirstThenTheEarliestDue()
    {
        Job job = bars();
        job.parts[1].due = "2027-03-01";
        job.parts[2].due = "2027-01-15";
        std::vector layouts{barOf(job, {0}, 1), barOf(job, {1}, 2), barOf(job, {0, 2}, 3), barOf(job, {3}, 4)};
        layouts[3].done = 1;
        putInRunOrder(job, layouts);
        QCOMPARE(countsOf(layouts), (std::vector<Count>{4, 3, 2, 1}));
    }

    void aChainOfOrdersIsRunLinkByLink()
    {
        const Job job = bars();
        std::vector layouts{barOf(job, {2, 3}), barOf(job, {0, 1}), barOf(job, {4, 5}), barOf(job, {1, 2}),
                            barOf(job, {3, 4})};
        QCOMPARE(scheduleOf(job, layouts).mostOpenOrders, 5);
        putInRunOrder(job, layouts);
        QCOMPARE(scheduleOf(job, layouts).mostOpenOrders, 2);
    }

    void sharedPiecesGoFirstSoTheirKnivesStay()
    {
        Job job = bars();
        job.kerf = 3_mm;
        job.trade = Trade::Rolls;
        std::vector layouts{barOf(job, {5, 0, 1}), barOf(job, {1, 4, 0}), barOf(job, {3, 1, 0})};
        QCOMPARE(scheduleOf(job, layouts).knifeMoves, 9);
        putInRunOrder(job, layouts);
        QCOMPARE(scheduleOf(job, layouts).knifeMoves, 5);
    }

    void aSawyerGetsEqualLengthsTogether()
    {
        Job job = bars();
        job.trade = Trade::Bars;
        std::vector layouts{barOf(job, {0, 2, 0, 2, 1})};
        putInRunOrder(job, layouts);
        QVERIFY(layouts[0] == barOf(job, {2, 2, 1, 0, 0}));
    }

    void aMaterialStaysTogetherUnlessADueDateForbidsIt()
    {
        Job job = bars();
        job.stock.push_back({.id = "oak", .size = mm(1000), .cost = 1, .material = "oak"});
        job.parts[1].material = job.parts[3].material = "oak";
        std::vector layouts{barOf(job, {0}, 1), barOf(job, {1}, 2), barOf(job, {2}, 3), barOf(job, {3}, 4)};
        layouts[1].stock = layouts[3].stock = 1;
        job.parts[0].due = "2027-01-04";
        job.parts[1].due = "2027-01-05";
        job.parts[2].due = job.parts[3].due = "2027-01-20";
        const auto order = [&] {
            putInRunOrder(job, layouts);
            return countsOf(layouts);
        };
        QCOMPARE(order(), (std::vector<Count>{1, 2, 4, 3}));
        job.machines = {{.id = "saw", .minutesPerRun = 10, .start = "2027-01-04T06:00"}};
        QCOMPARE(order(), (std::vector<Count>{1, 3, 2, 4}));
        job.machines[0].minutesPerRun = 600;
        QCOMPARE(order(), (std::vector<Count>{1, 2, 4, 3}));
    }

    void theOrderThatCostsMostToBeLateGoesFirst()
    {
        Job job = bars();
        job.machines = {{.id = "saw", .minutesPerRun = minutesPerDay, .start = "2027-01-04T00:00"}};
        job.parts[0].due = "2027-01-04";
        job.parts[0].latenessCost = 1;
        job.parts[1].due = "2027-01-05";
        job.parts[1].latenessCost = 100;
        std::vector layouts{barOf(job, {0}, 1), barOf(job, {1}, 2)};
        putInRunOrder(job, layouts);
        QCOMPARE(countsOf(layouts), (std::vector<Count>{2, 1}));
        QCOMPARE(totalsOf(job, layouts).latenessCost, 2.0);
    }

    void aLimitOnOpenStacksCountsPartsAndIsReported()
    {
        Job job = bars();
        for (Part& part : job.parts)
            part.order = "one kitchen";
        job.machines = {{.id = "saw", .maxOpenStacks = 2}};
        std::vector layouts{barOf(job, {0, 1}), barOf(job, {2, 3}), barOf(job, {1, 2}), barOf(job, {3, 4})};
        QVERIFY(scheduleOf(job, layouts).machines[0].overStackLimit);
        putInRunOrder(job, layouts);
        QCOMPARE(scheduleOf(job, layouts).mostOpenOrders, 2);
        QVERIFY(!scheduleOf(job, layouts).machines[0].overStackLimit);
    }

    void aPinnedLayoutKeepsItsPieces()
    {
        const Job job = bars();
        std::vector layouts{barOf(job, {0, 5, 1})};
        layouts[0].pinned = true;
        const auto before = layouts;
        putInRunOrder(job, layouts);
        QVERIFY(layouts == before);
    }

    void sheetsOfOneStockRunTogetherAndKeepTheirPieces()
    {
        Job job = test::makeJob(mm(100, 100), {{mm(40, 30), 4}});
        job.stock.push_back({.id = "s2", .size = mm(80, 80), .cost = 1});
        const Piece piece{.at = mm(7, 9), .size = mm(40, 30)};
        std::vector<Layout> layouts;
        for (const int stock : {0, 1, 0, 1})
            layouts.push_back({.stock = stock, .pieces = {piece}});
        putInRunOrder(job, layouts);
        QCOMPARE(layouts[0].stock, layouts[1].stock);
        QVERIFY(layouts[2].pieces.front() == piece);
        QCOMPARE(scheduleOf(job, layouts).knifeMoves, 0);
    }

    void theEmptiestSheetComesLastUnlessItIsDue_data()
    {
        QTest::addColumn<int>("sheets");
        for (const int sheets : {3, 150, 500})
            QTest::addRow("%d sheets", sheets) << sheets;
    }
    void theEmptiestSheetComesLastUnlessItIsDue()
    {
        QFETCH(int, sheets);
        Job job = test::makeJob(mm(100, 100), std::vector<test::Wanted>(2 * sheets - 1, {mm(45, 100)}));
        std::vector<Layout> layouts(sheets);
        for (int part = 0; part < std::ssize(job.parts); ++part)
            layouts[(part + 1) / 2].pieces.push_back(
                {.part = part, .at = mm(45 * (part % 2 == 0 && part > 0), 0), .size = mm(45, 100)});
        putInRunOrder(job, layouts);
        QCOMPARE(layouts.back().pieces.size(), 1U);
        job.parts[0].due = "2027-01-15";
        putInRunOrder(job, layouts);
        QCOMPARE(layouts.front().pieces.size(), 1U);
    }

    void orderingKeepsEveryPieceAKerfApart_data()
    {
        QTest::addColumn<int>("size");
        QTest::newRow("improved") << 30;
        QTest::newRow("greedy only") << 3000;
    }

    void orderingKeepsEveryPieceAKerfApart()
    {
        QFETCH(int, size);
        Random random(size);
        Job job = test::makeJob(mm(6000), std::vector<test::Wanted>(size));
        job.kerf = 2_mm;
        job.stock[0].edgeTrim[0].low = 10_mm;
        for (Part& part : job.parts)
            part.size = mm(100 + 50 * random.below(12));
        std::vector<Layout> layouts;
        const auto any = [&] { return random.below(size); };
        while (std::ssize(layouts) < size)
            layouts.push_back(barOf(job, {any(), any(), any(), any()}, 1 + any()));
        const auto before = layouts;
        putInRunOrder(job, layouts);
        QCOMPARE(totalsOf(job, layouts).made, totalsOf(job, before).made);
        QVERIFY(scheduleOf(job, layouts).mostOpenOrders < scheduleOf(job, before).mostOpenOrders);
        QVERIFY(scheduleOf(job, layouts).knifeMoves < scheduleOf(job, before).knifeMoves);
        for (const Layout& layout : layouts) {
            Length at = 10_mm;
            for (const Piece& piece : layout.pieces) {
                QVERIFY(piece.at[0] == at && piece.size == job.parts[piece.part].size);
                at += piece.size[0] + job.kerf;
            }
        }
    }
};

KERFPLAN_TEST(RunOrderTest)

} // namespace kerfplan

#include "run_order_test.moc"
