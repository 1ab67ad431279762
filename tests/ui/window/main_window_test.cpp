#include "core/store/project_file.h"
#include "tests/support/jobs.h"
#include "tests/support/registry.h"
#include "tests/ui/dialog_answers.h"
#include "tests/ui/keyed.h"
#include "tests/ui/window/window_rig.h"
#include "ui/charts/convergence_chart.h"
#include "ui/dialogs/manual_window.h"
#include "ui/plan/layout_overview.h"
#include "ui/plan/plan_panel.h"
#include "ui/style/banner.h"
#include "ui/tables/job_panel.h"
#include "ui/window/start_page.h"

#include <QComboBox>
#include <QDropEvent>
#include <QLineEdit>
#include <QLineSeries>
#include <QMimeData>
#include <QScrollBar>
#include <QSettings>
#include <QSignalSpy>
#include <QTextBrowser>

namespace kerfplan {

using test::DialogAnswers;
using test::mm;
using test::pressKey;
using test::typeKeys;
using test::WindowRig;

class MainWindowTest : public QObject {
    Q_OBJECT

    QTemporaryDir m_folder;

    /// No solver proves this optimal, so a run lasts until it is stopped.
    static Job hardJob()
    {
        std::vector<test::Wanted> parts;
        parts.reserve(60);
        for (int part = 0; part < 60; ++part)
            parts.push_back({mm(410 + part * 137 % 900, 330 + part * 211 % 600), 1 + part % 4});
        return test::keyed(test::makeJob(mm(2440, 1220), parts));
    }

    static int pointsOf(const WindowRig& rig, const QString& name)
    {
        for (const QAbstractSeries* series : rig.child<ConvergenceChart>("liveChart").chart()->series()) {
            if (series->name() == name)
                return static_cast<const QLineSeries*>(series)->count();
        }
        return 0;
    }

private slots:
    void init() { QSettings().setValue("solving/effort", 2); }
    void cleanup() { QSettings().clear(); }

    void aJobGoesFromTheKeyboardToAFileAndAPrintout()
    {
        const QString path = m_folder.filePath("wardrobe.kerfplan");
        Plan plan;
        {
            WindowRig rig;
            rig.click("Panels");
            typeKeys("Side\t1310\t587\t23\nShelf\t764\t563\t41\nDoor\t917\t449\t37\nBack\t1103\t701\t19");
            pressKey(Qt::Key_F5);
            QCOMPARE(rig.document().job().parts.back().quantity, 19);
            QTRY_VERIFY_WITH_TIMEOUT(pointsOf(rig, "Best") > 0 && pointsOf(rig, "Bound") > 0, 60'000);
            QTRY_VERIFY_WITH_TIMEOUT(rig.child<PlanPanel>().findChild<LayoutOverview*>()->model()->rowCount() > 0,
                                     60'000);
            pressKey(Qt::Key_F5, Qt::ShiftModifier);
            rig.waitForIdle();
            plan = rig.document().solutions().at(0).plan;
            QCOMPARE(test::violationsOf(rig.document().job(), plan), "");
            DialogAnswers answers;
            answers.pickFile(path);
            rig.trigger("save");
        }
        WindowRig rig;
        rig.window.start(path);
        QVERIFY(rig.document().chosenSolution()->plan.layouts == plan.layouts);
        QVERIFY(!rig.child<Banner>("outOfDate").isVisible() && pointsOf(rig, "Best") > 0);
        DialogAnswers answers;
        answers.pickFile(m_folder.filePath("wardrobe.pdf"));
        rig.trigger("export-pdf");
        QVERIFY(readWholeFile(m_folder.filePath("wardrobe.pdf")).value.value().startsWith("%PDF"));
    }

    void solveOnAnEmptyJobLeadsToWhatIsMissing()
    {
        WindowRig rig;
        rig.click("Bars");
        pressKey(Qt::Key_2, Qt::ControlModifier);
        rig.click("Solve");
        QVERIFY(!rig.isBusy());
        QCOMPARE(QApplication::focusWidget()->accessibleName(), "Parts");
    }

    void editingDuringARunLeavesItsPlanOutOfDate()
    {
        WindowRig rig(hardJob());
        rig.click("Solve");
        typeKeys("Plinth\n");
        rig.click("Stop");
        rig.waitForIdle();
        QCOMPARE(rig.document().job().parts[0].name, "Plinth");
        QVERIFY(*rig.document().solutions().at(0).job == hardJob());
        QVERIFY(rig.child<Banner>("outOfDate").isVisible());
    }

    void closingDuringARunOffersToSaveItsPlan()
    {
        WindowRig rig(hardJob());
        rig.click("Solve");
        DialogAnswers answers;
        answers.press("Save").pickFile(m_folder.filePath("closed.kerfplan"));
        QVERIFY(rig.window.close());
        QCOMPARE(loadProject(m_folder.filePath("closed.kerfplan")).value.value().solutions.size(), 1U);
    }

    void aRunGoesOnIfClosingOrOpeningIsCancelled()
    {
        WindowRig rig(hardJob());
        rig.click("Solve");
        DialogAnswers answers;
        answers.press("Cancel").press("Save").cancel().press("Cancel").press("Cancel");
        QVERIFY(!rig.window.close());
        QVERIFY(!rig.window.close());
        rig.window.open(":/examples/steel.json");
        emit rig.child<StartPage>().newJobChosen(Trade::Bars);
        QVERIFY(answers.done() && rig.isBusy() && rig.document().job() == hardJob());
    }

    void aSolutionNeverLandsInAnotherProject()
    {
        WindowRig rig(hardJob());
        rig.click("Solve");
        DialogAnswers answers;
        answers.press("Discard");
        rig.window.open(":/examples/steel.json");
        QVERIFY(!rig.isBusy() && rig.document().solutions().empty());
    }

    void aPartAndItsPiecesAreSelectedTogether()
    {
        WindowRig rig(test::makeJob(mm(1000), {{mm(300), 2}, {mm(200), 2}}));
        rig.solveBriefly();
        const QImage before = rig.child<PlanPanel>().grab().toImage();
        pressKey(Qt::Key_Down);
        QVERIFY(rig.child<PlanPanel>().grab().toImage() != before);
        emit rig.child<PlanPanel>().partPicked("p1");
        QCOMPARE(rig.child<JobPanel>().table(JobPanel::Page::Parts).currentRow(), 0);
    }

    void aDroppedListOpensTheImporter()
    {
        QCOMPARE(writeWholeFile(m_folder.filePath("list.csv"), "Name,Length,Width,Qty\nSide,720,560,2\n"),
                 std::nullopt);
        WindowRig rig;
        QMimeData mime;
        mime.setUrls({QUrl::fromLocalFile(m_folder.filePath("list.csv"))});
        QDragEnterEvent enter({300, 300}, Qt::CopyAction, &mime, Qt::LeftButton, {});
        QDropEvent drop({300, 300}, Qt::CopyAction, &mime, Qt::LeftButton, {});
        DialogAnswers answers;
        answers.then(&QDialog::accept);
        QApplication::sendEvent(&rig.window, &enter);
        QApplication::sendEvent(&rig.window, &drop);
        QTRY_COMPARE(rig.document().job().parts.size(), 1U);
        QVERIFY(rig.child<JobPanel>().isVisible());
    }

    void theStartPageLeadsStraightToTheImporter()
    {
        const QString path = m_folder.filePath("doors.csv");
        QCOMPARE(writeWholeFile(path, "Name,Length,Width,Qty\nDoor,716,596,4\n"), std::nullopt);
        WindowRig rig;
        DialogAnswers answers;
        answers.pickFile(path).then(&QDialog::accept);
        rig.click("Import a part list…");
        QCOMPARE(rig.document().job().parts.at(0).quantity, 4);
        QVERIFY(!rig.child<JobPanel>().leadToBlockingProblem());
    }

    void theWindowIsRememberedAndFitsASmallScreen()
    {
        {
            WindowRig rig(test::makeJob(mm(1000), {{mm(300), 2}, {mm(2000)}}));
            rig.trigger("advanced");
            rig.solveBriefly();
            QVERIFY(rig.window.minimumSizeHint().width() <= 1366 && rig.window.minimumSizeHint().height() <= 700);
            rig.document().markSaved();
            QVERIFY(rig.window.close());
        }
        QVERIFY(WindowRig().child<QAction>("advanced").isChecked());
    }

    void aWideJobHasTheRoomOfThePlanUntilThereIsOne()
    {
        Job job = test::makeJob(mm(2440, 1220), {{mm(600, 400)}});
        job.tapes = {{.id = "ABS"}};
        job.parts[0].name = job.parts[0].order = "A name that takes its room";
        WindowRig rig(job);
        rig.window.resize(1366, 768);
        const JobTableView& parts = rig.child<JobPanel>().table(JobPanel::Page::Parts);
        QTRY_VERIFY(rig.child<JobPanel>().width() > 700 && !parts.horizontalScrollBar()->isVisible());
        rig.solveBriefly();
        QTRY_VERIFY(rig.child<JobPanel>().width() < rig.child<ResultPanel>().width());
    }

    void everyFieldAndViewHasAnAccessibleName()
    {
        const WindowRig rig(hardJob());
        for (const QWidget* widget : rig.window.findChildren<QWidget*>()) {
            const bool needsName = widget->inherits("QTableView") || widget->inherits("QListWidget")
                || widget->inherits("QChartView") || widget->inherits("QComboBox")
                || (widget->inherits("QLineEdit") && !widget->parent()->inherits("QAbstractSpinBox"));
            QVERIFY2(!needsName || !widget->accessibleName().isEmpty(), widget->metaObject()->className());
        }
    }

    void aLongListIsEditedInPlace()
    {
        WindowRig rig(test::makeJob(mm(2440, 1220), std::vector<test::Wanted>(10'000, {mm(300, 200)})));
        const QSignalSpy resets(&rig.document(), &Document::jobReplaced);
        pressKey(Qt::Key_End, Qt::ControlModifier);
        pressKey(Qt::Key_Home);
        typeKeys("Last\t500\t400\n");
        QCOMPARE(rig.document().job().parts.at(10'000).name, "Last");
        QVERIFY(resets.isEmpty());
    }

    void helpOpensTheGuide()
    {
        WindowRig rig(hardJob());
        pressKey(Qt::Key_F1);
        QVERIFY(rig.child<ManualWindow>().findChild<QTextBrowser*>()->toPlainText().contains("Keep improving"));
    }
};

KERFPLAN_TEST(MainWindowTest)

} // namespace kerfplan

#include "main_window_test.moc"
