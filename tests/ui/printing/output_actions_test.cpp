#include "tests/support/registry.h"
#include "tests/ui/dialog_answers.h"
#include "tests/ui/printing/print_shop.h"
#include "ui/printing/background.h"
#include "ui/printing/page_view.h"

#include <QApplication>
#include <QCheckBox>
#include <QComboBox>
#include <QLibraryInfo>
#include <QLineEdit>
#include <QPrintDialog>
#include <QPrinter>
#include <QProgressDialog>
#include <QPushButton>
#include <QRadioButton>
#include <QSettings>
#include <QSignalSpy>
#include <QSpinBox>
#include <QThread>

namespace kerfplan {

class OutputActionsTest : public QObject {
    Q_OBJECT
private slots:
    void init() { QSettings().remove("output"); }
    void cleanupTestCase() { QSettings().remove("output"); }

    void everyFormatIsExportedOnceThereIsAPlan()
    {
        test::PrintShop shop;
        QVERIFY(!shop.output->printAction()->isEnabled());
        shop.solve();
        const QSignalSpy exported(shop.output, &OutputActions::exported);
        for (const QString& extension : exportExtensions()) {
            test::DialogAnswers answers;
            answers.pickFile(shop.folder.filePath("plan"));
            shop.output->findChild<QAction*>("export-" + extension)->trigger();
            QVERIFY(QFileInfo(shop.folder.filePath("plan." + extension)).size() > 100);
        }
        QCOMPARE(exported.size(), exportExtensions().size());
    }

    void thePreviewSavesOnThePaperChosen()
    {
        test::PrintShop shop;
        shop.solve();
        test::DialogAnswers answers;
        answers
            .then([](QDialog& dialog) {
                QTest::keyClicks(dialog.findChild<QComboBox*>("paper"), "L");
                auto* view = dialog.findChild<PageView*>();
                QCOMPARE(view->pages().paper.id(), QPageSize::Letter);
                QVERIFY(!view->viewport()->grab().toImage().allGray());
                test::buttonOf(dialog, "&Save as PDF…")->click();
            })
            .pickFile(shop.pdf);
        shop.output->previewAction()->trigger();
        QVERIFY(test::textOfPdf(shop.pdf).contains("<page width=\"612"));
    }

    void printingKeepsToThePagesAskedFor()
    {
        test::PrintShop shop;
        shop.solve();
        test::DialogAnswers answers;
        answers.then([&](QDialog& dialog) {
            QPrinter* printer = qobject_cast<QPrintDialog*>(&dialog)->printer();
            printer->setOutputFileName(shop.pdf);
            printer->setFromTo(2, 2);
            dialog.done(QDialog::Accepted); // accept() would send it to the printer that the dialog shows
        });
        shop.output->printAction()->trigger();
        const QString text = test::textOfPdf(shop.pdf);
        QCOMPARE(text.count("<page "), 1);
        QVERIFY(text.contains("Layout"));
    }

    void aTypedListOfPagesIsTakenOnceAndReversed()
    {
        test::PrintShop shop;
        shop.document.replaceJob(
            test::makeJob(test::mm(1000, 900), {{test::mm(900, 900)}, {test::mm(800, 900)}, {test::mm(700, 900)}}), {});
        shop.solve();
        test::DialogAnswers answers;
        bool offered = false;
        answers.then([&](QDialog& dialog) {
            dialog.findChild<QLineEdit*>("filename")->setText(shop.pdf);
            auto* typedList = dialog.findChild<QRadioButton*>("pagesRadioButton");
            typedList->setChecked(true);
            dialog.findChild<QLineEdit*>("pagesLineEdit")->setText("2,4");
            dialog.findChild<QCheckBox*>("reverse")->setChecked(true);
            auto* printers = dialog.findChild<QComboBox*>("printers");
            printers->setCurrentIndex(printers->count() - 1); // to a file
            offered = typedList->isEnabled();
            dialog.accept();
        });
        shop.output->printAction()->trigger();
        if (!offered && QLibraryInfo::version() >= QVersionNumber(6, 5))
            QSKIP("This Qt takes a list of pages only for a real printer.");
        const QString text = test::textOfPdf(shop.pdf);
        QCOMPARE(text.count("<page "), 2);
        QVERIFY(!text.contains(">800<"));
        QVERIFY(text.indexOf(">700<") > 0 && text.indexOf(">700<") < text.lastIndexOf("<page "));
    }

    void theSecondPrintoutIsTheNextRevisionAndOffersNewLabels()
    {
        test::PrintShop shop(8);
        shop.solve();
        const auto saveLabels = [](QDialog& dialog) { test::buttonOf(dialog, "&Save as PDF…")->click(); };
        test::DialogAnswers answers;
        answers.pickFile(shop.pdf).then(saveLabels).pickFile(shop.folder.filePath("labels.pdf"));
        shop.output->exportActions().first()->trigger();
        shop.output->labelsAction()->trigger();
        Solution solution = *shop.document.chosenSolution();
        solution.plan.layouts[0].done = 1;
        shop.document.replaceSolution(0, solution, {});

        answers.pickFile(shop.pdf).then([](QDialog& dialog) {
            QTest::keyClicks(dialog.findChild<QComboBox*>("subject"), "Only");
            QVERIFY(!test::buttonOf(dialog, "&Print…")->isEnabled());
            dialog.reject();
        });
        shop.output->exportActions().first()->trigger();
        QVERIFY(test::textOfPdf(shop.pdf).contains(">replaces<"));
        QCOMPARE(shop.document.project().printouts.size(), 3);
        QCOMPARE(shop.document.project().printouts.back().revision, 2);
        shop.output->labelsAction()->trigger();
        QVERIFY(answers.done());
    }

    void labelsStartWhereTheSheetIsFree()
    {
        test::PrintShop shop;
        shop.solve();
        test::DialogAnswers answers;
        answers
            .then([](QDialog& dialog) {
                auto* format = dialog.findChild<QComboBox*>("format");
                format->setCurrentIndex(format->findData("a4-8"));
                dialog.findChild<QSpinBox*>("start")->setValue(7);
                test::buttonOf(dialog, "&Save as PDF…")->click();
            })
            .pickFile(shop.pdf)
            .then([](QDialog& dialog) {
                QCOMPARE(dialog.findChild<QComboBox*>("format")->currentData(), "a4-8");
                dialog.reject();
            });
        shop.output->labelsAction()->trigger();
        QCOMPARE(test::textOfPdf(shop.pdf).count("<page "), 2);
        shop.output->labelsAction()->trigger();
    }

    void tooManyLabelsNeedASmallerRange()
    {
        test::PrintShop shop(50'004);
        shop.solve();
        test::DialogAnswers answers;
        answers.then([](QDialog& dialog) {
            QVERIFY(!test::buttonOf(dialog, "&Print…")->isEnabled());
            dialog.findChild<QSpinBox*>("lastStock")->setValue(100);
            QVERIFY(test::buttonOf(dialog, "&Print…")->isEnabled());
            dialog.reject();
        });
        shop.output->labelsAction()->trigger();
        QVERIFY(answers.seen().value(0).contains("the limit is 50000"));
    }

    void longWorkIsCancelledFromALiveWindow()
    {
        QWidget window;
        QTimer user;
        user.callOnTimeout([] {
            if (auto* busy = qobject_cast<QProgressDialog*>(QApplication::activeModalWidget());
                busy && busy->value() == 50)
                QTest::mouseClick(test::buttonOf(*busy, "Cancel"), Qt::LeftButton);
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
        test::PrintShop shop;
        shop.solve();
        shop.document.editRules([](Job& job) { job.kerf = 3_mm; }, {});
        test::DialogAnswers answers;
        answers.press("Cancel").press("Use this plan").pickFile(shop.pdf);
        shop.output->exportActions().first()->trigger();
        QVERIFY(!QFile::exists(shop.pdf));
        shop.output->exportActions().first()->trigger();
        QVERIFY(test::textOfPdf(shop.pdf).contains("changed"));
    }

    void aPlanThatFailsTheCheckerGoesNowhere()
    {
        test::PrintShop shop;
        shop.solve();
        Solution solution = *shop.document.chosenSolution();
        solution.plan.layouts[0].pieces[1].at = {};
        shop.document.replaceSolution(0, solution, {});
        for (QAction* action : shop.output->findChildren<QAction*>()) {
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
