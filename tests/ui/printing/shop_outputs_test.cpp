#include "tests/support/registry.h"
#include "tests/ui/dialog_answers.h"
#include "tests/ui/printing/print_shop.h"
#include "ui/printing/one_label.h"
#include "ui/printing/rack_labels.h"
#include "ui/printing/stop_list_dialog.h"

#include <QComboBox>
#include <QLabel>
#include <QListWidget>
#include <QPlainTextEdit>
#include <QPrintDialog>
#include <QPrinter>
#include <QSettings>
#include <QSpinBox>
#include <QTableWidget>

namespace kerfplan {

/// What goes to the saw, the length stop, the label printer and the office.
class ShopOutputsTest : public QObject {
    Q_OBJECT
private slots:
    void init() { QSettings().remove("output"); }
    void cleanupTestCase() { QSettings().remove("output"); }

    void theSawsFolderIsAskedForOnce()
    {
        test::PrintShop shop;
        shop.solve();
        test::DialogAnswers answers;
        answers.pickFile(shop.folder.path());
        shop.output->sendToSawAction()->trigger();
        const QFileInfoList sent = QDir(shop.folder.path()).entryInfoList({"*.ptx"});
        QCOMPARE(sent.size(), 1);
        QVERIFY(QFile::remove(sent[0].filePath()));
        shop.output->sendToSawAction()->trigger();
        QVERIFY(QFile::exists(sent[0].filePath()));
        QCOMPARE(shop.document.project().printouts.back().what, Printout::What::SawFile);

        QSettings().setValue("output/sawFolder", shop.folder.filePath("gone"));
        answers.press("Cancel");
        shop.output->sendToSawAction()->trigger();
        QVERIFY(answers.seen().last().contains("cannot be reached"));
    }

    void eachSawGetsItsOwnFileAndLosesItWithItsWork()
    {
        test::PrintShop shop;
        shop.document.replaceRows(&Job::machines, 0, 0, {Machine{.id = "North"}, Machine{.id = "South"}}, {});
        shop.solve();
        QSettings().setValue("output/sawFolder", shop.folder.path());
        Solution solution = *shop.document.chosenSolution();
        for (const int machine : {1, 0}) {
            solution.plan.layouts[1].machine = machine;
            shop.document.replaceSolution(0, solution, {});
            shop.output->sendToSawAction()->trigger();
            QCOMPARE(QDir(shop.folder.path()).entryList({"*.ptx"}).size(), 1 + machine);
        }
    }

    void theStopListsColumnsAreArrangedOnce()
    {
        test::PrintShop shop;
        shop.document.reset({.job = test::makeJob(test::mm(1000), {{test::mm(300), 2}})});
        shop.solve();
        QVERIFY(!shop.output->sendToSawAction()->isVisible());
        const QString path = shop.folder.filePath("stop.csv");
        test::DialogAnswers answers;
        answers
            .then([](QDialog& dialog) {
                test::buttonOf(dialog, "Move &down")->click();
                dialog.findChild<QListWidget*>("columns")->item(3)->setCheckState(Qt::Unchecked);
                QTest::keyClicks(dialog.findChild<QComboBox*>("unit"), "c");
                QVERIFY(dialog.findChild<QPlainTextEdit*>("sample")->toPlainText().contains("30,2,p1,1"));
                dialog.accept();
            })
            .pickFile(shop.folder.filePath("first.csv"))
            .press("Save…")
            .pickFile(path);
        for (int time = 0; time < 2; ++time)
            shop.output->findChild<QAction*>("stopList")->trigger();
        QCOMPARE(readWholeFile(path).value, "Length,PartQty,PartName,Bar\r\n30,2,p1,1\r\n");
    }

    void aStopListWithoutTheAnglesOfMitresSaysSo()
    {
        Job job = test::makeJob(test::mm(1000), {{test::mm(300)}});
        job.parts[0].ends = {45, 0};
        const Solution solution{.job = std::make_shared<const Job>(job), .plan = {.layouts = {test::barOf(job, {0})}}};
        const auto warnsOf = [&](const QStringList& columns) {
            const StopListDialog dialog(solution, {.stopList = {columns}}, nullptr);
            return !dialog.findChild<QLabel*>("noAngles")->isHidden();
        };
        QVERIFY(warnsOf({"length", "angle1"}));
        QVERIFY(!warnsOf({"length", "angle1", "angle2"}));
    }

    void aQuoteKeepsItsMarkupAndAPurchaseListWhatIsOnHand()
    {
        test::PrintShop shop(20);
        shop.solve();
        const QString path = shop.folder.filePath("out.csv");
        test::DialogAnswers answers;
        answers
            .then([](QDialog& dialog) {
                dialog.findChild<QDoubleSpinBox*>("markup")->setValue(20);
                test::buttonOf(dialog, "CS&V…")->click();
            })
            .pickFile(path);
        shop.output->quoteAction()->trigger();
        QVERIFY(readWholeFile(path).value->endsWith(",5,1,6\r\n"));
        QCOMPARE(shop.document.job().markupPercent, 20);

        answers
            .then([](QDialog& dialog) {
                dialog.findChild<QTableWidget*>("onHand")->findChild<QSpinBox*>()->setValue(2);
                test::buttonOf(dialog, "CS&V…")->click();
            })
            .pickFile(path);
        shop.output->purchasesAction()->trigger();
        QVERIFY(readWholeFile(path).value->contains(",5,2,3,1,3\r\n"));
    }

    void singleLabelsAskForTheirPrinterOnce()
    {
        test::PrintShop shop;
        shop.solve();
        test::DialogAnswers answers;
        answers.press("OK").then([&](QDialog& dialog) {
            qobject_cast<QPrintDialog*>(&dialog)->printer()->setOutputFileName(shop.pdf);
            dialog.done(QDialog::Accepted);
        });
        for (const int piece : {0, 2}) {
            QCOMPARE(printOneLabel(&shop.window, *shop.document.chosenSolution(), 0, 0, piece), "");
            QVERIFY(test::textOfPdf(shop.pdf).contains(QString("-1-1-P%1<").arg(piece + 1)));
        }
    }

    void theRackPrintsItsOwnLabels()
    {
        test::PrintShop shop;
        test::DialogAnswers answers;
        answers.then([](QDialog& dialog) { test::buttonOf(dialog, "&Save as PDF…")->click(); }).pickFile(shop.pdf);
        showRackLabels(&shop.window, {{.id = "R7", .size = "600 mm"}});
        QVERIFY(test::textOfPdf(shop.pdf).contains(">R7<"));
    }
};

KERFPLAN_TEST(ShopOutputsTest)

} // namespace kerfplan

#include "shop_outputs_test.moc"
