#include "core/model/totals.h"
#include "core/planner/methods.h"
#include "tests/support/jobs.h"
#include "tests/support/registry.h"
#include "tests/ui/dialog_answers.h"
#include "tests/ui/window/window_rig.h"
#include "ui/charts/convergence_chart.h"
#include "ui/charts/time_chart.h"
#include "ui/charts/tradeoff_chart.h"
#include "ui/results/runs_page.h"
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
        const QString reason = QString::fromStdString(rig.document().chosenRun()->plan.uncut.at(0).reason);
        QCOMPARE(rig.verdict(), "3 pieces are left uncut");
        QVERIFY(rig.child<Banner>("uncut").isVisible() && rig.child<Banner>("uncut").text().contains(reason));
        QCOMPARE(rig.cell(Page::Orders, 0, "Why it is left uncut"), reason);
        QCOMPARE(rig.cell(Page::Orders, 1, "Made"), "4");

        Run byHand = *rig.document().chosenRun();
        byHand.edited = true;
        rig.document().replaceRun(0, byHand, "move");
        QVERIFY(!rig.child<Banner>("uncut").isVisible());
        QCOMPARE(rig.verdict(), "3 pieces are left uncut");
    }

    void aPlanThatBreaksARuleIsNotPraised()
    {
        WindowRig rig(makeJob(mm(1000), {{mm(450), 4}}));
        rig.solveBriefly();
        Run run = *rig.document().chosenRun();
        run.plan.layouts[0].pieces[1].at = run.plan.layouts[0].pieces[0].at;
        run.edited = true;
        rig.document().replaceRun(0, run, "move");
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
        const std::vector<Run>& runs = rig.document().runs();
        QCOMPARE(rig.cell(Page::Runs, 1, "Method"), "tabu");
        QCOMPARE(runs[1].settings.iterations, 50);
        QVERIFY(runs[1].plan.bound.value() >= runs[0].plan.bound.value());
        QCOMPARE(rig.document().chosenRun()->plan.objective, std::min(runs[0].plan.objective, runs[1].plan.objective));
        const auto curves = rig.child<RunsPage>().findChild<ConvergenceChart*>()->chart()->series();
        QCOMPARE(std::ranges::count_if(curves, &QAbstractSeries::isVisible), 2);

        rig.window.activateWindow();
        QVERIFY(QTest::qWaitForWindowActive(&rig.window));
        rig.report(Page::Runs).clearSelection();
        rig.report(Page::Runs).selectRow(1);
        rig.click("Use as the plan");
        rig.click("Rename");
        test::typeKeys("Monday\n");
        QTRY_COMPARE(rig.document().chosenRun()->name, "Monday");
        rig.click("Delete");
        QCOMPARE(runs.size(), 1U);
        rig.document().undoStack().undo();
        QCOMPARE(rig.cell(Page::Runs, 1, "Name"), "Monday");
    }

    void aNameBeingTypedOutlastsTheArrivalOfARun()
    {
        WindowRig rig(bars());
        rig.solveBriefly();
        rig.report(Page::Runs).selectRow(0);
        rig.click("Rename");
        test::typeKeys("Mon");
        rig.solveBriefly();
        test::typeKeys("day\n");
        QTRY_COMPARE(rig.cell(Page::Runs, 0, "Name"), "Monday");
        QCOMPARE(rig.cell(Page::Runs, 1, "Name"), "Run 2");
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
        const std::vector<Run>& runs = rig.document().runs();
        QVERIFY(runs.at(1).plan.objective <= runs[0].plan.objective);
        QVERIFY(runs[1].curve.size() > runs[0].curve.size());
    }

    void aChangedOrderIsPlannedRoundWhatIsDone()
    {
        WindowRig rig(bars());
        rig.solveBriefly();
        Run run = *rig.document().chosenRun();
        run.plan.layouts[0].done = 1;
        rig.document().replaceRun(0, run, "done");
        test::typeKeys("\t\t12\n");
        rig.trigger("solve");
        rig.waitForIdle();
        const Plan& plan = rig.document().chosenRun()->plan;
        QCOMPARE(totalsOf(rig.document().job(), plan.layouts).made[0], 12);
        QCOMPARE(plan.layouts[0].done, 1);
        QVERIFY(plan.layouts[0].pieces == run.plan.layouts[0].pieces);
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
        QCOMPARE(rig.document().runs().size(), 2U);
    }
};

KERFPLAN_TEST(ResultsTest)

} // namespace kerfplan

#include "results_test.moc"
