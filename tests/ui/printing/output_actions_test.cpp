#include "tests/support/jobs.h"
#include "tests/support/registry.h"
#include "tests/support/shelf_plan.h"
#include "tests/ui/dialog_answers.h"
#include "ui/document/document.h"
#include "ui/printing/background.h"
#include "ui/printing/output_actions.h"
#include "ui/printing/page_view.h"

#include <QApplication>
#include <QComboBox>
#include <QPrintDialog>
#include <QPrinter>
#include <QProcess>
#include <QProgressDialog>
#include <QPushButton>
#include <QSettings>
#include <QSignalSpy>
#include <QSpinBox>
#include <QThread>

namespace kerfplan {

class OutputActionsTest : public QObject {
    Q_OBJECT

    struct Desk {
        explicit Desk(Count pieces = 5)
        {
            document.reset({.job = test::makeJob(test::mm(1000, 500), {{test::mm(400, 200), pieces}})});
        }

        void solve() { document.addRun({.job = document.snapshot(), .plan = test::shelfPlan(document.job())}, {}); }

        QTemporaryDir folder;
        QString pdf = folder.filePath("out.pdf");
        Document document;
        QWidget window;
        OutputActions* output = new OutputActions(document, &window);
    };

    static QString textOfPdf(const QString& path)
    {
        QProcess reader;
        reader.start("pdftotext", {"-bbox", path, "-"});
        reader.waitForFinished(-1);
        return reader.readAllStandardOutput();
    }

    static QPushButton* buttonOf(const QDialog& dialog, const QString& text)
    {
        const auto buttons = dialog.findChildren<QPushButton*>();
        return *std::ranges::find(buttons, text, &QPushButton::text);
    }

private slots:
    void init() { QSettings().remove("output"); }
    void cleanupTestCase() { QSettings().remove("output"); }

    void everyFormatIsExportedOnceThereIsAPlan()
    {
        Desk desk;
        QVERIFY(!desk.output->printAction()->isEnabled());
        desk.solve();
        const QSignalSpy exported(desk.output, &OutputActions::exported);
        for (const QString& extension : exportExtensions()) {
            test::DialogAnswers answers;
            answers.pickFile(desk.folder.filePath("plan"));
            desk.output->findChild<QAction*>("export-" + extension)->trigger();
            QVERIFY(QFileInfo(desk.folder.filePath("plan." + extension)).size() > 100);
        }
        QCOMPARE(exported.size(), exportExtensions().size());
    }

    void thePreviewSavesOnThePaperChosen()
    {
        Desk desk;
        desk.solve();
        test::DialogAnswers answers;
        answers
            .then([](QDialog& dialog) {
                QTest::keyClicks(dialog.findChild<QComboBox*>("paper"), "L");
                auto* view = dialog.findChild<PageView*>();
                QCOMPARE(view->pages().paper.id(), QPageSize::Letter);
                QVERIFY(!view->viewport()->grab().toImage().allGray());
                buttonOf(dialog, "&Save as PDF…")->click();
            })
            .pickFile(desk.pdf);
        desk.output->previewAction()->trigger();
        QVERIFY(textOfPdf(desk.pdf).contains("<page width=\"612"));
    }

    void printingKeepsToThePagesAskedFor()
    {
        Desk desk;
        desk.solve();
        test::DialogAnswers answers;
        answers.then([&](QDialog& dialog) {
            QPrinter* printer = qobject_cast<QPrintDialog*>(&dialog)->printer();
            printer->setOutputFileName(desk.pdf);
            printer->setFromTo(2, 2);
            dialog.done(QDialog::Accepted); // accept() would send it to the printer that the dialog shows
        });
        desk.output->printAction()->trigger();
        const QString text = textOfPdf(desk.pdf);
        QCOMPARE(text.count("<page "), 1);
        QVERIFY(text.contains("Layout"));
    }

    void labelsStartWhereTheSheetIsFree()
    {
        Desk desk;
        desk.solve();
        test::DialogAnswers answers;
        answers
            .then([](QDialog& dialog) {
                auto* format = dialog.findChild<QComboBox*>("format");
                format->setCurrentIndex(format->findData("a4-8"));
                dialog.findChild<QSpinBox*>("start")->setValue(7);
                buttonOf(dialog, "&Save as PDF…")->click();
            })
            .pickFile(desk.pdf)
            .then([](QDialog& dialog) {
                QCOMPARE(dialog.findChild<QComboBox*>("format")->currentData(), "a4-8");
                dialog.reject();
            });
        desk.output->labelsAction()->trigger();
        QCOMPARE(textOfPdf(desk.pdf).count("<page "), 2);
        desk.output->labelsAction()->trigger();
    }

    void tooManyLabelsNeedASmallerRange()
    {
        Desk desk(50'004);
        desk.solve();
        test::DialogAnswers answers;
        answers.then([](QDialog& dialog) {
            QVERIFY(!buttonOf(dialog, "&Print…")->isEnabled());
            dialog.findChild<QSpinBox*>("lastStock")->setValue(100);
            QVERIFY(buttonOf(dialog, "&Print…")->isEnabled());
            dialog.reject();
        });
        desk.output->labelsAction()->trigger();
        QVERIFY(answers.seen().value(0).contains("the limit is 50000"));
    }

    void longWorkIsCancelledFromALiveWindow()
    {
        QWidget window;
        QTimer user;
        user.callOnTimeout([] {
            if (auto* busy = qobject_cast<QProgressDialog*>(QApplication::activeModalWidget()))
                QTest::mouseClick(buttonOf(*busy, "Cancel"), Qt::LeftButton);
        });
        user.start(10);
        QVERIFY(!workInBackground(&window, "Working", [](const std::stop_token& stop) {
            while (!stop.stop_requested())
                QThread::msleep(1);
        }));
    }

    void workThatRunsOutOfMemorySaysSo()
    {
        QWidget window;
        test::DialogAnswers answers;
        answers.press("OK");
        QVERIFY(!workInBackground(&window, "Working", [](const std::stop_token&) { throw std::bad_alloc(); }));
        QVERIFY(answers.seen().value(0).contains("not enough memory"));
    }

    void anOutOfDatePlanIsExportedOnlyOnRequestAndSaysSo()
    {
        Desk desk;
        desk.solve();
        desk.document.editRules([](Job& job) { job.kerf = 3_mm; }, {});
        test::DialogAnswers answers;
        answers.press("Cancel").press("Use this plan").pickFile(desk.pdf);
        desk.output->exportActions().first()->trigger();
        QVERIFY(!QFile::exists(desk.pdf));
        desk.output->exportActions().first()->trigger();
        QVERIFY(textOfPdf(desk.pdf).contains("changed"));
    }

    void aPlanThatFailsTheCheckerGoesNowhere()
    {
        Desk desk;
        desk.solve();
        Run run = *desk.document.chosenRun();
        run.plan.layouts[0].pieces[1].at = {};
        desk.document.replaceRun(0, run, {});
        for (QAction* action : desk.output->findChildren<QAction*>()) {
            test::DialogAnswers answers;
            answers.press("OK");
            action->trigger();
            QVERIFY(answers.seen().value(0).contains("breaks a rule"));
        }
    }
};

KERFPLAN_TEST(OutputActionsTest)

} // namespace kerfplan

#include "output_actions_test.moc"
