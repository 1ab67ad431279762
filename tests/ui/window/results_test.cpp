#include "core/model/totals.h"
#include "core/planner/methods.h"
#include "tests/support/jobs.h"
#include "tests/support/registry.h"
#include "tests/ui/dialog_answers.h"
#include "tests/ui/window/window_rig.h"
#include "ui/charts/convergence_chart.h"
#include "ui/charts/time_chart.h"
#include "ui/charts/tradeoff_chart.h"
#include "ui/results/solutions_page.h"
#include "ui/style/banner.h"

#include <QListWidget>
#include <QSettings>
#include <QSpinBox>
#include <QXYSeries>

namespace kerfplan {

using test::makeJob;
using test::mm;
using test::WindowRig;

class ResultsTest : public QObject {
    Q_OBJECT
    using Page = ResultPanel::Page;

    static Job bars() { return makeJob(mm(1000), {{mm(450), 7}, {mm(360), 11}, {mm(310), 5}, {mm(140), 9}}); }

    static QListWidgetItem* methodItem(const QDialog& dialog, const char* name)
    {
        return dialog.findChild<QListWidget*>()->item(static_cast<int>(findMethod(name) - allMethods().data()));
    }

private slots:
    void init() { QSettings().setValue("solving/effort", 0); }
    void cleanup() { QSettings().clear(); }

    void theSummarySpeaksPlainly()
    {
        WindowRig rig(makeJob(mm(1000), {{mm(450), 4}}));
        rig.solveBriefly();
        QCOMPARE(rig.verdict(), "Proven optimal");
        QCOMPARE(rig.child<QLabel>("figure1").text(), "2");
        QCOMPARE(rig.child<QLabel>("figure2").text(), "90.0\u00a0%");
        QVERIFY(!rig.child<Banner>("uncut").isVisible());
    }

    void withoutPricesTheSummaryTellsTheMaterial()
    {
        Job job = makeJob(mm(2000, 1000), {{mm(1500, 800), 3}});
        job.stock[0].cost.reset();
        WindowRig rig(job);
        rig.solveBriefly();
        QCOMPARE(rig.child<QLabel>("figure4").text(), "6\u00a0m²");
    }

    void uncutPartsAreShownWithTheirReason()
    {
        WindowRig rig(makeJob(mm(1000), {{mm(450), 4}, {mm(1200), 3}}));
        rig.solveBriefly();
        const QString reason = QString::fromStdString(rig.document().chosenSolution()->plan.uncut.at(0).reason);
        QCOMPARE(rig.verdict(), "3 pieces are left uncut");
        QVERIFY(rig.child<Banner>("uncut").isVisible() && rig.child<Banner>("uncut").text().contains(reason));
        QCOMPARE(rig.cell(Page::Orders, 0, "Why it is left uncut"), reason);
        QCOMPARE(rig.cell(Page::Orders, 1, "Made"), "4");

        Solution byHand = *rig.document().chosenSolution();
        byHand.edited = true;
        rig.document().replaceSolution(0, byHand, "move");
        QVERIFY(!rig.child<Banner>("uncut").isVisible());
        QCOMPARE(rig.verdict(), "3 pieces are left uncut");
    }

    void aPlanThatBreaksARuleIsNotPraised()
    {
        WindowRig rig(makeJob(mm(1000), {{mm(450), 4}}));
        rig.solveBriefly();
        Solution solution = *rig.document().chosenSolution();
        solution.plan.layouts[0].pieces[1].at = solution.plan.layouts[0].pieces[0].at;
        solution.edited = true;
        rig.document().replaceSolution(0, solution, "move");
        QCOMPARE(rig.verdict(), "This plan breaks a rule");
    }

    void machinesShowTheirLoadAndSawCycles()
    {
        Job job = makeJob(mm(1000), {{mm(500), 20}});
        job.machines = {{.id = "Saw", .setupMinutes = 10, .minutesPerRun = 2, .availableMinutes = 60, .stack = 4}};
        WindowRig rig(job);
        rig.solveBriefly();
        QCOMPARE(rig.cell(Page::Machines, 0, "Saw cycles"), "3");
        QCOMPARE(rig.child<TimeChart>().accessibleDescription(), "Saw 30 of 60 min · Setups: 1 · Saw cycles: 3");
    }

    void queuedMethodsAreKeptComparedRenamedAndDeleted()
    {
        WindowRig rig(bars());
        test::DialogAnswers answers;
        answers.then([](QDialog& dialog) {
            const QListWidgetItem* forSheets = methodItem(dialog, "anchor-annealing");
            const bool refused =
                !forSheets->flags().testFlag(Qt::ItemIsUserCheckable) && !forSheets->toolTip().isEmpty();
            methodItem(dialog, "tabu")->setCheckState(Qt::Checked);
            dialog.findChild<QSpinBox*>("iterations")->setValue(50);
            dialog.accept();
            QVERIFY(refused);
        });
        rig.trigger("methods");
        rig.waitForIdle();
        const std::vector<Solution>& solutions = rig.document().solutions();
        QCOMPARE(rig.cell(Page::Solutions, 1, "Method"), "tabu");
        QCOMPARE(solutions[1].settings.iterations, 50);
        QVERIFY(solutions[1].plan.bound.value() >= solutions[0].plan.bound.value());
        QCOMPARE(rig.document().chosenSolution()->plan.objective,
                 std::min(solutions[0].plan.objective, solutions[1].plan.objective));
        const auto curves = rig.child<SolutionsPage>().findChild<ConvergenceChart*>()->chart()->series();
        QCOMPARE(std::ranges::count_if(curves, &QAbstractSeries::isVisible), 2);

        rig.window.activateWindow();
        QVERIFY(QTest::qWaitForWindowActive(&rig.window));
        rig.report(Page::Solutions).clearSelection();
        rig.report(Page::Solutions).selectRow(1);
        rig.click("Use as the plan");
        rig.click("Rename");
        test::typeKeys("Monday\n");
        QTRY_COMPARE(rig.document().chosenSolution()->name, "Monday");
        rig.click("Delete");
        QCOMPARE(solutions.size(), 1U);
        rig.document().undoStack().undo();
        QCOMPARE(rig.cell(Page::Solutions, 1, "Name"), "Monday");
    }

    void aNameBeingTypedOutlastsTheArrivalOfASolution()
    {
        WindowRig rig(bars());
        rig.solveBriefly();
        rig.report(Page::Solutions).selectRow(0);
        rig.click("Rename");
        test::typeKeys("Mon");
        rig.solveBriefly();
        test::typeKeys("day\n");
        QTRY_COMPARE(rig.cell(Page::Solutions, 0, "Name"), "Monday");
        QCOMPARE(rig.cell(Page::Solutions, 1, "Name"), "Solution 2");
    }

    void theCurveStartsWithTheFirstFullPlan()
    {
        ConvergenceChart chart;
        chart.showCurve({{.iteration = 0, .best = 0}, {.iteration = 1, .best = 9}, {.iteration = 5, .best = 7}}, {});
        const QList<QAbstractSeries*> series = chart.chart()->series();
        const auto* best = static_cast<QXYSeries*>(*std::ranges::find(series, QString("Best"), &QAbstractSeries::name));
        QCOMPARE(best->points().constFirst(), QPointF(1, 9));
        QCOMPARE(best->points().constLast(), QPointF(5, 7));
    }

    void keepImprovingNeverMakesThePlanWorse()
    {
        WindowRig rig(bars());
        rig.solveBriefly();
        rig.trigger("improve");
        rig.waitForIdle();
        const std::vector<Solution>& solutions = rig.document().solutions();
        QVERIFY(solutions.at(1).plan.objective <= solutions[0].plan.objective);
        QVERIFY(solutions[1].curve.size() > solutions[0].curve.size());
    }

    void aChangedOrderIsPlannedRoundWhatIsDone()
    {
        WindowRig rig(bars());
        rig.solveBriefly();
        Solution solution = *rig.document().chosenSolution();
        solution.plan.layouts[0].done = 1;
        rig.document().replaceSolution(0, solution, "done");
        test::typeKeys("\t\t12\n");
        rig.trigger("solve");
        rig.waitForIdle();
        const Plan& plan = rig.document().chosenSolution()->plan;
        QCOMPARE(totalsOf(rig.document().job(), plan.layouts).made[0], 12);
        QCOMPARE(plan.layouts[0].done, 1);
        QVERIFY(plan.layouts[0].pieces == solution.plan.layouts[0].pieces);
    }

    void aWorsePlanNeverReplacesTheChosenOne()
    {
        WindowRig rig(bars());
        rig.solveBriefly();
        rig.window.solving().solve({{.method = "sequence-annealing", .iterations = 1, .threads = 1}}, true);
        rig.waitForIdle();
        QVERIFY(rig.document().solutions().at(1).plan.objective > rig.document().solutions()[0].plan.objective);
        QCOMPARE(rig.document().chosen(), 0U);
        QVERIFY(rig.child<Banner>("messages").text().contains("stays the plan"));
    }

    void theSummarySplitsTheCost()
    {
        Job job = makeJob(mm(1000), {{mm(300), 8}});
        job.stock[0].cost = 20;
        job.minOffcut = mm(300);
        job.offcutCredit = 0.5;
        job.machines = {
            {.id = "Saw", .setupCost = 50, .maxPieces = 2, .stack = 4, .costPerHour = 60, .minutesPerCut = 3}};
        WindowRig rig(job);
        rig.solveBriefly();
        const auto text = [&](const char* name) { return rig.child<QLabel>(name).text().replace(u'\u00a0', ' '); };
        QCOMPARE(text("costSplit"), "Stock 80 · Machine time 6 · Setups 50 · Offcut credit -16");
        QCOMPARE(text("sawWork"), "Takes 6 min · Cycles: 1 · Cuts: 2");
        QCOMPARE(text("figure4"), "120");
    }

    void ordersShowWhatIsCutSpoiledLateAndOutOfTolerance()
    {
        Job job = makeJob(mm(1000), {{mm(500), 10}});
        job.parts[0].due = "2027-01-04";
        job.machines = {{.id = "Winder", .minutesPerRun = 324, .start = "2027-01-04T00:00"}};
        WindowRig rig(job);
        rig.solveBriefly();
        QCOMPARE(rig.cell(Page::Orders, 0, "Late by"), "3 h");
        Solution solution = *rig.document().chosenSolution();
        solution.plan.layouts.at(0).done = 2;
        solution.plan.layouts[0].spoiled = {{1, 0}};
        job.parts[0].ordered = {8, OrderedAmount::Measure::Pieces, 5};
        solution.job = std::make_shared<const Job>(job);
        rig.document().replaceSolution(0, solution, "spoil");
        QCOMPARE(rig.cell(Page::Orders, 0, "Cut"), "3");
        QCOMPARE(rig.cell(Page::Orders, 0, "Spoiled"), "1");
        QCOMPARE(rig.cell(Page::Orders, 1, "Still to cut"), "7");
        QVERIFY(rig.report(Page::Orders).model()->index(0, 0).data(Qt::ToolTipRole).toString().contains("tolerance"));
    }

    void aLayoutIsDraggedToAnotherMachine()
    {
        Job job = makeJob(mm(1000), {{mm(900), 6}, {mm(800), 6}});
        job.machines = {{.id = "One", .minutesPerRun = 5}, {.id = "Two", .setupCost = 1, .minutesPerRun = 5}};
        WindowRig rig(job);
        rig.solveBriefly();
        rig.report(Page::Machines);
        auto& chart = rig.child<TimeChart>();
        const QPoint target = chart.placeOfLane(1).center().toPoint();
        QTest::mousePress(&chart, Qt::LeftButton, {}, chart.placeOfLayout(0).center().toPoint());
        QTest::mouseMove(&chart, target);
        QTest::mouseRelease(&chart, Qt::LeftButton, {}, target);
        QCOMPARE(rig.cell(Page::Machines, 1, "Machine"), "Two");
        QCOMPARE(rig.cell(Page::Machines, 1, "Layout"), "1");
        QCOMPARE(rig.child<QLabel>("figure4").text(), "13");
    }

    void sizesAndPoolingAreComparedWithoutTouchingThePlan()
    {
        Job job = makeJob(mm(1000), {{mm(600), 4}, {mm(400), 4}});
        job.stock[0].cost = 10;
        job.stock.push_back({.id = "long", .size = mm(1200), .cost = 13});
        job.parts[0].order = "Mill";
        job.parts[1].order = "School";
        WindowRig rig(job);
        rig.trigger("compareSizes");
        rig.waitForIdle();
        QCOMPARE(rig.cell(Page::WhatIf, 0, "Cost"), "40");
        QCOMPARE(rig.cell(Page::WhatIf, 1, "Cost"), "52");
        rig.trigger("comparePooling");
        rig.waitForIdle();
        QVERIFY(rig.child<QLabel>("answer").text().startsWith("Pooling saves 6 "));
        QVERIFY(rig.document().solutions().empty());
    }

    void aClickOnTheTradeoffTakesThatPlan()
    {
        // One layout of both takes 9 bars; two layouts take 5.
        Job job = makeJob(mm(1000), {{mm(500), 9}, {mm(400), 1}});
        job.parts[0].maxQuantity = job.parts[1].maxQuantity = 10;
        WindowRig rig(job);
        rig.trigger("tradeoff");
        rig.waitForIdle();
        auto& chart = rig.child<TradeoffChart>();
        QTRY_VERIFY(chart.isVisible() && chart.placeOf(0).y() + 50 < chart.placeOf(1).y());
        for (const auto& [point, bars] : {std::pair(0, "9"), {1, "5"}, {0, "9"}}) {
            QTest::mouseClick(chart.viewport(), Qt::LeftButton, {}, chart.placeOf(point));
            QCOMPARE(rig.child<QLabel>("figure1").text(), bars);
        }
        QCOMPARE(rig.document().solutions().size(), 2U);
    }
};

KERFPLAN_TEST(ResultsTest)

} // namespace kerfplan

#include "results_test.moc"
