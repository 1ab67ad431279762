#include "tests/support/jobs.h"
#include "tests/support/registry.h"
#include "tests/support/shelf_plan.h"
#include "tests/ui/dialog_answers.h"
#include "ui/document/document.h"
#include "ui/printing/background.h"
#include "ui/printing/one_label.h"
#include "ui/printing/output_actions.h"
#include "ui/printing/page_view.h"
#include "ui/printing/rack_labels.h"

#include <QApplication>
#include <QCheckBox>
#include <QComboBox>
#include <QLineEdit>
#include <QListWidget>
#include <QPlainTextEdit>
#include <QPrintDialog>
#include <QPrinter>
#include <QProcess>
#include <QProgressDialog>
#include <QPushButton>
#include <QRadioButton>
#include <QSettings>
#include <QSignalSpy>
#include <QSpinBox>
#include <QTableWidget>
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

    void aTypedListOfPagesIsTakenOnceAndReversed()
    {
        Desk desk;
        desk.document.replaceJob(
            test::makeJob(test::mm(1000, 900), {{test::mm(900, 900)}, {test::mm(800, 900)}, {test::mm(700, 900)}}), {});
        desk.solve();
        test::DialogAnswers answers;
        answers.then([&](QDialog& dialog) {
            dialog.findChild<QLineEdit*>("filename")->setText(desk.pdf);
            dialog.findChild<QRadioButton*>("pagesRadioButton")->setChecked(true);
            dialog.findChild<QLineEdit*>("pagesLineEdit")->setText("2,4");
            dialog.findChild<QCheckBox*>("reverse")->setChecked(true);
            auto* printers = dialog.findChild<QComboBox*>("printers");
            printers->setCurrentIndex(printers->count() - 1); // to a file
            dialog.accept();
        });
        desk.output->printAction()->trigger();
        const QString text = textOfPdf(desk.pdf);
        QCOMPARE(text.count("<page "), 2);
        QVERIFY(!text.contains(">800<"));
        QVERIFY(text.indexOf(">700<") > 0 && text.indexOf(">700<") < text.lastIndexOf("<page "));
    }

    void theSecondPrintoutIsTheNextRevisionAndOffersNewLabels()
    {
        Desk desk(8);
        desk.solve();
        const auto saveLabels = [](QDialog& dialog) { buttonOf(dialog, "&Save as PDF…")->click(); };
        test::DialogAnswers answers;
        answers.pickFile(desk.pdf).then(saveLabels).pickFile(desk.folder.filePath("labels.pdf"));
        desk.output->exportActions().first()->trigger();
        desk.output->labelsAction()->trigger();
        Run run = *desk.document.chosenRun();
        run.plan.layouts[0].done = 1;
        desk.document.replaceRun(0, run, {});

        answers.pickFile(desk.pdf).then([](QDialog& dialog) {
            QTest::keyClicks(dialog.findChild<QComboBox*>("subject"), "Only");
            QVERIFY(!buttonOf(dialog, "&Print…")->isEnabled());
            dialog.reject();
        });
        desk.output->exportActions().first()->trigger();
        QVERIFY(textOfPdf(desk.pdf).contains(">replaces<"));
        QCOMPARE(desk.document.project().printouts.size(), 3);
        QCOMPARE(desk.document.project().printouts.back().revision, 2);
        desk.output->labelsAction()->trigger();
        QVERIFY(answers.done());
    }

    void theSawsFolderIsAskedForOnce()
    {
        Desk desk;
        desk.solve();
        test::DialogAnswers answers;
        answers.pickFile(desk.folder.path());
        desk.output->sendToSawAction()->trigger();
        const QFileInfoList sent = QDir(desk.folder.path()).entryInfoList({"*.ptx"});
        QCOMPARE(sent.size(), 1);
        QVERIFY(QFile::remove(sent[0].filePath()));
        desk.output->sendToSawAction()->trigger();
        QVERIFY(QFile::exists(sent[0].filePath()));
        QCOMPARE(desk.document.project().printouts.back().what, Printout::What::SawFile);

        QSettings().setValue("output/sawFolder", desk.folder.filePath("gone"));
        answers.press("Cancel");
        desk.output->sendToSawAction()->trigger();
        QVERIFY(answers.seen().last().contains("cannot be reached"));
    }

    void eachSawGetsItsOwnFileAndLosesItWithItsWork()
    {
        Desk desk;
        desk.document.replaceRows(&Job::machines, 0, 0, {Machine{.id = "North"}, Machine{.id = "South"}}, {});
        desk.solve();
        QSettings().setValue("output/sawFolder", desk.folder.path());
        Run run = *desk.document.chosenRun();
        for (const int machine : {1, 0}) {
            run.plan.layouts[1].machine = machine;
            desk.document.replaceRun(0, run, {});
            desk.output->sendToSawAction()->trigger();
            QCOMPARE(QDir(desk.folder.path()).entryList({"*.ptx"}).size(), 1 + machine);
        }
    }

    void theStopListsColumnsAreArrangedOnce()
    {
        Desk desk;
        desk.document.reset({.job = test::makeJob(test::mm(1000), {{test::mm(300), 2}})});
        desk.solve();
        QVERIFY(!desk.output->sendToSawAction()->isVisible());
        const QString path = desk.folder.filePath("stop.csv");
        test::DialogAnswers answers;
        answers
            .then([](QDialog& dialog) {
                buttonOf(dialog, "Move &down")->click();
                dialog.findChild<QListWidget*>("columns")->item(3)->setCheckState(Qt::Unchecked);
                QTest::keyClicks(dialog.findChild<QComboBox*>("unit"), "c");
                QVERIFY(dialog.findChild<QPlainTextEdit*>("sample")->toPlainText().contains("30,2,p1,1"));
                dialog.accept();
            })
            .pickFile(desk.folder.filePath("first.csv"))
            .press("Save…")
            .pickFile(path);
        for (int time = 0; time < 2; ++time)
            desk.output->findChild<QAction*>("stopList")->trigger();
        QCOMPARE(readWholeFile(path).value, "Length,PartQty,PartName,Bar\r\n30,2,p1,1\r\n");
    }

    void aQuoteKeepsItsMarkupAndAPurchaseListWhatIsOnHand()
    {
        Desk desk(20);
        desk.solve();
        const QString path = desk.folder.filePath("out.csv");
        test::DialogAnswers answers;
        answers
            .then([](QDialog& dialog) {
                dialog.findChild<QDoubleSpinBox*>("markup")->setValue(20);
                buttonOf(dialog, "CS&V…")->click();
            })
            .pickFile(path);
        desk.output->quoteAction()->trigger();
        QVERIFY(readWholeFile(path).value->endsWith(",5,1,6\r\n"));
        QCOMPARE(desk.document.job().markupPercent, 20);

        answers
            .then([](QDialog& dialog) {
                dialog.findChild<QTableWidget*>("onHand")->findChild<QSpinBox*>()->setValue(2);
                buttonOf(dialog, "CS&V…")->click();
            })
            .pickFile(path);
        desk.output->purchasesAction()->trigger();
        QVERIFY(readWholeFile(path).value->contains(",5,2,3,1,3\r\n"));
    }

    void singleLabelsAskForTheirPrinterOnce()
    {
        Desk desk;
        desk.solve();
        test::DialogAnswers answers;
        answers.press("OK").then([&](QDialog& dialog) {
            qobject_cast<QPrintDialog*>(&dialog)->printer()->setOutputFileName(desk.pdf);
            dialog.done(QDialog::Accepted);
        });
        for (const int piece : {0, 2}) {
            QCOMPARE(printOneLabel(&desk.window, *desk.document.chosenRun(), 0, 0, piece), "");
            QVERIFY(textOfPdf(desk.pdf).contains(QString("-1-1-P%1<").arg(piece + 1)));
        }
    }

    void theRackPrintsItsOwnLabels()
    {
        Desk desk;
        test::DialogAnswers answers;
        answers.then([](QDialog& dialog) { buttonOf(dialog, "&Save as PDF…")->click(); }).pickFile(desk.pdf);
        showRackLabels(&desk.window, {{.id = "R7", .size = "600 mm"}});
        QVERIFY(textOfPdf(desk.pdf).contains(">R7<"));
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
            if (auto* busy = qobject_cast<QProgressDialog*>(QApplication::activeModalWidget());
                busy && busy->value() == 50)
                QTest::mouseClick(buttonOf(*busy, "Cancel"), Qt::LeftButton);
        });
        user.start(10);
        QVERIFY(!workInBackground(&window, "Working", [](const Watch& watch) {
            while (watch.goesOn(1, 2))
                QThread::msleep(1);
        }));
    }

    void workThatRunsOutOfMemorySaysSo()
    {
        QWidget window;
        test::DialogAnswers answers;
        answers.press("OK");
        QVERIFY(!workInBackground(&window, "Working", [](const Watch&) { throw std::bad_alloc(); }));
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
            if (!action->isVisible() || action->objectName() == "sawFolder")
                continue;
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
