#include "core/files/whole_file.h"
#include "tests/support/jobs.h"
#include "tests/support/registry.h"
#include "tests/ui/dialog_answers.h"
#include "ui/document/document.h"
#include "ui/document/job_edits.h"
#include "ui/importing/import_actions.h"

#include <QAction>
#include <QCheckBox>
#include <QClipboard>
#include <QComboBox>
#include <QLabel>
#include <QLineEdit>
#include <QListWidget>
#include <QPushButton>
#include <QRadioButton>
#include <QSpinBox>
#include <QTableView>

namespace kerfplan {

class ImportDialogTest : public QObject {
    Q_OBJECT

    struct Bench {
        explicit Bench(Job job = test::makeJob(test::mm(2800, 2070), {{test::mm(100, 50)}}))
        {
            document.reset({.job = std::move(job)});
        }

        /// Opens the preview, lets `correct` work on it, and presses Import.
        void paste(const QString& text, const std::function<void(QDialog&)>& correct)
        {
            test::DialogAnswers answers;
            answers.then([&](QDialog& dialog) {
                correct(dialog);
                buttonOf(dialog, "&Import").click();
                if (dialog.isVisible())
                    dialog.reject();
            });
            QApplication::clipboard()->setText(text);
            actions.importClipboard()->trigger();
        }

        const std::vector<Part>& parts() const { return document.job().parts; }

        Document document;
        QWidget window;
        ImportActions actions{document, &window};
    };

    static QPushButton& buttonOf(QDialog& dialog, const QString& text)
    {
        const auto buttons = dialog.findChildren<QPushButton*>();
        return **std::ranges::find(buttons, text, &QPushButton::text);
    }

    static void choose(QDialog& dialog, const QString& name, const QString& choice)
    {
        auto* box = dialog.findChild<QComboBox*>(name);
        QVERIFY(box && box->isVisible() && box->findText(choice) >= 0);
        box->setCurrentText(choice);
        emit box->activated(box->currentIndex());
    }

    static QAbstractItemModel& previewOf(QDialog& dialog) { return *dialog.findChild<QTableView*>("preview")->model(); }

private slots:
    void aFileIsAppendedAsOneUndoStep()
    {
        const QTemporaryDir folder;
        const QString path = folder.filePath("kitchen.csv");
        QVERIFY(!writeWholeFile(path, "Name;Length;Width;Qty;Material\nSide;720;560;2;Oak\nShelf;564;412,5;3;Oak\n"));
        Bench bench;
        const Job before = bench.document.job();
        test::DialogAnswers answers;
        answers.pickFile(path).press("Import");
        bench.actions.importParts()->trigger();
        QCOMPARE(bench.parts().size(), 3);
        QVERIFY(bench.parts()[2].size == test::mm(564, 412.5));
        QCOMPARE(bench.document.job().stock.back().material, "Oak");
        QVERIFY(bench.document.job().stock.back().size == test::mm(2800, 2070));
        QCOMPARE(bench.document.undoStack().count(), 1);
        bench.document.undoStack().undo();
        QVERIFY(bench.document.job() == before);
    }

    void ordersByWeightBecomeCountsOfRolls()
    {
        Job mill = test::makeJob(test::mm(2000), {{test::mm(300)}});
        mill.rollMetres = 5000;
        mill.grammage = 80;
        Bench bench(mill);
        bench.paste("Width\tQty (t)\n500\t1.2", [](QDialog& dialog) {
            QCOMPARE(previewOf(dialog).index(1, 0).data().toString(), "1200 kg of 500 mm");
        });
        QCOMPARE(bench.parts().at(1).quantity, 6);
    }

    void aListReplacesThePartsSeveralTimesOver()
    {
        Bench bench;
        bench.paste("Side\t720\t560\t2\nShelf\t564\t412\t3", [](QDialog& dialog) {
            dialog.findChild<QRadioButton*>("replace")->click();
            dialog.findChild<QSpinBox*>("times")->setValue(4);
            QVERIFY(buttonOf(dialog, "&Import").isDefault());
            QVERIFY(dialog.findChild<QLabel*>("totals")->text().contains("Pieces: 20"));
        });
        QCOMPARE(bench.parts().size(), 2);
        QCOMPARE(bench.parts()[0].quantity, 8);
    }

    void columnsAndUnitsCanBeCorrected()
    {
        Bench bench;
        bench.paste("Name,Length (mm),Other side,Shelf\nSide,72,56,top", [](QDialog& dialog) {
            QVERIFY(!buttonOf(dialog, "&Import").isEnabled());
            choose(dialog, "columnC", "Width");
            choose(dialog, "columnD", "Carry to labels");
            choose(dialog, "unit", "cm");
            QCOMPARE(previewOf(dialog).index(1, 0).data().toString(), "1 of 720 × 560 mm");
        });
        QVERIFY(bench.parts().back().size == test::mm(720, 560));
        QVERIFY(bench.parts().back().extras == (std::vector<Extra>{{"Shelf", "top"}}));
    }

    void anAmbiguousNumberIsAsked()
    {
        Bench bench;
        bench.paste("Length;Width\n1,200;96", [](QDialog& dialog) {
            QPushButton& answer = buttonOf(dialog, "Point, as in 1,200.5");
            QVERIFY(answer.isVisible() && !buttonOf(dialog, "&Import").isEnabled());
            answer.click();
            QVERIFY(!answer.isVisible());
        });
        QVERIFY(bench.parts().back().size == test::mm(1200, 96));
    }

    void badCellsAreCorrectedOrLeftOut()
    {
        Bench bench;
        bench.paste("Length,Width\n56A,400\n720,<b>\n300,200", [](QDialog& dialog) {
            auto* remarks = dialog.findChild<QListWidget*>();
            remarks->setCurrentRow(0);
            const QModelIndex cell = dialog.findChild<QTableView*>("preview")->currentIndex();
            QCOMPARE(cell.data().toString(), "56A");
            previewOf(dialog).setData(cell, "564");
            QVERIFY(previewOf(dialog).index(2, 2).data(Qt::ToolTipRole).toString().contains("&lt;b&gt;"));
            QVERIFY(!buttonOf(dialog, "&Import").isEnabled());
            dialog.findChild<QCheckBox*>("leaveOut")->click();
        });
        QCOMPARE(bench.parts().size(), 3);
        QVERIFY(bench.parts()[1].size == test::mm(564, 400));
    }

    void aBlankJobTakesTheKindAndUnitOfTheList()
    {
        Bench bench(newJob(Kind::Sheet));
        bench.paste("Length\tQty\n34 1/2\"\t2\n30\t1", [](QDialog& dialog) {
            auto* size = dialog.findChild<QLineEdit*>("stockSize");
            size->selectAll();
            QTest::keyClicks(size, "12'");
        });
        const Job& job = bench.document.job();
        QVERIFY(job.kind == Kind::Linear && job.unit == Unit::Inch);
        QVERIFY(job.parts.at(1).size == test::mm(762));
        QVERIFY(job.stock.at(0).size[0] == Length::of(12, Unit::Foot));
    }

    void finishedSizesGetTheOversizeAndLoseTheBanding()
    {
        Job job = test::makeJob(test::mm(2800, 2070), {});
        job.oversize = 5_mm;
        job.tapes = {{.id = "ABS", .thickness = 2_mm, .deduct = true}};
        Bench bench(job);
        bench.paste("Length,Width,Edge Length 1\n720,560,ABS", [](QDialog&) {});
        bench.paste("Cut length,Cut width,Edge Length 1\n720,560,ABS", [](QDialog&) {});
        QVERIFY(bench.parts().at(0).size == test::mm(725, 563));
        QVERIFY(bench.parts().at(1).size == test::mm(720, 560));
    }

    void stockComesInTheSameWay()
    {
        Bench bench;
        bench.paste("Stock take\nSize,Qty,Price\n2440x1220,5,61.50", [](QDialog& dialog) {
            choose(dialog, "subject", "Stock");
            auto* header = dialog.findChild<QSpinBox*>("header");
            QCOMPARE(header->value(), 2);
            header->setValue(0);
            QVERIFY(!buttonOf(dialog, "&Import").isEnabled());
            header->setValue(2);
        });
        const Stock& stock = bench.document.job().stock.back();
        QVERIFY(stock.size == test::mm(2440, 1220) && stock.quantity == 5 && stock.cost == 61.5);
    }

    void newStockChangesWhatAShortRollCosts()
    {
        Job job = test::makeJob(test::mm(1000), {{test::mm(500), 20}});
        job.parts[0].ordered = {20, OrderedAmount::Measure::Pieces, 10};
        Bench bench(job);
        bench.paste("Length,Qty,Price\n2000,5,40", [](QDialog& dialog) { choose(dialog, "subject", "Stock"); });
        QCOMPARE(bench.parts().at(0).shortageCost, 20.0);
    }

    void enterImports()
    {
        Bench bench;
        test::DialogAnswers answers;
        for (const QString text : {"Length;Width\n720;96", "Length;Width\n1,200;96"}) {
            answers.then([](QDialog& dialog) {
                dialog.activateWindow();
                QVERIFY(QTest::qWaitForWindowActive(&dialog));
                if (QPushButton& mark = buttonOf(dialog, "Point, as in 1,200.5"); mark.isVisible()) {
                    QTest::keyClick(dialog.focusWidget(), Qt::Key_Return);
                    QVERIFY(dialog.isVisible());
                    mark.setFocus();
                    mark.click();
                }
                QTest::keyClick(dialog.focusWidget(), Qt::Key_Return);
                if (dialog.isVisible())
                    dialog.reject();
            });
            QVERIFY(bench.actions.importText(text));
        }
    }

    void aCancelledOrUnreadableListChangesNothing()
    {
        Bench bench;
        test::DialogAnswers answers;
        answers.cancel().cancel();
        QVERIFY(!bench.actions.importText("720\t560"));
        QVERIFY(!bench.actions.importText(""));
        QVERIFY(answers.seen().back().contains("The list is empty."));
        QVERIFY(!bench.document.isModified());
    }
};

KERFPLAN_TEST(ImportDialogTest)

} // namespace kerfplan

#include "import_dialog_test.moc"
