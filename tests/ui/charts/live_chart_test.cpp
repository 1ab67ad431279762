#include "tests/support/jobs.h"
#include "tests/support/registry.h"
#include "ui/charts/chart_window.h"
#include "ui/charts/convergence_chart.h"

#include <QCategoryAxis>
#include <QPushButton>
#include <QSignalSpy>
#include <QSlider>

#include <cmath>

namespace kerfplan {

class LiveChartTest : public QObject {
    Q_OBJECT

    /// From 120 down to 105 within the first hundredth of its iterations, against a bound of 100.
    static std::vector<Sample> quickFall()
    {
        return {{.iteration = 1, .seconds = 0.01, .current = 120, .best = 120, .bound = 100, .temperature = 50},
                {.iteration = 10,
                 .seconds = 0.02,
                 .current = 90,
                 .best = 110,
                 .bound = 100,
                 .temperature = 5,
                 .breaksRule = true},
                {.iteration = 100, .seconds = 0.1, .current = 105, .best = 105, .bound = 100, .fine = 104.5},
                {.iteration = 10'000, .seconds = 1, .current = 107, .best = 105, .bound = 100, .fine = 104.25}};
    }

    static QCategoryAxis& axisOf(const ConvergenceChart& chart, Qt::Alignment side)
    {
        const QList<QAbstractAxis*> axes = chart.chart()->axes();
        return *static_cast<QCategoryAxis*>(*std::ranges::find_if(axes, [&](QAbstractAxis* axis) {
            return axis->alignment() == side && axis->type() == QAbstractAxis::AxisTypeCategory;
        }));
    }

private slots:
    void earlyProgressGetsALogarithmicAxis()
    {
        ConvergenceChart chart;
        chart.resize(900, 400);
        chart.showCurve(quickFall(), {.title = "Cost"});
        QVERIFY(chart.isLogAcross());
        QVERIFY(axisOf(chart, Qt::AlignBottom).categoriesLabels().contains("100"));
        QCOMPARE(axisOf(chart, Qt::AlignBottom).titleText(), "Iterations");
        QCOMPARE(axisOf(chart, Qt::AlignLeft).titleText(), "Cost");
        QVERIFY(axisOf(chart, Qt::AlignLeft).min() < 100 && axisOf(chart, Qt::AlignLeft).max() > 120);
    }

    void aTitleTooLongForALowChartMovesUnderIt()
    {
        ConvergenceChart chart;
        chart.setFixedSize(370, 125);
        chart.showCurve(quickFall(), {.title = "Material (m²)"});
        QCOMPARE(axisOf(chart, Qt::AlignLeft).titleText(), "");
        QCOMPARE(axisOf(chart, Qt::AlignBottom).titleText(), "Material (m²) against iterations");
    }

    void theReadingGivesEveryFigureAndSaysWhatBreaksARule()
    {
        ConvergenceChart chart;
        chart.showCurve(quickFall(), {});
        QCOMPARE(
            chart.readingAt(50).join('|'),
            "Iteration 50|Current: 90|Best: 110|Bound: 100|Temperature: 5|The current state breaks a rule.|Gap 10 %");
        QVERIFY(chart.readingAt(10'000).contains("Fine measure: 104.25"));
        chart.setView({.byTime = true, .asGap = true});
        QVERIFY(chart.readingAt(0.5).contains("Best: 5"));
    }

    void aDraggedBoxZoomsAndADoubleClickShowsAll()
    {
        ConvergenceChart chart;
        chart.resize(900, 400);
        chart.show();
        chart.showCurve(quickFall(), {});
        QTRY_VERIFY(chart.chart()->plotArea().width() > 500);
        const double middle = chart.acrossAt(0.5);
        const QRect plot = chart.chart()->plotArea().toRect();
        QTest::mousePress(chart.viewport(), Qt::LeftButton, {}, plot.center());
        QTest::mouseRelease(chart.viewport(), Qt::LeftButton, {}, {plot.right(), plot.center().y()});
        QVERIFY(std::abs(chart.acrossAt(0) / middle - 1) < 0.05);
        QVERIFY(axisOf(chart, Qt::AlignLeft).max() < 120);
        QTest::mouseDClick(chart.viewport(), Qt::LeftButton, {}, plot.center());
        QCOMPARE(chart.acrossAt(0), 0.0);
    }

    void theOverlaysScaleIsMadeForTheSelectedSolution()
    {
        const Solution selected{.curve = quickFall()};
        const Solution wild{.curve = {{.iteration = 1, .best = 9000}, {.iteration = 10'000, .best = 5000}}};
        ConvergenceChart chart;
        chart.showSolutions({&wild, &selected}, false, {}, &selected);
        const QCategoryAxis& up = axisOf(chart, Qt::AlignLeft);
        QVERIFY(up.min() < 105 && up.max() > 120 && up.max() < 130);
    }

    void aClickEnlargesTheChartAndTheReplayChangesThePlanWithTheCurve()
    {
        ConvergenceChart chart;
        auto* window = new ChartWindow(chart);
        chart.show();
        chart.showCurve(quickFall(), {});
        const auto job = std::make_shared<const Job>(test::makeJob(test::mm(1000), {{test::mm(400), 9}}));
        const auto frame = [&](double seconds, double objective) {
            return ReplayFrame{
                seconds, job,
                std::make_shared<const Plan>(Plan{.objective = objective, .layouts = {test::barOf(*job, {0})}})};
        };
        window->setFrames({frame(0.1, 120), frame(0.2, 110), frame(0.3, 105)});
        QTest::mouseClick(chart.viewport(), Qt::LeftButton);
        QVERIFY(window->isVisible());
        const auto* replay = window->findChild<Replay*>();
        QVERIFY(replay->isVisible());
        auto* slider = window->findChild<QSlider*>("replaySlider");
        QTest::keyClick(slider, Qt::Key_Home);
        QList<double> seen;
        while (slider->value() < slider->maximum()) {
            QTest::keyClick(slider, Qt::Key_PageUp);
            if (replay->planOnShow() && !seen.endsWith(replay->planOnShow()->objective))
                seen << replay->planOnShow()->objective;
        }
        QCOMPARE(seen, QList<double>({120, 110, 105}));
    }

    void seedsAreAskedForAndShownAsMeanAndSpread()
    {
        ConvergenceChart chart;
        auto* window = new ChartWindow(chart);
        window->offerSeeds(true);
        window->enlarge();
        QSignalSpy asked(window, &ChartWindow::seedsRequested);
        QTest::mouseClick(window->findChild<QPushButton*>("runSeeds"), Qt::LeftButton);
        QCOMPARE(asked.takeFirst().first(), 10);
        const auto ending = [](double best) {
            return std::vector<Sample>{{.iteration = 1, .best = 20}, {.iteration = 9, .best = best}};
        };
        window->showSeeds({ending(10), ending(12), ending(14)});
        const auto* large = window->findChild<ConvergenceChart*>("largeChart");
        QCOMPARE(large->accessibleDescription(), "Seeds: 3 · Mean 12 · Standard deviation 2 · Best 10 · Worst 14");
        QVERIFY(large->readingAt(9).contains("Mean + standard deviation: 14"));
    }
};

KERFPLAN_TEST(LiveChartTest)

} // namespace kerfplan

#include "live_chart_test.moc"
